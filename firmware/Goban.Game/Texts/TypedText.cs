using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// Text that the player typed, on its way into the file so that other programs read it rightly. It is written in the
/// game's own encoding where that has its characters, and CA is made true. Otherwise the game is turned into UTF-8.
/// </summary>
/// <remarks>It is the characters from <paramref name="start"/> up to <paramref name="end"/>.</remarks>
internal sealed class TypedText(OpenGame game, char[] text, int start, int end)
{
    private readonly SgfDocument _document = game.Document;
    private readonly GameCharset _charsets = game.Charset;
    private bool _declares;

    /// <summary>The encoding to write in, or <see cref="Charset.Unknown"/> if the text is ASCII and so fits any.</summary>
    public Charset Charset { get; private set; }

    /// <summary>Whether the plan is to turn the game into UTF-8.</summary>
    public bool Converts { get; private set; }

    /// <summary>Returns why the text cannot be stored in this game, or null.</summary>
    public string? Objection()
    {
        int index = FirstNonAscii();
        if (index == end)
        {
            return null;
        }

        _charsets.Decide();
        string? reason = _charsets.Basis == Basis.Unsupported
            ? "the encoding " + _charsets.Unsupported + " is not supported. Choose a Text Encoding first"
            : _charsets.Charsets.HasTable(_charsets.Current) ? null
            : "the card has no table for " + Charsets.SgfName(_charsets.Current) + ". Run 'goban card' on a computer";
        int first = index;
        CodePoints.Next(text, end, ref index);
        return reason == null ? null : "Cannot store " + new string(text, first, index - first) + ": " + reason;
    }

    /// <summary>Decides on the encoding, and changes nothing.</summary>
    /// <returns>False, having told the player why, if the text cannot be stored.</returns>
    public bool Plan()
    {
        string? objection = Objection();
        if (objection != null)
        {
            game.Listener.Tell(objection);
            return false;
        }

        if (FirstNonAscii() < end)
        {
            Charset present = _charsets.Current;
            Charset = present > Charset.Utf8 && _charsets.Claimed != Charset.Utf8 && Fits(present) ? present : Charset.Utf8;
            Converts = Charset != present && present != Charset.Unknown;
            _declares |= Converts || _charsets.Declared != Charset;
        }

        return true;
    }

    /// <summary>Makes the rest of the game fit the plan, within an edit. The cursor ends where it was.</summary>
    public void PrepareGame()
    {
        if (!_declares)
        {
            return;
        }

        TreeCursor cursor = _document.Cursor;
        int here = cursor.Current;
        bool isGuess = _charsets.Basis is Basis.Guessed or Basis.Doubtful;
        if (Converts)
        {
            var recoder = new GameRecoder(game);
            recoder.Run();
            isGuess |= recoder.IsInDoubt;
            game.Listener.Tell("The game's text is now UTF-8, to hold what you typed");
        }

        cursor.GoTo(game.RootNode);
        if (_charsets.Declared != Charset || _charsets.IsDeclaredNarrowly)
        {
            _document.Editor.Change(NodeChange.Set(Property.CA, draft => draft.Put("[" + Charsets.SgfName(Charset) + "]")));
        }
        else
        {
            // CA is true now, and the root is only to be read again.
            _document.Editor.Change(new NodeChange());
        }

        _document.Editor.DeclareCharset();
        if (isGuess)
        {
            _document.Editor.NoteRecodingOnAGuess();
        }

        _charsets.Chosen = Charset.Unknown;
        cursor.GoTo(here);
    }

    public void WriteTo(ValueWriter value)
    {
        for (int index = start; index < end;)
        {
            value.Put(CodePoints.Next(text, end, ref index));
        }
    }

    // CA is only a hint here too, so text that looks like another encoding would be misread when the file is next opened.
    private static bool ReadsBack(Charset charset, byte[] sample, int count)
    {
        sample[count] = (byte)']';
        return Charsets.Guess(sample, count + 1, charset, out _) == charset;
    }

    private int FirstNonAscii()
    {
        int index = start;
        while (index < end && text[index] < 0x80)
        {
            index++;
        }

        return index;
    }

    private bool Fits(Charset charset)
    {
        const int SampleLength = 256;
        bool isNarrow = _charsets.Declared != charset || _charsets.IsDeclaredNarrowly;
        bool extends = false;
        byte[] bytes = new byte[SampleLength + Charsets.MaxLength + 1];
        int count = 0;

        // The sample starts with the letter before the first that tells anything.
        int first = FirstNonAscii();
        for (int index = first > start ? first - 1 : first; index < end;)
        {
            int character = CodePoints.Next(text, end, ref index);
            int length = _charsets.Charsets.Encode(charset, character, bytes, count);

            // Many programs take such a second byte for syntax.
            if (length == 0 || character is >= 0x80 and < 0xA0 || (length == 2 && bytes[count + 1] is (byte)'\\' or (byte)']'))
            {
                return false;
            }

            extends |= length == 2 ? MultiByte.IsExtension(charset, bytes[count], bytes[count + 1])
                : charset == Charset.Western && bytes[count] is >= 0x80 and < 0xA0;
            count += count + length <= SampleLength ? length : 0;
        }

        // Only two of the wider sets have a name that most programs know.
        if ((extends && isNarrow && charset is not (Charset.Gbk or Charset.Western)) || !ReadsBack(charset, bytes, count))
        {
            return false;
        }

        _declares = extends && isNarrow;
        return true;
    }
}
