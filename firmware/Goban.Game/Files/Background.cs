using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The work between key presses, most urgent first: the journal, then the index, then whole files.</summary>
internal sealed class Background(Card card, IClock clock, OpenGame game, StateRecord record, BaseGuard guard, Saver saver, Resumer resumer)
{
    /// <summary>Changes are gathered this long before they are written, which leaves as long again of the two seconds promised.</summary>
    private const int CommitDelay = 1000;

    /// <summary>Looking for new children takes the index's cache away from the scan, so it is done only now and then.</summary>
    private const int SlicesPerLook = 32;

    private const int FullCardPause = 30000;

    private readonly SgfDocument _document = game.Document;
    private readonly Backoff _committing = new(clock, CommitDelay);
    private readonly Backoff _checking = new(clock, 3000);
    private readonly Backoff _reading = new(clock, 3000);
    private readonly Backoff _saving = new(clock, 15000);

    /// <summary>The card's faults as of the last look at the file under the tree.</summary>
    private int _faultsChecked;
    private bool _isStale;
    private int _staleSince;
    private int _slices;

    /// <summary>Whether edits are made safe without being asked.</summary>
    public bool IsJournalling { get; set; } = true;

    /// <summary>False after a slice that changed nothing that is shown, as most of an index's do.</summary>
    public bool HasNews { get; private set; }

    /// <summary>Whether <see cref="Step"/> has a slice to do now.</summary>
    public bool IsBusy => LongWork() != null;

    /// <summary>How far the long work has come, or -1 if there is none.</summary>
    public int Percent => !_document.Index.IsComplete ? _document.Index.Percent : HasSaving && !_saving.HasFailed ? saver.Percent : -1;

    // An autosave that falls due during a look-up waits for the game.
    private bool HasSaving => game.LookUp == null && saver.HasWork;

    /// <returns>Whether a slice was done.</returns>
    public bool Step()
    {
        Backoff? attempt = IsCommitDue() && _committing.MayTry ? _committing : LongWork();
        if (attempt == null)
        {
            return false;
        }

        HasNews = true;
        try
        {
            if (attempt == _committing)
            {
                Commit();
            }
            else if (attempt == _checking)
            {
                Check();
            }
            else if (attempt == _reading)
            {
                Read();
            }
            else
            {
                saver.Step();
            }

            // A save that failed has not succeeded before its last slice.
            attempt.HasFailed = attempt == _saving && attempt.HasFailed && saver.HasWork;
        }
        catch (CardException fault)
        {
            Fail(attempt, fault);
        }

        return true;
    }

    /// <summary>Has the card looked over once it answers again.</summary>
    public void NoteFault()
    {
        _faultsChecked = -1;
        record.MarkStale();
    }

    /// <summary>Tells the player of the first fault in the file, once its line is known.</summary>
    public void ReportFault()
    {
        FaultReport faults = _document.Faults;
        if (faults.CountLines())
        {
            game.Listener.Tell((game.LookUp == null ? "Damaged file, line " : "Damaged dictionary, line ") + faults.Line.ToString() + ": " + Describe(faults.Kind));
        }
    }

    private static string Describe(Fault fault) => fault switch
    {
        Fault.UnclosedValue => "a value is never closed by ]",
        Fault.UnclosedVariation => "a ( is never closed",
        Fault.UnescapedBracket => "a ] in a value is not escaped",
        Fault.NamelessValue => "a value has no property name",
        Fault.NodeAfterVariation => "a variation lacks its (",
        Fault.ExtraParenthesis => "there is one ) too many",
        Fault.BadPoint => "a point is not on the board",
        _ => "stray text between properties",
    };

    private void Fail(Backoff attempt, CardException fault)
    {
        // A card that is waited for was reported at power-on. One that is back but too full to take over is news, and dear to try.
        bool isTooFull = resumer.IsWaitingForCard && attempt == _committing && fault.Message == CardException.CannotWrite;
        if (isTooFull || (!attempt.HasFailed && !resumer.IsWaitingForCard && (attempt != _checking || guard.HasChanged)))
        {
            game.Listener.Tell(attempt == _committing || attempt == _saving ? "Autosave failed. " + fault.Message : fault.Message);
        }

        attempt.Fail(isTooFull ? FullCardPause : 0);
        NoteFault();
    }

    // The copy under the edits goes before the index, which takes a hundred times as long.
    private Backoff? LongWork()
    {
        bool hasCard = !_document.Journal.IsLocked;
        int faultsChecked = game.LookUp == null ? _faultsChecked : game.LookUp.FaultsChecked;
        if (guard.HasChanged || (card.Faults != faultsChecked && hasCard && !_committing.HasFailed))
        {
            if (_checking.MayTry)
            {
                return _checking;
            }

            hasCard = !guard.HasChanged;
        }

        bool hasReading = !_document.Index.IsComplete || game.Here.IsPending || _document.Faults.IsPending || _document.IsBroken;
        bool maySave = hasCard && HasSaving && _saving.MayTry;
        return hasReading && !(maySave && guard.NeedsCopy) && _reading.MayTry ? _reading : maySave ? _saving : null;
    }

    private bool IsCommitDue()
    {
        bool isStale = resumer.IsWaitingForCard || (IsJournalling && record.IsStale);
        if (isStale && !_isStale)
        {
            _staleSince = clock.Milliseconds;
        }

        _isStale = isStale;
        return isStale && clock.Milliseconds - _staleSince >= CommitDelay;
    }

    private void Commit()
    {
        if (resumer.IsWaitingForCard)
        {
            resumer.ClaimCard();
        }

        record.Commit();
        _isStale = false;
        if (_committing.HasFailed)
        {
            _saving.HasFailed = _checking.HasFailed = false;
            game.Listener.Tell("The card works again");
        }
    }

    private void Check()
    {
        if (guard.HasChanged)
        {
            resumer.GiveUpTree();
        }
        else if (game.LookUp != null)
        {
            game.LookUp.StepCheck();
        }
        else if (guard.StepCheck())
        {
            _faultsChecked = card.Faults;
            _document.Store.CheckLosses();
            if (!guard.HasChanged)
            {
                resumer.Changer.Finish();
            }
        }
    }

    private void Read()
    {
        game.Ready();
        FileIndex index = _document.Index;
        if (game.Here.IsPending && (index.IsComplete || _slices++ % SlicesPerLook == 0) && game.LookFurther(CurrentNode.PageCost))
        {
            _slices = 0;
        }
        else if (_document.Faults.IsPending)
        {
            ReportFault();
        }
        else if (!index.IsComplete)
        {
            int percent = index.Percent;
            bool isSigned = index.Signature != null;
            index.Step();
            HasNews = index.IsComplete || index.Percent != percent;
            if (!isSigned)
            {
                record.NoteSignature();
            }
        }
    }
}
