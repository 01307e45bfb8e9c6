namespace Goban.Engine;

/// <summary>Judges a position by running the stages in order, each on what those before it found.</summary>
internal sealed class Judge
{
    /// <summary>How many times the groups are found again, without the chains that look dead, to settle which are.</summary>
    public const int FurtherLooks = 3;

    public readonly Position Position;
    public readonly Tables Tables;
    public readonly Effort Effort;
    public readonly Logit Logit = new();
    public readonly Chains Chains;
    public readonly Ladder Ladder;
    public readonly Tactics Tactics;
    public readonly Zones Zones;
    public readonly Groups Groups;
    public readonly Lives Lives;
    public readonly Territory Territory;

    private readonly Stage[] _stages;
    private int _stage;
    private int _looksLeft;
    private int _looks;

    public Judge(Position position, Tables tables)
    {
        Position = position;
        Tables = tables;
        Effort = position.Effort;
        Chains = new Chains(position, tables, Effort);
        Ladder = new Ladder(position, Chains, Effort);
        Tactics = new Tactics(position, Chains, Ladder, Effort);
        Zones = new Zones(position, Chains, Effort);
        Groups = new Groups(position, Chains, Zones, tables, Effort);
        Lives = new Lives(position, Chains, Tactics, Zones, Groups, tables, Effort);
        var influence = new Influence(position, Chains, Lives, Logit, Effort);
        Territory = new Territory(position, Chains, Tactics, Groups, Lives, influence, tables, Logit, Effort);
        _stages = [Chains, Tactics, Zones, Groups, Lives, influence, Territory];
    }

    /// <summary>Called whenever the chains have been judged, which is when the trainer can see what the nets were asked about.</summary>
    public System.Action? Looked { get; set; }

    /// <param name="furtherLooks">0 during a game, and <see cref="FurtherLooks"/> once it is over.</param>
    public void Begin(int furtherLooks)
    {
        _looksLeft = furtherLooks;
        _looks = _stage = 0;
        Chains.Begin();
    }

    /// <summary>Works until the slice ends.</summary>
    /// <returns>True once the position is judged.</returns>
    public bool Run()
    {
        Effort effort = Effort;
        Stage stage = _stages[_stage];
        while (effort.Spent < effort.SliceEnd)
        {
            if (!stage.Step())
            {
                continue;
            }

            if (stage == Territory)
            {
                return true;
            }

            _stage += stage == Lives && LooksAgain() ? -2 : 1;
            stage = _stages[_stage];
            if (stage == Zones)
            {
                Doom();
            }

            stage.Begin();
            effort.Spent += 100;
        }

        return false;
    }

    private bool LooksAgain()
    {
        Looked?.Invoke();
        return _looks++ < _looksLeft;
    }

    private void Doom()
    {
        bool[] isDoomed = Zones.IsDoomed;
        byte[] health = Tactics.Health;
        int[] life = Lives.Life;
        bool isFirst = _looks == 0;
        Groups.Look = isFirst ? 0 : 1;
        for (int chain = Chains.Count; chain > 0; chain--)
        {
            isDoomed[chain] = isFirst ? health[chain] == Tactics.Lost : life[chain] < -Logit.One / 2;
        }

        Effort.Spent += Chains.Count * 18;
    }
}
