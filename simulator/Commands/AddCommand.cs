using Goban.Input;
using Goban.Sgf;
using Goban.Simulator.Adding;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Commands;

/// <summary><c>goban card DIR --add PATH...</c></summary>
internal sealed class AddCommand(CardLayout card, Keymap keymap)
{
    private const int GamesPerLine = 100;
    private const int MostRenamesShown = 20;

    private readonly Dictionary<string, long> _large = [];
    private int _added;
    private int _renamed;
    private int _known;
    private int _failures;

    /// <returns>Whether everything that was asked for is on the card.</returns>
    public bool Run(string[] paths)
    {
        using var sources = new GameSources(Complain);
        Array.ForEach(paths, sources.Add);
        int indexed = 0;
        try
        {
            Copy(sources.Games);
            indexed = Index();
        }
        catch (Exception fault) when (fault is UserError || UserError.IsDiskFull(fault))
        {
            Complain($"{(fault is UserError ? fault.Message : "the card is full")}. What was copied is whole, and the same command goes on from there");
        }

        Console.WriteLine($"Added {Count(_added, "game")}" + Part(_renamed, "renamed for the device") + Part(indexed, "indexed")
            + Part(_known, "already on the card") + Part(sources.Others, "other files passed over") + Part(_failures, "not added") + ".");
        return _failures == 0;
    }

    private static string Count(int count, string thing) => $"{count:N0} {thing}{(count == 1 ? "" : "s")}";

    private static string Part(int count, string what) => count == 0 ? "" : $"; {count:N0} {(count == 1 ? what.Replace("files", "file") : what)}";

    private void Copy(List<IncomingGame> games)
    {
        var onCard = new CardGames(card);
        foreach (var (done, game) in games.Index())
        {
            if (done % GamesPerLine == 0)
            {
                Console.WriteLine($"Copying {done + 1:N0} of {games.Count:N0}...");
            }

            if (Read(game) is { } bytes)
            {
                Note(game, onCard.Add(game, bytes, out bool isNew), isNew);
            }
        }
    }

    private byte[]? Read(IncomingGame game)
    {
        try
        {
            return game.Length is > 0 and <= SgfDocument.MaxLength ? game.Read()
                : throw new InvalidDataException(game.Length == 0 ? "it is empty" : $"it is larger than the {SgfDocument.MaxLength >> 20} MB that the device opens");
        }
        catch (Exception fault) when (fault is InvalidDataException || UserError.IsFileFault(fault))
        {
            Complain($"{game.Origin} is left out: {fault.Message}");
            return null;
        }
    }

    private void Note(IncomingGame game, string path, bool isNew)
    {
        _added += isNew ? 1 : 0;
        _known += isNew ? 0 : 1;
        if (game.Length >= FileIndex.KeptFrom)
        {
            _large[path] = game.Length;
        }

        if (isNew && path != string.Join('/', ["/sgf", .. game.Folders, game.Name]) && ++_renamed <= MostRenamesShown)
        {
            Console.WriteLine($"  {Printable(game.Name)} is {path}");
        }
    }

    // The largest go last, so that they keep their places.
    private int Index()
    {
        string[] paths = [.. _large.OrderBy(file => file.Value).TakeLast(FileIndex.KeptFiles).Select(file => file.Key)];
        if (paths.Length == 0)
        {
            return 0;
        }

        Console.WriteLine($"Indexing {Count(paths.Length, "large file")}...");
        using var device = new TrialDevice(card, keymap);
        return device.Index(paths);
    }

    private void Complain(string message)
    {
        _failures++;
        Console.Error.WriteLine($"goban: {Printable(message)}");
    }

    // A name in an archive could otherwise send the terminal commands.
    private static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? '?' : letter));
}
