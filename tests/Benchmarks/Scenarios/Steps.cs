using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Rules;

namespace Goban.Benchmarks.Scenarios;

/// <summary>Things that several scenarios do. Every step is held to the budget for allocations.</summary>
internal static class Steps
{
    /// <summary>Long enough for the autosave, at its default time.</summary>
    public const int AutosaveMilliseconds = 32_000;

    private const string Forward = "start";
    private const string Back = "select";

    /// <summary>Steps some moves forward, or back if the number is negative.</summary>
    public static void Walk(Bench bench, string activity, int moves)
    {
        int expected = bench.Device.Move + moves;
        for (int step = 0; step < Math.Abs(moves); step++)
        {
            Step(bench, activity, moves > 0 ? Forward : Back);
        }

        Check.Equal(expected, bench.Device.Move, "the move after stepping");
    }

    /// <summary>Goes down the tree by random variations, and from each end back some way.</summary>
    /// <remarks>In the second half each press follows the last at once, so the firmware gets no time to put work off to.</remarks>
    public static void Wander(Bench bench, string activity, int steps)
    {
        var random = new Random(1);
        int backwards = 0;
        int deepest = 0;
        for (int step = 0; step < steps; step++)
        {
            bool hurries = step > steps / 2;
            int children = bench.Device.Session.Game.Here.Children;
            backwards = children == 0 && backwards == 0 ? random.Next(1, bench.Device.Move + 2) : backwards;
            if (backwards > 0)
            {
                backwards--;
                Step(bench, activity, Back, hurries);
                continue;
            }

            Step(bench, activity, Forward, hurries);
            deepest = Math.Max(deepest, bench.Device.Move);
            for (int variation = random.Next(children); variation > 0; variation--)
            {
                Step(bench, activity, "b", hurries);
            }
        }

        bench.Finish();
        Check.That(deepest > 0, "the walk never left the root");
    }

    /// <summary>Opens a file in <c>/sgf</c> from the browser, and reports on the press that does it.</summary>
    public static void Open(Bench bench, string prefix, string name)
    {
        bench.Device.Menu("Open");
        bench.Device.Select(name);
        bench.Report.AtLeast(prefix + "FirstCommentOps", bench.Arrive("open", "a", () => bench.Device.IsDrawing).Ops);
        bench.Report.Add(prefix + "FirstBoard", bench.ToBoard("open").Samples[^1]);
        Check.That(bench.Device.Screen == null && bench.Device.Session.Path == "/sgf/" + name, "the file did not open");
    }

    /// <summary>Adds a move on the first empty point, in the upper left corner, where no variation starts.</summary>
    public static void Edit(Handheld device)
    {
        device.PlayAt(Games.Name(Array.IndexOf(device.Session.Game.Diagram.Stones, Stone.None)));
        Check.That(device.Session.Unsaved, "the move was not added");
    }

    /// <summary>Measures Save, up to the end of any work that it leaves for the background.</summary>
    public static Usage Save(Bench bench, string activity)
    {
        Handheld device = bench.Device;
        string path = device.Session.Path;
        int length = device.Card[path].Length;
        device.Press("menu");
        device.Select("Save");
        Usage usage = bench.Measure(activity, () =>
        {
            device.Press("a");
            bench.Finish();
        });
        Check.That(!device.Session.Unsaved && device.Card[path].Length > length, "the edit was not saved");
        return usage;
    }

    private static void Step(Bench bench, string activity, string button, bool hurries = false) =>
        bench.Report.AtLeast("stepAllocations", bench.Arrive(activity, button, () => !hurries && bench.Device.IsBusy).Allocations);
}
