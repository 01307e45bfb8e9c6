using Goban.Benchmarks.Inputs;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>The aids for review and study, which must not make the board slow.</summary>
internal static class StudyScenario
{
    private const string Problem = "(;SZ[19]AB[ac][bc][cc][dc][eb][ec][fa]AW[ab][bb][cb][db][da](;B[aa];W[ba])(;B[ba];W[aa];B[ca]C[RIGHT]))";

    public static void Run(Bench bench)
    {
        NumberMoves(bench);
        SolveProblem(bench);
        SolveWordyProblem(bench);
        UseBooks(bench);
    }

    /// <summary>Lists a collection and a folder of problems, and goes through some of each, turned and with failures among them.</summary>
    private static void UseBooks(Bench bench)
    {
        // A key that is solved has the books' problems looked for among the solved ones.
        var card = new TestCard { ["/sgf/.goban/solved.bin"] = "GbS\u0001keys"u8.ToArray() }.With("/sgf/problems/book.sgf", string.Concat(Enumerable.Repeat(Problem, 200)));
        for (int file = 1; file <= 140; file++)
        {
            card.With($"/sgf/easy/weekly-easy-{file}.sgf", Problem);
        }

        Handheld device = bench.Insert(card);
        device.Menu("Options", "Turn Problems?");
        device.BackToBoard();
        foreach (string book in new[] { "book", "easy/" })
        {
            device.Menu("Study");
            device.Select("Problem Books");
            bench.Press("open the books", "a");
            bench.Finish();
            Check.That(device.TryChoose(book) && device.Parts.Activities.Mode != null, $"{book} did not open in Problem Mode");
            for (int problem = 0; problem < 12; problem++)
            {
                device.Menu("Context Menu", "Show Solution");
                bench.Press("next problem", "b");
                bench.Rest();
            }
        }
    }

    private static void NumberMoves(Bench bench)
    {
        Handheld device = bench.Open("/sgf/game.sgf", Games.Record(Games.Moves(Games.Length)));
        device.Menu("Options", "Show Move Numbers?");
        device.BackToBoard();
        Check.That(device.Parts.Settings.IsOn(Goban.Ui.Setting.ShowMoveNumbers), "move numbers are not shown");
        Steps.Walk(bench, "numbered step", Games.Length);
        Steps.Walk(bench, "numbered step", -Games.Length);
        bench.Report.AtLeast("numberedStepOps", bench["numbered step"].Mean(step => step.Ops));
    }

    private static void SolveProblem(Bench bench)
    {
        Handheld device = bench.Open("/sgf/problem.sgf", Problem);
        device.Menu("Study", "Problem Mode");
        bench.Rest(10_000);
        device.PutCursor("ba");
        bench.Report.AtLeast("problemReplyOps", bench.Press("answer and reply", "a").Ops);
        Check.Equal(2, device.Move, "the move after the reply");
    }

    // Short clauses cost the most to read, and without keywords every comment counts.
    private static void SolveWordyProblem(Bench bench)
    {
        string comment = string.Concat(Enumerable.Repeat("If A, B. It is a ko, so White is OK. ", 40));
        string failures = string.Concat("defghijklmno".Select(column => $"(;B[{column}j];W[ba]C[{comment}])"));
        Handheld device = bench.Open("/sgf/wordy.sgf", $"(;SZ[19]AB[ac][bc]AW[ab][bb]{failures}(;B[ba];W[aa];B[ca]C[Also correct. {comment}]))");
        device.Menu("Study", "Problem Mode");
        bench.Rest(10_000);
        device.PutCursor("ba");
        bench.Press("answer among long comments", "a");
        Check.Equal(2, device.Move, "the move after the reply");
    }
}
