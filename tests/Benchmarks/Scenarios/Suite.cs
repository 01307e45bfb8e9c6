using Goban.Benchmarks.Metering;

namespace Goban.Benchmarks.Scenarios;

/// <summary>Runs scenarios into one report. One that fails says so on standard error, and the others go on.</summary>
internal sealed class Suite(byte[] dictionary)
{
    private const int HoldersShown = 45;

    // The highest peak comes first, which spares the others most of their garbage collections.
    private static readonly OrderedDictionary<string, Action<Bench>> Usual = new()
    {
        ["screens"] = HeapScenario.EveryScreen,
        ["game"] = GameScenarios.Review,
        ["recording"] = GameScenarios.Record,
        ["study"] = StudyScenario.Run,
        ["idle"] = GameScenarios.Idle,
        ["music"] = MusicScenario.Play,
        ["dictionary"] = DictionaryScenario.Usual,
        ["busy"] = DictionaryScenario.StayResponsive,
        ["joseki"] = JosekiScenario.Lean,
        ["tenfold"] = DictionaryScenario.Tenfold,
        ["collection"] = ScaleScenarios.Collection,
        ["long-line"] = ScaleScenarios.LongLine,
        ["edits"] = ScaleScenarios.ManyEdits,
        ["library"] = LibraryScenario.Run,
        ["folder"] = LimitScenarios.LargestFolder,
    };

    private static readonly OrderedDictionary<string, Action<Bench>> Limits = new()
    {
        ["largest-file"] = LimitScenarios.LargestFile,
        ["deepest-nesting"] = LimitScenarios.DeepestNesting,
        ["most-games"] = LimitScenarios.MostGames,
        ["longest-value"] = LimitScenarios.LongestValue,
    };

    // These run on a host that grants spare memory.
    private static readonly OrderedDictionary<string, Action<Bench>> Full = new()
    {
        ["full-screens"] = HeapScenario.EveryScreen,
        ["full-index"] = FullWorkScenarios.Index,
        ["full-review"] = FullWorkScenarios.Review,
        ["full-recording"] = FullWorkScenarios.Record,
        ["full-redraw"] = FullDrawingScenarios.Redraw,
        ["full-menus"] = FullDrawingScenarios.Menus,
        ["full-library"] = LibraryScenario.Run,
        ["full-every-node"] = FullDrawingScenarios.EveryNode,
        ["full-joseki"] = JosekiScenario.Full,
        ["full-match"] = FullWorkScenarios.Match,
        ["engine"] = EngineScenario.Run,
    };

    private bool _wasFull;

    public Report Report { get; } = new();

    public bool HasFailed { get; private set; }

    public static IEnumerable<string> Names(bool withLimits) => [.. Usual.Keys, .. Limits.Keys.Where(_ => withLimits), .. Full.Keys];

    public void Run(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            Run(name, profiles: false);
        }
    }

    /// <summary>Runs one scenario, and prints where its operations and its heap went.</summary>
    public void Profile(string name)
    {
        foreach (var activity in Run(name, profiles: true).Activities)
        {
            activity.PrintProfile(Console.Out);
        }

        var holders = LiveHeap.Peak!.Holders.ToList();
        Console.WriteLine($"\n== heap at its peak: {LiveHeap.PeakBytes:N0} bytes. A method stands for its temporaries.");
        Console.WriteLine(Activity.ByAssembly(holders.Select(holder => (holder.Holder, (double)holder.Bytes))));
        holders.Take(HoldersShown).ToList().ForEach(holder => Console.WriteLine($"{holder.Bytes,12:N0}  {holder.Holder}"));
        Console.WriteLine($"It was reached in {string.Join(" > ", LiveHeap.PeakCalls.Select(method => method.Split(' ')[1]))}\n");
    }

    private Bench Run(string name, bool profiles)
    {
        bool isFull = Full.ContainsKey(name);
        if (isFull != _wasFull)
        {
            LiveHeap.Restart(isFull);
            _wasFull = isFull;
        }

        var bench = new Bench(Report, dictionary, profiles, isFull);
        try
        {
            (Usual.GetValueOrDefault(name) ?? Limits.GetValueOrDefault(name) ?? Full[name])(bench);
        }
        catch (Exception fault)
        {
            HasFailed = true;
            Meter.Leave(depth: 0);
            Console.Error.WriteLine($"The scenario {name} failed, with \"{bench.Device?.Parts.Notices.Text}\" on the LCD: {fault}");
        }

        Report.AtLeast(isFull ? "fullHeapBytes" : "heapBytes", LiveHeap.PeakBytes);
        return bench;
    }
}
