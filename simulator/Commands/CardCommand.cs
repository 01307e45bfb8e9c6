using Goban.Engine;
using Goban.Input;
using Goban.Simulator.Adding;
using Goban.Simulator.Cards;
using Goban.Simulator.Starter;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Commands;

/// <summary><c>goban card</c>.</summary>
internal static class CardCommand
{
    /// <param name="additions">The files, folders and archives to copy onto the card.</param>
    /// <returns>The exit code.</returns>
    public static int Run(string folder, string[] additions, string? unifont, Keymap keymap)
    {
        if (additions.FirstOrDefault(path => !Path.Exists(path)) is string missing)
        {
            throw new UserError($"there is no file or folder {missing}");
        }

        if (unifont != null && !File.Exists(unifont))
        {
            throw new UserError($"there is no Unifont file {unifont}");
        }

        unifont ??= Unifont.Find();
        var files = MakeTextFiles(new TextFileMaker(unifont));
        files[TableFile.Path] = File.ReadAllBytes(EngineTables.Installed);
        var card = CardLayout.Make(folder);
        using var cardLock = new CardLock(card);
        Directory.CreateDirectory(card.Locate("/music"));
        Directory.CreateDirectory(card.Locate(TextFileMaker.Folder));
        StarterGames.AddTo(card);

        // Replacing a file takes room for a second copy, which a card that is nearly full lacks.
        foreach (var (path, bytes) in files.Where(file => !Holds(card.Locate(file.Key), file.Value)))
        {
            DraftFile.WriteWhole(card.Locate(path), bytes);
        }

        Console.WriteLine($"The card {card.Root} is ready. Games go in /sgf, beside the tutorial; WAV files go in /music.");
        Console.WriteLine(File.Exists(card.Locate(StarterGames.BooksFolder))
            ? $"It has no problem books, because {StarterGames.BooksFolder} is a file. Rename that, and run this again."
            : $"The problem books are in {StarterGames.BooksFolder}.");
        Console.WriteLine(unifont == null
            ? "It has no font for Chinese, Japanese, Korean or Cyrillic text. "
                + "Install GNU Unifont (apt install unifont) or give --unifont FILE, and run this again."
            : $"Its fonts are made from GNU Unifont ({unifont}), which is under the SIL Open Font License, or the GPL with a font exception.");
        if (additions.Length > 0)
        {
            return new AddCommand(card, keymap).Run(additions) ? 0 : 1;
        }

        ListUnopenable(card, keymap);
        return 0;
    }

    private static bool Holds(string file, byte[] bytes) => File.Exists(file) && File.ReadAllBytes(file).AsSpan().SequenceEqual(bytes);

    private static void ListUnopenable(CardLayout card, Keymap keymap)
    {
        using var device = new TrialDevice(card, keymap);
        bool needsCure = false;
        foreach (var (path, entry) in CardGames.Walk(card, "/").Where(file => file.Entry is FileInfo && DeviceNames.IsGame(file.Path)))
        {
            string? obstacle = DeviceNames.Obstacle(path, (FileInfo)entry);
            needsCure |= obstacle != null;
            if ((obstacle ?? device.Refusal(path)) is string refusal)
            {
                Console.WriteLine($"The device {(obstacle == null ? "cannot" : "may not")} open {path}: {refusal}.");
            }
        }

        if (needsCure)
        {
            Console.WriteLine($"To make copies that it can open: goban card \"{card.Root}\" --add PATH...");
        }
    }

    private static Dictionary<string, byte[]> MakeTextFiles(TextFileMaker maker)
    {
        try
        {
            return maker.Paths.ToDictionary(path => path, maker.Make);
        }
        catch (InvalidDataException fault)
        {
            throw new UserError(fault.Message);
        }
    }
}
