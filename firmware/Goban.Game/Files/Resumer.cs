using System;
using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Power-on: brings back the game that the ledger names, or the nearest thing to it that is still true.</summary>
internal sealed class Resumer(Card card, OpenGame game, Ledger ledger, Opener opener, Saver saver, RecoveredFolder recovered)
{
    /// <summary>A file without edits that is larger than this is checked in the background, so that it shows at once.</summary>
    private const int CheckedAtOnce = 48 * 1024;

    /// <summary>Once saved, a journal longer than this is dropped at power-on, and undo with it, to keep resuming quick.</summary>
    private const int LongJournal = 8 * 1024;

    private const int MaxAttempts = 3;

    private readonly SgfDocument _document = game.Document;
    private int _attempts;

    /// <summary>Whether the card has yet to be read. Until then an empty board stands in, and nothing is written.</summary>
    public bool IsWaitingForCard => _document.Journal.IsLocked;

    /// <summary>Whether no earlier game was found.</summary>
    public bool IsFirstStart { get; private set; }

    public void Resume()
    {
        try
        {
            Restore();
        }
        catch (CardException fault)
        {
            _document.Journal.IsLocked = true;
            ledger.Pending = null;
            ledger.ForgetView();
            Blank(null);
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
        int cursor = ledger.Cursor;
        journal.IsLocked = false;
        try
        {
            Restore();
            if (wasPlayed)
            {
                saver.Settle();
                Tell(recovered.KeepOpenGame());
                PutBack(edits, place, cursor, FilePass.Sign(card, CardPath.DefaultGame, game.Progress));
            }
        }
        catch (CardException)
        {
            // A card that answers and yet cannot give its game back must not keep the player from saving for ever.
            journal.IsLocked = ++_attempts < MaxAttempts;
            ledger.Pending = null;
            ledger.Autosaved = null;
            ledger.Unfinished = "";
            PutBack(edits, place, cursor, null);
            throw;
        }
    }

    /// <summary>Gives up a tree whose file has changed, and opens the file as it now is.</summary>
    public void Reopen(bool losesEdits)
    {
        string path = ledger.Path;
        string what = CardPath.Name(path) + (card.Exists(path) ? " was changed on a computer" : " is no longer on the card");
        OpenOrBlank(path);
        game.Listener.Tell(losesEdits ? what + ", and the last edits no longer fit it" : what);
    }

    private void Restore()
    {
        bool found = ledger.Load();
        if (ledger.FoundDamage)
        {
            game.Listener.Tell(found ? "The newest record of the game is damaged: resumed from the one before" : "The record of the last game is damaged");
        }

        if (!found)
        {
            IsFirstStart = !ledger.FoundDamage && !card.Exists(CardPath.DefaultGame);
            OpenOrBlank(CardPath.DefaultGame);
            return;
        }

        bool hasEdits = ledger.JournalSignature != null && ledger.JournalSignature.Length > 0;
        if (!IsOriginWhole(hasEdits, out Signature? signature))
        {
            if (ledger.Origin == Origin.PlayersFile)
            {
                Reopen(hasEdits);
            }
            else
            {
                FallBack();
            }
        }
        else if (!_document.Journal.Load(ledger.HasSecondJournal, ledger.JournalSignature ?? new Signature(0, 0)) || !opener.Show(signature, ledger.Place))
        {
            FallBack();
        }
        else
        {
            _document.Overlay.SavedRevision = ledger.SavedRevision;
            ledger.MarkFresh();
            Tidy();
        }
    }

    private bool IsOriginWhole(bool hasEdits, out Signature? signature)
    {
        signature = null;
        string path = ledger.OriginPath;
        if (ledger.Origin == Origin.Nothing)
        {
            return true;
        }

        if (!card.Exists(path) || card.Length(path) != ledger.OriginLength)
        {
            return false;
        }

        if (ledger.Origin == Origin.PlayersFile && !hasEdits && ledger.OriginLength > CheckedAtOnce)
        {
            return _document.Preview(path, ledger.OriginLength, root => new GameRoot(root).Refusal) == null;
        }

        signature = FilePass.Sign(card, path, game.Progress);
        return ledger.OriginSignature == null || ledger.OriginSignature.Matches(signature);
    }

    /// <summary>Finishes what a power cut interrupted, and looks at the player's file. The game is on the board by now.</summary>
    private void Tidy()
    {
        try
        {
            recovered.DropUnfinished();
            saver.Settle();
            if (ledger.Origin == Origin.PlayersFile)
            {
                return;
            }

            Signature? present = FilePass.Sign(card, ledger.Path, game.Progress);
            if (present == null ? ledger.Known != null : !present.Matches(ledger.Known))
            {
                string? kept = recovered.KeepOpenGame();
                Reopen(false);
                Tell(kept);
                ledger.Commit();
            }
            else if (_document.Journal.Length > LongJournal && !recovered.HasWorkToKeep && present != null && opener.Prepare(ledger.Path) == null)
            {
                opener.Open(ledger.Path, game.Place());
                ledger.Commit();
            }
        }
        catch (CardException fault)
        {
            game.Listener.Tell(fault.Message);
        }
    }

    /// <summary>With the journal or its origin damaged, the newest whole copy is the last autosave or else the player's file.</summary>
    private void FallBack()
    {
        string path = ledger.AutosavedLength > 0 && card.Exists(CardPath.DefaultGame) ? CardPath.DefaultGame : ledger.Path;
        string? staged = ledger.Pending?.Target;
        ledger.Autosaved = null;
        ledger.Unfinished = "";
        if (staged != null)
        {
            // The save needs no tree to be finished, only something on the board.
            Blank(null);
            saver.Settle();
            ledger.Autosaved = null;
            path = staged;
        }

        bool opened = OpenOrBlank(path);
        game.Listener.Tell("The journal of the last game is damaged" + (opened ? ": opened " + CardPath.Name(path) + " as last saved" : ""));
    }

    private bool OpenOrBlank(string path)
    {
        bool exists = card.Exists(path);
        string? refusal = exists ? opener.Prepare(path) : "";
        ledger.ForgetView();
        if (refusal == null)
        {
            opener.Open(path, null);
            return true;
        }

        Blank(FilePass.Sign(card, CardPath.DefaultGame, game.Progress));
        Tell(exists ? "Cannot open " + CardPath.Name(path) + ": " + refusal : null);
        return false;
    }

    private void Blank(Signature? known)
    {
        const int Side = 19;
        const int Komi = 13;
        opener.New(Side, Side, 0, Komi, known);
        ledger.AutosavedLength = _document.Journal.Length;
    }

    private void PutBack(byte[] edits, byte[] place, int cursor, Signature? known)
    {
        opener.Switch(CardPath.DefaultGame, Origin.Nothing, 0, known);
        Array.Copy(edits, _document.Journal.Tail, edits.Length);
        _document.Journal.Length = edits.Length;
        ledger.ForgetView();
        ledger.Cursor = cursor;
        opener.Show(null, place);
    }

    private void Tell(string? notice)
    {
        if (notice != null)
        {
            game.Listener.Tell(notice);
        }
    }
}
