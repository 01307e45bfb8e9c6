using System.CommandLine;
using Goban.Engine;
using Goban.Simulator.Gtp;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Commands;

/// <summary><c>goban gtp</c>: its flags, and the framing of the protocol's commands and replies.</summary>
internal static class GtpCommand
{
    public static Command Build()
    {
        var level = new Option<int>("--level")
        {
            Description = $"From {Level.Lowest}, for a beginner, to {Level.Highest}",
            HelpName = "N",
            DefaultValueFactory = _ => Level.Highest,
            CustomParser = given => int.TryParse(given.Tokens[0].Value, out int number) && number is >= Level.Lowest and <= Level.Highest
                ? number
                : Refuse(given, $"--level must be from {Level.Lowest} to {Level.Highest}"),
        };
        var seed = new Option<int?>("--seed")
        {
            Description = "The same seed gives the same replies to the same moves. Without one, each game differs",
            HelpName = "N",
            CustomParser = given => long.TryParse(given.Tokens[0].Value, out long number) ? (int)number : Refuse(given, "--seed must be a whole number"),
        };
        var command = new Command("gtp", "Be the computer opponent in Sabaki, GoGui or any program that speaks the Go Text Protocol") { level, seed };
        command.SetAction(given =>
        {
            var game = new EngineGame(EngineTables.Load(EngineTables.Installed));
            Serve(new GtpCommands(game, given.GetValue(level), given.GetValue(seed)), Console.In, Console.Out);
        });
        return command;
    }

    /// <summary>Answers commands until <c>quit</c> or the end of the input.</summary>
    public static void Serve(GtpCommands commands, TextReader input, TextWriter output)
    {
        for (string name = ""; name != "quit" && input.ReadLine() is { } line;)
        {
            string[] words = string.Concat(line.TakeWhile(character => character != '#').Where(character => character == '\t' || !char.IsControl(character)))
                .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0)
            {
                continue;
            }

            string id = words[0].All(char.IsAsciiDigit) ? words[0] : "";
            words = id == "" ? words : words[1..];
            name = words.FirstOrDefault("");
            try
            {
                output.Write($"={id} {commands.Run(name, [.. words.Skip(1)])}\n\n");
            }
            catch (GtpError error)
            {
                output.Write($"?{id} {error.Message}\n\n");
            }

            output.Flush();
        }
    }

    private static int Refuse(System.CommandLine.Parsing.ArgumentResult given, string reason)
    {
        given.AddError(reason);
        return 0;
    }
}
