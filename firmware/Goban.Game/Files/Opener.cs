using Goban.Import;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Replaces the open game by a file or by a new game. Keeping the old one's work is the caller's business.</summary>
internal sealed class Opener(Card card, OpenGame game, Ledger ledger)
{
    /// <summary>A file up to this size is indexed before it is shown.</summary>
    public const int KnownAtOnce = 4096;

    private readonly SgfDocument _document = game.Document;
    private Converter? _converter;
    private int _length;

    /// <summary>Makes sure that a file can be opened, converting it if need be. The open game is not disturbed.</summary>
    /// <returns>Why it cannot, or null.</returns>
    public string? Prepare(string path)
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
        if (_converter != null)
        {
            string copy = ledger.PathOf(ledger.SpareCopy);
            string? refusal = _converter.Convert(card, game.Charset.Charsets, path, copy, game.Progress);
            if (refusal != null)
            {
                return refusal;
            }

            path = copy;
            _length = card.Length(copy);
        }

        return _document.Preview(path, _length, root => new GameRoot(root).Refusal);
    }

    /// <summary>Opens the file that was just prepared.</summary>
    public void Open(string path, byte[]? place)
    {
        Converter? converter = _converter;
        _converter = null;
        Signature? known = converter == null ? null : FilePass.Sign(card, path, game.Progress);
        Switch(path, converter == null ? Origin.PlayersFile : ledger.SpareCopy, _length, known);
        Show(null, place);
        if (converter != null)
        {
            game.Listener.Tell(converter.Notice);
        }
    }

    /// <param name="komi">In half points.</param>
    /// <param name="known">What the default file holds now.</param>
    public void New(int width, int height, int handicap, int komi, Signature? known)
    {
        Switch(CardPath.DefaultGame, Origin.Nothing, 0, known);
        _document.Text.Reset("", 0);
        game.Load(null, null);
        TreeEditor editor = _document.Editor;
        editor.Begin();
        editor.Append(draft => WriteRoot(draft, width, height, handicap, komi));
        editor.End();
        editor.Revise(Operation.Settle);
        Finish();
    }

    /// <summary>Loads what the ledger names, with the edits in the journal.</summary>
    /// <returns>False if the journal does not fit.</returns>
    public bool Show(Signature? signature, byte[]? place)
    {
        _document.Text.Reset(ledger.OriginPath, ledger.OriginLength);
        if (!game.Load(signature, place) || _document.Cursor.Depth == 0)
        {
            return false;
        }

        Finish();
        return true;
    }

    /// <summary>Points the ledger at another file, with an empty journal.</summary>
    public void Switch(string path, Origin origin, int length, Signature? known)
    {
        ledger.Path = path;
        ledger.Known = known;
        ledger.Origin = origin;
        ledger.OriginLength = length;
        ledger.OriginSignature = null;
        ledger.JournalSignature = null;
        ledger.AutosavedLength = ledger.SavedRevision = 0;
        ledger.Place = new byte[0];
        ledger.MarkStale();
        _document.Journal.Clear(!ledger.HasSecondJournal);
    }

    private static void WriteRoot(NodeDraft draft, int width, int height, int handicap, int komi)
    {
        draft.Put(";GM[1]FF[4]CA[UTF-8]AP[GobanDevice:1]SZ[" + width.ToString());
        draft.Put(width == height ? "]" : ":" + height.ToString() + "]");
        draft.Put("KM[" + Scoring.Format(komi) + "]");
        if (handicap >= 2)
        {
            draft.Put("HA[" + handicap.ToString() + "]");
        }

        int stones = Handicap.Count(width, height, handicap);
        for (int i = 0; i < stones; i++)
        {
            draft.Put(i == 0 ? "AB" : "");
            draft.PutPointValue(EditScope.ToSgf(Handicap.PointOf(width, height, stones, i)));
        }

        draft.Put('\n');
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
