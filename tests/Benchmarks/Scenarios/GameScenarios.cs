using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Rules;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>A game of 250 moves on 19x19.</summary>
internal static class GameScenarios
{
    private const string Path = "/sgf/game.sgf";
    private const int Side = 19;

    /// <summary>Steps through a file and back, and at its last move crosses the board, redraws it, cuts the power and scores.</summary>
    public static void Review(Bench bench)
    {
        Report report = bench.Report;
        Handheld device = bench.Open(Path, Games.Record(Games.Moves(Games.Length)));
        Steps.Walk(bench, "step", Games.Length);
        Steps.Walk(bench, "step", -Games.Length);
        report.AtLeast("stepOps", bench["step"].Mean(step => step.Ops));
        report.AtLeast("stepPixels", bench["step"].Mean(step => step.Pixels));
        report.AtLeast("worstStepOps", bench["step"].Worst(step => step.Ops));

        report.AtLeast("jumpToEndOps", bench.Press("jump to the end", "menu+start").Ops);
        Check.Equal(Games.Length, device.Move, "the move at the end");
        bench.Rest();
        Steps.Walk(bench, "step within the cache", -10);
        Steps.Walk(bench, "step within the cache", 10);
        report.AtLeast("cachedStepBytesRead", bench["step within the cache"].Worst(step => step.BytesRead));

        CrossBoard(bench);
        Redraw(bench);
        Resume(bench, "resumeOps", "resumeOpenedOps");
        Score(bench, "scoreOps");
    }

    /// <summary>Plays the game on a new board and cuts the power: at once, and again after the autosave.</summary>
    public static void Record(Bench bench)
    {
        PlayGame(bench);
        bench.Report.AtLeast("playOps", bench["play a stone"].Mean(play => play.Ops));
        Resume(bench, "resumeOps", "resumeRecordedOps");
        UndoAndAutosave(bench);
        bench.Report.AtLeast("undoOps", bench["undo"].Worst(undo => undo.Ops));
        Resume(bench, "resumeOps", "resumeRecordedOps");
        Steps.Walk(bench, "step", -Games.Length);
        Steps.Walk(bench, "step", Games.Length);
        bench.Report.AtLeast("stepOps", bench["step"].Mean(step => step.Ops));
    }

    /// <summary>Leaves the device alone for a minute, once the autosave is done.</summary>
    public static void Idle(Bench bench)
    {
        Handheld device = bench.Insert(new TestCard());
        device.Press("a");
        bench.Rest(Steps.AutosaveMilliseconds);
        const int Seconds = 60;
        Usage usage = bench.Measure("an idle minute", () =>
        {
            for (int slept = 0; slept < Seconds * 1000;)
            {
                int sleep = device.Poll();
                Check.That(sleep > 0, "an idle device does not sleep");
                device.Skip(sleep);
                slept += sleep;
            }
        });
        Check.That(device.Parts.Power.IsOn, "the device switched off");
        bench.Report.AtLeast("idleOpsPerSecond", usage.Ops / Seconds);
        bench.Report.AtLeast("idleCardCalls", usage.CardCalls);
        bench.Report.AtLeast("idlePixels", usage.Pixels);
    }

    public static void PlayGame(Bench bench)
    {
        Handheld device = bench.Insert(new TestCard());
        foreach (int point in Games.Moves(Games.Length))
        {
            device.PutCursor(Games.Name(point));
            bench.Press("play a stone", "a");
            bench.Rest();
        }
    }

    /// <summary>Plays one move too many, takes it back, and waits for the autosave.</summary>
    public static void UndoAndAutosave(Bench bench)
    {
        bench.Device.PlayAt(Games.Name(Games.Moves(Games.Length + 1)[^1]));
        bench.Press("undo", "volume");
        bench.Rest(Steps.AutosaveMilliseconds);
        Check.That(bench.Device.Card.Has("/sgf/gbn_def.sgf"), "there was no autosave");
    }

    public static void Score(Bench bench, string figure)
    {
        bench.Device.Menu("Finish Game", "Score");
        Check.That(bench.Device.Parts.Activities.Mode != null, "scoring did not start");
        bench.Device.PutCursor(Games.Name(Games.Moves(Games.Length)[^1]));
        bench.Report.AtLeast(figure, bench.Press("mark a dead chain", "a").Ops);
    }

    public static void Resume(Bench bench, string worst, string figure)
    {
        bench.Rest();
        Stone[] stones = [.. bench.Device.Session.Game.Diagram.Stones];
        Usage resume = bench.Restart("resume");
        Check.That(resume.Pixels >= Handheld.Width * Handheld.Height, "power-on did not draw the whole screen");
        Check.Equal(Games.Length, bench.Device.Move, "the move after power-on");
        Check.That(stones.SequenceEqual(bench.Device.Session.Game.Diagram.Stones), "the position changed at power-on");
        bench.Report.AtLeast(worst, resume.Ops);
        bench.Report.AtLeast(figure, resume.Ops);
        bench.Rest();
    }

    // Along every row and then down every column, round the edges.
    private static void CrossBoard(Bench bench)
    {
        HashSet<int> visited = [];
        foreach (var (along, across) in new[] { ("right", "down"), ("up", "left") })
        {
            for (int move = 1; move <= Side * (Side + 1); move++)
            {
                bench.Press("cursor move", move % (Side + 1) == 0 ? across : along);
                visited.Add(bench.Device.Parts.View.Cursor);
            }
        }

        Check.Equal(Side * Side, visited.Count, "the number of points that the cursor visited");
        Activity moves = bench["cursor move"];
        bench.Report.AtLeast("cursorOps", moves.Worst(move => move.Ops));
        bench.Report.AtLeast("cursorPixels", moves.Worst(move => move.Pixels));
        bench.Report.AtLeast("stepAllocations", moves.Worst(move => move.Allocations));
    }

    private static void Redraw(Bench bench)
    {
        bench.Report.AtLeast("menuOps", bench.Press("open the menu", "menu").Ops);
        Usage redraw = bench.Press("redraw", "b");
        Check.That(redraw.Pixels >= Handheld.Width * Handheld.Height, "leaving the menu did not draw the whole screen");
        bench.Report.AtLeast("redrawOps", redraw.Ops);
    }
}
