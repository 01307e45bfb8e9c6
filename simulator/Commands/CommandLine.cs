using System.CommandLine;
using System.CommandLine.Help;
using Goban.Simulator.Adding;
using Goban.Simulator.Hardware;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Commands;

/// <summary>The words and flags of the <c>goban</c> command.</summary>
internal static class CommandLine
{
    private const int Failed = 1;
    private const int WrongUsage = 2;

    private const string RootDescription = """
        Play, record and study Go on a simulated handheld that runs the device's own firmware.

        It opens a window, which shows which key is which button. Without a display it plays in
        the terminal, and without a terminal it prints the board. It starts where you left off.
        """;

    private const string ScriptSteps = """
        Steps, one a line (a line that starts with # is a remark):
          press BUTTON       A short press of a button of the device, or of a chord such as ok+left
          hold BUTTON        A long press
          do ACTION [TIMES]  up down left right play back forward start end next-variation
                             menu context cancel undo redo
          cursor POINT       Put the cursor on an SGF point such as pd
          choose LABEL       Pick an item of the open menu
          type TEXT          Replace the contents of the open field, and accept
          open PATH          Open a path on the card, such as /sgf/game.sgf
          wait SECONDS       Advance the clock, and let background work finish
          screenshot FILE    Write the LCD as a PNG
          state              Print one line of JSON

        Starting is a power-on and the script's end is a power cut. A step that cannot be
        carried out is explained on standard error, and the exit code is 2.
        """;

    public static int Run(string[] arguments)
    {
        var parsed = Build().Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.CommandResult != parsed.RootCommandResult)
        {
            // FILE belongs to playing alone, although the parser hands it down to every command.
            var file = parsed.RootCommandResult.Command.Arguments.Single();
            file.Hidden = true;
            if (parsed.GetResult(file)?.Tokens is [var stray])
            {
                return Complain($"'{stray}' cannot come before '{parsed.CommandResult.Command.Name}'; see 'goban --help'", WrongUsage);
            }
        }

        if (parsed.Errors.Count > 0)
        {
            string? flag = parsed.Tokens.TakeWhile(token => token.Value != "--")
                .FirstOrDefault(token => token.Type == System.CommandLine.Parsing.TokenType.Argument && IsFlag(token.Value))?.Value;
            return Complain($"{(flag == null ? parsed.Errors[0].Message.TrimEnd('.') : $"unknown option '{flag}'")}; see 'goban --help'", WrongUsage);
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception fault) when (fault is UserError || UserError.IsFileFault(fault))
        {
            return Complain(UserError.IsDiskFull(fault) ? "the card is full" : fault.Message, Failed);
        }
    }

    private static int Complain(string message, int exitCode)
    {
        Console.Error.WriteLine($"goban: {message.ReplaceLineEndings(" ")}");
        return exitCode;
    }

    private static bool IsFlag(string word) => word is ['-', _, ..];

    private static RootCommand Build()
    {
        var card = new Option<string>("--card")
        {
            Description = "The folder that stands for the SD card; it is made if need be",
            HelpName = "DIR",
            DefaultValueFactory = _ => UserFolders.Card,
        };
        var device = new Option<string>("--device")
        {
            Description = "The device to simulate; 'goban devices' lists them",
            HelpName = "NAME",
            DefaultValueFactory = _ => Devices.Default,
        };
        var root = Play(card, device);
        root.Add(Script(card, device));
        root.Add(ListDevices());
        root.Add(PrepareCard(device));
        root.Add(GtpCommand.Build());
        return root;
    }

    private static RootCommand Play(Option<string> card, Option<string> device)
    {
        var file = PathArgument("FILE", "A game to open (SGF, GIB, NGF or UGF). It may lie anywhere, and Save writes back to it", ArgumentArity.ZeroOrOne);
        var fullScreen = Switch("--fullscreen", "Fill the screen with the LCD alone; a gamepad is enough to play");
        var terminal = Switch("--terminal", "Play in the terminal even if there is a display");
        var root = new RootCommand(RootDescription) { file, card, device, fullScreen, terminal };
        root.Validators.Add(given =>
        {
            if (given.GetValue(fullScreen) && given.GetValue(terminal))
            {
                given.AddError("--fullscreen and --terminal exclude each other");
            }
        });
        root.SetAction(given => new PlayCommand(given.GetValue(fullScreen), given.GetValue(terminal))
            .Run(given.GetValue(file), given.GetRequiredValue(card), Devices.Load(given.GetRequiredValue(device))));
        return root;
    }

    private static Command Script(Option<string> card, Option<string> device)
    {
        var script = PathArgument("SCRIPT", "A file of steps; standard input if it is left out or is -", ArgumentArity.ZeroOrOne);
        var help = new HelpOption { Action = new HelpWithFooter(ScriptSteps) };
        var command = new Command("script", "Run steps with no window and a virtual clock; 'goban script --help' lists them")
        {
            script, card, device, help,
        };
        command.SetAction(given =>
            ScriptCommand.Run(given.GetValue(script), given.GetRequiredValue(card), Devices.Load(given.GetRequiredValue(device))));
        return command;
    }

    private static Command ListDevices()
    {
        var command = new Command("devices", "List the devices, one a line, name first");
        command.SetAction(_ =>
        {
            foreach (var keymap in Devices.Names.Select(Devices.Load))
            {
                Console.WriteLine($"{keymap.Name,-15} {Devices.Describe(keymap),-16} {(keymap.HasAudio ? "audio" : ""),-6} {keymap.Title}");
            }
        });
        return command;
    }

    private static Command PrepareCard(Option<string> device)
    {
        var folder = PathArgument("DIR", "Where the SD card is mounted, or any folder. No game on it is changed", ArgumentArity.ExactlyOne);
        var unifont = new Option<string>("--unifont") { Description = "GNU Unifont's .hex or .hex.gz file, if it is not installed", HelpName = "FILE" };
        var add = new Option<string[]>("--add")
        {
            Description = "Copy games, folders of games and zip archives onto the card, under names that the device can open. "
                + $"An archive may have {GameArchive.MostEntries:N0} entries and unpack to {GameArchive.MostBytes >> 30} GB",
            HelpName = "PATH",
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
        };
        var command = new Command("card", "Prepare an SD card, and add games to it or list those that the device could not open")
        {
            folder, add, unifont, device,
        };
        command.SetAction(given =>
            CardCommand.Run(given.GetRequiredValue(folder), given.GetValue(add) ?? [], given.GetValue(unifont), Devices.Load(given.GetRequiredValue(device))));
        return command;
    }

    private static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    // The parser would take a misspelt flag for a path.
    private static Argument<string> PathArgument(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<string>(name) { Description = description, Arity = arity };
        argument.Validators.Add(given =>
        {
            if (given.Tokens is [var token] && (token.Value == "" || (IsFlag(token.Value) && !Path.Exists(token.Value))))
            {
                given.AddError($"'{token.Value}' is not a path");
            }
        });
        return argument;
    }
}
