using System;
using Goban.Platform;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Draws rectangles and text straight to the LCD, through one small buffer or from what spare memory holds ready.</summary>
internal sealed partial class Canvas(IDisplay display, int width, int height, int depth, Fonts fonts)
{
    /// <summary>Enough for a line of the comment beside the board to be sent at once.</summary>
    public const int BufferSize = 1008;
    public const char Ellipsis = '\u2026';

    private const int LeanInks = 4;
    private const int BytesPerSpareInk = 40_000;

    /// <summary>The LCD, except while a <see cref="Picture"/> stands in for it.</summary>
    public IDisplay Display = display;
    public readonly int Width = width;
    public readonly int Height = height;
    public readonly Theme Theme = new(depth);
    public readonly Fonts Fonts = fonts;

    /// <summary>Pixels for anyone's passing use. Every method here overwrites them.</summary>
    public readonly ushort[] Buffer = new ushort[BufferSize];

    /// <summary>The first of the lists that <see cref="Preparation"/> makes. They are null on a lean host.</summary>
    public ReadyGlyphs? Glyphs;
    public Swatch? Swatches;

    // Recolouring an ink is dear, so the most recently used are kept, in that order.
    private readonly Ink[] _inks = NewInks(LeanInks + (fonts.SpareBytes / BytesPerSpareInk));

    /// <summary>Sets the first pixels of an array, at least four, to one colour, by doubling them with native copies.</summary>
    public static void Flood(ushort[] pixels, int count, ushort colour)
    {
        pixels[0] = colour;
        pixels[1] = colour;
        pixels[2] = colour;
        pixels[3] = colour;
        int done = 4;
        for (int half = count >> 1; done <= half; done += done)
        {
            Array.Copy(pixels, 0, pixels, done, done);
        }

        if (done < count)
        {
            Array.Copy(pixels, 0, pixels, done, count - done);
        }
    }

    /// <summary>Fills as much of a rectangle as is on the screen.</summary>
    public void Fill(int x, int y, int width, int height, ushort colour)
    {
        int bottom = y + height;
        if ((x | y | (Width - x - width) | (Height - bottom)) < 0)
        {
            width = (x + width > Width ? Width : x + width) - (x < 0 ? 0 : x);
            bottom = bottom > Height ? Height : bottom;
            x = x < 0 ? 0 : x;
            y = y < 0 ? 0 : y;
        }

        if (width <= 0 || bottom <= y)
        {
            return;
        }

        Swatch? swatch = Swatches == null ? null : SwatchOf(colour);
        if (swatch == null)
        {
            Flood(Buffer, width * RowsHeld(width, bottom - y), colour);
            Repeat(x, y, width, bottom - y);
            return;
        }

        for (int rows = swatch.Pixels.Length / width; y < bottom; y += rows)
        {
            Display.Write(x, y, width, bottom - y < rows ? bottom - y : rows, swatch.Pixels);
        }
    }

    public Swatch? SwatchOf(ushort colour)
    {
        Swatch? swatch = Swatches;
        while (swatch != null && swatch.Colour != colour)
        {
            swatch = swatch.Next;
        }

        return swatch;
    }

    /// <summary>Returns how many rows of a rectangle the buffer holds.</summary>
    public static int RowsHeld(int width, int height) => width * height <= BufferSize ? height : BufferSize / width;

    /// <summary>Covers a rectangle on the screen with the <see cref="RowsHeld"/> in the buffer, over and over.</summary>
    public void Repeat(int x, int y, int width, int height)
    {
        for (int rows = BufferSize / width; height > 0; y += rows, height -= rows)
        {
            Display.Write(x, y, width, height < rows ? height : rows, Buffer);
        }
    }

    public void Fill(Box box, ushort colour) => Fill(box.X, box.Y, box.Width, box.Height, colour);

    /// <summary>Draws the outermost pixels of a rectangle.</summary>
    public void Frame(int x, int y, int width, int height, ushort colour)
    {
        Fill(x, y, width, 1, colour);
        Fill(x, y + height - 1, width, 1, colour);
        Fill(x, y, 1, height, colour);
        Fill(x + width - 1, y, 1, height, colour);
    }

    public ReadyGlyphs? GlyphsOf(Font font, ushort colour, ushort paper)
    {
        int colours = (colour << 16) | paper;
        ReadyGlyphs? glyphs = Glyphs;
        while (glyphs != null && (glyphs.Colours != colours || glyphs.Font != font))
        {
            glyphs = glyphs.Next;
        }

        return glyphs;
    }

    /// <summary>Returns an ink of these colours, which is good until the next is asked for.</summary>
    public Ink InkFor(ushort colour, ushort paper)
    {
        Ink[] inks = _inks;
        Ink ink = inks[0];
        for (int i = 1; i < inks.Length && (ink.Colour != colour || ink.Paper != paper); i++)
        {
            Ink next = inks[i];
            inks[i] = ink;
            ink = next;
        }

        ink.Set(colour, paper);
        inks[0] = ink;
        return ink;
    }

    private static Ink[] NewInks(int count)
    {
        var inks = new Ink[count];
        for (int i = 0; i < count; i++)
        {
            inks[i] = new Ink();
        }

        return inks;
    }
}
