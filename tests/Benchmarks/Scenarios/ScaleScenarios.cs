using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>Ten times the games, moves and edits that real use has.</summary>
internal static class ScaleScenarios
{
    public static void Collection(Bench bench) => Collection(bench, "collection", games: 1_500, Games.Length);

    /// <summary>Opens a collection, steps through its last game, edits that and saves.</summary>
    public static void Collection(Bench bench, string prefix, int games, int movesEach)
    {
        Handheld device = bench.Insert(new TestCard().With("/sgf/games.sgf", Games.Collection(games, movesEach)));
        Steps.Open(bench, prefix, "games.sgf");
        bench.Report.AtLeast(prefix + "IndexOps", bench.Measure("index", bench.Finish).Ops);
        Check.Equal(games, device.Session.Games.Count, "the number of games");

        device.Menu("Review", "Games");
        device.Press("up");
        bench.Report.AtLeast(prefix + "LastGameOps", bench.Press("go to the last game", "a").Ops);
        Check.Equal(games, device.Session.Games.Current + 1, "the open game");
        bench.Rest();
        Steps.Walk(bench, "step", movesEach);
        Steps.Walk(bench, "step", -movesEach);
        bench.Report.AtLeast(prefix + "StepOps", bench["step"].Mean(step => step.Ops));

        Steps.Edit(device);
        bench.Report.AtLeast(prefix + "SaveOps", Steps.Save(bench, "save").Ops);
    }

    /// <summary>Jumps to the end of a line of 50,000 moves, and steps back and forth there.</summary>
    public static void LongLine(Bench bench)
    {
        const int Moves = 50_000;
        const int Walked = 3_000;
        Handheld device = bench.Open("/sgf/long.sgf", Games.Record(Games.LongLine(Moves)));
        Usage jump = bench.Press("jump to the end", "menu+start");
        Check.Equal(Moves, device.Move, "the move at the end");
        bench.Report.AtLeast("longLineJumpOps", jump.Ops);
        bench.Report.AtLeast("longLineJumpPixels", jump.Pixels);
        bench.Rest();

        Steps.Walk(bench, "step", -Walked);
        Steps.Walk(bench, "step", Walked);
        bench.Report.AtLeast("longLineStepOps", bench["step"].Mean(step => step.Ops));
        bench.Report.AtLeast("longLineWorstStepOps", bench["step"].Worst(step => step.Ops));
        bench.Rest();
        bench.Report.AtLeast("longLineResumeOps", bench.Restart("resume").Ops);
    }

    /// <summary>Plays 10,000 moves in one sitting, as 40 variations, then cuts the power and saves.</summary>
    public static void ManyEdits(Bench bench)
    {
        const int Edits = 10_000;
        const string Path = "/sgf/edits.sgf";
        Handheld device = bench.Open(Path, Games.Record([]));
        var lines = Enumerable.Range(1, Edits).Select(seed => Games.Moves(Games.Length, seed: seed)).DistinctBy(moves => moves[0]);
        foreach (int[] line in lines.Take(Edits / Games.Length).ToList())
        {
            device.Press("menu+select");
            foreach (var (move, point) in line.Index())
            {
                device.PutCursor(Games.Name(point));
                bench.Press("play a stone", "a");
                bench.Rest(move % 10 == 9 ? 2_000 : 0);
            }
        }

        bench.Report.AtLeast("manyEditsPlayOps", bench["play a stone"].Mean(play => play.Ops));
        bench.Report.AtLeast("manyEditsWorstPlayOps", bench["play a stone"].Worst(play => play.Ops));
        bench.Report.AtLeast("manyEditsResumeOps", bench.Restart("resume").Ops);
        bench.Rest();
        bench.Report.AtLeast("manyEditsSaveOps", Steps.Save(bench, "save").Ops);
        Check.Equal(Edits + 1, bench.Device.Card.Text(Path).Count(';'), "the number of nodes saved");
    }
}
