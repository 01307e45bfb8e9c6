using Goban.ProblemMaker.Problems;
using Goban.ProblemMaker.Solving;

namespace Goban.ProblemMaker.Books;

/// <summary>The books, and what makes a problem belong to each of their topics.</summary>
internal static class Syllabus
{
    public static Book[] Books { get; } =
    [
        new("1-capturing.sgf",
        [
            new("Capture", 6, Aim.Capture, 1) { Suits = problem => Liberties(problem).Count == 1 && Stones(problem) is >= 6 and <= 14 },
            new("Escape", 6, Aim.Save, 2) { Suits = problem => Liberties(problem).Count == 1 && Stones(problem) is >= 6 and <= 14 },
            new("Atari", 12, Aim.Capture, 3)
            {
                Suits = problem => Liberties(problem).Count == 2 && Stones(problem) is >= 5 and <= 14 && IsCalm(problem) && problem.Prey.Meets(problem.Start.FirstLine.Grown),
                Opens = (problem, move) => Liberties(problem).Has(move) && !problem.Start.IsSelfAtari(move),
                Shows = problem => problem.MainLine.Count >= 3 && EndsInAtari(problem) && !Connects(problem),
            },
            new("Double atari", 8, Aim.CaptureEither, 2)
            {
                Suits = problem => Liberties(problem).Count == 3 && Stones(problem) <= 16 && IsCalm(problem),
                Opens = (problem, move) => problem.Start.Play(move).Short(Stone.White, problem.Prey, 1) == problem.Prey,
                Shows = problem => problem.MainLine.Count == 3 && EndsInCapture(problem),
            },
            new("Rescue", 10, Aim.Save, 3)
            {
                Suits = problem => problem.Prey.Count > 1 && Liberties(problem).Count <= 2 && Stones(problem) <= 18,
                Opens = (problem, move) => !Liberties(problem).Has(move),
            },
        ]),
        new("2-ladders-and-nets.sgf",
        [
            new("Ladder", 10, Aim.Capture, 9)
            {
                Suits = problem => Liberties(problem).Count == 2 && Stones(problem) <= 16 && IsCalm(problem) && Cuts(problem) && IsOffTheEdge(problem),
                Opens = (problem, move) => Liberties(problem).Has(move),
                Shows = IsLadder,
            },
            new("Net", 13, Aim.Capture, 3)
            {
                MostRight = 3,
                Prepare = BreakLadder,
                Suits = problem => NetPoint(problem).Count == 1 && Stones(problem) <= 18 && IsCalm(problem) && Cuts(problem) && IsOffTheEdge(problem),
                Opens = (problem, move) => !Liberties(problem).Has(move) && NetPoint(problem).Boxed.Has(move),
                Shows = problem => problem.MainLine.Count >= 3,
            },
        ]),
        new("3-tesuji.sgf",
        [
            new("Snapback", 10, Aim.Capture, 3) { Suits = CanThrowIn, Shows = SnapsBack },
            new("Connect and die", 10, Aim.Capture, 4)
            {
                Suits = problem => problem.Prey.Count > 1 && Liberties(problem).Count == 2 && IsCalm(problem)
                    && !(problem.Start.Short(Stone.White, Liberties(problem).Grown, 3) - problem.Prey).IsEmpty,
                Shows = problem => Connects(problem) && EndsInAtari(problem) && !SnapsBack(problem),
            },
            new("Throw-in", 7, Aim.Capture, 5)
            {
                Suits = CanThrowIn,
                Opens = (problem, move) => problem.Start.IsSelfAtari(move),
                Shows = problem => problem.MainLine.Count >= 5 && !SnapsBack(problem),
            },
        ]),
        new("4-living.sgf", [Group("Live", 32, Aim.Live, 3, 7, 1)]),
        new("5-killing.sgf", [Group("Kill", 32, Aim.Kill, 3, 7, 1)]),
        new("6-capturing-races.sgf",
        [
            Race(14, 2, 3),
            Race(8, 3, 4),
        ], IsMixed: true),
        new("7-life-and-death.sgf", [Group("Life and death", 18, Aim.Live, 6, 8, 2), Group("Life and death", 18, Aim.Kill, 6, 8, 2)], IsMixed: true),
        new("8-hard-problems.sgf", [Group("Hard", 10, Aim.Live, 7, 10, 3), Group("Hard", 12, Aim.Kill, 7, 10, 3)], IsMixed: true),
    ];

    /// <param name="fewest">The fewest empty points inside the wall.</param>
    /// <param name="turns">The fewest moves of Black's in the main line.</param>
    private static Topic Group(string name, int count, Aim aim, int fewest, int most, int turns) => new(name, count, aim, turns + 1)
    {
        Suits = problem => (new Enclosure(problem.Start, aim.Defender).Inside & problem.Start.Empty).Count is var empty && empty >= fewest && empty <= most
            && problem.Prey.Count <= 10 + turns,
        Opens = (problem, move) => !problem.Start.Play(move).Empty.Meets(problem.Start.Stones) && (turns == 1 || !IsPlain(problem, move)),
        Shows = problem => problem.MainLine.Count >= (2 * turns) - 1 && problem.Lines.Length > turns + 1,
    };

