namespace Goban.Tests.ProblemMaker;

/// <summary>Reads the top left corner of a board: X and O are stones, and # and @ marked ones.</summary>
internal static class Diagram
{
    public static Problem Parse(Aim aim, string diagram, int size = 9)
    {
        var cells = diagram.Split('\n').SelectMany((row, y) => row.Split(' ').Select((cell, x) => (Sign: cell[0], Point: Points.At(x, y)))).ToList();
        Points Of(string signs) => Points.Of(cells.Where(cell => signs.Contains(cell.Sign)).Select(cell => cell.Point));
        return new Problem(aim, new Position(Points.Square(size), Of("X#"), Of("O@")), Of("#@"));
    }

    public static Judge Judge(this Problem problem) => problem.NewJudge(new Budget(2_000_000));

    /// <summary>Returns the fate when Black plays first, and when White does.</summary>
    public static (Fate, Fate) Fates(this Problem problem) => (problem.Judge().Rule(problem.Start).Fate, problem.Judge().Rule(problem.Start.Passed).Fate);

    public static string? Answers(this Problem problem) => new Composer(problem, problem.Judge()).RightMoves(problem.Start, 9, isEverywhere: true)?.ToString();

    public static Problem Composed(this Problem problem, int turns)
    {
        var composer = new Composer(problem, problem.Judge());
        return problem with { Lines = composer.Compose(composer.RightMoves(problem.Start)!.Value, turns) };
    }
}
