using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>A joseki dictionary is opened, indexed, walked, reopened, edited, autosaved and saved.</summary>
internal static class DictionaryScenario
{
    private const string Name = "joseki.sgf";
    private const int WalkLength = 10_000;

    public static void Usual(Bench bench) => Run(bench, "dictionary", bench.Dictionary);

    public static void Tenfold(Bench bench) => Run(bench, "tenfold", JosekiDictionary.Generate(scale: 10));

    /// <param name="prefix">Starts the name of each figure.</param>
    public static void Run(Bench bench, string prefix, byte[] dictionary)
    {
        Handheld device = bench.Insert(new TestCard { ["/sgf/" + Name] = dictionary }.With("/sgf/other.sgf", "(;SZ[19])"));
        Steps.Open(bench, prefix, Name);
        bench.Report.Add(prefix + "Index", bench.Measure("index", bench.Finish));
        bench.Rest();

        Steps.Wander(bench, "step", WalkLength);
        bench.Report.AtLeast(prefix + "WholeStepOps", bench["step"].Worst(step => step.Ops));
        Activity steps = bench.ToBoard("step");
        bench.Report.AtLeast(prefix + "StepOps", steps.Worst(step => step.Ops));
        bench.Report.AtLeast(prefix + "MeanStepOps", steps.Mean(step => step.Ops));
        bench.Report.AtLeast(prefix + "StepBytesRead", steps.Worst(step => step.BytesRead));
        bench.Report.AtLeast(prefix + "StepCardCalls", steps.Worst(step => step.CardCalls));
        bench.Report.AtLeast(prefix + "RestingHeapBytes", LiveHeap.Walk().Bytes);

        device.Press("menu+select");
        device.Open("/sgf/other.sgf");
        bench.Rest();
        bench.Report.Add(prefix + "Reopen", bench.Measure("reopen", () =>
        {
            device.Open("/sgf/" + Name);
            bench.Finish();
        }));

        Steps.Wander(bench, "step", steps: 100);
        Steps.Edit(device);
        bench.Rest();
        bench.Report.Add(prefix + "Save", Steps.Save(bench, "save"));

        Steps.Edit(device);
        bench.Rest(Steps.AutosaveMilliseconds);
        Check.That(device.Card["/sgf/gbn_def.sgf"].Length > dictionary.Length, "there was no autosave");
        bench.Report.AtLeast(prefix + "ResumeOps", bench.Restart("resume").Ops);
    }

    /// <summary>Moves the cursor all through indexing and autosave.</summary>
    public static void StayResponsive(Bench bench)
    {
        Handheld device = bench.Insert(new TestCard { ["/sgf/" + Name] = bench.Dictionary });
        device.Open("/sgf/" + Name);
        MoveCursorWhileBusy(bench, "indexing");

        Steps.Edit(device);
        bench.Rest();
        device.Skip(Steps.AutosaveMilliseconds);
        bench.Slice();
        MoveCursorWhileBusy(bench, "the autosave");
    }

    private static void MoveCursorWhileBusy(Bench bench, string work)
    {
        const int MostPresses = 50;
        Handheld device = bench.Device;
        for (int presses = 0; device.IsBusy && presses < MostPresses; presses++)
        {
            int before = device.Parts.View.Cursor;
            bench.Report.AtLeast("busyCursorOps", bench.Press("cursor move during " + work, "left").Ops);
            Check.That(device.Parts.View.Cursor != before, "the cursor does not move during " + work);
            Check.Equal(device.Session.Progress, device.Parts.View.Status.Progress, "the progress shown during " + work);
        }

        bench.Rest();
    }
}
