using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Where work goes that would otherwise be lost. A file there is whole, or is deleted at the next power-on. What is there
/// already, and an empty board, is not added.
/// </summary>
internal sealed class RecoveredFolder(Card card, OpenGame game, SaveState state, StateRecord record)
{
    private const int MaxStem = 40;
    private const string Draft = CardPath.Private + "/keeping.tmp";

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

    /// <returns>The path of the file that holds the tree, or null for an empty board.</returns>
    public string? WriteTree()
    {
        game.Ready();
        game.Document.Index.Complete();
        if (!state.IsDefaultGame)
        {
            string path = Begin(StemOf(state.Path));
            return Settle(Run(new VerifiedJob(card, new SgfWriter(card, game.Document, path), path)), new GameSketch(card, path).IsEmptyBoard);
        }

        // A game without a name is called after what it holds, so that is written first.
        try
        {
            Signature contents = FilePass.Finish(new VerifiedJob(card, new SgfWriter(card, game.Document, Draft), Draft), game.Progress);
            var sketch = new GameSketch(card, Draft);
            return sketch.IsEmptyBoard ? null : FindTwin(contents, Draft) ?? CopyDraft(sketch.Name);
        }
        finally
        {
            card.TryDelete(Draft);
        }
    }

    /// <summary>Copies the default file here, unless it may be overwritten as it is.</summary>
    public void KeepDefaultFile(Signature? contents)
    {
        if (!state.IsReplaceable(contents))
        {
            KeepCopy(CardPath.DefaultGame, contents!);
        }
    }

    /// <summary>Sees that what a file holds is here, and tells the player.</summary>
    public void KeepCopy(string original, Signature contents)
    {
        VerifiedJob? copying = BeginCopy(original, contents);
        if (copying != null)
        {
            EndCopy(original, Run(copying));
        }
    }

    /// <summary>Starts <see cref="KeepCopy"/>, for a caller that works in slices and then calls <see cref="EndCopy"/>.</summary>
    /// <returns>Null if no copy is needed.</returns>
    public VerifiedJob? BeginCopy(string original, Signature contents)
    {
        DropUnfinished();
        GameSketch? sketch = CardPath.Same(original, CardPath.DefaultGame) ? new GameSketch(card, original) : null;
        bool isEmpty = sketch != null && sketch.IsEmptyBoard;
        string? twin = isEmpty ? null : FindTwin(contents, original);
        if (isEmpty || twin != null)
        {
            NoteKept(original, contents, twin);
            return null;
        }

        return VerifiedJob.Copy(card, original, Begin(sketch != null ? sketch.Name : StemOf(original)));
    }

    /// <summary>Notes that the file that was begun is a verified copy of another, and tells the player.</summary>
    public void EndCopy(string original, Signature contents)
    {
        string path = state.Unfinished;
        state.KeepingEnded();
        NoteKept(original, contents, path);
    }

    /// <summary>Picks a name for a list of the open game's edits, and notes that it is about to be written.</summary>
    public string BeginList() => Begin((state.IsDefaultGame ? "game" : StemOf(state.Path)) + "-edits");

    /// <summary>Runs the job that writes the list that was begun, and verifies that.</summary>
    /// <returns>The path of the file that holds the list.</returns>
    public string FinishList(IFileJob writing) => Settle(Run(new VerifiedJob(card, writing, state.Unfinished)), false)!;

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

    /// <summary>Picks a free name, and notes that it is about to be written.</summary>
    private string Begin(string name)
    {
        DropUnfinished();
        string stem = CardPath.Recovered + "/" + name + "-";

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

    private string CopyDraft(string name)
    {
        string path = Begin(name);
        Run(VerifiedJob.Copy(card, Draft, path));
        End();
        return path;
    }

    /// <summary>Ends the file that was begun, or drops it if it adds nothing.</summary>
    private string? Settle(Signature contents, bool isEmptyBoard)
    {
        string path = state.Unfinished;
        string? twin = isEmptyBoard ? null : FindTwin(contents, path);
        if (isEmptyBoard || twin != null)
        {
            DropUnfinished();
            return twin;
        }

        End();
        return path;
    }

    private string? FindTwin(Signature contents, string except) => new TwinSearch(card, state, game.Progress).Find(contents, except);

    private void NoteKept(string original, Signature contents, string? path)
    {
        if (CardPath.Same(original, CardPath.DefaultGame))
        {
            state.DefaultFileKept(contents);
        }

        record.Store();
        if (path != null)
        {
            game.Listener.Tell("What " + CardPath.Name(original) + " held before is kept in " + path);
        }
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

        string? path = WriteTree();
        return path == null ? null
            : (game.IsUnsaved ? "The unsaved game" : game.Document.Overlay.IsUntouched ? "The whole game" : "The game as you saved it") + " is kept in " + path;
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
