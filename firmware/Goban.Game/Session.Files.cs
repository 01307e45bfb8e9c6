using Goban.Platform;

namespace Goban.Game;

// Opening and saving: the steps in which a game is left, another arrives, or work reaches the player's files.
internal sealed partial class Session
{
    public FileManager Files => new(this, _card, _state, _resumer.Changer);

    /// <returns>False if the file was refused, and the open game stays.</returns>
    public bool Open(string path, byte[]? bookmark = null)
    {
        string name = CardPath.Name(path);
        try
        {
            ClaimCard();
            StopWork();
            string? refusal = !StateRecord.Fits(path) ? "its path is too long" : _opener.Prepare(path);
            if (refusal != null)
            {
                return Fail("Cannot open " + name + ": " + refusal);
            }

            string? kept = Leave();
            _opener.Open(path, bookmark);
            return Arrive(kept);
        }
        catch (CardException fault)
        {
            Recover(null);
            return Fail("Cannot open " + name + ". " + fault.Message);
        }
    }

    /// <returns>False if the open game's work could not be kept, and it stays.</returns>
    public bool New(NewGame terms)
    {
        try
        {
            Game.LookUp?.End();
            if (!Game.Document.Overlay.IsUntouched)
            {
                ClaimCard();
            }

            StopWork();
            string? kept = Leave();
            _opener.New(terms, false, KeepDefaultFile());
            if (terms.Handicap >= 2 && terms.Stones == 0)
            {
                Game.Listener.Tell("This board has no places for that handicap: add the stones in Add Black Mode");
            }

            return Arrive(kept);
        }
        catch (CardException fault)
        {
            Recover(null);
            return Fail("The unsaved game could not be kept, so it stays open. " + fault.Message);
        }
    }

    /// <summary>Ends the background's writing, before files are renamed or deleted. It may throw.</summary>
    public void StopWriting()
    {
        Version++;
        ClaimCard();
        StopWork();
    }

    /// <summary>Leaves the open game for an empty board, after <see cref="StopWriting"/>. It throws if the game's work cannot be kept.</summary>
    public void Close()
    {
        string? kept = Leave();
        _resumer.StandIn();
        Arrive(kept);
    }

    /// <summary>Makes the game safe on the card, so that it can make way for a dictionary. It may throw.</summary>
    /// <returns>Null, having said why, if the file cannot serve as one.</returns>
    public LookUp? PrepareLookUp(string path)
    {
        ClaimCard();
        GameRoot? root = null;
        string? refusal = _opener.Prepare(path, reader => (root = new GameRoot(reader)).Refusal);
        if (refusal != null)
        {
            Fail("Cannot use " + CardPath.Name(path) + " as the dictionary: " + refusal);
            return null;
        }

        // What is left to finish after Stop is the private copy under the edits.
        _saver.Stop();
        _saver.Finish();
        if (GiveUpTreeIfChanged())
        {
            return null;
        }

        _record.Commit();
        return new LookUp(_card, Game, _state, View, _opener, _resumer, path, root!);
    }

    public bool Save() => SaveAs(SavePath);

    /// <summary>Saves, and says so or why not. What another file of that name held is kept in the recovered folder.</summary>
    public bool SaveAs(string path)
    {
        if (!StateRecord.Fits(path) || path.ToLower().StartsWith(CardPath.Private))
        {
            return Fail("Not saved: " + (!StateRecord.Fits(path) ? "the path is too long" : "that folder is private"));
        }

        try
        {
            Version++;
            ClaimCard();
            if (ReopensInstead(path))
            {
                return Fail("Not saved");
            }

            _saver.Save(path);
            if (GiveUpTreeIfChanged())
            {
                return Fail("Not saved");
            }

            Game.Listener.Tell("Saved " + CardPath.Name(path));
            return true;
        }
        catch (CardException fault)
        {
            Recover(null);
            return Fail("Not saved. " + fault.Message);
        }
    }

    /// <summary>Makes everything safe and closes every file, before Quit or power-off.</summary>
    /// <param name="autosave">Whether unsaved changes also go to the default file.</param>
    /// <returns>False, having said why, if edits would be lost by switching off now.</returns>
    public bool Suspend(bool autosave = true)
    {
        try
        {
            ClaimCard();
            _record.Commit();
            if (autosave)
            {
                _saver.WantAutosave();
            }

            _saver.Finish();
            GiveUpTreeIfChanged();
            if (_record.IsStale)
            {
                _record.Commit();
            }
        }
        catch (CardException fault)
        {
            Game.Listener.Tell("Autosave failed. " + fault.Message);
            _background.NoteFault();
        }

        _card.CloseAll();
        return !Unsaved || (_state.Journal != null && _record.StoredLength == Game.Document.Journal.Length);
    }

    private bool Fail(string notice)
    {
        Game.Listener.Tell(notice);
        return false;
    }

    /// <summary>Must precede all work on the game's files: the game is then on the board, and the card's own is dealt with.</summary>
    private void ClaimCard()
    {
        Game.LookUp?.End();
        if (_resumer.IsWaitingForCard)
        {
            _resumer.ClaimCard();
        }
    }

    /// <summary>Ends the background's writing before the game is left, and makes sure that its edits still fit its file.</summary>
    private void StopWork()
    {
        _saver.Stop();
        while (_guard.NeedsCopy && !_guard.StepCheck())
        {
            Game.Progress(_guard.Percent);
        }

        GiveUpTreeIfChanged();
    }

    private bool GiveUpTreeIfChanged()
    {
        bool hasChanged = _guard.HasChanged;
        if (hasChanged)
        {
            _resumer.GiveUpTree();
        }

        return hasChanged;
    }

    // With no edit to write, Save would only undo what a computer has changed meanwhile.
    private bool ReopensInstead(string path) =>
        !Unsaved && Game.Document.Overlay.IsUntouched && _state.Base > BaseFile.PlayersFile && _state.Pending == null
        && CardPath.Same(path, Path) && _card.Exists(path) && _resumer.ReopenIfChanged(FilePass.Sign(_card, path, Game.Progress));

    private string? Leave()
    {
        string? kept = _recovered.KeepOpenGame();
        View.Forget();
        return kept;
    }

    private bool Arrive(string? kept)
    {
        if (kept != null)
        {
            Game.Listener.Tell(kept);
        }

        ReportFaultOfSmallFile();
        try
        {
            _opener.Commit();
        }
        catch (CardException)
        {
            // The game is open all the same. The background tries again, and tells the player.
        }

        return true;
    }

    /// <returns>What the default file holds, or null if there is none or it could not be read.</returns>
    private Signature? KeepDefaultFile()
    {
        Signature? contents = null;
        try
        {
            contents = IsWaitingForCard ? null : FilePass.Sign(_card, CardPath.DefaultGame, Game.Progress);
            _recovered.KeepDefaultFile(contents);
        }
        catch (CardException)
        {
            // Whatever comes to overwrite the file keeps it first.
        }

        return contents;
    }

    private void ReportFaultOfSmallFile()
    {
        while (Game.Document.Faults.IsPending && Game.Document.Text.Length <= Opener.KnownAtOnce)
        {
            _background.ReportFault();
        }
    }
}
