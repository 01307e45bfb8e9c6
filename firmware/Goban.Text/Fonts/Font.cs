using System;

namespace Goban.Text;

/// <summary>One size of text: Latin glyphs that are built in, and the rest from the card.</summary>
/// <remarks>
/// A glyph is its advance, a byte that holds its top row times 16 plus its number of rows less one, and those rows as
/// places in <see cref="RowPatterns"/>. One that advances more than <see cref="NarrowAdvance"/> has a second strip of rows.
/// </remarks>
internal sealed class Font
{
    public const int NarrowAdvance = RowPatterns.Width + 1;
    public const int HeaderSize = 2;

    /// <summary>Below this height a script that was shrunk from the card's font is a blur.</summary>
    private const int LegibleHeight = 12;

    /// <summary>The distance from one line to the next.</summary>
    public readonly int Height;

    /// <summary>The rows above a capital letter.</summary>
    public readonly int CapTop;

    public readonly int CapHeight;

    /// <summary>The advances of ASCII's characters, for loops that cannot afford a call of <see cref="Width(int)"/>.</summary>
    public readonly byte[] Widths;

    private readonly byte[] _glyphs;
    private readonly ushort[] _starts;
    private readonly GlyphCache _cache;

    public Font(int height, byte[] glyphs, ushort[] starts, byte[] widths, GlyphCache cache)
    {
        Height = height;
        Widths = widths;
        _glyphs = glyphs;
        _starts = starts;
        _cache = cache;
        int rows = glyphs[starts['H' - ' '] + 1];
        CapTop = rows >> 4;
        CapHeight = (rows & 15) + 1;
    }

    /// <summary>Returns how far a character advances, the gap after it included.</summary>
    public int Width(int codePoint)
    {
        if (codePoint < Widths.Length)
        {
            return Widths[codePoint];
        }

        if (Repertoire.IsSquare(codePoint))
        {
            return Height;
        }

        if (Repertoire.IsInvisible(codePoint))
        {
            return 0;
        }

        int glyph = Repertoire.Find(codePoint);
        int start = glyph < 0 ? _cache.Find(Height, codePoint) : -1;
        return start >= 0 ? _cache.Glyphs[start] : _glyphs[StartOf(glyph < 0 ? Repertoire.Replacement : glyph & 0xFF)];
    }

    public int Width(string text)
    {
        byte[] widths = Widths;
        int width = 0;
        foreach (char character in text.ToCharArray())
        {
            width += character < 128 ? widths[character] : Width(character);
        }

        return width;
    }

    /// <summary>Says whether a character can be read at this size, as Latin letters and symbols always can.</summary>
    public bool IsLegible(int codePoint) => Height >= LegibleHeight || codePoint is < 0x370 or (>= 0x2000 and < 0x3000) or > 0xFEFE
        || Repertoire.IsIgnorable(codePoint);

    /// <summary>Draws a character in a cell that already has the paper's colour. It does not clip.</summary>
    /// <param name="at">The index in <paramref name="pixels"/> of the cell's top left.</param>
    /// <returns>The advance.</returns>
    public int Draw(int codePoint, Ink ink, ushort[] pixels, int at, int stride) =>
        codePoint is >= ' ' and < Repertoire.Replacement
            ? Copy(_glyphs, _starts[codePoint - ' '], ink.Pixels, pixels, at, stride)
            : DrawAny(codePoint, ink, 0, pixels, at, stride);

    /// <summary>Draws like <see cref="Draw"/>, but slowly and over any background.</summary>
    public int DrawOver(int codePoint, ushort colour, ushort[] pixels, int at, int stride) =>
        codePoint is >= ' ' and < Repertoire.Replacement
            ? Plot(_glyphs, _starts[codePoint - ' '], colour, pixels, at, stride)
            : DrawAny(codePoint, null, colour, pixels, at, stride);

