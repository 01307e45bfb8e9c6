using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Keeps the tree from resting on a file that a computer changes. A file that was too large to copy when it was opened
/// is copied at the first edit or save, and is read through again after a card fault. Both go in slices.
/// </summary>
internal sealed class BaseGuard(Card card, OpenGame game, SaveState state, StateRecord record)
{
    private readonly SgfDocument _document = game.Document;
    private IFileJob? _job;
    private bool _isCopying;
    private bool _hasChanged;

    /// <summary>Whether the file under the tree was found changed or gone. Only <see cref="Resumer.GiveUpTree"/> helps then.</summary>
    public bool HasChanged => _hasChanged || _document.Index.FoundChange;

    /// <summary>Whether edits rest on the player's own file.</summary>
    public bool NeedsCopy => state.Base == BaseFile.PlayersFile && _document.Journal.Length > 0;

    public int Percent => _job == null ? 0 : _job.Percent;

    /// <summary>Drops the work under way, and what it found.</summary>
    public void Reset()
    {
        _job = null;
        _hasChanged = false;
    }

    /// <summary>Does a slice of copying the player's file, after which the tree reads the copy.</summary>
    public void StepCopy()
    {
        if (Step(true) && !HasChanged)
        {
            record.NoteSignature();
            state.BaseCopied();
            record.MarkStale();
            _document.Text.Path = state.BasePath;
        }
    }

    /// <summary>Does a slice of comparing the file with what the tree was made from.</summary>
    /// <returns>True when <see cref="HasChanged"/> tells.</returns>
    public bool StepCheck() => Step(false);

    private bool Step(bool copies)
    {
        IFileJob? job = copies == _isCopying ? _job : null;
        _job = null;
        _isCopying = copies;
        if (job == null)
        {
            _hasChanged = state.Base != BaseFile.Nothing && !HasLength(state.BasePath, state.BaseLength);
            if (HasChanged || state.Base != BaseFile.PlayersFile)
            {
                return true;
            }

            if (_document.Index.Signature == null)
            {
                _document.Index.Step();
                return false;
            }

            job = copies ? VerifiedJob.Copy(card, state.Path, state.PathOf(state.SpareCopy)) : new FilePass(card, state.Path);
        }

        if (!job.Step())
        {
            _job = job;
            return false;
        }

        _hasChanged = !job.Result!.Matches(_document.Index.Signature);
        return true;
    }

    private bool HasLength(string path, int length)
    {
        // A handle that was open already may be that of a file that has been replaced since.
        card.Close(path);
        return card.Exists(path) && card.Length(path) == length;
    }
}
