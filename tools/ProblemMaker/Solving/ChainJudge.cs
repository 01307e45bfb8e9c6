namespace Goban.ProblemMaker.Solving;

/// <summary>
/// Judges an attack on chains on an open board. They are safe if no attack with <paramref name="allowance"/> quiet moves
/// captures them. In a race, where the attacker has a <paramref name="ward"/>, they are safe only by capturing that,
/// and otherwise it counts as seki.
/// </summary>
internal sealed class ChainJudge(Stone attacker, Points prey, Points ward, int allowance, Budget budget) : Judge
{
    private readonly Stone _defender = Position.Other(attacker);
    private readonly Search _capture = new(new CaptureGoal(attacker, prey, ward), winsKos: false, budget);
    private readonly Search _captureByKo = new(new CaptureGoal(attacker, prey, ward), winsKos: true, budget);
    private readonly Search _counter = new(new CaptureGoal(Position.Other(attacker), ward, prey), winsKos: false, budget);

    public override Ruling Rule(in Position position)
    {
        Fate fate = Fate.Safe;
        for (int quiet = 0; quiet <= allowance; quiet++)
        {
            if (!ward.IsEmpty && _counter.Prove(position, quiet) is { Holds: true } counter)
            {
                return new(Fate.Safe, counter.Size);
            }

            fate = _captureByKo.Prove(position, quiet).Holds ? Fate.Ko : fate;
            if (fate == Fate.Ko && _capture.Prove(position, quiet) is { Holds: true } capture)
            {
                return new(Fate.Dead, capture.Size);
            }
        }

        return new(fate == Fate.Safe && !ward.IsEmpty ? Fate.Seki : fate);
    }

    public override Points Moves(in Position position) => position.Legal(position.Board);

    public override Points NearMoves(in Position position)
    {
        Points chains = position[_defender].Reach(prey) | position[attacker].Reach(ward);
        return position.Legal(position.Liberties(chains).Boxed | CaptureGoal.Relief(position, attacker, chains, 3));
    }

    public override bool IsOver(in Position position) => !((prey - position[_defender]) | (ward - position[attacker])).IsEmpty;

    public override Points Plausible(in Position position, bool isFirst)
    {
        Points chains = position[_defender].Reach(prey);
        Points liberties = position.Liberties(chains | position[attacker].Reach(ward));
        Points relief = CaptureGoal.Relief(position, attacker, chains, isFirst ? 2 : 1);
        Points corners = isFirst && ward.IsEmpty && liberties.Count == 2 ? Points.Of(liberties.First).Grown & (liberties - Points.Of(liberties.First)).Grown : Points.None;
        return position.Legal(liberties | relief | corners);
    }
}
