using Goban.Input;
using Goban.Simulator.Cards;
using Goban.Simulator.Starter;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Commands;

/// <summary><c>goban card</c>.</summary>
internal static class CardCommand
{
    public static void Run(string folder, string? unifont, Keymap keymap)
    {
        if (unifont != null && !File.Exists(unifont))
        {
            throw new UserError($"there is no Unifont file {unifont}");
        }

        unifont ??= Unifont.Find();
        var files = MakeTextFiles(new TextFileMaker(unifont));
        var card = CardLayout.Make(folder);
        using var cardLock = new CardLock(card);
        Directory.CreateDirectory(card.Locate("/music"));
        Directory.CreateDirectory(card.Locate(TextFileMaker.Folder));
        StarterGames.AddTo(card, keymap);
        foreach (var (path, bytes) in files)
        {
            DraftFile.WriteWhole(card.Locate(path), bytes);
        }

        Console.WriteLine($"The card {card.Root} is ready. Games go in /sgf, beside the tutorial and the problems; WAV files go in /music.");
        Console.WriteLine(unifont == null
            ? "It has no font for Chinese, Japanese, Korean or Cyrillic text. "
                + "Install GNU Unifont (apt install unifont) or give --unifont FILE, and run this again."
            : $"Its fonts are made from GNU Unifont ({unifont}), which is under the SIL Open Font License, or the GPL with a font exception.");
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
