using System;
using Goban.Import;
using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Reads an SGF file that is not the open one from front to back, through one page of memory and in slices, whatever it holds.</summary>
internal sealed class FileTokens
{
    // Work is counted in IL operations, roughly.
    private const int SliceWork = 12_000;
    private const int ByteWork = 70;
    private const int ValueWork = 250;
    private const int HopWork = 300;
    private const int DoubtWork = 2_000;

    /// <summary>How much white space may stand between a parenthesis and what shows it to be one of the tree.</summary>
    private const int LongestGap = 80;

    /// <summary>As much UTF-16 as is sure to fit a page as UTF-8.</summary>
    private const int Utf16Bytes = 680;

    public readonly SgfText Text;

    /// <summary>Holds the name and the span of the last <see cref="Token.Value"/>.</summary>
    public readonly PropertyReader Value;

    /// <summary>The variations that are open, of which a game is the first.</summary>
    public int Depth;

    /// <summary>What is left of the slice. Whoever works on a token takes from it too.</summary>
    public int Work;

    private readonly ValueScanner _values;
    private readonly GameFinder _games;
    private readonly object _opening = (byte)'(';
    private readonly object _closing = (byte)')';
    private readonly int _origin;
    private readonly int _end;
    private int _position;
    private int _name;
    private bool _inValue;

    /// <summary>The address after the last token.</summary>
    private int _afterToken;

    public FileTokens(Card card, string path)
    {
        int length = card.Length(path);
        int count = card.Read(path, 0, card.Block, 0, Utf16Bytes);
        ByteOrder order = Utf16.Detect(card.Block, count);
        var start = new Journal(card, order == ByteOrder.None ? 0 : 1);
        if (order != ByteOrder.None)
        {
            // Of UTF-16 only the start is read, from a conversion that lies where edits would.
            IsCut = count < length;
            _position = _origin = SgfText.JournalAddress;
            length = start.Length = Utf16.ToUtf8(order, card.Block, ref count, true, start.Tail);
        }

        Text = new SgfText(card, start, 1);
        _values = new ValueScanner(Text);
        _games = new GameFinder(Text);
        Value = new PropertyReader(Text, _values);
        _end = _origin + (length < SgfDocument.MaxLength ? length : SgfDocument.MaxLength);
        Text.Reset(path, _end);
        _values.End = _end;
    }

    /// <summary>Whether <see cref="Token.End"/> comes before the end of the file.</summary>
    public bool IsCut { get; }

    public int BytesRead => _position - _origin;

    /// <summary>Whether the text is UTF-8 whatever CA says.</summary>
    public bool IsUnicode => _origin > 0 || (_end > 2 && Text.ByteAt(0) == 0xEF && Text.ByteAt(1) == 0xBB);

    public void BeginSlice() => Work = SliceWork;

    public Token Next()
    {
        while (Work > 0 && _position < _end)
        {
            Token token = _inValue ? FindValuesEnd() : Depth == 0 ? FindGame() : Take(Text.ByteAt(_position++));
            if (token != Token.Paused)
            {
                _afterToken = _position;
                return token;
            }
        }

        return _position < _end ? Token.Paused : Token.End;
    }

    /// <summary>
    /// Does as <see cref="Next"/> for parentheses alone, and twenty times as fast: they are found natively, and what stands
    /// around one shows whether it lies in a text.
    /// </summary>
    public Token NextParenthesis()
    {
        while (Depth > 0 && _position < _end && (Work -= HopWork) > 0)
        {
            SgfText text = Text;
            int first = text.Locate(_position);
            int close = Array.IndexOf(text.Window, _closing, first, text.Limit - first);
            int open = Array.IndexOf(text.Window, _opening, first, (close < 0 ? text.Limit : close) - first);
            int found = open < 0 ? close : open;
            _position += (found < 0 ? text.Limit : found + 1) - first;
            if (found >= 0 && FollowsToken(_position - 1) && (open < 0 || PrecedesNode()))
            {
                _afterToken = _position;
                Depth += open < 0 ? -1 : 1;
                return open < 0 ? Token.Close : Token.Open;
            }
        }

        return Next();
    }

    private Token FindGame()
    {
        Work -= DoubtWork;
        Depth = _games.Search(_position) == GameFinder.NotYet ? 0 : 1;
        _position = _games.Resume;
        return Depth == 0 ? Token.Paused : Token.Open;
    }

    private Token FindValuesEnd()
    {
        _values.Resume = -1;
        int close = _values.Search(Value.ValueStart, _position);
        Work -= _values.Resume < 0 ? ValueWork : DoubtWork;
        _inValue = close == ValueScanner.NotYet;
        _position = _inValue ? _values.Resume : close + 1;
        Value.ValueEnd = close;
        return _inValue ? Token.Paused : Token.Value;
    }

    private Token Take(int next)
    {
        Work -= ByteWork;
        if ((uint)(next - 'A') < 26)
        {
            _name = _name > 0xFFFF ? _name : (_name << 8) | next;
        }
        else if (next == '[')
        {
            // A value without a name is one more of the last property.
            Value.Name = _name == 0 ? Value.Name : _name > 0xFFFF ? Property.Unknown : (Property)_name;
            Value.ValueStart = _position;
            _name = 0;
            _inValue = true;
        }
        else if (next == ';' || next == '(' || next == ')')
        {
            _name = 0;
            Value.Name = Property.Unknown;
            Depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            return next == ';' ? Token.Node : next == '(' ? Token.Open : Token.Close;
        }

        return Token.Paused;
    }

    private bool FollowsToken(int address)
    {
        for (int farthest = address - LongestGap; --address >= _afterToken && address > farthest; Work -= ByteWork)
        {
            int before = Text.ByteAt(address);
            if (before > ' ' && before != ';')
            {
                // A backslash escapes the bracket, unless it is itself escaped or may be half of a character.
                return before == ']' && (Text.ByteAt(address - 1) != '\\' || Text.ByteAt(address - 2) is '\\' or >= 0x80);
            }
        }

        return address < _afterToken;
    }

    private bool PrecedesNode()
    {
        for (int address = _position; address < _end && address < _position + LongestGap; address++, Work -= ByteWork)
        {
            int next = Text.ByteAt(address);
            if (next > ' ')
            {
                return next == ';' || next == '(' || Grammar.IsUpper(next);
            }
        }

        return false;
    }
}
