using System.CommandLine;
using System.ComponentModel;
using Goban.Engine;
using Goban.Rules;
using Goban.Simulator;
using Goban.Simulator.Storage;
using Goban.Trainer.Games;
using Goban.Trainer.Learning;
using Goban.Trainer.Matches;

namespace Goban.Trainer;

/// <summary>Makes the tables of the computer opponent, and measures how well it plays and counts.</summary>
internal static class Program
{
    /// <summary>One game in this many is never trained on, so that there are games to test with.</summary>
    private const int HeldBack = 50;

    private static readonly Argument<FileInfo[]> Collections = new Argument<FileInfo[]>("GAMES")
    {
        Description = "SGF files, each of any number of games, and gzipped or not",
        Arity = ArgumentArity.OneOrMore,
    }.AcceptExistingOnly();

    private static readonly Option<string> GnuGoPath = new("--gnugo") { Description = "GNU Go's name or path", DefaultValueFactory = _ => "gnugo" };
    private static readonly Option<string> TablesPath = new("--tables") { Description = "The engine's tables", DefaultValueFactory = _ => EngineTables.Installed };
    private static readonly Option<int> Seed = Number("--seed", "The seed; a match takes the next for each game", 1, 1, 1 << 30);

    private static int Main(string[] args)
    {
        var root = new RootCommand("Trains the computer opponent, and measures it") { Train(), PlayMatch(), Count(), Label() };
        try
        {
            return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception fault) when (fault is UserError or InvalidDataException or Win32Exception or System.Text.Json.JsonException || UserError.IsFileFault(fault))
        {
            Console.Error.WriteLine(fault.Message);
            return 1;
        }
    }

    private static Command Train()
    {
        var output = new Option<string>("--output") { Description = "Where to write the tables, anew at each report", Required = true };
        var command = new Command("train", "Make the tables from the given games and from games that the engine plays") { Collections, output, Seed };
        command.SetAction(given =>
        {
            var random = new Random(given.GetValue(Seed));
            var model = new Model(random);
            var school = new School(model, Read(given, heldBack: false), random);
            foreach (string report in Term.All.SelectMany(school.Attend))
            {
                Console.WriteLine(report);
                File.WriteAllBytes(given.GetRequiredValue(output), model.ToFile());
            }
        });
        return command;
    }

    private static Command PlayMatch()
    {
        var size = Number("--size", "The side of the board", 9, Grid.MinSide, Grid.MaxSide);
        var stones = Number("--stones", "The handicap that the engine takes", 0, 0, Handicap.Max);
        var level = Number("--level", "The engine's level", Level.Highest, Level.Lowest, Level.Highest);
        var rivalLevel = Number("--rival-level", "Play the engine at this level, or GNU Go at 0", 0, 0, Level.Highest);
        var gnuGoLevel = Number("--gnugo-level", "GNU Go's level", 1, 0, 10);
        var games = Number("--games", "How many games to play", 100, 1, 1_000_000);
        var sgf = new Option<string>("--sgf") { Description = "A file in which to keep the games" };
        var command = new Command("match", "Play against GNU Go, or one level against another")
        {
            size, stones, level, rivalLevel, gnuGoLevel, games, Seed, sgf, GnuGoPath, TablesPath,
        };
        command.SetAction(given =>
        {
            var match = new Match(EngineTables.Load(given.GetRequiredValue(TablesPath)), given.GetRequiredValue(GnuGoPath))
            {
                Size = given.GetValue(size),
                Stones = given.GetValue(stones),
                Level = given.GetValue(level),
                RivalLevel = given.GetValue(rivalLevel) is > 0 and int rival ? rival : null,
                GnuGoLevel = given.GetValue(gnuGoLevel),
            };
            if (Handicap.Count(match.Size, match.Size, match.Stones) != match.Stones)
            {
                throw new UserError($"this board has no places for a handicap of {match.Stones}");
            }

            using TextWriter records = given.GetValue(sgf) is { } path ? new StreamWriter(path) : TextWriter.Null;
            match.Run(given.GetValue(Seed), given.GetValue(games), Console.Out, records);
        });
        return command;
    }

    private static Command Count()
    {
        var boards = new Argument<FileInfo>("BOARDS") { Description = "Finished boards and their dead stones, as 'label' prints them" }.AcceptExistingOnly();
        var command = new Command("count", "Say on how many finished boards every dead stone is found, and no other") { boards, TablesPath };
        command.SetAction(given => FinishedBoards.Check(EngineTables.Load(given.GetRequiredValue(TablesPath)), given.GetRequiredValue(boards), Console.Out));
        return command;
    }

    private static Command Label()
    {
        var boards = Number("--boards", "How many boards to print at most", 100, 1, 1_000_000);
        var command = new Command("label", "Print the last boards of games that training holds back, with the dead stones by GNU Go") { Collections, boards, GnuGoPath };
        command.SetAction(given =>
        {
            foreach (string line in FinishedBoards.Label(Read(given, heldBack: true), given.GetRequiredValue(GnuGoPath)).Take(given.GetValue(boards)))
            {
                Console.WriteLine(line);
            }
        });
        return command;
    }

    private static List<GameRecord> Read(ParseResult given, bool heldBack) =>
        given.GetRequiredValue(Collections).SelectMany(file => SgfGames.Read(file).Where((_, index) => index % HeldBack == 0 == heldBack)).ToList() is [_, ..] games
            ? games
            : throw new UserError("these files hold too few games on square boards from 5x5 to 19x19");

    private static Option<int> Number(string name, string description, int usual, int least, int most) => new(name)
    {
        Description = description,
        DefaultValueFactory = _ => usual,
        CustomParser = given =>
        {
            if (!int.TryParse(given.Tokens[0].Value, out int number) || number < least || number > most)
            {
                given.AddError($"{name} must be from {least} to {most}");
            }

            return number;
        },
    };
}
