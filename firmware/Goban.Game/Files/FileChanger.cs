using Goban.Platform;
using Goban.Sgf;
using Stages = Goban.Game.FileChange.Stages;

namespace Goban.Game;

/// <summary>
/// Renames and deletes files so that any step can be cut short and taken again. A rename is a verified copy and then a
/// deletion. Between the two the open game moves over, so the state record always names a file that is whole.
/// </summary>
internal sealed class FileChanger(Card card, OpenGame game, SaveState state, StateRecord record, Saver saver, RecoveredFolder recovered)
{
    private const string Stuck = "The file is read-only, or the card is locked";

    private readonly FileChange _change = new(card);

    /// <summary>Whether the first copy is known to hold nothing that the file under its old name lacks.</summary>
    private bool _mayWithdraw;

    /// <summary>Whether the last change was past calling off when it met a fault, so that only finishing it is left.</summary>
    public bool IsDecided { get; private set; }

    /// <summary>Finishes or takes back what a power cut or a card fault left half done.</summary>
    public void Finish()
    {
        if (!_change.Load())
        {
            return;
        }

        saver.Stop();
        string from = _change.From;
        if (_change.To == "")
        {
            EndDeletion(from);
        }
        else if (_change.Stage != Stages.Copying && CarryOn())
        {
            game.Listener.Tell("Renamed " + CardPath.Name(from) + " to " + CardPath.Name(_change.To));
        }
        else
        {
            if (_change.Stage == Stages.Copying && card.Exists(from))
            {
                ClearAway(_change.Via, from);
            }

            _change.End();
            game.Listener.Tell("Renaming " + CardPath.Name(from) + " was cut short, and is called off");
        }
    }

    /// <summary>Must follow <see cref="Finish"/>. No file may lie at <paramref name="via"/>.</summary>
    /// <param name="via">The same as <paramref name="to"/>, unless only the case changes.</param>
    public void Rename(string from, string via, string to)
    {
        recovered.DropUnfinished();
        record.Commit();
        card.CloseAll();
        _mayWithdraw = true;
        try
        {
            _change.Begin(from, via, to);
            Signature contents = Copy(from, via);

            // Both files of the record get their full length, so that no later stage needs room for it.
            _change.Reach(Stages.Copied, contents);
            _change.Reach(Stages.Copied, contents);
            IsDecided = true;
            Carry(false);
        }
        catch (CardException)
        {
            Withdraw();
            throw;
        }
    }

    /// <summary>Deletes a file that no tree rests on. It works on a full card too, where that is the way to make room.</summary>
    public void Delete(string path)
    {
        bool isNoted = IsDecided = false;
        try
        {
            if (!_change.Load())
            {
                isNoted = true;
                _change.Begin(path, "", "");
            }
        }
        catch (CardException) when (card.Answers())
        {
            // Without the record a cut can only leave the file among the recent ones.
        }

        // After a fault the record is ended by Finish.
        Remove(path);
        IsDecided = true;
        EndDeletion(path, isNoted);
    }

    private void EndDeletion(string path, bool isNoted = true)
    {
        if (!card.Exists(path))
        {
            if (state.Base != BaseFile.PlayersFile && state.IsDefaultGame && CardPath.Same(path, state.Path))
            {
                state.DefaultFileChanged(null);
                record.Commit();
            }

            game.Listener.FileMoved(path, null);
        }

        if (isNoted)
        {
            _change.End();
        }
    }

    private bool CarryOn()
    {
        try
        {
            return Carry(true);
        }
        catch (CardException)
        {
            Withdraw();
            throw;
        }
    }

