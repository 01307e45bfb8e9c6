using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Where work goes that would otherwise be lost. A file there is whole, or is deleted at the next power-on.</summary>
internal sealed class RecoveredFolder(Card card, OpenGame game, SaveState state, StateRecord record)
{
    private const int MaxStem = 40;

    /// <summary>Says whether leaving the game would lose edits: they are unsaved, or the file that they were saved to has changed.</summary>
    public bool HasWorkToKeep()
    {
        if (game.Document.Overlay.IsUntouched)
        {
            return game.IsUnsaved && state.Base != BaseFile.Nothing;
        }

        try
        {
            return game.IsUnsaved || state.Saved == null || !state.Saved.Matches(FilePass.Sign(card, state.Path, game.Progress));
        }
        catch (CardException)
        {
            // A saved game may be left while the card is away.
            return card.Answers();
        }
    }

    /// <summary>Writes the open game here if it has work to keep. The file under the tree must be as it was.</summary>
    /// <returns>The notice to give once the game has been left, or null.</returns>
    public string? KeepOpenGame() => Keep(HasWorkToKeep());

    /// <summary>Does as <see cref="KeepOpenGame"/> for a game whose file has changed. If that is cut short, only the private copy is whole.</summary>
    /// <param name="present">What the file holds, or null if it is gone.</param>
    public string? KeepChangedGame(Signature? present) => Keep(HasWorkToKeep()
        || (present != null && state.Base > BaseFile.PlayersFile && present.Length < state.BaseLength
            && card.Crc(state.BasePath, 0, present.Length, 0) == present.Crc));

    /// <returns>The new file's path.</returns>
    public string WriteTree()
    {
        game.Ready();
        game.Document.Index.Complete();
        string path = Begin(state.Path, "");
        return Finish(new SgfWriter(card, game.Document, path));
    }

    /// <summary>Copies the default file here, unless it may be overwritten as it is.</summary>
    public void KeepDefaultFile(Signature? contents)
    {
        if (!state.IsReplaceable(contents))
        {
            EndCopy(CardPath.DefaultGame, Run(VerifiedJob.Copy(card, CardPath.DefaultGame, Begin(CardPath.DefaultGame, ""))));
        }
    }

    /// <summary>Picks a free name that recalls a file, and notes that it is about to be written.</summary>
    /// <param name="suffix">What follows the file's own name in the new one.</param>
    public string Begin(string original, string suffix)
    {
        DropUnfinished();
        string stem = CardPath.Recovered + "/" + (CardPath.Same(original, CardPath.DefaultGame) ? "game" : StemOf(original)) + suffix + "-";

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

        state.KeepingBegan(NameOf(stem, free));
        record.Store();
        return state.Unfinished;
    }

    /// <summary>Runs a job that writes the file that was begun, and verifies that.</summary>
    /// <returns>The file's path.</returns>
    public string Finish(IFileJob writing)
    {
        string path = state.Unfinished;
        Run(new VerifiedJob(card, writing, path));
        End();
        return path;
    }

    /// <summary>Notes that the file that was begun is a verified copy of another, and tells the player.</summary>
    public void EndCopy(string original, Signature contents)
    {
        string path = state.Unfinished;
        if (CardPath.Same(original, CardPath.DefaultGame))
        {
            state.DefaultFileKept(contents);
        }

        End();
        game.Listener.Tell("What " + CardPath.Name(original) + " held before is kept in " + path);
    }

    public void DropUnfinished()
    {
        if (state.Unfinished.Length > 0)
        {
            card.Delete(state.Unfinished);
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

    private string? Keep(bool isWanted)
    {
        if (!isWanted)
        {
            return null;
        }

        if (state.Journal == null)
        {
            record.Commit();
        }

        return (game.IsUnsaved ? "The unsaved game" : game.Document.Overlay.IsUntouched ? "The whole game" : "The game as you saved it")
            + " is kept in " + WriteTree();
    }

    private Signature Run(VerifiedJob job)
    {
        try
        {
            return FilePass.Finish(job, game.Progress);
        }
        catch (CardException)
        {
            card.TryDelete(state.Unfinished);
            throw;
        }
    }

    private void End()
    {
        state.KeepingEnded();
        record.Store();
    }
}
