using System;
using Goban.Import;
using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Replaces the open game by a file or by a new game. Keeping the old one's work is the caller's business.</summary>
internal sealed class Opener(Card card, OpenGame game, SaveState state, StateRecord record)
{
    /// <summary>A file up to this size is indexed before it is shown.</summary>
    public const int KnownAtOnce = 4096;

    /// <summary>A file up to this size gets its private copy before it is shown, and a larger one at its first edit.</summary>
    private const int CopiedAtOnce = FilePass.SliceBytes;

    private readonly SgfDocument _document = game.Document;
    private Converter? _converter;
    private int _length;

    /// <summary>Makes sure that a file can be opened, converting it if need be. The open game is not disturbed.</summary>
    /// <param name="inPlace">For a file that must be read as it is, the check of its root.</param>
    /// <returns>Why it cannot, or null.</returns>
    public string? Prepare(string path, RootCheck? inPlace = null)
    {
        if (!card.Exists(path))
        {
            return "there is no such file";
        }

        card.Close(path);
        _length = card.Length(path);
        if (_length == 0 || _length > SgfDocument.MaxLength)
        {
            return _length == 0 ? "it is empty" : "it is larger than 256 MB";
        }

        _converter = Converter.For(card, path);
        if (inPlace != null)
        {
            bool isPlain = _converter == null;
            _converter = null;
            return isPlain ? _document.Preview(path, _length, inPlace) : "it is not plain SGF. Open it, and Save As makes a copy that is";
        }

        if (_converter != null)
        {
            string copy = state.PathOf(state.SpareCopy);
            string? refusal = _converter.Convert(card, game.Charset.Charsets, path, copy, game.Progress);
            if (refusal != null)
            {
                return refusal;
            }

            path = copy;
            _length = card.Length(copy);
        }

        return Preview(path, _length);
    }

    /// <returns>Why a file's first game cannot be played, or null.</returns>
    public string? Preview(string path, int length) => _document.Preview(path, length, root => new GameRoot(root).Refusal);

    /// <summary>Opens the file that was just prepared.</summary>
    public void Open(string path, byte[]? place)
    {
        Converter? converter = _converter;
        _converter = null;
        if (converter == null)
        {
            Signature? copied = _length <= CopiedAtOnce ? TryCopy(path) : null;
            state.FileOpened(path, copied, TextForm.Plain, copied == null ? BaseFile.PlayersFile : state.SpareCopy, copied == null ? _length : copied.Length, copied);
        }
        else
        {
            Signature? converted = FilePass.Sign(card, state.PathOf(state.SpareCopy), game.Progress);
            TextForm form = converter.SavesBeside ? TextForm.Plain : TextForm.Unconverted;
            state.FileOpened(path, FilePass.Sign(card, path, game.Progress), form, state.SpareCopy, _length, converted);
        }

        StartJournal();
        Show(state.BaseSignature, place);
        if (converter != null)
        {
            game.Listener.Tell(converter.Notice);
        }
    }

    /// <summary>Starts a game in the default file. It needs no card.</summary>
    /// <param name="isStandIn">True for a board that only stands in for a game, and is not autosaved until it is played on.</param>
    /// <param name="defaultFile">What the default file holds, if the caller has just read it.</param>
    public void New(NewGame terms, bool isStandIn, Signature? defaultFile = null)
    {
        StartJournal();
        _document.Text.Reset("", 0);
        game.Load(null, null);
        TreeEditor editor = _document.Editor;
        editor.Begin();
        editor.Append(terms.WriteRoot);
        editor.End();
        editor.Revise(Operation.ForgetUndo);
        NoteNewGame(isStandIn ? _document.Journal.Length : 0, defaultFile);
        Finish();
    }

    /// <summary>Starts a game in the default file from the journal of one that began while the card was away.</summary>
    public void PutBack(byte[] edits, byte[] place)
    {
        StartJournal();
        Array.Copy(edits, _document.Journal.Tail, edits.Length);
        _document.Journal.Length = edits.Length;
        NoteNewGame(0, null);
        Show(null, place);
    }

    /// <summary>Loads the file that the state names, with the edits in the journal.</summary>
    /// <returns>False if the journal does not fit.</returns>
    public bool Show(Signature? signature, byte[]? place)
    {
        _document.Text.Reset(state.BasePath, state.BaseLength);
        if (!game.Load(signature, place) || _document.Cursor.Depth == 0)
        {
            return false;
        }

        Finish();
        return true;
    }

    /// <summary>Stores that the game is open, and deletes the private copies that only earlier games used.</summary>
    public void Commit()
    {
        record.Commit();
        for (BaseFile copy = BaseFile.FirstCopy; copy <= BaseFile.SecondCopy; copy++)
        {
            if (copy != state.Base)
            {
                card.Delete(state.PathOf(copy));
            }
        }
    }

    private Signature? TryCopy(string path)
    {
        try
        {
            return FilePass.Finish(VerifiedJob.Copy(card, path, state.PathOf(state.SpareCopy)), game.Progress);
        }
        catch (CardException)
        {
            // A file on a full or locked card can still be read in place.
            card.TryDelete(state.PathOf(state.SpareCopy));
            return null;
        }
    }

    private void StartJournal()
    {
        _document.Journal.Clear(!record.NamesSecondJournal);
        record.MarkStale();
    }

    private void NoteNewGame(int unsavedFrom, Signature? defaultFile)
    {
        try
        {
            state.GameStarted(defaultFile ?? FilePass.Sign(card, CardPath.DefaultGame, game.Progress), unsavedFrom);
        }
        catch (CardException)
        {
            state.GameStartedWithoutCard(unsavedFrom);
        }
    }

    private void Finish()
    {
        while (_document.Text.Length <= KnownAtOnce && !_document.Index.IsComplete)
        {
            _document.Index.Step();
        }

        game.Refresh();
    }
}
