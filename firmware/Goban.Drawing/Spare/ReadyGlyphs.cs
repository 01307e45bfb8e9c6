using Goban.Platform;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>The pictures of a font's common characters in one colour on one paper, which go to the LCD as they are.</summary>
internal sealed class ReadyGlyphs(Font font, ushort colour, ushort paper, char first, char last)
{
    /// <summary>Ends each item of a menu that leads to another.</summary>
    private const char Chevron = '»';
    private const char Tick = '✓';
    private const int TableLength = Chevron + 1;
    private const int GlyphsPerSlice = 32;

    /// <summary>Is wider than any line, and so stops <see cref="Send"/>.</summary>
    private const short Absent = short.MaxValue;

    public readonly Font Font = font;
    public readonly int Colours = (colour << 16) | paper;
    public ReadyGlyphs? Next;

    private readonly ushort[][] _pictures = new ushort[TableLength][];
    private readonly short[] _widths = NoWidths();

    // These lie beyond the table, and only ever end a text.
    private ushort[]? _ellipsis;
    private ushort[]? _tick;
    private int _toMake = first;

    /// <summary>Returns about how much heap the glyphs from one character to another take.</summary>
    public static int Bytes(Font font, char first, char last)
    {
        const int ArrayHeader = 36;
        const int TableEntry = 14;
        int bytes = TableLength * TableEntry;
        for (int character = first; character <= last; character++)
        {
            bytes += ArrayHeader + (2 * font.Widths[character] * font.Height);
        }

        return bytes;
    }

    /// <summary>Makes a few more of the pictures.</summary>
    /// <returns>False if there were none left to make.</returns>
    public bool MakeMore(Canvas canvas)
    {
        if (_toMake > last)
        {
            return false;
        }

        Ink ink = canvas.InkFor((ushort)(Colours >>> 16), (ushort)Colours);
        for (int count = 0; count < GlyphsPerSlice && _toMake <= last; count++)
        {
            Add(_toMake++, ink);
        }

        if (_toMake > last)
        {
            Add(Chevron, ink);
            _ellipsis = Paint(Canvas.Ellipsis, ink);
            _tick = Paint(Tick, ink);
        }

        return true;
    }

    /// <summary>Sends characters, for as long as they are ready and end by <paramref name="right"/>. As the hot loop of all text, it takes four at a time.</summary>
    /// <returns>Whether that was all of them.</returns>
    public bool Send(IDisplay display, char[] text, int start, int end, int x, int y, int right)
    {
        ushort[][] pictures = _pictures;
        short[] widths = _widths;
        int height = Font.Height;
        for (int a, b, c, d, xb, xc, xd, next, stop = end - 3;
            start < stop && ((a = text[start]) | (b = text[start + 1]) | (c = text[start + 2]) | (d = text[start + 3])) < 128
                && (next = (xd = (xc = (xb = x + widths[a]) + widths[b]) + widths[c]) + widths[d]) <= right;
            start += 4, x = next)
        {
            display.Write(x, y, xb - x, height, pictures[a]);
            display.Write(xb, y, xc - xb, height, pictures[b]);
            display.Write(xc, y, xd - xc, height, pictures[c]);
            display.Write(xd, y, next - xd, height, pictures[d]);
        }

        int character;
        int after;
        while (start < end && (character = text[start]) < TableLength && (after = x + widths[character]) <= right)
        {
            display.Write(x, y, after - x, height, pictures[character]);
            x = after;
            start++;
        }

        return start == end || (start == end - 1 && SendEnding(display, text[start], x, y, right));
    }

    private static short[] NoWidths()
    {
        var widths = new short[TableLength];
        for (int character = 0; character < TableLength; character++)
        {
            widths[character] = Absent;
        }

        return widths;
    }

    private bool SendEnding(IDisplay display, char character, int x, int y, int right)
    {
        ushort[]? picture = character == Canvas.Ellipsis ? _ellipsis : character == Tick ? _tick : null;
        if (picture == null || x + (picture.Length / Font.Height) > right)
        {
            return false;
        }

        display.Write(x, y, picture.Length / Font.Height, Font.Height, picture);
        return true;
    }

    private void Add(int character, Ink ink)
    {
        _pictures[character] = Paint(character, ink);
        _widths[character] = (short)Font.Width(character);
    }

    private ushort[] Paint(int character, Ink ink)
    {
        int width = Font.Width(character);
        var picture = new ushort[width * Font.Height];
        Canvas.Flood(picture, picture.Length, ink.Paper);
        Font.Draw(character, ink, picture, 0, width);
        return picture;
    }
}
