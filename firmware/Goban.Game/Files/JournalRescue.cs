using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Puts what a journal holds into the recovered folder when its game cannot be brought back as it was. A list of the
/// edited nodes needs nothing but the journal, and so is always written. The edits are then made again on the file as it
/// now is, which gives the whole game if the change left their places alone.
/// </summary>
internal sealed class JournalRescue(Card card, OpenGame game, ViewState view, RecoveredFolder recovered)
{
    private readonly SgfDocument _document = game.Document;

    /// <summary>Takes up a journal that no record vouches for, with any damage that it has.</summary>
    public void LoadUnchecked(bool isSecond)
    {
        Journal journal = _document.Journal;
        journal.Clear(isSecond);
        journal.Load(isSecond, FilePass.Sign(card, journal.Path, game.Progress) ?? journal.Safe);
        _document.Text.ForgetEdits();
    }

    /// <summary>Cuts the journal back to the part that is well formed.</summary>
    public void DropDamage()
    {
        Journal journal = _document.Journal;
        journal.Truncate(new JournalWalk(_document.Text, journal.Length).FindWholeLength());
        _document.Text.ForgetEdits();
    }

    /// <summary>Says whether the journal holds more than the empty board of a new game.</summary>
    public bool HasEdits()
    {
        var walk = new JournalWalk(_document.Text, _document.Journal.Length);
        return walk.FindWholeLength() > 0 && walk.Edits > 0;
    }

    /// <summary>Writes the list. The tree is not disturbed, so nothing has changed if the card fails.</summary>
    /// <returns>The list's path, or null if the journal has no edit with text.</returns>
    public string? KeepList()
    {
        var walk = new JournalWalk(_document.Text, _document.Journal.Length);
        if (!walk.NextText())
        {
            return null;
        }

        string path = recovered.BeginList();
        return recovered.FinishList(new EditListWriter(new SgfOutput(card, _document.Text, path), _document.Text, walk, Root()));
    }

    /// <summary>Makes the edits again on a file, and writes the result. It leaves a tree that must not be shown.</summary>
    /// <param name="file">The file that is nearest to what the edits were made on, or null for a new game.</param>
    /// <returns>The result's path, or null if the edits do not fit or the card fails.</returns>
    public string? KeepGame(string? file)
    {
        try
        {
            DropDamage();
            int length = file != null && card.Exists(file) ? card.Length(file) : 0;
            if (_document.Journal.Length == 0 || length > SgfDocument.MaxLength)
            {
                return null;
            }

            _document.Text.Reset(file ?? "", length);
            return game.Load(null, null) && !_document.Overlay.IsUntouched ? recovered.WriteTree() : null;
        }
        catch (CardException)
        {
            return null;
        }
    }

    private string Root() =>
        "(;GM[1]FF[4]SZ[" + view.Width.ToString() + (view.Width == view.Height ? "" : ":" + view.Height.ToString())
        + "]C[Every move, mark and comment that was entered, in that order and without the rest of the game.]\n";
}
