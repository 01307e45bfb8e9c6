namespace Goban.ProblemMaker.Solving;

/// <summary>To kill an enclosed group, or to give it two eyes, whichever the prover wants. Both sides try every point.</summary>
internal sealed class GroupGoal(Stone prover, Enclosure enclosure) : Goal(prover)
{
    public override Standing Assess(in Position position, int allowance, bool winsKos)
    {
        Stone winner = enclosure.IsDead(position) ? enclosure.Attacker : enclosure.IsAlive(position) ? enclosure.Defender : Stone.None;
        return winner == Stone.None ? Standing.Open : winner == Prover ? Standing.Won : Standing.Lost;
    }

    public override Points Tries(in Position position, int allowance, out Points free) => free = enclosure.Moves(position);

    public override Points Defences(in Position position) => enclosure.Moves(position);

    public override int Rank(in Position before, int point, in Position after)
    {
        bool defends = before.ToPlay == enclosure.Defender;
        if (defends ? enclosure.IsAlive(after) : enclosure.IsDead(after))
        {
            return Decisive;
        }

        Points stone = Points.Of(point);
        Points around = (stone.Grown & before.Board) - stone;
        Points space = enclosure.Room(before[enclosure.Attacker]) - before[enclosure.Defender];
        Points spoilt = space - enclosure.Room(before[enclosure.Attacker] | stone);
        Points open = after.Board - after[enclosure.Defender];
        Points eyes = defends ? (around & space & after.Empty) - open.West - open.East - open.North - open.South : Points.None;
        bool captures = before.Stones.Meets(after.Empty);
        bool fillsOwnEye = (around - before[before.ToPlay]).IsEmpty;
        bool givesStones = after.Short(before.ToPlay, stone, 1).Count > 1;
        return (2 * (around & space).Count) + (4 * spoilt.Count) + (12 * eyes.Count) + (captures ? 25 : 0) - (fillsOwnEye ? 20 : 0) - (givesStones ? 25 : 0);
    }
}
