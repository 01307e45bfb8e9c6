using System.CommandLine;
using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Benchmarks.Scenarios;

namespace Goban.Benchmarks;

/// <summary>Measures the firmware. It exits with 1 if a budget is exceeded, and with 2 if something could not be measured.</summary>
internal static class Program
{
    private const int HoldersShown = 45;

    private static readonly OrderedDictionary<string, Action<Bench>> Usual = new()
    {
        ["screens"] = HeapScenario.EveryScreen,
        ["folder"] = HeapScenario.LargeFolder,
        ["game"] = GameScenarios.Review,
        ["recording"] = GameScenarios.Record,
        ["idle"] = GameScenarios.Idle,
        ["music"] = MusicScenario.Play,
        ["dictionary"] = DictionaryScenario.Usual,
        ["busy"] = DictionaryScenario.StayResponsive,
        ["tenfold"] = DictionaryScenario.Tenfold,
        ["collection"] = ScaleScenarios.Collection,
        ["long-line"] = ScaleScenarios.LongLine,
        ["edits"] = ScaleScenarios.ManyEdits,
    };

    private static readonly OrderedDictionary<string, Action<Bench>> Limits = new()
    {
        ["largest-file"] = LimitScenarios.LargestFile,
        ["deepest-nesting"] = LimitScenarios.DeepestNesting,
        ["most-games"] = LimitScenarios.MostGames,
        ["longest-value"] = LimitScenarios.LongestValue,
    };

    private static int Main(string[] args) => MeteredContext.Run<string[], int>(Parse, args);

    private static int Parse(string[] args)
    {
        var dictionary = new Argument<FileInfo?>("DICTIONARY")
        {
            Description = "A joseki dictionary to use instead of the generated one",
            Arity = ArgumentArity.ZeroOrOne,
        };
        dictionary.Validators.Add(result =>
        {
            if (result.GetValueOrDefault<FileInfo?>() is { Exists: false } missing)
            {
                result.AddError($"There is no file {missing}");
            }
        });
        var json = new Option<bool>("--json") { Description = "Print the figures as one JSON object" };
        var limits = new Option<bool>("--limits") { Description = "Also open files at the stated limits of size" };
        var profile = new Option<string>("--profile") { Description = "Run one scenario, and list its costliest methods and largest holders of heap" };
        profile.AcceptOnlyFromAmong([.. Usual.Keys, .. Limits.Keys]);
        var command = new RootCommand("Counts what the firmware executes, allocates, draws and reads") { dictionary, json, limits, profile, WriteCommand() };
        command.SetAction(given =>
        {
            var report = new Report();
            var file = new Lazy<byte[]>(() => given.GetValue(dictionary) is { } path ? File.ReadAllBytes(path.FullName) : JosekiDictionary.Generate());
            string? only = given.GetValue(profile);
            var scenarios = Usual.Concat(Limits).Where(scenario => only == null ? given.GetValue(limits) || Usual.ContainsKey(scenario.Key) : scenario.Key == only);
            int failures = scenarios.Count(scenario => !Run(scenario.Key, scenario.Value, new Bench(report, file, only != null), only != null));
            report.AtLeast("heapBytes", LiveHeap.PeakBytes);

            Console.WriteLine(given.GetValue(json) ? report.ToJson() : report.ToTable());
            report.Excesses.ToList().ForEach(Console.Error.WriteLine);
            return failures > 0 ? 2 : report.Excesses.Any() ? 1 : 0;
        });
        return command.Parse(args).Invoke();
    }

    private static Command WriteCommand()
    {
        var file = new Argument<string>("FILE");
        var command = new Command("write-dictionary", "Write the generated dictionary to a file, to try it elsewhere") { file };
        command.SetAction(given => File.WriteAllBytes(given.GetRequiredValue(file), JosekiDictionary.Generate()));
        return command;
    }

    private static bool Run(string name, Action<Bench> scenario, Bench bench, bool profiles)
    {
        try
        {
            scenario(bench);
            return true;
        }
        catch (Exception fault)
        {
            Console.Error.WriteLine($"The scenario {name} failed, with \"{bench.Device.Desk.Notices.Text}\" on the LCD: {fault}");
            return false;
        }
        finally
        {
            if (profiles)
            {
                PrintProfile(bench);
            }
        }
    }

    private static void PrintProfile(Bench bench)
    {
        foreach (var activity in bench.Activities)
        {
            activity.PrintProfile(Console.Out);
        }

        var holders = LiveHeap.Peak!.Holders.ToList();
        Console.WriteLine($"\n== heap at its peak: {LiveHeap.PeakBytes:N0} bytes. A method stands for its temporaries.");
        Console.WriteLine(Activity.ByAssembly(holders.Select(holder => (holder.Holder, (double)holder.Bytes))));
        holders.Take(HoldersShown).ToList().ForEach(holder => Console.WriteLine($"{holder.Bytes,12:N0}  {holder.Holder}"));
        Console.WriteLine($"It was reached in {string.Join(" > ", LiveHeap.PeakCalls.Select(method => method.Split(' ')[1]))}\n");
    }
}
