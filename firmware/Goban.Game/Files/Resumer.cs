using System;
using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Power-on: brings back the game that the state record names, or the nearest thing to it that is still true.</summary>
internal sealed class Resumer(Card card, OpenGame game, SaveState state, ViewState view, StateRecord record, Opener opener, Saver saver, RecoveredFolder recovered)
{
    /// <summary>A file without edits that is larger than this is checked in the background, so that it shows at once.</summary>
    private const int CheckedAtOnce = 48 * 1024;

    /// <summary>Once saved, a journal longer than this is dropped at power-on, and undo with it, to keep resuming quick.</summary>
    private const int LongJournal = 8 * 1024;

    private const string JournalDamaged = "The journal of the last game is damaged";
    private const int MaxAttempts = 3;
    private const int StandInKomi = 13;

    private readonly SgfDocument _document = game.Document;
    private int _attempts;

    /// <summary>Whether the card's own game has yet to be dealt with. Until then a board stands in, and nothing is written.</summary>
    public bool IsWaitingForCard => _document.Journal.IsLocked;

    /// <summary>Whether no earlier game was found.</summary>
    public bool IsFirstStart { get; private set; }

    public FileChanger Changer => new(card, game, state, record, saver, recovered);

    private JournalRescue Rescue => new(card, game, view, recovered);

    public void Resume()
    {
        try
        {
            Restore();
        }
        catch (CardException fault)
        {
            _document.Journal.IsLocked = true;
            state.CardGivenUp();
            StandIn();
            game.Listener.Tell(fault.Message);
        }
    }

    /// <summary>Takes over a card that was away at power-on. A game played meanwhile stays open, and the card's own is kept.</summary>
    public void ClaimCard()
    {
        Journal journal = _document.Journal;
        card.Exists(CardPath.DefaultGame);
        bool wasPlayed = !_document.Overlay.IsUntouched;
        var edits = new byte[journal.Length];
        Array.Copy(journal.Tail, edits, edits.Length);
        byte[] place = game.Place();
        int cursor = view.Cursor;
        journal.IsLocked = false;
        try
        {
            Restore();
            if (wasPlayed)
            {
                saver.Stop();
                Tell(recovered.KeepOpenGame());
                PutBack(edits, place, cursor);
            }
        }
        catch (CardException fault)
        {
            // A card that answers and yet cannot give its game back must not keep the player from saving for ever.
            // One that is only full keeps its game until there is room.
            journal.IsLocked = fault.Message == CardException.CannotWrite || !card.Answers() || ++_attempts < MaxAttempts;
            saver.Forget();
            state.CardGivenUp();
            PutBack(edits, place, cursor);
            throw;
        }
    }

    /// <summary>Gives up a tree whose file has changed under it, keeps its edits, and opens the newest file that is whole.</summary>
    public void GiveUpTree() => FallBack(state.Base == BaseFile.PlayersFile ? ChangeNotice() : "The private copy of the game is damaged");

    /// <summary>If a computer has changed the player's file, keeps the open game's work and opens the file as it now is.</summary>
    /// <param name="present">What the file holds, or null if it is gone.</param>
    /// <returns>Whether it had changed.</returns>
    public bool ReopenIfChanged(Signature? present)
    {
        if (present == null ? state.Known == null : present.Matches(state.Known))
        {
            return false;
        }

        string? kept = recovered.KeepChangedGame(present);
        Tell(ChangeNotice());
        Tell(kept);
        OpenOrStandIn(state.Path);
        opener.Commit();
        return true;
    }

    /// <summary>Puts up an empty board, which is not autosaved until it is played on.</summary>
    public void StandIn()
    {
        view.Forget();
        opener.New(new NewGame(GameRoot.DefaultSide, GameRoot.DefaultSide, 0, StandInKomi), true);
    }

    private void Restore()
    {
        int version = record.Load();
        if (record.FoundDamage)
        {
            Tell(version != 0 ? "The newest record of the game is damaged: resumed from the one before" : "The record of the last game is damaged");
        }

        if (version == 0)
        {
            StartAfresh();
            return;
        }

        Journal journal = _document.Journal;
        Signature committed = state.Journal ?? new Signature(0, 0);
        bool isJournalWhole = journal.Load(state.UsesSecondJournal, committed);
        if (!isJournalWhole)
        {
            Rescue.LoadUnchecked(state.UsesSecondJournal);
        }
        else if (record.MayBeOutdated && (version > 1 || committed.Length > 0) && state.Journal != null)
        {
            // A journal is verified before a record names it, so with that record lost it may rightly be longer.
            Rescue.LoadUnchecked(state.UsesSecondJournal);
            Rescue.DropDamage();
        }

        if (!IsBaseWhole(journal.Length > 0, out Signature? signature))
        {
            GiveUpTree();
        }
        else if (!isJournalWhole || !opener.Show(signature, journal.Length == committed.Length ? view.Place : null))
        {
            FallBack(JournalDamaged);
        }
        else
        {
            _document.Overlay.SavedRevision = journal.Length == committed.Length ? state.SavedRevision : -1;
            if (journal.Length == committed.Length)
            {
                record.MarkFresh();
            }

            Tidy();
        }
    }