    // The hot loop of all text: one native copy for each row.
    private static int Copy(byte[] glyphs, int start, ushort[] patterns, ushort[] pixels, int at, int stride)
    {
        int advance = glyphs[start];
        int rows = glyphs[start + 1];
        int width = advance < RowPatterns.Width ? advance : RowPatterns.Width;
        int to = at + ((rows >> 4) * stride);
        int last = ++start + (rows & 15) + 1;
        do
        {
            Array.Copy(patterns, glyphs[++start], pixels, to, width);
            to += stride;
        }
        while (start < last);

        if (advance > NarrowAdvance)
        {
            to = at + ((rows >> 4) * stride) + RowPatterns.Width;
            last += (rows & 15) + 1;
            do
            {
                Array.Copy(patterns, glyphs[++start], pixels, to, advance - RowPatterns.Width);
                to += stride;
            }
            while (start < last);
        }

        return advance;
    }

    private static int Plot(byte[] glyphs, int start, ushort colour, ushort[] pixels, int at, int stride)
    {
        int advance = glyphs[start];
        int rows = (glyphs[start + 1] & 15) + 1;
        at += (glyphs[start + 1] >> 4) * stride;
        int mask = (1 << advance) - 1;
        for (int row = start + HeaderSize, end = row + rows; row < end; row++, at += stride)
        {
            int bits = (RowPatterns.At(glyphs[row]) | (advance > NarrowAdvance ? RowPatterns.At(glyphs[row + rows]) << 8 : 0)) & mask;
            for (int to = at; bits != 0; bits >>= 3, to += 3)
            {
                // Three at a time, which is all of a digit on a small stone.
                if ((bits & 1) != 0)
                {
                    pixels[to] = colour;
                }

                if ((bits & 2) != 0)
                {
                    pixels[to + 1] = colour;
                }

                if ((bits & 4) != 0)
                {
                    pixels[to + 2] = colour;
                }
            }
        }

        return advance;
    }

    private static int Put(byte[] glyphs, int start, Ink? ink, ushort colour, ushort[] pixels, int at, int stride) =>
        ink == null ? Plot(glyphs, start, colour, pixels, at, stride) : Copy(glyphs, start, ink.Pixels, pixels, at, stride);

    private int DrawAny(int codePoint, Ink? ink, ushort colour, ushort[] pixels, int at, int stride)
    {
        if (Repertoire.IsInvisible(codePoint))
        {
            return 0;
        }

        int glyph = Repertoire.Find(codePoint);
        if (glyph < 0)
        {
            int cached = _cache.Find(Height, codePoint);
            if (cached >= 0)
            {
                return Put(_cache.Glyphs, cached, ink, colour, pixels, at, stride);
            }

            // Lines were measured without asking the card, so a missing square glyph keeps its room.
            int box = Put(_glyphs, StartOf(Repertoire.Replacement), ink, colour, pixels, at, stride);
            return Repertoire.IsSquare(codePoint) ? Height : box;
        }

        int letter = StartOf(glyph & 0xFF);
        int advance = Put(_glyphs, letter, ink, colour, pixels, at, stride);
        if (glyph > 0xFF)
        {
            int accent = StartOf(glyph >> 8);
            at += (AccentDrop(letter, accent) * stride) + ((advance - _glyphs[accent]) / 2);
            Plot(_glyphs, accent, ink == null ? colour : ink.Colour, pixels, at, stride);
        }

        return advance;
    }

    /// <summary>Returns how many rows an accent moves down to sit just clear of its letter, as far as the line allows.</summary>
    private int AccentDrop(int letter, int accent)
    {
        int top = _glyphs[accent + 1] >> 4;
        if (top >= CapTop + CapHeight)
        {
            return 0;
        }

        int wanted = (_glyphs[letter + 1] >> 4) - (_glyphs[accent + 1] & 15) - 2;
        return (wanted < 0 ? 0 : wanted) - top;
    }

    private int StartOf(int glyph) => _starts[glyph - ' '];
}
