using Goban.Drawing;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>Reads a text one line of the screen at a time, blank lines too, and holds only that line.</summary>
internal sealed class LineWrapper(Font font, int width, Breaks breaks = Breaks.AfterHyphen | Breaks.AfterSlash | Breaks.AroundEastAsian)
{
    /// <summary>Room for the character that does not fit, which may be a pair, after one that did.</summary>
    private const int Overflow = 4;

    public readonly Font Font = font;

    private readonly char[] _line = new char[(width / 3) + Overflow];
    private int _length;

    /// <summary>Reads the line at a source's position, and leaves the position at the start of the next.</summary>
    /// <returns>False if the text ended with this line.</returns>
    public bool Read(ITextSource source)
    {
        int start = source.Position;
        int used = 0;
        _length = 0;
        while (true)
        {
            int position = source.Position;
            int next = source.Read();
            if (next is < 0 or '\n')
            {
                return next >= 0;
            }

            if (next > '~' && Repertoire.IsIgnorable(next))
            {
                continue;
            }

            int fitted = _length;
            _length = CodePoints.Put(next, _line, fitted);
            used += Font.Width(next);
            if (fitted > 0 && (used > width || fitted + Overflow > _line.Length))
            {
                _length = Wrapping.WordEnd(_line, 0, fitted, breaks);
                if (next != ' ')
                {
                    // Where each character took one place, the line's end is known without reading it again.
                    source.Position = _length == fitted ? position : position - start == fitted ? start + _length : LineEnd(source, start);
                }

                return true;
            }
        }
    }

    /// <summary>Paints the line last read, across the whole width.</summary>
    public void Paint(Canvas canvas, int x, int y, ushort colour, ushort paper) =>
        canvas.Text(Font, _line, 0, _length, x, y, width, Font.Height, colour, paper);

    private int LineEnd(ITextSource source, int start)
    {
        source.Position = start;
        for (int read = 0; read < _length;)
        {
            read += CodePoints.Length(CodePoints.ReadShown(source));
        }

        return source.Position;
    }
}
