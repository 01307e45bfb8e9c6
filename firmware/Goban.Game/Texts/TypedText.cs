using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// Text that the player typed, on its way into the file so that other programs read it rightly. It is written in the
/// game's own encoding where that has its characters, and CA is made true. Otherwise the game is turned into UTF-8.
/// </summary>
internal sealed class TypedText(OpenGame game, char[] text, int count)
{
    private readonly SgfDocument _document = game.Document;
    private readonly byte[] _bytes = new byte[Charsets.MaxLength];
    private Charset _charset = Charset.Utf8;
    private bool _declares;

    /// <summary>Whether the plan is to turn the game into UTF-8.</summary>
    public bool Converts { get; private set; }

    /// <summary>Decides on the encoding, and changes nothing.</summary>
    /// <returns>False, having told the player why, if the text cannot be stored.</returns>
    public bool Plan()
    {
        int ascii = 0;
        while (ascii < count && text[ascii] < 0x80)
        {
            ascii++;
        }

        if (ascii == count)
        {
            return true;
        }

        GameCharset charsets = game.Charset;
        Charset present = charsets.Decide();
        if (present > Charset.Utf8 && charsets.Declared != Charset.Utf8 && Fits(present))
        {
            _charset = present;
            _declares |= charsets.Declared != present;
            return true;
        }

        if (present >= Charset.Gbk && !HasTables(present))
        {
            game.Listener.Tell("That text cannot be stored in this file without the character tables: run 'goban card' on a computer");
            return false;
        }

        Converts = present != Charset.Utf8;
        _declares = Converts || charsets.Declared != Charset.Utf8;
        return true;
    }

    /// <summary>Makes the rest of the game fit the plan, within an edit. The cursor ends where it was.</summary>
    public void PrepareGame()
    {
        TreeCursor cursor = _document.Cursor;
        int here = cursor.Current;
        if ((Converts || _declares) && game.Charset.Current > Charset.Utf8 && game.Charset.Current != game.Charset.Declared && game.Charset.Chosen == Charset.Unknown)
        {
            _document.Editor.NoteRecodingOnAGuess();
        }

        if (Converts && (game.Charset.Current != Charset.Unknown || HasLegacyBytes(game.Charset.GameStart(), game.Charset.GameEnd())))
        {
            ConvertGame();
            game.Listener.Tell("The game's text is now UTF-8, to hold what you typed");
        }

        if (_declares)
        {
            cursor.GoTo(game.RootNode);
            _document.Editor.Change(NodeChange.Set(Property.CA, draft => draft.Put("[" + Charsets.SgfName(_charset) + "]")));
            _document.Editor.DeclareCharset();
            game.Charset.Chosen = Charset.Unknown;
        }

        cursor.GoTo(here);
    }

    /// <summary>Writes the text, escaped, as part of a value.</summary>
    public void Write(NodeDraft draft)
    {
        bool afterLegacy = false;
        for (int index = 0; index < count;)
        {
            int character = CodePoints.Next(text, count, ref index);
            if (character is ']' or '\\')
            {
                // Right after a legacy letter the backslash could pass for half of a two-byte character.
                draft.Put(afterLegacy && _charset < Charset.Gbk ? "\\\n\\" : "\\");
            }

            if (character != '\r')
            {
                Put(draft, _charset, character < ' ' && character != '\n' ? ' ' : character);
            }

            afterLegacy = character >= 0x80 && _charset != Charset.Utf8;
        }
    }

    private void Put(NodeDraft draft, Charset charset, int character)
    {
        int length = game.Charset.Charsets.Encode(charset, character, _bytes, 0);
        for (int i = 0; i < length; i++)
        {
            draft.Put(_bytes[i]);
        }
    }

    private bool HasTables(Charset charset)
    {
        const int KanjiForOne = 0x4E00;
        return game.Charset.Charsets.Encode(charset, KanjiForOne, _bytes, 0) > 0;
    }

    private bool Fits(Charset charset)
    {
        for (int index = 0; index < count;)
        {
            int character = CodePoints.Next(text, count, ref index);
            int length = game.Charset.Charsets.Encode(charset, character, _bytes, 0);
            int last = length == 0 ? 0 : _bytes[length - 1];

            // Many programs take such a second byte for syntax, and few know what Windows added to EUC-KR.
            if (length == 0 || (length > 1 && last is '\\' or ']') || (charset == Charset.Korean && character >= 0x80 && (_bytes[0] < 0xA1 || last < 0xA1)))
            {
                return false;
            }

            // The file's CA may name a narrower set than ours: GB2312 for GBK, or ISO-8859-1 for Windows-1252.
            _declares |= character >= 0x80 && charset is Charset.Gbk or Charset.Western && (_bytes[0] < 0xA0 || last < 0xA0);
        }

        return true;
    }

    private bool HasLegacyBytes(int from, int to) => FindNonAscii(from, to) < to;

    private int FindNonAscii(int from, int to)
    {
        SgfText source = _document.Text;
        while (from < to)
        {
            int at = source.Locate(from);
            int end = source.Limit - at < to - from ? source.Limit : at + to - from;
            int found = Charsets.FindNonAscii(source.Window, at, end);
            from += found - at;
            if (found < end)
            {
                break;
            }
        }

        return from;
    }

    private void ConvertGame()
    {
        NodePool nodes = _document.Nodes;
        for (int node = game.RootNode, visited = 1; node != Node.None; node = nodes.Following(node, game.RootNode), visited++)
        {
            nodes.Info(node);
            int start = nodes.Records.Get(node + Node.Start);
            int end = nodes.Records.Get(node + Node.End);
            int first = FindNonAscii(start, end);
            Charset charset = first < end ? game.Charset.For(first, end) : Charset.Utf8;
            if (charset != Charset.Utf8)
            {
                _document.Cursor.GoTo(node);
                _document.Editor.Replace(draft => Convert(draft, charset, start, end));
            }

            if (visited % 16 == 0)
            {
                game.Progress(Percentage.Of(start, _document.Text.Length));
            }
        }
    }

    // Bytes that mean nothing in the old encoding are kept as they are.
    private void Convert(NodeDraft draft, Charset charset, int address, int end)
    {
        while (address < end)
        {
            int next = FindNonAscii(address, end);
            draft.Copy(address, next);
            if (next == end)
            {
                return;
            }

            int decoded = game.Charset.Decode(charset, next, end);
            address = next + (decoded >> 24);
            if ((decoded & Charsets.CodePointMask) == Charsets.Replacement)
            {
                draft.Copy(next, address);
            }
            else
            {
                Put(draft, Charset.Utf8, decoded & Charsets.CodePointMask);
            }
        }
    }
}
