using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The work between key presses, most urgent first: the journal, then the index, then whole files.</summary>
internal sealed class Background(Card card, IClock clock, OpenGame game, Ledger ledger, Saver saver, Resumer resumer)
{
    /// <summary>Changes are gathered this long before they are written, which leaves as long again of the two seconds promised.</summary>
    private const int CommitDelay = 1000;

    /// <summary>Looking for new children takes the index's cache away from the scan, so it is done only now and then.</summary>
    private const int SlicesPerLook = 32;

    private readonly SgfDocument _document = game.Document;
    private readonly Backoff _committing = new(clock, CommitDelay);
    private readonly Backoff _reading = new(clock, 3000);
    private readonly Backoff _saving = new(clock, 15000);
    private bool _hadFault;

    /// <summary>Set once the card answers after a fault, since it may have been in a computer.</summary>
    private bool _suspectsOrigin;
    private bool _isStale;
    private int _staleSince;
    private int _slices;

    /// <summary>False after a slice that changed nothing that is shown, as most of an index's do.</summary>
    public bool HasNews { get; private set; }

    /// <summary>Whether <see cref="Step"/> has a slice to do now.</summary>
    public bool IsBusy => (HasReading && _reading.MayTry) || (saver.HasWork && _saving.MayTry && !resumer.IsWaitingForCard);

    /// <summary>How far the long work has come, or -1 if there is none.</summary>
    public int Percent => !_document.Index.IsComplete ? _document.Index.Percent : saver.HasWork && !_saving.HasFailed ? saver.Percent : -1;

    private bool HasReading => !_document.Index.IsComplete || game.Here.IsPending || _document.Faults.IsPending || _suspectsOrigin || _document.IsBroken;

    /// <returns>Whether a slice was done.</returns>
    public bool Step()
    {
        Backoff? attempt = IsCommitDue() && _committing.MayTry ? _committing
            : HasReading && _reading.MayTry ? _reading
            : saver.HasWork && _saving.MayTry && !resumer.IsWaitingForCard ? _saving
            : null;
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
            else if (attempt == _reading)
            {
                Read();
            }
            else
            {
                saver.Step();
                ReopenIfChanged();
            }

            // A save that failed has not succeeded before its last slice.
            attempt.HasFailed = attempt == _saving && attempt.HasFailed && saver.HasWork;
        }
        catch (CardException fault)
        {
            if (!attempt.HasFailed && !resumer.IsWaitingForCard)
            {
                game.Listener.Tell(attempt == _reading ? fault.Message : "Autosave failed. " + fault.Message);
            }

            attempt.Fail();
            NoteFault();
        }

        return true;
    }

    /// <summary>Has the card looked over after the next commit that succeeds.</summary>
    public void NoteFault()
    {
        _hadFault = true;
        ledger.MarkStale();
    }

    public void ReopenIfChanged()
    {
        if (saver.OriginChanged)
        {
            saver.Settle();
            resumer.Reopen(_document.Journal.Length > 0);
            saver.OriginChanged = false;
        }
    }

    /// <summary>Tells the player of the first fault in the file, once its line is known.</summary>
    public void ReportFault()
    {
        FaultReport faults = _document.Faults;
        if (faults.CountLines())
        {
            game.Listener.Tell("Damaged file, line " + faults.Line.ToString() + ": " + Describe(faults.Kind));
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

    private bool IsCommitDue()
    {
        bool isStale = resumer.IsWaitingForCard || (saver.IsJournalling && ledger.IsStale);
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

        // A file that fits in a slice gets its private copy now, so that the first edit is safe from a computer too.
        while (ledger.Origin == Origin.PlayersFile && ledger.OriginLength <= FilePass.SliceBytes && saver.HasWork && !_saving.HasFailed && !saver.OriginChanged)
        {
            try
            {
                saver.Step();
            }
            catch (CardException)
            {
                _saving.Fail();
            }
        }

        ReopenIfChanged();
        ledger.Commit();
        _isStale = false;
        if (_hadFault)
        {
            _hadFault = false;
            _suspectsOrigin = true;
            _document.Store.CheckLosses();
        }

        if (_committing.HasFailed)
        {
            _saving.HasFailed = false;
            game.Listener.Tell("The card works again");
        }
    }

    private void Read()
    {
        game.Ready();
        FileIndex index = _document.Index;
        if (_suspectsOrigin)
        {
            saver.OriginChanged |= ledger.Origin == Origin.PlayersFile && index.Signature != null
                && !index.Signature.Matches(FilePass.Sign(card, ledger.Path, game.Progress));
            _suspectsOrigin = false;
            ReopenIfChanged();
        }
        else if (game.Here.IsPending && (index.IsComplete || _slices++ % SlicesPerLook == 0) && game.LookFurther(CurrentNode.PageCost))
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
            index.Step();
            HasNews = index.IsComplete || index.Percent != percent;
        }

        // A large file is shown before its signature is taken, at power-on too.
        if (index.Signature != null && index.Signature != ledger.OriginSignature)
        {
            if (!index.Signature.Matches(ledger.OriginSignature))
            {
                ledger.MarkStale();
                if (ledger.OriginSignature != null)
                {
                    game.Listener.Tell(CardPath.Name(ledger.Path) + " was changed on a computer");
                }
            }

            ledger.OriginSignature = index.Signature;
        }
    }
}
