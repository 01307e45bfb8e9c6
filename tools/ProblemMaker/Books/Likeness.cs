using Goban.ProblemMaker.Problems;

namespace Goban.ProblemMaker.Books;

/// <summary>Tells problems that are the same, or all but the same, however they are turned, moved or coloured.</summary>
internal static class Likeness
{
    private const int Radius = 2;

    /// <summary>Of the 24 points around the answer, at least this many must differ.</summary>
    private const int FewestDifferences = 4;

    public static bool AreAlike(Problem one, Problem other) => Differences(one, other) < FewestDifferences || AreSameQuestion(one, other);

    private static int Differences(Problem one, Problem other) =>
        Alignments(one, other).Min(way => Around(Radius).Count(step => Seen(one, way.Here, step) != Seen(other, way.There, way.Turn.Apply(step.X, step.Y, 0))));

    // The same eye space, or chain and liberties, with the same answer is one problem, whatever the stones around it.
    private static bool AreSameQuestion(Problem one, Problem other)
    {
        if (one.Aim != other.Aim || one.Prey.Count == 1)
        {
            return false;
        }

        Points first = Heart(one);
        Points second = Heart(other);
        return first.Count == second.Count && Alignments(one, other).Any(way => first.ToList().All(point =>
        {
            var (x, y) = way.Turn.Apply(Points.X(point) - Points.X(way.Here), Points.Y(point) - Points.Y(way.Here), 0);
            return Step(other, way.There, (x, y)) is int twin && second.Has(twin) && one.Start.Empty.Has(point) == other.Start.Empty.Has(twin);
        }));
    }

    private static Points Heart(Problem problem)
    {
        if (!problem.Aim.IsAboutGroup)
        {
            return problem.Marked | problem.Start.Liberties(problem.Marked);
        }

        var enclosure = new Solving.Enclosure(problem.Start, problem.Aim.Defender);
        Points room = enclosure.Room(problem.Start[enclosure.Attacker]);
        return (enclosure.Inside & room.Grown) - problem.Prey;
    }

    private static IEnumerable<(int Here, int There, Symmetry Turn)> Alignments(Problem one, Problem other) =>
        from here in one.Lines
        where here.IsRight
        from there in other.Lines
        where there.IsRight
        from turn in Symmetry.All
        select (here.Point, there.Point, turn);

    private static IEnumerable<(int X, int Y)> Around(int radius) =>
        from x in Enumerable.Range(-radius, (2 * radius) + 1)
        from y in Enumerable.Range(-radius, (2 * radius) + 1)
        select (x, y);

    private static int? Step(Problem problem, int from, (int X, int Y) step)
    {
        var (x, y) = (Points.X(from) + step.X, Points.Y(from) + step.Y);
        return Math.Min(x, y) >= 0 && Math.Max(x, y) < problem.Start.Size ? Points.At(x, y) : null;
    }

    /// <summary>Returns what lies a step from a point, with the defender's stones as white ones.</summary>
    private static Stone Seen(Problem problem, int from, (int X, int Y) step) =>
        Step(problem, from, step) is not int point ? Stone.Edge
        : problem.Start.Empty.Has(point) ? Stone.None
        : problem.Start[problem.Aim.Defender].Has(point) ? Stone.White : Stone.Black;
}
