using Goban.Benchmarks.Metering;
using Goban.Engine;
using Goban.Platform;
using Goban.Rules;
using Goban.Simulator.Storage;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>The computer loads its tables, plays whole games against itself, and counts them.</summary>
internal static class EngineScenario
{
    private const int Komi = 15;

    public static void Run(Bench bench)
    {
        // The plugin rests beside the engine, so that the peak of the heap holds both.
        bench.Insert(new TestCard());
        Opponent engine = Load(bench);
        foreach (int size in new[] { 9, 13, 19 })
        {
            Play(bench, engine, size, Level.Default, "replyOps");
            Play(bench, engine, size, Level.Highest, "topReplyOps");
        }

        var heap = new HeapWalk();
        int statics = heap.Bytes;
        heap.Add(engine, "engine");
        bench.Report.AtLeast("engineHeapBytes", heap.Bytes - statics);
    }

    private static Opponent Load(Bench bench)
    {
        var card = new TestCard { [TableFile.Path] = File.ReadAllBytes(EngineTables.Installed) };
        var loader = new TableLoader(new Card(card, new TestChecksum()));
        long ops = Finish(bench, "load tables", loader.Step);
        Check.That(loader.Result != null, $"the tables did not load: {loader.Problem}");
        Opponent engine = null!;
        ops += Finish(bench, "make engine", () => (engine = new Opponent(loader.Result!) { Komi = Komi }) != null);
        bench.Report.AtLeast("engineLoadOps", ops);
        return engine;
    }

    // The game goes on past any resignation, so that the whole of it is measured.
    private static void Play(Bench bench, Opponent engine, int size, int level, string figure)
    {
        var board = new Board();
        board.Reset(size, size);
        engine.StartLoading(board, Point.None, Point.None);
        Finish(bench, "load board", engine.Step);
        string reply = $"reply at level {level} on {size}x{size}";
        Stone colour = Stone.Black;
        for (int passes = 0; passes < 2; colour = (Stone)(Stone.Edge - colour))
        {
            long ops = Finish(bench, reply, engine.Step, () => engine.StartMove(colour, level, seed: size));
            bench.Report.AtLeast("worstReplyOps", ops);
            int move = engine.Move;
            Check.That(bench[reply].Samples.Count < 3 * size * size && engine.Play(colour, move), "the game does not end");
            board.Play(colour, move);
            passes = move == Point.Pass ? passes + 1 : 0;
        }

        bench.Report.AtLeast(figure, bench[reply].Mean(usage => usage.Ops));
        bench.Report.AtLeast("estimateOps", Finish(bench, "estimate", engine.Step, () => engine.StartEstimate(colour)));
        bench.Report.AtLeast("autoScoreOps", Finish(bench, "count", engine.Step, () => engine.StartLoading(board, Point.None, Point.None))
            + Finish(bench, "count", engine.Step, engine.StartCount));
    }

    /// <summary>Runs a job to its end, and holds each slice to the budget.</summary>
    private static long Finish(Bench bench, string activity, Func<bool> step, Action? start = null) => bench.Measure(activity, () =>
    {
        start?.Invoke();
        for (bool isDone = false; !isDone;)
        {
            long before = Meter.Ops;
            isDone = step();
            bench.Report.AtLeast("engineSliceOps", Meter.Ops - before);
        }
    }).Ops;
}
