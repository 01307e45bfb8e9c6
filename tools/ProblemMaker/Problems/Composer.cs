using Goban.ProblemMaker.Solving;

namespace Goban.ProblemMaker.Problems;

/// <summary>Writes the lines of a problem: at each turn every right move, White's strongest reply, and the refutations.</summary>
internal sealed class Composer(Problem draft, Judge judge)
{
    /// <summary>A turn with more right moves than this is no question, so the line ends before it.</summary>
    public const int MostRight = 3;

    private readonly Aim _aim = draft.Aim;

    /// <summary>Says whether Black succeeds by playing first, and plainly fails by passing.</summary>
    public bool IsUrgent() => judge.Rule(draft.Start).Fate == _aim.Wanted && judge.Rule(draft.Start.Passed).Fate == _aim.Feared;

    /// <summary>Judges Black's moves.</summary>
    /// <returns>The right ones; or null if they are more than <paramref name="most"/>, or any move is doubtful.</returns>
    public Points? RightMoves(Position position, int most = MostRight, bool isEverywhere = false)
    {
        Points right = Points.None;
        Points likely = judge.Plausible(position, isFirst: true);
        Points others = (isEverywhere ? judge.Moves(position) : judge.NearMoves(position)) - likely;
        foreach (int point in likely.ToList().Concat(others.ToList()))
        {
            Fate fate = judge.Rule(position.Play(point)).Fate;
            right |= fate == _aim.Wanted ? Points.Of(point) : Points.None;
            if (_aim.IsDoubtful(fate) || right.Count > most)
            {
                return null;
            }
        }

        return right;
    }

    /// <summary>Says whether this judge finds at every turn of the problem just the right moves that it has.</summary>
    /// <param name="isEverywhere">Whether to judge every move on the board, rather than those near the stones.</param>
    public bool Confirms(bool isEverywhere) => IsUrgent()
        && draft.Turns().All(turn =>
            RightMoves(turn.Position, MostRight, isEverywhere) == Points.Of(turn.Lines.Where(line => line.IsRight).Select(line => line.Point)));

    /// <param name="right">The right first moves.</param>
    /// <param name="turns">The most moves that Black is asked for.</param>
    public Line[] Compose(Points right, int turns) => Turn(draft.Start, right, turns, isFirst: true);

    private Line[] Turn(Position position, Points right, int turns, bool isFirst)
    {
        // The simplest way is the main line, and the others are followed only a little further.
        var ways = right.ToList().OrderBy(point => !judge.IsOver(position.Play(point))).ThenBy(point => judge.Rule(position.Play(point)).Effort);
        return
        [
            .. ways.Select((point, index) => Succeed(position, point, index == 0 || isFirst ? turns - 1 : Math.Min(turns - 1, 1))),
            .. (judge.Plausible(position, isFirst) - right).ToList().Select(point => Refute(position.Play(point), point, right)),
        ];
    }

    private Line Succeed(Position before, int point, int turns)
    {
        Position position = before.Play(point);
        bool isOver = judge.IsOver(position);
        if (turns > 0 && !isOver && Resist(position) is var (reply, right))
        {
            return new Line(point, [new Line(reply, Turn(position.Play(reply), right, turns, isFirst: false))]);
        }

        return new Line(point, [], $"{Line.Right} {(isOver && !_aim.IsAboutGroup && _aim != Aim.Race ? "Captured." : _aim.Success)}");
    }

    /// <summary>Finds White's strongest reply: of those that Black must answer, and in few ways, the one that takes most to refute.</summary>
    private (int Reply, Points Right)? Resist(Position position)
    {
        var threats = judge.Plausible(position, isFirst: true).ToList()
            .Where(reply => !IsFutile(position, reply) && judge.Rule(position.Play(reply).Passed).Fate != _aim.Wanted)
            .OrderByDescending(reply => judge.Rule(position.Play(reply)).Effort)
            .ThenByDescending(reply => Freedom(position.Play(reply)));
        foreach (int reply in threats)
        {
            if (RightMoves(position.Play(reply)) is { IsEmpty: false } right)
            {
                return (reply, right);
            }
        }

        return null;
    }

    // To chase a chain that has got away, to throw stones at it, or to ignore an atari, teaches nothing.
    private bool IsFutile(Position position, int reply) => _aim == Aim.Save
        ? position.IsSelfAtari(reply) || Freedom(position) > 2
        : _aim == Aim.Capture && Freedom(position) == 1 && !judge.Plausible(position, isFirst: false).Has(reply) && !Captures(position, reply);

    private static bool Captures(Position position, int move) => position.Play(move).Empty.Meets(position.Stones);

    /// <summary>Answers a wrong move with White's plainest way to the best result.</summary>
    private Line Refute(Position position, int point, Points right)
    {
        Fate fate = judge.Rule(position).Fate;
        Points plausible = judge.Plausible(position, isFirst: true);
        var replies = judge.Moves(position).ToList()
            .OrderByDescending(reply => judge.IsOver(position.Play(reply)))
            .ThenByDescending(plausible.Has)
            .ThenByDescending(reply => _aim.IsAboutGroup || _aim.Defender == Stone.Black ? 0 : Freedom(position.Play(reply)))
            .ThenByDescending(right.Has)
            .ThenByDescending(reply => Captures(position, reply))
            .ThenBy(position.IsSelfAtari)
            .Where(reply => judge.Rule(position.Play(reply)).Fate == fate);
        Line[] refutation = judge.IsOver(position) ? [] : [.. replies.Take(1).Select(reply => new Line(reply, [], _aim.Blame(fate)))];
        return new Line(point, refutation, refutation.Length == 0 ? _aim.Blame(fate) : "");
    }

    private int Freedom(Position position) => position.Liberties(position[_aim.Defender].Reach(draft.Prey)).Count;
}
