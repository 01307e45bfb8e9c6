using System.CommandLine;
using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Benchmarks.Scenarios;

namespace Goban.Benchmarks;

/// <summary>Measures the firmware. It exits with 1 if a budget is exceeded, and with 2 if something could not be measured.</summary>
internal static class Program
{
    private static int Main(string[] args) => MeteredContext.Run<string[], int>(Parse, args);

    private static int Parse(string[] args)
    {
        var dictionary = new Argument<FileInfo>("DICTIONARY")
        {
            Description = "A joseki dictionary to use instead of the generated one",
            Arity = ArgumentArity.ZeroOrOne,
        }.AcceptExistingOnly();
        var json = new Option<bool>("--json") { Description = "Print the figures as one JSON object" };
        var limits = new Option<bool>("--limits") { Description = "Also open files far larger than any real one" };
        var profile = new Option<string>("--profile") { Description = "Run one scenario, and list its costliest methods and largest holders of heap", HelpName = "SCENARIO" };
        profile.AcceptOnlyFromAmong([.. Suite.Names(withLimits: true)]);
        var only = new Option<string[]>("--only") { Description = "Run only these scenarios", HelpName = "SCENARIO", AllowMultipleArgumentsPerToken = true };
        only.AcceptOnlyFromAmong([.. Suite.Names(withLimits: true)]);
        var page = new Option<FileInfo>("--update") { Description = "Write the figures into the tables of this Markdown page", HelpName = "PAGE" }.AcceptExistingOnly();
        var command = new RootCommand("Counts what the firmware executes, allocates, draws and reads") { dictionary, json, limits, profile, only, page, WriteCommand() };
        command.SetAction(given =>
        {
            FileInfo? file = given.GetValue(dictionary);
            var suite = new Suite(file == null ? JosekiDictionary.Generate() : File.ReadAllBytes(file.FullName));
            if (given.GetValue(profile) is { } scenario)
            {
                suite.Profile(scenario);
            }
            else
            {
                suite.Run(given.GetValue(only) is [_, ..] names ? names : Suite.Names(given.GetValue(limits)));
            }

            Report report = suite.Report;
            Console.WriteLine(given.GetValue(json) ? report.ToJson() : report.ToTable());
            if (given.GetValue(page)?.FullName is { } path && !suite.HasFailed)
            {
                File.WriteAllText(path, PerformancePage.Update(File.ReadAllText(path), report, isKogos: file != null));
            }

            report.Excesses.ToList().ForEach(Console.Error.WriteLine);
            return suite.HasFailed ? 2 : report.Excesses.Any() ? 1 : 0;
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
}
