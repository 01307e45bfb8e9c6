using System;
using Goban.Game;
using Goban.Rules;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Writes a label over the tile at the start of the canvas's buffer, in the largest font that fits.</summary>
/// <remarks>What is left of one that does not fit says so: 144 becomes '44 or '4, and "Black" becomes "Bl…", "B…" or "B.".</remarks>
internal sealed class LabelPainter(Canvas canvas, MarkPainter marks)
{
    /// <summary>Where in the buffer a small tile is lettered, so that an accent or a tail may stick out of it.</summary>
    private const int Aside = 512;
    private const int SmallestWithLargeFont = 18;
    private const int SmallestWithPlainLetter = 11;

    /// <summary>On a smaller point the sign that a label is cut would be overlooked, so a dash stands for all of it.</summary>
    private const int SmallestShortened = 9;
    private const char Elision = '\'';

    private readonly Font _tiny = canvas.Fonts.Tiny;
    private readonly Font _medium = canvas.Fonts.Medium;
    private readonly Font _large = canvas.Height >= BoardLayout.LargeSide ? canvas.Fonts.Large : canvas.Fonts.Medium;
    private readonly char[] _shorter = new char[Diagram.LabelLength];

    public void Paint(char[] text, int start, int size, Stone stone, bool dimmed)
    {
        if (stone == Stone.None && text[start + 1] == 0 && text[start] is > ' ' and <= '~' && size is >= SmallestWithPlainLetter and < SmallestWithLargeFont)
        {
            PaintLetter(text[start], size);
        }
        else
        {
            PaintFitted(text, start, size, stone, dimmed);
        }
    }

    // A joseki dictionary puts dozens of single letters on the wood at each step. Any of them fits, tail and all.
    private void PaintLetter(char letter, int size)
    {
        Font font = _medium;
        Theme theme = canvas.Theme;
        int room = (size - 1) | 1;
        int at = ((((room - font.CapHeight) >> 1) - font.CapTop) * size) + ((room + 2 - font.Widths[letter]) >> 1);
        font.Draw(letter, canvas.InkFor(theme.Lettering, theme.Wood), canvas.Buffer, at, size);
    }

    private void PaintFitted(char[] text, int start, int size, Stone stone, bool dimmed)
    {
        int count = text[start] == 0 ? 0 : text[start + 1] == 0 ? 1 : text[start + 2] == 0 ? 2 : Diagram.LabelLength;
        int room = (size - 1) | 1;
        Font font = size >= SmallestWithLargeFont ? _large : _medium;
        int width = WidthOf(font, text, start, count);
        while (font != _tiny && !Suits(font, text[start], width, room))
        {
            font = font == _medium ? _tiny : _medium;
            width = WidthOf(font, text, start, count);
        }

        if (width > room && room >= SmallestShortened + (canvas.Theme.Depth == 1 ? 2 : 0) && Shorten(text, start, count))
        {
            PaintFitted(_shorter, 0, size, stone, dimmed);
            return;
        }

        if (width <= 0 || width > room || room < font.CapHeight)
        {
            marks.Paint(canvas.Buffer, size, Mark.Label, stone, dimmed);
            return;
        }

        ushort[] pixels = canvas.Buffer;
        int left = (room - width + 1) >> 1;
        ushort colour = marks.InkOn(stone, dimmed);
        if (stone != Stone.None && (dimmed ? canvas.Theme.Depth == 1 : !IsInside(font, width, room - (canvas.Theme.Depth <= 2 ? 1 : 0))))
        {
            PaintPlate(size, left, width, font.CapHeight, colour == Rgb.White ? Stone.Black : Stone.White);
        }

        int origin = size < SmallestWithLargeFont ? Aside : 0;
        int top = ((room - font.CapHeight) >> 1) - font.CapTop;
        if (origin == 0)
        {
            top = top < 0 ? 0 : top + font.Height > size ? size - font.Height : top;
        }
        else
        {
            Array.Copy(pixels, 0, pixels, origin, size * size);
        }

        Write(font, text, start, count, origin + (top * size) + left, size, colour, stone == Stone.None && width + 1 < room);
        if (origin != 0)
        {
            Array.Copy(pixels, origin, pixels, 0, size * size);
        }
    }

    /// <summary>Puts the next shorter form of a label in <see cref="_shorter"/>, which may be where it is.</summary>
    /// <returns>False if it has none that could not be taken for a whole label.</returns>
    private bool Shorten(char[] text, int start, int count)
    {
        if (count < 2)
        {
            return false;
        }

        char first = text[start];
        char second = text[start + 1];
        char last = text[start + count - 1];
        bool isNumber = (IsDigit(first) || first == Diagram.Cut || first == Elision) && IsDigit(second) && IsDigit(last);
        if (isNumber ? first == Elision && count == 2 : first <= '9' || (count == 2 && second == '.'))
        {
            return false;
        }

        bool keepsTwo = isNumber && count == Diagram.LabelLength && first != Elision;
        _shorter[0] = isNumber ? Elision : first;
        _shorter[1] = keepsTwo ? second : isNumber ? last : count == 2 ? '.' : Diagram.Cut;
        _shorter[2] = keepsTwo ? last : (char)0;
        return true;
    }

    private static bool IsDigit(char character) => character >= '0' && character <= '9';

    /// <summary>Returns the width of a label without the gap after it.</summary>
    private static int WidthOf(Font font, char[] text, int start, int count)
    {
        byte[] widths = font.Widths;
        return count >= 2 && (text[start] | text[start + 1] | text[start + count - 1]) < 128
            ? widths[text[start]] + widths[text[start + 1]] + (count > 2 ? widths[text[start + 2]] : 0) - 1
            : Canvas.Measure(font, text, start, count) - 1;
    }

    private static bool IsInside(Font font, int width, int diameter) =>
        (width * width) + (font.CapHeight * font.CapHeight) <= diameter * diameter;

    /// <summary>Says whether text stays inside a stone, or is an ideograph that a smaller font would blur.</summary>
    private bool Suits(Font font, char first, int width, int room) =>
        IsInside(font, width, room) || (font == _medium && width <= room && !_tiny.IsLegible(first));

    /// <summary>Squares off a stone behind text that would run into its rim.</summary>
    private void PaintPlate(int size, int left, int width, int height, Stone stone)
    {
        int room = (size - 1) | 1;
        int pad = stone == Stone.Black || canvas.Theme.Depth > 1 ? 1 : 0;
        int right = left + width + pad > room ? room : left + width + pad;
        left = left < pad ? 0 : left - pad;
        pad = canvas.Theme.Depth <= 2 && height < room ? pad : 0;
        ushort colour = stone == Stone.Black ? canvas.Theme.Pick(0x202020, Rgb.Black, Rgb.Black) : Rgb.White;
        ushort[] pixels = canvas.Buffer;
        int first = ((((room - height) >> 1) - pad) * size) + left;
        for (int at = first + right - left - 1; at >= first; at--)
        {
            pixels[at] = colour;
        }

        for (int row = 1; row < height + pad + pad; row++)
        {
            Array.Copy(pixels, first, pixels, first + (row * size), right - left);
        }
    }

    private void Write(Font font, char[] text, int start, int count, int at, int stride, ushort colour, bool onPlainWood)
    {
        Ink? ink = onPlainWood ? canvas.InkFor(colour, canvas.Theme.Wood) : null;
        for (int end = start + count; start < end; start++)
        {
            at += ink == null
                ? font.DrawOver(text[start], colour, canvas.Buffer, at, stride)
                : font.Draw(text[start], ink, canvas.Buffer, at, stride);
        }
    }
}
