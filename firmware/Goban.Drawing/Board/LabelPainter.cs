using System;
using Goban.Game;
using Goban.Rules;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Writes a label over the tile at the start of the canvas's buffer, in the largest font that fits.</summary>
internal sealed class LabelPainter(Canvas canvas, MarkPainter marks)
{
    /// <summary>Where in the buffer a small tile is lettered, so that an accent or a tail may stick out of it.</summary>
    private const int Aside = 512;
    private const int SmallestWithLargeFont = 18;

    private readonly Font _tiny = canvas.Fonts.Tiny;
    private readonly Font _medium = canvas.Fonts.Medium;
    private readonly Font _large = canvas.Height >= BoardLayout.LargeSide ? canvas.Fonts.Large : canvas.Fonts.Medium;

    public void Paint(char[] text, int start, int size, Stone stone, bool dimmed)
    {
        int count = text[start] == 0 ? 0 : text[start + 1] == 0 ? 1 : text[start + 2] == 0 ? 2 : Diagram.LabelLength;
        int room = (size - 1) | 1;
        Font font = size >= SmallestWithLargeFont ? _large : _medium;
        int width = Canvas.Measure(font, text, start, count) - 1;
        while (font != _tiny && !Suits(font, text[start], width, room))
        {
            font = font == _medium ? _tiny : _medium;
            width = Canvas.Measure(font, text, start, count) - 1;
        }

        // What is left of a number that is cut should be its last digits.
        for (bool isNumber = text[start] <= '9'; width > room && count > 0; width = Canvas.Measure(font, text, start, --count) - 1)
        {
            start += isNumber ? 1 : 0;
        }

        if (width <= 0 || room < font.CapHeight + (stone == Stone.None ? 0 : 2))
        {
            marks.Paint(canvas.Buffer, size, Mark.Label, stone, dimmed);
            return;
        }

        ushort[] pixels = canvas.Buffer;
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

        Write(font, text, start, count, origin + (top * size) + ((room - width + 1) >> 1), size, marks.InkOn(stone, dimmed), stone == Stone.None && width + 1 < room);
        if (origin != 0)
        {
            Array.Copy(pixels, origin, pixels, 0, size * size);
        }
    }

    /// <summary>Says whether text stays inside a stone, or is an ideograph that a smaller font would blur.</summary>
    private bool Suits(Font font, char first, int width, int room) =>
        (width * width) + (font.CapHeight * font.CapHeight) <= room * room
        || (font == _medium && width <= room && !_tiny.IsLegible(first));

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
