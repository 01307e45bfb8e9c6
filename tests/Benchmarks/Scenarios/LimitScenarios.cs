using Goban.Benchmarks.Inputs;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>Files and folders far larger than any real one.</summary>
internal static class LimitScenarios
{
    private const int Megabyte = 1024 * 1024;

    public static void LargestFile(Bench bench)
    {
        const int Size = 64 * Megabyte;
        byte[] dictionary = JosekiDictionary.Generate(scale: 50);
        Check.That(dictionary.Length <= Size, "the generated file is too large");
        DictionaryScenario.Run(bench, "largestFile", [.. dictionary, .. Enumerable.Repeat((byte)'\n', Size - dictionary.Length)]);
    }

    /// <summary>Opens the browser on a folder of 2,000 files, and scrolls.</summary>
    public static void LargestFolder(Bench bench)
    {
        var card = new TestCard();
        foreach (int file in Enumerable.Range(0, 2_000).Select(n => n * 761 % 2_000))
        {
            card.With($"/sgf/2000-01-01 Black against White {file}.sgf", "(;)");
        }

        Handheld device = bench.Insert(card);
        device.Press("menu");
        device.Select("Open");
        bench.Report.AtLeast("largestFolderOpenOps", bench.Press("open the folder", "a").Ops);
        for (int row = 0; row < 100; row++)
        {
            bench.Report.AtLeast("largestFolderScrollOps", bench.Press("scroll", "up").Ops);
        }
    }

    public static void DeepestNesting(Bench bench)
    {
        const int Levels = 10_000;
        Handheld device = bench.Open("/sgf/deep.sgf", Games.Nested(Levels));
        bench.Report.AtLeast("deepestNestingJumpOps", bench.Press("jump to the end", "menu+start").Ops);
        Check.Equal(Levels, device.Move, "the move at the end");
        bench.Rest();
        Steps.Walk(bench, "step", -Levels);
        bench.Report.AtLeast("deepestNestingStepOps", bench["step"].Worst(step => step.Ops));
        Steps.Edit(device);
        bench.Report.AtLeast("deepestNestingSaveOps", Steps.Save(bench, "save").Ops);
    }

    public static void MostGames(Bench bench) => ScaleScenarios.Collection(bench, "mostGames", games: 10_000, movesEach: 50);

    public static void LongestValue(Bench bench)
    {
        string comment = Prose.Of(Megabyte, new Random(1));
        Handheld device = bench.Open("/sgf/value.sgf", Games.Record(Games.Moves(2), extra: move => move == 0 ? $"C[{comment}]" : ""));
        Steps.Walk(bench, "step", 2);
        bench.Press("step", "select");
        bench.Report.AtLeast("longestValueStepOps", bench["step"].Worst(step => step.Ops));
        bench.Report.AtLeast("longestValueReadOps", bench.Press("read the comment", "b+a").Ops);
        device.Press("b");
        device.Press("select");
        Steps.Edit(device);
        bench.Report.AtLeast("longestValueSaveOps", Steps.Save(bench, "save").Ops);
        Check.That(device.Card.Text("/sgf/value.sgf").Contains(comment, StringComparison.Ordinal), "the comment changed");
    }
}
