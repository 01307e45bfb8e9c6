using System;
using Goban.Game;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Paints the part of a diagram's lines and arrows that crosses one tile.</summary>
/// <remarks>Each pixel follows from the line's ends alone, so tiles that are drawn at different times still join up.</remarks>
internal sealed class LinePainter(Diagram diagram, Theme theme)
{
    private readonly ushort _colour = theme.Pick(0x1858D8, Rgb.Black, Rgb.Black);

    /// <summary>For each column of one row, a bit for each line that passes within about a point.</summary>
    private readonly int[] _near = new int[Point.MaxSide];
    private int _row;

    /// <summary>The lines may have changed.</summary>
    public void Forget() => _row = -1;

    /// <summary>Says whether any line may cross a point. It is cheapest to ask row by row.</summary>
    public bool IsNear(int column, int row)
    {
        if (row != _row)
        {
            _row = row;
            Array.Clear(_near, 0, _near.Length);
            for (int line = 0; line < diagram.LineCount; line++)
            {
                NoteColumns(line, row);
            }
        }

        return _near[column] != 0;
    }

    /// <summary>Paints the point that <see cref="IsNear"/> was last asked about.</summary>
    public void Paint(ushort[] pixels, int size, int column, int row)
    {
        ushort[] lines = diagram.Lines;
        int half = (size - 1) >> 1;
        for (int at = 0, near = _near[column]; near != 0; at += 3, near >>>= 1)
        {
            if ((near & 1) == 0)
            {
                continue;
            }

            int x0 = ((Point.X(lines[at]) - column) * size) + half;
            int y0 = ((Point.Y(lines[at]) - row) * size) + half;
            int x1 = ((Point.X(lines[at + 1]) - column) * size) + half;
            int y1 = ((Point.Y(lines[at + 1]) - row) * size) + half;
            int across = Abs(x1 - x0);
            int down = Abs(y1 - y0);

            // The head's sides leave the tip at about 30 degrees. The length is near enough without a square root.
            int length = (across > down ? across + (down * 3 / 8) : down + (across * 3 / 8)) + 1;
            int head = lines[at + 2] == 0 ? 0 : (size / 2) + 2;
            int backX = (x0 - x1) * head * 16 / length;
            int backY = (y0 - y1) * head * 16 / length;
            for (int pass = theme.Depth > 2 ? 1 : 0; pass < 2; pass++)
            {
                Segment(pixels, size, x0, y0, x1, y1, pass == 0);
                Segment(pixels, size, x1, y1, x1 + Round((backX * 7) - (backY * 4)), y1 + Round((backY * 7) + (backX * 4)), pass == 0);
                Segment(pixels, size, x1, y1, x1 + Round((backX * 7) + (backY * 4)), y1 + Round((backY * 7) - (backX * 4)), pass == 0);
            }
        }
    }

    private static int Abs(int value) => value < 0 ? -value : value;

    private static int Round(int value) => (value + 64) >> 7;

    private void NoteColumns(int line, int row)
    {
        int one = diagram.Lines[line * 3];
        int other = diagram.Lines[(line * 3) + 1];
        int upper = (one < other ? one : other) - Point.Origin;
        int lower = (one < other ? other : one) - Point.Origin;
        int above = row - (upper / Point.Stride);
        int down = (lower / Point.Stride) - (upper / Point.Stride);
        if (above < -1 || above > down + 1)
        {
            return;
        }

        // Where the line is a row above and a row below, as far as it goes.
        int start = upper % Point.Stride;
        int across = (lower % Point.Stride) - start;
        int from = start + (above <= 1 || down == 0 ? 0 : across * (above - 1) / down);
        int to = start + (above + 1 >= down ? across : across * (above + 1) / down);
        int first = (from < to ? from : to) - 1;
        int last = (from < to ? to : from) + 1;
        for (int column = first < 0 ? 0 : first; column <= last && column < Point.MaxSide; column++)
        {
            _near[column] |= 1 << line;
        }
    }

    private void Segment(ushort[] pixels, int size, int x0, int y0, int x1, int y1, bool isHalo)
    {
        if (Abs(x1 - x0) >= Abs(y1 - y0))
        {
            Run(pixels, size, x0, y0, x1, y1, 1, size, isHalo);
        }
        else
        {
            Run(pixels, size, y0, x0, y1, x1, size, 1, isHalo);
        }
    }

    /// <summary>Steps along a segment's longer axis, <c>a</c>, and paints a few pixels across it at each step.</summary>
    private void Run(ushort[] pixels, int size, int a0, int b0, int a1, int b1, int aStep, int bStep, bool isHalo)
    {
        int first = a0 < a1 ? a0 : a1;
        int last = a0 < a1 ? a1 : a0;
        int reach = size < 9 ? 17 : 22;
        for (int a = first < 0 ? 0 : first; a <= last && a < size && a0 != a1; a++)
        {
            int exact = (b0 * 16) + ((a - a0) * (b1 - b0) * 16 / (a1 - a0));
            int middle = (exact + 8) >> 4;
            for (int b = middle < 1 ? 0 : middle - 1; b <= middle + 1 && b < size; b++)
            {
                int at = (a * aStep) + (b * bStep);
                int cover = reach - Abs((b * 16) - exact);
                if (theme.Depth <= 2)
                {
                    pixels[at] = isHalo ? Rgb.White : b == middle ? _colour : pixels[at];
                }
                else if (cover > 0)
                {
                    pixels[at] = cover >= Rgb.Whole ? _colour : Rgb.Mix(pixels[at], _colour, cover);
                }
            }
        }
    }
}