    /// <param name="fewest">The fewest liberties of either chain.</param>
    private static Topic Race(int count, int fewest, int most) => new("Race", count, Aim.Race, 4)
    {
        MostRight = 2,
        Suits = problem => Liberties(problem).Count is var theirs && theirs >= fewest && theirs <= most && problem.Prey.Count > 1
            && (problem.Marked - problem.Prey) is { Count: > 1 } own && problem.Start.Liberties(own).Count is var ours && ours >= fewest && ours <= 4
            && IsHemmedIn(problem.Start, problem.Prey) && IsHemmedIn(problem.Start, own),
        Shows = problem => problem.MainLine.Count >= 3 && problem.Lines.Any(line => !line.IsRight),
    };

    private static Points Liberties(Problem problem) => problem.Start.Liberties(problem.Prey);

    private static int Stones(Problem problem) => problem.Start.Stones.Count;

    private static bool IsCalm(Problem problem) =>
        problem.Start.Short(Stone.Black, problem.Start.Black, 1).IsEmpty && problem.Start.Short(Stone.White, problem.Start.White, 1).IsEmpty;

    /// <summary>Says whether a chain gains at most one liberty by extending.</summary>
    private static bool IsHemmedIn(Position position, Points chain)
    {
        Points own = position.Black.Meets(chain) ? position.Black : position.White;
        Points liberties = position.Liberties(chain);
        return liberties.ToList().All(point => (position.Liberties((own | Points.Of(point)).Reach(chain)) - Points.Of(point)).Count <= liberties.Count + 1);
    }

    private static bool Cuts(Problem problem) => problem.Start.Black.PartsAt(problem.Prey.Grown).ToList().Count > 1;

    private static bool IsOffTheEdge(Problem problem) => !problem.Prey.Meets(problem.Start.FirstLine.Grown);

    /// <summary>Says whether a move only settles the group at once, or only pushes at it from the wall.</summary>
    private static bool IsPlain(Problem problem, int move)
    {
        var enclosure = new Enclosure(problem.Start, problem.Aim.Defender);
        return enclosure.IsAlive(problem.Start.Play(move)) || (problem.Aim == Aim.Kill && enclosure.Wall.Grown.Has(move));
    }

    /// <summary>Puts a white stone in the way of the ladder, as one far off may have been in the game, and near enough to be seen.</summary>
    private static Problem BreakLadder(Problem problem)
    {
        int net = NetPoint(problem).First;
        int breaker = net + (2 * ((2 * net) - Liberties(problem).ToList().Sum()));
        Points open = problem.Start.Board - problem.Start.FirstLine - problem.Start.Stones.Grown;
        return breaker >= 0 && open.Has(breaker) ? problem with { Start = problem.Start with { White = problem.Start.White | Points.Of(breaker) } } : problem;
    }

    /// <summary>Returns the empty point between the chain's two liberties.</summary>
    private static Points NetPoint(Problem problem) =>
        Liberties(problem).ToList() is [int one, int other] ? Points.Of(one).Grown & Points.Of(other).Grown & (problem.Start.Empty - Liberties(problem)) : Points.None;

    private static bool CanThrowIn(Problem problem) => problem.Prey.Count > 1 && Liberties(problem).Count is 2 or 3 && IsCalm(problem)
        && problem.Start.Legal(Liberties(problem).Grown - problem.Start.Black.Grown).ToList().Any(problem.Start.IsSelfAtari);

    /// <summary>Returns the start, and the position after each move of the main line.</summary>
    private static List<Position> Stages(Problem problem)
    {
        List<Position> stages = [problem.Start];
        problem.MainLine.ForEach(move => stages.Add(stages[^1].Play(move)));
        return stages;
    }

    private static bool EndsInCapture(Problem problem) => !(problem.Prey - Stages(problem)[^1].White).IsEmpty;

    private static bool EndsInAtari(Problem problem) => Stages(problem)[^1] is var end && end.Liberties(end.White.Reach(problem.Prey)).Count <= 1;

    private static bool SnapsBack(Problem problem) => problem.MainLine is [.., int first, _, int last] && first == last && EndsInCapture(problem);

    private static bool Connects(Problem problem) => Stages(problem).Any(stage => stage.White.Reach(problem.Prey).Meets(problem.Start.White - problem.Prey));

    /// <summary>Says whether Black gives atari at every move, five times or more, and White's stones zigzag.</summary>
    private static bool IsLadder(Problem problem)
    {
        List<int> moves = problem.MainLine;
        return moves.Count >= 9 && !Connects(problem) && moves[3] - moves[1] != moves[5] - moves[3] && moves[5] - moves[3] != moves[7] - moves[5]
            && Stages(problem).Where(stage => stage.ToPlay == Stone.White).All(stage => stage.Liberties(stage.White.Reach(problem.Prey)).Count <= 1);
    }
}
