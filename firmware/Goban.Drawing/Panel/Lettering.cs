using Goban.Text;

namespace Goban.Drawing;

/// <summary>Writes one line in a box of the panel, in the smallest font if it would be cut in its own.</summary>
internal static class Lettering
{
    /// <summary>No line of so few characters is worth measuring.</summary>
    private const int AlwaysFits = 3;

    public static void Write(Canvas canvas, Font font, char[] text, int count, int x, int y, int width, int height, ushort colour, ushort paper, Align align)
    {
        if (align == Align.Left && canvas.Glyphs != null && canvas.GlyphsOf(font, colour, paper) is { } ready)
        {
            // Wiping and sending costs less than measuring.
            canvas.Fill(x, y, width, height, paper);
            if (ready.Send(canvas.Display, text, 0, count, x, y + ((height - font.Height + 1) >> 1), x + width))
            {
                return;
            }
        }

        if (count == 0)
        {
            canvas.Fill(x, y, width, height, paper);
            return;
        }

        if (count > AlwaysFits && Canvas.Measure(font, text, 0, count) > width && IsLegible(canvas.Fonts.Tiny, text, count))
        {
            font = canvas.Fonts.Tiny;
        }

        canvas.Text(font, text, 0, count, x, y, width, height, colour, paper, align);
    }

    private static bool IsLegible(Font font, char[] text, int count)
    {
        while (count > 0 && (text[count - 1] < 128 || font.IsLegible(text[count - 1])))
        {
            count--;
        }

        return count == 0;
    }
}
