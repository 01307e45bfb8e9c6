using System;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>The start of a text, read only as far as it is shown, and broken into lines. Blank lines are left out.</summary>
internal sealed class Passage(int capacity)
{
    /// <summary>Few characters are narrower, so one reading is nearly always enough for a line.</summary>
    private const int NarrowCharacter = 3;

    /// <summary>Plain text costs less to read than to come back for.</summary>
    private const int ReadAhead = 48;

    private readonly char[] _text = new char[capacity + 2];
    private ITextSource? _source;
    private bool _canRead;
    private int _position;
    private int _count;
    private bool _hasMore;

    /// <summary>Where the line after the one last broken starts.</summary>
    public int Next;

    public bool IsEmpty => _count == 0 && !_canRead;

    /// <summary>Whether any text follows the line last broken.</summary>
    public bool Continues => Next < _count || _hasMore;

    /// <summary>Whether more lines can be broken.</summary>
    public bool HasLine => Next < _count || _canRead;

    public void Set(ITextSource? source)
    {
        _source = source;
        _hasMore = _canRead = source != null;
        _position = 0;
        _count = 0;
        Next = 0;
    }

    public void Set(char[] text, int count)
    {
        Set(null);
        _hasMore = count > capacity;
        _count = _hasMore ? capacity : count;
        Array.Copy(text, _text, _count);
    }

    /// <summary>Drops the lines that were broken off, so that the passage begins with what follows; after the end, it begins again.</summary>
    public void TurnPage()
    {
        if (!Continues)
        {
            Set(_source);
            return;
        }

        _count -= Next;
        Array.Copy(_text, Next, _text, 0, _count);
        _canRead = _hasMore;
        Next = 0;
    }

    /// <summary>Reads all that can be kept, and says whether a font can show it.</summary>
    public bool IsLegibleIn(Font font)
    {
        Read(capacity);
        for (int i = 0; i < _count; i++)
        {
            if (_text[i] > 0x7F && !font.IsLegible(_text[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Breaks off the line at <see cref="Next"/>, after a word if it can.</summary>
    /// <returns>Where it ends.</returns>
    public int Break(Font font, int width)
    {
        int start = Next;
        char[] text = _text;
        int end;
        int wanted = start;
        do
        {
            Read(wanted += (width / NarrowCharacter) + 2);
            end = Wrapping.LineEnd(font, text, start, _count, width, Breaks.AfterHyphen | Breaks.AfterIdeograph);
        }
        while (end + 1 >= _count && _canRead);

        int next = end;
        while (next < _count && text[next] <= ' ')
        {
            next++;
        }

        Next = next;
        while (end > start && text[end - 1] == ' ')
        {
            end--;
        }

        return end;
    }

    public int Measure(Font font, int start, int end) => Canvas.Measure(font, _text, start, end - start);

    /// <summary>Paints a line in a box as high as the font; one that is <paramref name="cut"/> ends in an ellipsis.</summary>
    /// <param name="ready">The glyphs of this font and these colours, if the box is blank and the text at its left; or null.</param>
    /// <returns>Whether those glyphs were enough.</returns>
    public bool Draw(Canvas canvas, Font font, int start, int end, bool cut, int x, int y, int width, ushort colour, ushort paper, Align align, ReadyGlyphs? ready = null)
    {
        if (cut)
        {
            Next = start;
            end = Break(font, width - font.Width(Canvas.Ellipsis));
        }

        char[] text = _text;
        char after = text[end];
        text[end] = Canvas.Ellipsis;
        int stop = cut ? end + 1 : end;
        bool wasReady = ready != null && ready.Send(canvas.Display, text, start, stop, x, y, x + width);
        if (!wasReady)
        {
            canvas.Text(font, text, start, stop - start, x, y, width, font.Height, colour, paper, align);
        }

        text[end] = after;
        return wasReady;
    }

    private void Read(int wanted)
    {
        if (!_canRead || _count >= wanted)
        {
            return;
        }

        ITextSource source = _source!;
        char[] text = _text;
        int count = _count;
        int last = count == 0 ? '\n' : text[count - 1];
        int c = 0;
        wanted = wanted < capacity ? wanted : capacity;
        source.Position = _position;

        // What is dropped, being blank or invisible, is limited too, so that a megabyte of it cannot hold up the buttons.
        int spare = capacity;
        while (count < wanted && spare > 0 && (c = source.Read()) >= 0)
        {
            if (c > '~')
            {
                if (Repertoire.IsIgnorable(c))
                {
                    spare--;
                    continue;
                }

                if (c > 0xFFFF)
                {
                    text[count++] = (char)(0xD800 + ((c - 0x10000) >> 10));
                    c = 0xDC00 + (c & 0x3FF);
                }
            }
            else if (c <= ' ' && (last == '\n' || (last == ' ' && c != '\n')))
            {
                spare--;
                continue;
            }

            last = c < ' ' && c != '\n' ? ' ' : c;
            text[count++] = (char)last;
            if (last is > ' ' and <= '~')
            {
                count = source.ReadPlain(text, count, wanted + ReadAhead < capacity ? wanted + ReadAhead : capacity);
                last = text[count - 1];
            }
        }

        _count = count;
        _position = source.Position;
        _hasMore = c >= 0 && _position < source.End && (spare == 0 || CodePoints.HasMore(source));
        _canRead = _hasMore && count < capacity && spare > 0;
    }
}
