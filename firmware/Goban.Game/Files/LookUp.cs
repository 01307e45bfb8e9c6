using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// Lends the game's pools and board to the joseki dictionary. The game was committed just before, and its journal and
/// <see cref="SaveState"/> stay untouched, so it comes back as at power-on: by a replay, with its undo.
/// </summary>
internal sealed class LookUp(Card card, OpenGame game, SaveState state, ViewState view, Opener opener, Resumer resumer, string path, GameRoot root)
{
    /// <summary>Enough to index a file that is too small for its index to be kept.</summary>
    private const int MostIndexSlices = 32;

    /// <summary>What the dictionary's first node says. It may be long, so it is read once.</summary>
    public readonly GameRoot Root = root;

    /// <summary>What the state record goes on saying of the game's view.</summary>
    public readonly int GameCursor = view.Cursor;
    public readonly Charset GameCharset = game.Charset.Chosen;

    /// <summary>What the dictionary holds. The card has no timestamps, so only reading all of it shows a change.</summary>
    public readonly Signature Contents = FilePass.Finish(new FilePass(card, path), game.Progress);

    /// <summary>The card's faults as of the last time that it was read through.</summary>
    public int FaultsChecked = card.Faults;

    private readonly Signature? _gameSignature = game.Document.Index.Signature;
    private readonly bool _wasIndexed = game.Document.Index.IsComplete;
    private readonly int _faults = card.Faults;
    private FilePass? _check;

    /// <summary>Loads the dictionary, and shows nothing yet. <see cref="End"/> must follow even if it throws.</summary>
    public void Begin()
    {
        bool isUnsaved = game.IsUnsaved;
        game.Switch(this, path, Contents.Length);
        game.Charset.Chosen = Charset.Unknown;
        game.Load(Contents, null);

        // The panel goes on telling of the game's edits.
        game.Document.Overlay.SavedRevision = isUnsaved ? -1 : 0;
    }

    /// <summary>After a card fault, does a slice of reading the dictionary through. If that has changed, the look-up ends.</summary>
    public void StepCheck()
    {
        FilePass? check = _check ?? (card.Exists(path) ? new FilePass(card, path) : null);
        _check = null;
        if (check != null && !check.Step())
        {
            _check = check;
        }
        else if (check != null && Contents.Matches(check.Result))
        {
            FaultsChecked = card.Faults;
        }
        else
        {
            game.Listener.Tell(CardPath.Name(path) + (check == null ? " is no longer on the card" : " was changed on a computer"));
            End();
        }
    }

    /// <summary>Brings the game back, unless that was done. Without the card a board may have to stand in, as at power-on. It never throws.</summary>
    public void End()
    {
        if (game.LookUp != this)
        {
            return;
        }

        game.Switch(null, state.BasePath, state.BaseLength);
        game.Charset.Chosen = GameCharset;
        view.Cursor = GameCursor;

        // A card that was away may have been in a computer, and power-on looks at the files first.
        if ((card.Faults != _faults && state.Base != BaseFile.Nothing) || !TryReplay())
        {
            resumer.Resume();
        }
    }

    private bool TryReplay()
    {
        try
        {
            bool fits = opener.Show(_gameSignature, view.Place);
            game.Document.Overlay.SavedRevision = state.SavedRevision;
            for (int slice = 0; slice < MostIndexSlices && fits && _wasIndexed && !game.Document.Index.IsComplete; slice++)
            {
                game.Document.Index.StepWithProgress();
            }

            return fits;
        }
        catch (CardException)
        {
            return false;
        }
    }
}