    private void StartAfresh()
    {
        IsFirstStart = !record.FoundDamage && !card.Exists(CardPath.DefaultGame);
        for (int number = 0; number < 2; number++)
        {
            JournalRescue rescue = Rescue;
            rescue.LoadUnchecked(number == 1);
            if (record.FoundDamage ? _document.Journal.Length > 0 : rescue.HasEdits())
            {
                Tell(record.FoundDamage ? null : "The record of the last game is missing");
                TellOfRescue(
                    rescue.KeepList(),
                    rescue.KeepGame(null) ?? rescue.KeepGame(state.PathOf(BaseFile.FirstCopy)) ?? rescue.KeepGame(state.PathOf(BaseFile.SecondCopy)));
            }
        }

        OpenOrStandIn(CardPath.DefaultGame);
    }

    private bool IsBaseWhole(bool hasEdits, out Signature? signature)
    {
        signature = null;
        string path = state.BasePath;
        if (state.Base == BaseFile.Nothing)
        {
            return true;
        }

        if (card.Exists(path) && card.Length(path) == state.BaseLength)
        {
            if (state.Base == BaseFile.PlayersFile && !hasEdits && state.BaseLength > CheckedAtOnce)
            {
                return opener.Preview(path, state.BaseLength) == null;
            }

            signature = FilePass.Sign(card, path, game.Progress);
            if (state.BaseSignature == null || state.BaseSignature.Matches(signature))
            {
                return true;
            }
        }

        if (state.Base == BaseFile.PlayersFile || state.Pending != null || !Holds(state.Path, state.BaseSignature))
        {
            return false;
        }

        signature = state.BaseSignature;
        state.CopyLost();
        Tell(hasEdits ? "The private copy of the game was damaged, and is made again. Nothing is lost" : null);
        return true;
    }

    /// <summary>Finishes what a power cut interrupted, and looks at the player's file. The game is on the board by now.</summary>
    private void Tidy()
    {
        try
        {
            recovered.DropUnfinished();
            saver.Stop();
            Changer.Finish();
            if (state.Base == BaseFile.PlayersFile)
            {
                return;
            }

            Signature? present = FilePass.Sign(card, state.Path, game.Progress);
            if (!ReopenIfChanged(present) && _document.Journal.Length > LongJournal && !game.IsUnsaved
                && present != null && present.Matches(state.Saved) && opener.Prepare(state.Path) == null)
            {
                opener.Open(state.Path, game.Place());
                opener.Commit();
            }
        }
        catch (CardException fault)
        {
            game.Listener.Tell(fault.Message);
        }
    }

    /// <summary>Opens the newest whole copy of a game that cannot be brought back, having kept the edits that it lacks.</summary>
    private void FallBack(string cause)
    {
        PendingSave? pending = state.Pending;
        bool isAutosave = pending == null ? Holds(CardPath.DefaultGame, state.Autosaved) : pending.IsAutosave;
        string path = pending != null ? pending.Target : isAutosave ? CardPath.DefaultGame : state.Path;
        bool isAsSaved = pending != null || isAutosave || (state.Base != BaseFile.PlayersFile && Holds(path, state.Saved));
        int length = state.Journal == null || state.Journal.Length < _document.Journal.Length ? _document.Journal.Length : state.Journal.Length;
        bool lacksEdits = !isAsSaved || pending != null || length != state.WrittenLength || (state.Autosaved != null && !isAutosave);
        string? file = state.Base == BaseFile.Nothing ? null : card.Exists(state.BasePath) ? state.BasePath : state.Path;

        JournalRescue rescue = Rescue;
        string? list = lacksEdits ? rescue.KeepList() : null;
        saver.Forget();
        string? whole = lacksEdits ? rescue.KeepGame(file) : null;

        // From here on the card may fail, and something must be on the board.
        StandIn();
        if (pending != null)
        {
            record.Commit();
        }

        saver.Stop();
        bool isOpen = OpenOrStandIn(path);
        Tell(!isOpen || !isAsSaved ? cause : cause + ": opened " + (isAutosave ? "the last autosave" : CardPath.Name(path) + " as last saved"));
        if (cause == JournalDamaged && list != null)
        {
            Tell("The edits that can still be read are in " + (whole == null ? list : whole + " and " + CardPath.Name(list)));
        }
        else
        {
            TellOfRescue(list, whole);
        }
    }

    private void TellOfRescue(string? list, string? whole) =>
        Tell(whole != null ? "The game with your edits is kept in " + whole : list != null ? "Your edits no longer fit it, and are listed in " + list : null);

    private bool Holds(string path, Signature? contents) => contents != null && contents.Matches(FilePass.Sign(card, path, game.Progress));

    private string ChangeNotice() => CardPath.Name(state.Path) + (card.Exists(state.Path) ? " was changed on a computer" : " is no longer on the card");

    private bool OpenOrStandIn(string path)
    {
        bool exists = card.Exists(path);
        string? refusal = exists ? opener.Prepare(path) : "";
        if (refusal != null)
        {
            StandIn();
            Tell(exists ? "Cannot open " + CardPath.Name(path) + ": " + refusal : null);
            return false;
        }

        view.Forget();
        opener.Open(path, null);
        return true;
    }

    private void PutBack(byte[] edits, byte[] place, int cursor)
    {
        view.Forget();
        view.Cursor = cursor;
        opener.PutBack(edits, place);
    }

    private void Tell(string? notice)
    {
        if (notice != null)
        {
            game.Listener.Tell(notice);
        }
    }
}
