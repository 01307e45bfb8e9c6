using Goban.Text;

namespace Goban.Drawing;

// Measuring and drawing lines of text.
internal sealed partial class Canvas
{
    /// <summary>Returns the width of UTF-16 text in pixels.</summary>
    public static int Measure(Font font, char[] text, int start, int count)
    {
        byte[] widths = font.Widths;
        int width = 0;
        int end = start + count;

        // Menus measure hundreds of characters, and four at a time is nearly twice as quick.
        for (int a, b, c, d; start + 3 < end && ((a = text[start]) | (b = text[start + 1]) | (c = text[start + 2]) | (d = text[start + 3])) < 128; start += 4)
        {
            width += widths[a] + widths[b] + widths[c] + widths[d];
        }

        for (; start < end; start++)
        {
            int c = text[start];
            width += c < 128 ? widths[c] : WidthAt(font, text, start, end);
        }

        return width;
    }

    /// <summary>Paints a box with one line of text in it. This allocates; the other overload does not.</summary>
    public void Text(Font font, string text, int x, int y, int width, int height, ushort colour, ushort paper, Align align = Align.Left)
    {
        char[] chars = text.ToCharArray();
        Text(font, chars, 0, chars.Length, x, y, width, height, colour, paper, align);
    }

    /// <summary>
    /// Paints a box, each pixel once, with one line of text half-way down it. Text that is too wide ends in an ellipsis.
    /// The box is at least as high as the font; one that is not wholly on the screen gets no text.
    /// </summary>
    public void Text(Font font, char[] text, int start, int count, int x, int y, int width, int height, ushort colour, ushort paper, Align align = Align.Left)
    {
        int lineHeight = font.Height;
        if (x < 0 || y < 0 || x + width > Width || y + height > Height || height < lineHeight)
        {
            Fill(x, y, width, height, paper);
            return;
        }

        if (height > lineHeight)
        {
            int above = (height - lineHeight + 1) >> 1;
            Fill(x, y, width, above, paper);
            Fill(x, y + above + lineHeight, width, height - lineHeight - above, paper);
            y += above;
        }

        int end = start + count;
        int used = Measure(font, text, start, count);
        int tail = 0;
        if (used > width)
        {
            tail = font.Width(Ellipsis) * 2 <= width ? font.Width(Ellipsis) : 0;
            end = Fit(font, text, start, end, width - tail);
            used = Measure(font, text, start, end - start) + tail;
        }

        int before = ((width - used) * (int)align) >> 1;
        ReadyGlyphs? ready = Glyphs == null ? null : GlyphsOf(font, colour, paper);
        if (ready != null && ready.Send(Display, text, start, end, x + before, y, x + width))
        {
            FillAround(font, x, y, width, before, used, tail, colour, paper);
            return;
        }

        Ink ink = InkFor(colour, paper);
        if (width * lineHeight <= BufferSize && tail == 0 && width > 0)
        {
            Send(font, ink, text, start, end, x, y, width, before);
            return;
        }

        SendInPieces(font, ink, text, start, end, x + before, y);
        FillAround(font, x, y, width, before, used, tail, colour, paper);
    }

    /// <summary>Does as <see cref="Text(Font, char[], int, int, int, int, int, int, ushort, ushort, Align)"/> in a box that was just filled with the paper.</summary>
    /// <param name="indent">Where in the box the text starts, which must be what its alignment gives if it fits.</param>
    public void TextOnBlank(Font font, char[] text, int start, int count, int x, int y, int width, int height, ushort colour, ushort paper, Align align = Align.Left, int indent = 0)
    {
        ReadyGlyphs? ready = GlyphsOf(font, colour, paper);
        if (ready == null || !ready.Send(Display, text, start, start + count, x + indent, y + ((height - font.Height + 1) >> 1), x + width))
        {
            Text(font, text, start, count, x, y, width, height, colour, paper, align);
        }
    }

    /// <summary>Returns where the longest start of some text ends that is no wider than <paramref name="width"/>.</summary>
    public static int Fit(Font font, char[] text, int start, int end, int width)
    {
        byte[] widths = font.Widths;
        for (; start < end; start++)
        {
            int c = text[start];
            width -= c < 128 ? widths[c] : WidthAt(font, text, start, end);
            if (width < 0)
            {
                break;
            }
        }

        return start;
    }

    public static int WidthAt(Font font, char[] text, int at, int end) => font.Width(CodePointAt(text, at, end));

    // The second half of a surrogate pair is 0, which has no width and draws nothing.
    private static int CodePointAt(char[] text, int at, int end)
    {
        int c = text[at];
        return (c & 0xF800) != 0xD800 ? c
            : c >= 0xDC00 || at + 1 == end ? 0
            : 0x10000 + ((c & 0x3FF) << 10) + (text[at + 1] & 0x3FF);
    }

    /// <summary>Paints all of a line but its text: the paper on both sides, and an ellipsis that is <paramref name="tail"/> wide.</summary>
    private void FillAround(Font font, int x, int y, int width, int before, int used, int tail, ushort colour, ushort paper)
    {
        if (before > 0)
        {
            Fill(x, y, before, font.Height, paper);
        }

        if (tail > 0)
        {
            Flood(Buffer, tail * font.Height, paper);
            font.Draw(Ellipsis, InkFor(colour, paper), Buffer, 0, tail);
            Display.Write(x + before + used - tail, y, tail, font.Height, Buffer);
        }

        if (before + used < width)
        {
            Fill(x + before + used, y, width - before - used, font.Height, paper);
        }
    }

    private void SendInPieces(Font font, Ink ink, char[] text, int start, int end, int x, int y)
    {
        while (start < end)
        {
            // As Fit and then Measure, in one pass: a width beyond ASCII is dear.
            byte[] widths = font.Widths;
            int stop = start;
            int width = 0;
            for (int room = BufferSize / font.Height, c, next; stop < end && (next = width + ((c = text[stop]) < 128 ? widths[c] : WidthAt(font, text, stop, end))) <= room; stop++)
            {
                width = next;
            }

            if (width > 0)
            {
                Send(font, ink, text, start, stop, x, y, width, 0);
            }

            x += width;
            start = stop;
        }
    }

    private void Send(Font font, Ink ink, char[] text, int start, int end, int x, int y, int width, int at)
    {
        ushort[] pixels = Buffer;
        Flood(pixels, width * font.Height, ink.Paper);
        for (; start < end; start++)
        {
            int c = text[start];
            at += font.Draw(c < 0xD800 ? c : CodePointAt(text, start, end), ink, pixels, at, width);
        }

        Display.Write(x, y, width, font.Height, pixels);
    }
}
