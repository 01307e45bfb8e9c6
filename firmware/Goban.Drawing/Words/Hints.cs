using System;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>A table of gestures and what they do, which fills the comment's place while there is none. Each row has a bit in a mask.</summary>
internal sealed class Hints(Canvas canvas, Box box)
{
    private const int Capacity = 150;
    private const int MostRows = 10;
    private const int ColumnWidth = 120;
    private const int Padding = 4;

    /// <summary>The rows to show, as far as they have been added and have room.</summary>
    public int Wanted;
    public int Shown;

    /// <summary>How many rows have been added.</summary>
    public int Count;

    private readonly char[] _text = new char[Capacity];

    /// <summary>Where each row's gesture starts and where its effect does.</summary>
    private readonly byte[] _starts = new byte[(2 * MostRows) + 1];
    private readonly int _columns = (box.Width + ColumnWidth - 1) / ColumnWidth;
    private int _known;

    /// <summary>Adds the row of the next bit. Without a gesture it is never shown.</summary>
    public void Add(string? gesture, string effect)
    {
        char[] text = (gesture + effect).ToCharArray();
        int start = _starts[2 * Count];
        int length = gesture == null || start + text.Length > Capacity ? 0 : text.Length;
        Array.Copy(text, 0, _text, start, length);
        _starts[(2 * Count) + 1] = (byte)(start + length - effect.Length);
        _starts[(2 * Count) + 2] = (byte)(start + length);
        _known |= length == 0 ? 0 : 1 << Count;
        Count++;
    }

    /// <summary>Forgets the rows below so many lines, which were painted over.</summary>
    public void KeepLines(int lines)
    {
        int kept = 0;
        for (int cells = lines * _columns, rest = Shown; cells > 0 && rest != 0; cells--, rest &= rest - 1)
        {
            kept |= rest & -rest;
        }

        Shown = kept;
    }

    /// <summary>Brings the table on the LCD nearer to the one wanted: by a row, or by all of them with ready-made glyphs.</summary>
    /// <param name="top">Where the first of so many free lines starts.</param>
    /// <returns>Whether there is more to do.</returns>
    public bool Continue(int wanted, int top, int lines)
    {
        int columns = _columns;
        int width = box.Width / columns;
        ReadyGlyphs? gestures = canvas.GlyphsOf(canvas.Fonts.Medium, canvas.Theme.Text, canvas.Theme.Paper);
        ReadyGlyphs? effects = canvas.GlyphsOf(canvas.Fonts.Medium, canvas.Theme.DimText, canvas.Theme.Paper);
        wanted &= _known;
        for (int row = 0, bit = 1, cell = 0; bit <= (wanted | Shown) && cell < lines * columns; row++, bit += bit)
        {
            int x = box.X + Padding + (cell % columns * width);
            int y = top + (cell / columns * Fonts.MediumHeight);
            if (((wanted ^ Shown) & bit) != 0 && Shown >= bit)
            {
                // The rows before the first that differs stay.
                canvas.Fill(x, y, box.Right - x, Fonts.MediumHeight, canvas.Theme.Paper);
                canvas.Fill(box.X + Padding, y + Fonts.MediumHeight, box.Width - Padding, top + ((lines - 1) * Fonts.MediumHeight) - y, canvas.Theme.Paper);
                Shown &= bit - 1;
            }

            if ((wanted & ~Shown & bit) != 0)
            {
                Shown |= bit;
                if (!Draw(row, x, y, x + width - Padding - 2, gestures, effects))
                {
                    return wanted >= bit + bit;
                }
            }

            cell += (wanted & bit) != 0 ? 1 : 0;
        }

        return false;
    }

    /// <returns>Whether ready-made glyphs were enough.</returns>
    private bool Draw(int row, int x, int y, int right, ReadyGlyphs? gestures, ReadyGlyphs? effects)
    {
        Font font = canvas.Fonts.Medium;
        int start = _starts[2 * row];
        int split = _starts[(2 * row) + 1];
        int end = _starts[(2 * row) + 2];
        int middle = right - Canvas.Measure(font, _text, split, end - split);
        if (gestures != null && effects != null && gestures.Send(canvas.Display, _text, start, split, x, y, middle - 2)
            && effects.Send(canvas.Display, _text, split, end, middle, y, right))
        {
            return true;
        }

        Write(start, split, x, y, middle - 2 - x, canvas.Theme.Text);
        Write(split, end, middle, y, right - middle, canvas.Theme.DimText);
        return false;
    }

    private void Write(int start, int end, int x, int y, int width, ushort colour) =>
        canvas.Text(canvas.Fonts.Medium, _text, start, end - start, x, y, width, Fonts.MediumHeight, colour, canvas.Theme.Paper);
}
