using Goban.Benchmarks.Inputs;

namespace Goban.Benchmarks.Scenarios;

/// <summary>Files as large as the manual promises to open.</summary>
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
