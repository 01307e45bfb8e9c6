namespace Goban.ProblemMaker.Solving;

/// <summary>Judges life and death. Life and death are each proved against an opponent who wins every ko.</summary>
internal sealed class GroupJudge(Enclosure enclosure, Budget budget) : Judge
{
    private readonly Search _life = new(new GroupGoal(enclosure.Defender, enclosure), winsKos: false, budget);
    private readonly Search _death = new(new GroupGoal(enclosure.Attacker, enclosure), winsKos: false, budget);
    private readonly Search _lifeByKo = new(new GroupGoal(enclosure.Defender, enclosure), winsKos: true, budget);
    private readonly Search _deathByKo = new(new GroupGoal(enclosure.Attacker, enclosure), winsKos: true, budget);

    // A ko that the defender can keep up but never end in two eyes, as with bent four in the corner, is unclear.
    public override Ruling Rule(in Position position) =>
        _life.Prove(position) is { Holds: true } life ? new(Fate.Safe, life.Size)
        : _death.Prove(position) is { Holds: true } death ? new(Fate.Dead, death.Size)
        : !_deathByKo.Prove(position).Holds ? new(Fate.Seki)
        : new(_lifeByKo.Prove(position).Holds ? Fate.Ko : Fate.Unclear);

    public override Points Moves(in Position position) => position.Legal(enclosure.Moves(position));

    public override Points NearMoves(in Position position) => Moves(position);

    public override bool IsOver(in Position position) => enclosure.IsAlive(position) || enclosure.IsDead(position);

    public override Points Plausible(in Position position, bool isFirst)
    {
        Points space = enclosure.Room(position[enclosure.Attacker]) - position[enclosure.Defender];
        return position.Legal(enclosure.Inside & (isFirst ? space.Boxed : space));
    }
}
