using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// One save, in slices. The game is written to a private file and read back; only then is the target overwritten from
/// that, with the ledger saying so, so that a cut at any moment leaves the old file or a whole new one to finish from.
/// Nothing is renamed, because a rename that is cut short on FAT leaves two names on the same clusters.
/// </summary>
internal sealed class SaveJob
{
    private const string Staged = CardPath.Private + "/staged";
    private const string Probe = CardPath.Private + "/probe.tmp";

    private readonly Card _card;
    private readonly OpenGame _game;
    private readonly Ledger _ledger;
    private readonly RecoveredFolder _recovered;
    private readonly string _target;
    private readonly bool _isAutosave;
    private readonly int _journalLength;
    private readonly int _loads;
    private Stage _stage;
    private IFileJob? _job;
    private Signature? _staged;
    private Signature? _found;

    /// <summary>Starts a save. The index must be complete, and no other save pending.</summary>
    public SaveJob(Card card, OpenGame game, Ledger ledger, RecoveredFolder recovered, string target, bool isAutosave)
    {
        _card = card;
        _game = game;
        _ledger = ledger;
        _recovered = recovered;
        _target = target;
        _isAutosave = isAutosave;
        _journalLength = ledger.Pending != null ? ledger.Pending.JournalLength : game.Document.Journal.Length;
        _loads = game.Loads;
        _job = ledger.Pending != null
            ? card.Exists(Staged) ? new FilePass(card, Staged) : null
            : new VerifiedJob(card, new SgfWriter(card, game.Document, Staged, true), Staged);
    }

    private enum Stage
    {
        /// <summary>Writing the staged copy, or checking that of a save that was cut short.</summary>
        Staging,
        Inspecting,
        Keeping,
        Installing,
        Done,
    }

    public int Percent => ((int)_stage * 25) + (_job == null ? 0 : _job.Percent / 4);

    /// <summary>Whether the tree changed while it was being written, so that this save must be dropped.</summary>
    public bool IsOvertaken =>
        _stage == Stage.Staging && _ledger.Pending == null && (_journalLength != _game.Document.Journal.Length || _loads != _game.Loads);

    /// <returns>True when the save is over.</returns>
    public bool Step()
    {
        try
        {
            if (_job == null || _job.Result != null)
            {
                Advance(_job?.Result);
            }
            else
            {
                _job.Step();
            }

            return _stage == Stage.Done;
        }
        catch (CardException)
        {
            Withdraw();
            throw;
        }
    }

    private void Advance(Signature? result)
    {
        _job = null;
        switch (_stage)
        {
            case Stage.Staging when _ledger.Pending != null && !_ledger.Pending.Staged.Matches(result):
                // The staged copy is damaged. The edits are still in the journal, and count as unsaved.
                Close();
                break;
            case Stage.Staging:
                _staged = result;
                _job = _card.Exists(_target) ? new FilePass(_card, _target) : null;
                _stage = Stage.Inspecting;
                break;
            case Stage.Inspecting:
                Inspect(result);
                break;
            case Stage.Keeping:
                Install(result != null);
                break;
            default:
                TakeEffect(_staged!.Matches(result) ? _staged : throw new CardException(CardException.CannotRead));
                break;
        }
    }

    private void Inspect(Signature? found)
    {
        _found = found;
        if (_staged!.Matches(found))
        {
            TakeEffect(_staged);
            return;
        }

        _stage = Stage.Keeping;
        if (found != null && found.Length > 0 && !IsOurs(found))
        {
            _job = VerifiedJob.Copy(_card, _target, _recovered.Begin(_target));
        }
    }

    /// <summary>Says whether the target holds what we read or wrote, and so may be overwritten.</summary>
    private bool IsOurs(Signature found)
    {
        if (_ledger.Pending != null)
        {
            return found.Matches(_ledger.Pending.Replaced) || (found.Length <= _staged!.Length && _card.Crc(Staged, 0, found.Length, 0) == found.Crc);
        }

        return CardPath.Same(_target, CardPath.DefaultGame)
            ? found.Matches(_ledger.Autosaved) || (_ledger.IsDefaultGame && found.Matches(_ledger.OriginSignature))
            : CardPath.Same(_target, _ledger.Path) && found.Matches(_ledger.Known);
    }

    private void Install(bool hasKept)
    {
        if (hasKept)
        {
            string kept = _ledger.Unfinished;
            _recovered.End();
            _game.Listener.Tell("What " + CardPath.Name(_target) + " held before is kept in " + kept);
        }

        if (_ledger.Pending == null)
        {
            ProveRoom(_found == null ? 0 : _staged!.Length - _found.Length);
            _ledger.Pending = new PendingSave(_target, _isAutosave, _journalLength, _staged!, _found);
            _ledger.Commit();
        }

        _stage = Stage.Installing;
        _job = VerifiedJob.Copy(_card, Staged, _target);
    }

    // The card cannot be asked for its free space, and the old file must not be emptied unless the new one will fit.
    private void ProveRoom(int growth)
    {
        if (growth > 0)
        {
            // The ledger grows too, by the pending save.
            growth += 1024;
            _card.Create(Probe);
            _card.Write(Probe, growth - 1, _card.Block, 0, 1);
            _card.Close(Probe);
            bool fits = _card.Length(Probe) == growth;
            _card.Delete(Probe);
            if (!fits)
            {
                throw new CardException(CardException.CannotWrite);
            }
        }
    }

    private void TakeEffect(Signature written)
    {
        Overlay overlay = _game.Document.Overlay;
        if (!_isAutosave)
        {
            _ledger.Path = _target;
            overlay.SavedRevision = _journalLength == _game.Document.Journal.Length ? overlay.Revision : -1;
        }

        if (CardPath.Same(_target, CardPath.DefaultGame))
        {
            _ledger.Autosaved = written;
            _ledger.AutosavedLength = _journalLength;
        }

        _ledger.Known = CardPath.Same(_target, _ledger.Path) ? written : _ledger.Known;
        Close();
    }

    private void Close()
    {
        _stage = Stage.Done;
        _ledger.Pending = null;
        _ledger.MarkStale();
        _ledger.Commit();
        _card.Delete(Staged);
    }

    /// <summary>After a fault, calls the save off if the target is as it was. Otherwise it stays pending, to be finished later.</summary>
    private void Withdraw()
    {
        try
        {
            PendingSave? pending = _ledger.Pending;
            if (pending != null && pending.Replaced == null && _found == null && _stage == Stage.Installing)
            {
                _card.Delete(_target);
            }

            Signature? present = pending == null ? null : FilePass.Sign(_card, _target, _game.Progress);
            if (pending == null || (present == null ? pending.Replaced == null : present.Matches(pending.Replaced)))
            {
                _ledger.Pending = null;
                _ledger.MarkStale();
                _card.Delete(Staged);
                _recovered.DropUnfinished();
            }
        }
        catch (CardException)
        {
            // The first fault is the one to report.
        }
    }
}
