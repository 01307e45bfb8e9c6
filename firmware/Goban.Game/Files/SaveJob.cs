using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// One save, in slices. The game is written to a private file and read back; only then is the target overwritten from
/// that, with the state record saying so, so that a cut at any moment leaves the old file or a whole new one to finish from.
/// Nothing is renamed, because a rename that is cut short on FAT leaves two names on the same clusters.
/// </summary>
internal sealed class SaveJob
{
    private const string Staged = CardPath.Private + "/staged";
    private const string Probe = CardPath.Private + "/probe.tmp";

    private readonly Card _card;
    private readonly OpenGame _game;
    private readonly SaveState _state;
    private readonly StateRecord _record;
    private readonly RecoveredFolder _recovered;
    private readonly string _target;
    private readonly bool _isAutosave;
    private readonly int _journalLength;
    private readonly int _loads;
    private Stage _stage;
    private TextForm _form;
    private IFileJob? _job;
    private Signature? _staged;
    private PendingSave? _save;

    /// <summary>Starts a save, or takes up the pending one. For a new save the index must be complete.</summary>
    public SaveJob(Card card, OpenGame game, SaveState state, StateRecord record, RecoveredFolder recovered, string target, bool isAutosave)
    {
        _card = card;
        _game = game;
        _state = state;
        _record = record;
        _recovered = recovered;
        _target = target;
        _isAutosave = isAutosave;
        _journalLength = game.Document.Journal.Length;
        _loads = game.Loads;
        if (state.Pending != null)
        {
            _job = card.Exists(Staged) ? new FilePass(card, Staged) : null;
        }
        else if (state.Form == TextForm.Unconverted && game.Document.Overlay.IsUntouched && card.Exists(state.Path))
        {
            // The tree is a conversion, and an unedited file saves byte for byte.
            _form = TextForm.Unconverted;
            _job = VerifiedJob.Copy(card, state.Path, Staged);
        }
        else
        {
            StageTree();
        }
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
        _stage == Stage.Staging && _state.Pending == null && (_journalLength != _game.Document.Journal.Length || _loads != _game.Loads);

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

    private void StageTree()
    {
        _form = _game.IsRecodedOnAGuess ? TextForm.Guessed : TextForm.Plain;
        _job = new VerifiedJob(_card, new SgfWriter(_card, _game.Document, Staged), Staged);
    }

    private void Advance(Signature? result)
    {
        _job = null;
        switch (_stage)
        {
            case Stage.Staging when _state.Pending != null && !_state.Pending.Staged.Matches(result):
                // The staged copy is damaged. The edits are still in the journal, and count as unsaved.
                _state.SaveWithdrawn();
                Close();
                break;
            case Stage.Staging when _form == TextForm.Unconverted && !result!.Matches(_state.Saved):
                StageTree();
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
                Install(result);
                break;
            default:
                TakeEffect(_staged!.Matches(result) ? _save! : throw new CardException(CardException.CannotRead));
                break;
        }
    }

    private void Inspect(Signature? found)
    {
        PendingSave? pending = _state.Pending;
        _save = pending ?? new PendingSave(_target, _isAutosave, _journalLength, _staged!, found, _form);
        if (_staged!.Matches(found))
        {
            TakeEffect(_save);
            return;
        }

        _stage = Stage.Keeping;
        if (pending == null ? !_state.MayReplace(_save) : found != null && !found.Matches(pending.Replaced) && !IsStartOfStaged(found))
        {
            _job = _recovered.BeginCopy(_target, found!);
        }
    }

    private bool IsStartOfStaged(Signature found) => found.Length <= _staged!.Length && _card.Crc(Staged, 0, found.Length, 0) == found.Crc;

    private void Install(Signature? kept)
    {
        if (kept != null)
        {
            _recovered.EndCopy(_target, kept);
        }

        if (_state.Pending == null)
        {
            ProveRoom(_save!.Replaced == null ? 0 : _staged!.Length - _save.Replaced.Length);
            _state.SaveStaged(_save);
            _record.Commit();
        }

        _stage = Stage.Installing;
        _job = VerifiedJob.Copy(_card, Staged, _target);
    }

    // The card cannot be asked for its free space, and the old file must not be emptied unless the new one will fit.
    private void ProveRoom(int growth)
    {
        if (growth > 0)
        {
            // The state record grows too, by the pending save.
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

    private void TakeEffect(PendingSave save)
    {
        Overlay overlay = _game.Document.Overlay;
        if (!save.IsAutosave && save.JournalLength != PendingSave.OfAnotherGame)
        {
            overlay.SavedRevision = save.JournalLength == _game.Document.Journal.Length ? overlay.Revision : -1;
        }

        _state.SaveFinished(save);
        Close();
    }

    private void Close()
    {
        _stage = Stage.Done;
        _record.MarkStale();
        _record.Commit();
        _card.Delete(Staged);
    }

    /// <summary>After a fault, calls the save off if the target is as it was. Otherwise it stays pending, to be finished later.</summary>
    private void Withdraw()
    {
        try
        {
            PendingSave? pending = _state.Pending;
            if (pending != null && pending.JournalLength == PendingSave.OfAnotherGame)
            {
                // The staged copy may be all that is left of that game.
                return;
            }

            if (pending != null && pending.Replaced == null && _stage == Stage.Installing)
            {
                _card.Delete(_target);
            }

            Signature? present = pending == null ? null : FilePass.Sign(_card, _target, _game.Progress);
            if (pending == null || (present == null ? pending.Replaced == null : present.Matches(pending.Replaced)))
            {
                _state.SaveWithdrawn();
                _record.MarkStale();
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
