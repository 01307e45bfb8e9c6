using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Runs the work that writes whole files, one job at a time: finishing a save that was cut short, the private copy of
/// the opened file, autosaves and saves. With that copy the index, the journal and undo outlast a save, and unsaved
/// edits outlast a change to the file on a computer.
/// </summary>
internal sealed class Saver(Card card, OpenGame game, Ledger ledger, RecoveredFolder recovered)
{
    private readonly SgfDocument _document = game.Document;
    private VerifiedJob? _copying;
    private SaveJob? _saving;
    private string? _wanted;
    private bool _wantsAutosave;

    /// <summary>Set when the opened file turned out to have changed under the tree.</summary>
    public bool OriginChanged { get; set; }

    /// <summary>Whether edits are made safe without being asked. The private copy is then made at the first edit, not the first save.</summary>
    public bool IsJournalling { get; set; } = true;

    public bool HasWork => _wanted != null || ledger.Pending != null || _saving != null
        || (ledger.Origin == Origin.PlayersFile && _document.Journal.Length > 0 && IsJournalling);

    public int Percent => _saving != null ? _saving.Percent : _copying != null ? _copying.Percent : _document.Index.Percent;

    /// <summary>Whether the default file lacks something that an autosave would put there.</summary>
    public bool NeedsAutosave => _document.Journal.Length != ledger.AutosavedLength
        && (ledger.IsDefaultGame || _document.Overlay.Revision != _document.Overlay.SavedRevision);

    /// <summary>Asks for an autosave, which <see cref="Step"/> then carries out.</summary>
    public void WantAutosave()
    {
        if (NeedsAutosave && _wanted == null)
        {
            _wanted = CardPath.DefaultGame;
            _wantsAutosave = true;
        }
    }

    /// <summary>Saves at once.</summary>
    public void Save(string target)
    {
        Settle();
        _wanted = target;
        _wantsAutosave = false;
        try
        {
            Finish();
        }
        finally
        {
            _wanted = null;
        }
    }

    public void Finish()
    {
        for (int steps = 1; HasWork && !OriginChanged; steps++)
        {
            Step();
            if (steps % 4 == 0)
            {
                game.Progress(Percent);
            }
        }
    }

    /// <summary>Drops the work that can be dropped, and finishes the save that cannot.</summary>
    public void Settle()
    {
        _wanted = null;
        _copying = null;
        _saving = ledger.Pending == null ? null : _saving;
        while (ledger.Pending != null)
        {
            Step();
            game.Progress(Percent);
        }
    }

    /// <summary>Does one slice, if <see cref="HasWork"/>. After a fault the job starts afresh.</summary>
    public void Step()
    {
        try
        {
            game.Ready();
            if (_saving != null)
            {
                StepSave(_saving);
            }
            else if (ledger.Pending != null)
            {
                _saving = new SaveJob(card, game, ledger, recovered, ledger.Pending.Target, ledger.Pending.IsAutosave);
            }
            else if (_document.Index.Signature == null || (ledger.Origin != Origin.PlayersFile && !_document.Index.IsComplete))
            {
                _document.Index.Step();
            }
            else if (ledger.Origin == Origin.PlayersFile)
            {
                StepCopy();
            }
            else
            {
                _saving = new SaveJob(card, game, ledger, recovered, _wanted!, _wantsAutosave);
            }
        }
        catch (CardException)
        {
            _saving = null;
            _copying = null;
            throw;
        }
    }

    private void StepSave(SaveJob saving)
    {
        // An edit ends the idle time, and the next idle time brings another autosave.
        if (saving.IsOvertaken || saving.Step())
        {
            _saving = null;
            _wanted = null;
        }
    }

    private void StepCopy()
    {
        string copy = ledger.PathOf(ledger.SpareCopy);
        _copying ??= new VerifiedJob(card, new SgfWriter(card, _document, copy, false), copy);
        if (!_copying.Step())
        {
            return;
        }

        Signature signature = _copying.Result!;
        _copying = null;
        OriginChanged = !signature.Matches(_document.Index.Signature);
        if (!OriginChanged)
        {
            ledger.Known = ledger.OriginSignature = signature;
            ledger.Origin = ledger.SpareCopy;
            ledger.MarkStale();
            _document.Text.Path = copy;
        }
    }
}
