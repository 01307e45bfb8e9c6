using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Where work goes that would otherwise be lost. A file there is whole, or is deleted at the next power-on.</summary>
internal sealed class RecoveredFolder(Card card, OpenGame game, Ledger ledger)
{
    private const int MaxStem = 40;

    /// <summary>Whether leaving the game would lose edits: they are unsaved, or saved only where the next autosave goes.</summary>
    public bool HasWorkToKeep
    {
        get
        {
            Overlay overlay = game.Document.Overlay;
            return overlay.Revision != overlay.SavedRevision || (ledger.IsDefaultGame && !overlay.IsUntouched);
        }
    }

    /// <summary>Writes the open game here if it has work to keep.</summary>
    /// <returns>The notice to give once the game has been left, or null.</returns>
    public string? KeepOpenGame()
    {
        if (!HasWorkToKeep)
        {
            return null;
        }

        game.Ready();
        game.Document.Index.Complete();
        string path = Begin(ledger.Path);
        FilePass.Finish(new VerifiedJob(card, new SgfWriter(card, game.Document, path, true), path), game.Progress);
        End();
        return "The unsaved game is kept in " + path;
    }

    /// <summary>Picks a free name that recalls a file, and notes that it is about to be written.</summary>
    public string Begin(string original)
    {
        DropUnfinished();
        string stem = CardPath.Recovered + "/" + (CardPath.Same(original, CardPath.DefaultGame) ? "game" : StemOf(original)) + "-";

        // Asking the card is slow, so the numbers in use are passed over in doubling steps.
        int taken = 0;
        int free = 1;
        while (card.Exists(NameOf(stem, free)))
        {
            taken = free;
            free *= 2;
        }

        while (free - taken > 1)
        {
            int middle = (taken + free) / 2;
            bool exists = card.Exists(NameOf(stem, middle));
            taken = exists ? middle : taken;
            free = exists ? free : middle;
        }

        ledger.Unfinished = NameOf(stem, free);
        ledger.Store();
        return ledger.Unfinished;
    }

    /// <summary>Notes that the file is whole and verified.</summary>
    public void End()
    {
        ledger.Unfinished = "";
        ledger.Store();
    }

    public void DropUnfinished()
    {
        if (ledger.Unfinished.Length > 0)
        {
            card.Delete(ledger.Unfinished);
            End();
        }
    }

    private static string NameOf(string stem, int number) => stem + number.ToString() + ".sgf";

    // The device can only make ASCII names.
    private static string StemOf(string path)
    {
        char[] name = CardPath.Name(CardPath.WithoutExtension(path)).ToCharArray();
        int length = name.Length < MaxStem ? name.Length : MaxStem;
        for (int i = 0; i < length; i++)
        {
            name[i] = name[i] < 0x7F ? name[i] : '_';
        }

        return length == 0 ? "game" : new string(name, 0, length);
    }
}
