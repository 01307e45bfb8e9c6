using Goban.ProblemMaker.Solving;

namespace Goban.ProblemMaker.Problems;

/// <summary>A position in which Black is to play, and the lines that follow.</summary>
/// <param name="Marked">The chains at stake. Life and death marks none.</param>
internal sealed record Problem(Aim Aim, Position Start, Points Marked)
{
    public string Name { get; init; } = "";

    /// <summary>Black's first moves, the right ones first.</summary>
    public Line[] Lines { get; init; } = [];

    /// <summary>Orders the problems of one topic from easy to hard.</summary>
    public double Difficulty { get; init; }

    /// <summary>The stones whose fate is asked.</summary>
    public Points Prey => Aim.IsAboutGroup ? Start[Aim.Defender] : Marked & Start[Aim.Defender];

    /// <summary>The moves of the first right line, of both colours.</summary>
    public List<int> MainLine
    {
        get
        {
            List<int> moves = [];
            for (Line[] next = Lines; next.Length > 0; next = next[0].Next)
            {
                moves.Add(next[0].Point);
            }

            return moves;
        }
    }

    /// <param name="isWide">Moves the limits of the search outwards, which must change nothing.</param>
    public Judge NewJudge(Budget budget, bool isWide = false) => Aim.IsAboutGroup
        ? new GroupJudge(new Enclosure(Start, Aim.Defender, isWide), budget)
        : new ChainJudge(Position.Other(Aim.Defender), Prey, Marked - Prey, Aim.Allowance + (isWide ? 1 : 0), budget);

    /// <summary>Turns a problem that has no lines yet.</summary>
    public Problem Turned(Symmetry symmetry) => new(
        Aim,
        Start with { Black = symmetry.Apply(Start.Black, Start.Size), White = symmetry.Apply(Start.White, Start.Size) },
        symmetry.Apply(Marked, Start.Size));

    /// <summary>Lists Black's turns on the right lines, each with the moves that the problem has for it.</summary>
    public IEnumerable<(Position Position, Line[] Lines)> Turns() => TurnsFrom(Start, Lines);

    private static IEnumerable<(Position, Line[])> TurnsFrom(Position position, Line[] lines) => lines
        .Where(line => line.IsRight)
        .SelectMany(line => line.Next.SelectMany(reply => TurnsFrom(position.Play(line.Point).Play(reply.Point), reply.Next)))
        .Prepend((position, lines));
}

/// <summary>A move and what follows it. Only the last move of a line has a comment.</summary>
internal sealed record Line(int Point, Line[] Next, string Comment = "")
{
    /// <summary>The keyword by which Problem Mode, like the problem sites, knows the end of a right line.</summary>
    public const string Right = "RIGHT";

    public bool IsRight => Comment.StartsWith(Right, StringComparison.Ordinal) || Next.Any(line => line.IsRight);

    public int Count => 1 + Next.Sum(line => line.Count);
}
