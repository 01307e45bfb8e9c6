using System.CommandLine;
using System.ComponentModel;
using Goban.ProblemMaker.Books;
using Goban.ProblemMaker.Problems;
using Goban.Simulator;
using Goban.Trainer.Games;

namespace Goban.ProblemMaker;

/// <summary>Makes the problem books, and checks them with GNU Go.</summary>
internal static class Program
{
    private static readonly Option<string> GnuGoPath = new("--gnugo") { Description = "GNU Go's name or path", DefaultValueFactory = _ => "gnugo" };

    private static int Main(string[] args)
    {
        try
        {
            return new RootCommand("Makes the problem books, and checks them") { Make(), Check() }
                .Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception fault) when (fault is InvalidDataException or Win32Exception || UserError.IsFileFault(fault))
        {
            Console.Error.WriteLine(fault.Message);
            return 1;
        }
    }

    private static Command Make()
    {
        var games = new Argument<FileInfo>("GAMES") { Description = "An SGF collection, gzipped or not" }.AcceptExistingOnly();
        var output = new Option<string>("--output") { Description = "The folder for the books", Required = true };
        var seed = new Option<int>("--seed") { Description = "Picks the order in which the games are searched", DefaultValueFactory = _ => 1 };
        var command = new Command("make", "Find problems in games, prove them, and write the books") { games, output, seed, GnuGoPath };
        command.SetAction(given =>
        {
            string folder = Directory.CreateDirectory(given.GetRequiredValue(output)).FullName;
            using var opinion = new SecondOpinion(given.GetRequiredValue(GnuGoPath));
            var editor = new Editor(SgfGames.Read(given.GetRequiredValue(games)), given.GetValue(seed), opinion, Console.Out);
            foreach (Book book in Syllabus.Books)
            {
                File.WriteAllText(Path.Join(folder, book.File), BookFile.Write(editor.Fill(book)));
            }
        });
        return command;
    }

    private static Command Check()
    {
        var books = new Argument<FileInfo[]>("BOOKS") { Description = "Books that 'make' wrote", Arity = ArgumentArity.OneOrMore }.AcceptExistingOnly();
        var command = new Command("check", "Ask GNU Go about every move of Black's, and list where it disagrees") { books, GnuGoPath };
        command.SetAction(given =>
        {
            using var opinion = new SecondOpinion(given.GetRequiredValue(GnuGoPath));
            List<Problem> problems = [.. given.GetRequiredValue(books).SelectMany(book => BookFile.Read(File.ReadAllText(book.FullName)))];
            List<string> objections = [.. problems.SelectMany(problem => opinion.Objections(problem).Select(move => $"{problem.Name}: GNU Go denies that {move}"))];
            objections.ForEach(Console.WriteLine);
            Console.WriteLine($"GNU Go agrees on {opinion.Asked - objections.Count} of {opinion.Asked} moves in {problems.Count} problems");
            return objections.Count == 0 ? 0 : 1;
        });
        return command;
    }
}
