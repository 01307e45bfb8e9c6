using System;
using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// The text of a property, decoded as it is read from the card. Several values read as one text with a break between.
/// A position is an offset from the first value's first byte. Where the card fails, the text seems to end.
/// </summary>
internal sealed class ValueText(SgfText text, GameCharset charsets) : ITextSource
{
    private const int MaxValues = 8;

    // A byte four times over.
    private const int Ones = 0x01010101;
    private const int Spaces = ' ' * Ones;
    private const int Backslashes = '\\' * Ones;
    private const int HighBits = unchecked(0x80 * Ones);

    /// <summary>The start and end address of each value.</summary>
    private readonly int[] _spans = new int[MaxValues * 2];
    private int _spanCount;
    private int _span;
    private int _address;
    private int _limit;
    private int _lineBreak;
    private int _letter;
    private Charset _charset;

    public int End => _spanCount == 0 ? 0 : _spans[_spanCount - 1] - _spans[0];

    /// <summary>The address of the first byte.</summary>
    public int Start => _spans[0];

    public int Position
    {
        get => _address - _spans[0];
        set
        {
            _address = _spans[0] + value;
            _span = 0;
            while (_span + 2 < _spanCount && _address > _spans[_span + 1])
            {
                _span += 2;
            }

            _limit = _spans[_span + 1];
        }
    }

    /// <summary>Whether the property has more values than are read.</summary>
    public bool IsPartial { get; private set; }

    /// <summary>The property that was last opened.</summary>
    public Property Name { get; private set; }

    /// <summary>Takes up every value of a property in the node that a reader has just begun, or with null an empty text.</summary>
    /// <param name="keepsBreaks">False for SGF's SimpleText, in which a line break is a space.</param>
    public void Open(PropertyReader? reader, Property name, bool keepsBreaks)
    {
        OpenSpan(0, 0, 0);
        Name = name;
        _spanCount = 0;
        _lineBreak = keepsBreaks ? '\n' : ' ';
        while (reader != null && reader.Find(name))
        {
            do
            {
                if (reader.ValueEnd > reader.ValueStart)
                {
                    Add(reader.ValueStart, reader.ValueEnd);
                }
            }
            while (reader.NextValue());
        }

        Position = 0;
    }

    /// <summary>Takes up the same property again, after its node was rewritten.</summary>
    public void Reopen(PropertyReader reader) => Open(reader, Name, _lineBreak == '\n');

    /// <summary>Takes up SimpleText between two addresses.</summary>
    /// <param name="letter">A character to give once before it, or 0.</param>
    public void OpenSpan(int start, int end, int letter)
    {
        _address = _spans[0] = start;
        _limit = _spans[1] = end;
        _span = 0;
        _spanCount = 2;
        _lineBreak = ' ';
        _letter = letter;
        _charset = Charset.Unknown;
        IsPartial = false;
    }

    public int Read()
    {
        try
        {
            while (_address < _limit)
            {
                int next = text.ByteAt(_address);
                if (next >= 0x80)
                {
                    return Decode();
                }

                _address++;
                if (next >= ' ' && next != '\\')
                {
                    return next;
                }

                next = next == '\\' ? Unescape() : PassBreak(next) ? _lineBreak : ' ';
                if (next >= 0)
                {
                    return next;
                }
            }
        }
        catch (CardException)
        {
            return -1;
        }

        return NextValue();
    }

    // The hot loop of reading a comment. It keeps to the bytes that are at hand, so it cannot meet a card fault.
    public int ReadPlain(char[] characters, int at, int end)
    {
        int first = text.Held(_address);
        if (first < 0)
        {
            return at;
        }

        int count = _limit - _address < end - at ? _limit - _address : end - at;
        int stop = first + count < text.Limit ? first + count : text.Limit;
        byte[] bytes = text.Window;
        int from = first;
        for (int shift = at - first; from < stop; from++)
        {
            int next = bytes[from];
            if (next < ' ' || next > '~' || next == '\\' || (next == ' ' && from > first && bytes[from - 1] == ' '))
            {
                break;
            }

            characters[from + shift] = (char)next;

            // The same for four bytes at once. In each term, a byte that fails one of those tests sets its highest bit.
            for (int last = stop - 4; from < last; from += 4)
            {
                int four = BitConverter.ToInt32(bytes, from + 1);
                if ((((four - Spaces) | (four + Ones) | ((four ^ Backslashes) - Ones)
                    | (((four ^ Spaces) | (BitConverter.ToInt32(bytes, from) ^ Spaces)) - Ones)) & HighBits) != 0)
                {
                    break;
                }

                int to = from + shift;
                characters[to + 1] = (char)(byte)four;
                characters[to + 2] = (char)(byte)(four >> 8);
                characters[to + 3] = (char)(byte)(four >> 16);
                characters[to + 4] = (char)(four >> 24);
            }
        }

        _address += from - first;
        return at + from - first;
    }

    /// <summary>Returns the encoding of the text, or <see cref="Charset.Unknown"/> if it is all ASCII.</summary>
    public Charset FindCharset()
    {
        for (int span = 0; span < _spanCount && _charset == Charset.Unknown; span += 2)
        {
            int end = _spans[span + 1];
            int first = charsets.FindNonAscii(_spans[span], end);
            _charset = first < end ? charsets.For(first, end) : _charset;
        }

        return _charset;
    }

    /// <summary>Writes what lies between two positions, as part of a single value. <see cref="FindCharset"/> must come first.</summary>
    public void CopyTo(ValueWriter value, int from, int to)
    {
        from += _spans[0];
        to += _spans[0];
        for (int span = 0; span < _spanCount; span += 2)
        {
            int start = _spans[span] > from ? _spans[span] : from;
            int end = _spans[span + 1] < to ? _spans[span + 1] : to;
            if (span > 0 && from <= _spans[span - 1] && to >= _spans[span])
            {
                value.Put('\n');
            }

            value.Copy(start, end, _charset);
        }
    }

    private void Add(int start, int end)
    {
        IsPartial = _spanCount == _spans.Length;
        if (!IsPartial)
        {
            _spans[_spanCount++] = start;
            _spans[_spanCount++] = end;
        }
    }

    private int NextValue()
    {
        if (_span + 2 < _spanCount)
        {
            Position = _spans[_span + 2] - _spans[0];
            return _lineBreak;
        }

        int letter = _letter;
        _letter = 0;
        return letter == 0 ? -1 : letter;
    }

    /// <returns>The character after a backslash, or -1 if there is none to give: a soft break vanishes.</returns>
    private int Unescape()
    {
        int next = _address < _limit ? text.ByteAt(_address) : 0x80;
        if (next >= 0x80)
        {
            return -1;
        }

        _address++;
        return next >= ' ' ? next : PassBreak(next) ? -1 : ' ';
    }

    // LF, CR, CRLF and LFCR are each one break.
    private bool PassBreak(int first)
    {
        bool isBreak = first is '\n' or '\r';
        if (isBreak && _address < _limit && text.ByteAt(_address) == '\n' + '\r' - first)
        {
            _address++;
        }

        return isBreak;
    }

    private int Decode()
    {
        if (_charset == Charset.Unknown)
        {
            _charset = charsets.For(_address, _limit);
        }

        int decoded = charsets.Decode(_charset, _address, _limit);
        _address += decoded >> 24;
        return decoded & Charsets.CodePointMask;
    }
}
