using Goban.Benchmarks.Inputs;
using Goban.Engine;
using Goban.Simulator.Storage;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>The work that is not mainly drawing, on a host that grants spare memory.</summary>
internal static class FullWorkScenarios
{
    public static void Index(Bench bench)
    {
        const string Name = "joseki.sgf";
        bench.Insert(new TestCard { ["/sgf/" + Name] = bench.Dictionary });
        Steps.Open(bench, "full", Name);
        bench.Report.AtLeast("fullIndexOps", bench.Measure("index", bench.Finish).Ops);
    }

    /// <summary>Opens a game, cuts the power at its last move, and scores it.</summary>
    public static void Review(Bench bench)
    {
        bench.Open("/sgf/game.sgf", Games.Record(Games.Moves(Games.Length))).Press("menu+start");
        GameScenarios.Resume(bench, "fullResumeOps", "fullResumeOpenedOps");
        GameScenarios.Score(bench, "fullScoreOps");
    }

    /// <summary>Plays the game on a new board and cuts the power: at once, and again after the autosave.</summary>
    public static void Record(Bench bench)
    {
        GameScenarios.PlayGame(bench);
        GameScenarios.Resume(bench, "fullResumeOps", "fullResumeRecordedOps");
        GameScenarios.UndoAndAutosave(bench);
        GameScenarios.Resume(bench, "fullResumeOps", "fullResumeRecordedOps");
    }

    /// <summary>Has the computer load its tables and reply in the middle of a game, in slices beside all else that takes heap, and then count.</summary>
    public static void Match(Bench bench)
    {
        var card = new TestCard { [TableFile.Path] = File.ReadAllBytes(EngineTables.Installed) }.With("/sgf/game.sgf", Games.Record(Games.Moves(Games.Length / 2)));
        Handheld device = bench.Insert(card);
        device.Open("/sgf/game.sgf");
        device.Press("menu+start");
        bench.Rest();
        device.Menu("Study", "Play the Computer", "Take Black");
        bench.Finish();
        Check.Equal((Games.Length / 2) + 1, device.Move, "the move after the computer's");
        device.Menu("Finish Game", "Auto Score");
        Check.That(device.Parts.Activities.Mode != null, "the count did not start");
    }
}