    /// <param name="isLate">Whether the card may have been in a computer since the last step.</param>
    /// <returns>False if the copy is no longer there to carry on from.</returns>
    private bool Carry(bool isLate)
    {
        FileChange change = _change;
        if (change.Stage == Stages.Copied)
        {
            if (!HandOver(change.From, change.Via, isLate))
            {
                return false;
            }

            if (change.Via != change.To)
            {
                change.Reach(Stages.CopyingBack, change.Contents);
            }
        }

        if (change.Stage == Stages.CopyingBack)
        {
            if (isLate && !(card.Exists(change.Via) && ClearAway(change.To, change.Via)))
            {
                return false;
            }

            change.Reach(Stages.CopiedBack, Copy(change.Via, change.To));
        }

        if (change.Stage == Stages.CopiedBack && !HandOver(change.Via, change.To, isLate))
        {
            return false;
        }

        game.Listener.FileMoved(change.From, change.To);
        change.End();
        return true;
    }

    /// <summary>Lets a verified copy take a file's place. If either has changed since, both stay.</summary>
    private bool HandOver(string from, string to, bool isLate)
    {
        if (isLate && card.Exists(from) ? !Holds(from) || !Holds(to) : !card.Exists(to))
        {
            return false;
        }

        _mayWithdraw = true;
        Follow(from, to);
        Remove(from);
        return true;
    }

    private void Follow(string from, string to)
    {
        SgfDocument document = game.Document;
        if (state.IsGameIn(from))
        {
            // A large file that is still being signed is read under its old name.
            while (state.Base == BaseFile.PlayersFile && document.Index.Signature == null)
            {
                document.Index.StepWithProgress();
            }

            if (state.IsDefaultGame && state.Autosaved != null && state.Autosaved.Matches(state.Known))
            {
                document.Overlay.SavedRevision = state.WrittenLength == document.Journal.Length ? document.Overlay.Revision : -1;
                state.AutosaveAdopted();
            }

            state.FileRenamed(to);
            document.Text.Path = state.Base == BaseFile.PlayersFile ? to : document.Text.Path;
        }
        else if (state.IsDefaultGame && CardPath.Same(from, state.Path))
        {
            state.DefaultFileChanged(null);
        }
        else if (!CardPath.Same(to, state.Path))
        {
            return;
        }

        // Twice, so that the record that stands in for a damaged one does not name a file that is gone.
        record.MarkStale();
        record.Commit();
        record.Store();
    }

    /// <summary>After a fault, calls the rename off if the file is still under its old name. Otherwise it is finished later.</summary>
    private void Withdraw()
    {
        FileChange change = _change;
        try
        {
            if (_mayWithdraw && change.Stage <= Stages.Copied && card.Exists(change.From))
            {
                IsDecided = false;
                if (state.IsGameIn(change.Via))
                {
                    Follow(change.Via, change.From);
                }
                else if (state.IsDefaultGame && change.Contents != null && CardPath.Same(change.From, state.Path))
                {
                    state.DefaultFileChanged(change.Contents);
                    record.MarkStale();
                }

                card.Delete(change.Via);
                change.End();
            }
        }
        catch (CardException)
        {
            // The first fault is the one to report.
        }
    }

    /// <summary>Removes what a copy that was cut short has left. What a computer may have put there instead is kept.</summary>
    /// <returns>False if the file cannot be such a copy, and stays.</returns>
    private bool ClearAway(string copy, string original)
    {
        Signature? found = FilePass.Sign(card, copy, game.Progress);
        if (found == null || found.Length > card.Length(original) || CardPath.Same(copy, state.Path))
        {
            return found == null;
        }

        if (card.Crc(original, 0, found.Length, 0) != found.Crc)
        {
            recovered.KeepCopy(copy, found);
        }

        Remove(copy);
        return true;
    }

    private void Remove(string path)
    {
        // The file may be open under another spelling.
        card.CloseAll();
        try
        {
            card.Delete(path);
        }
        catch (CardException) when (card.Answers())
        {
            // It is still there, which is reported next.
        }

        if (card.Exists(path))
        {
            throw new CardException(Stuck);
        }
    }

    private Signature Copy(string from, string to) => FilePass.Finish(VerifiedJob.Copy(card, from, to), game.Progress);

    private bool Holds(string path) => _change.Contents!.Matches(FilePass.Sign(card, path, game.Progress));
}
