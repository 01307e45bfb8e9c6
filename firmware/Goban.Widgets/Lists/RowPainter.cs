using Goban.Drawing;
using Goban.Platform;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>Lays out and paints the rows of a list. One that is too wide for a line takes two, so that small LCDs cut no label.</summary>
internal sealed class RowPainter
{
    /// <summary>The height of a row of one line in the usual font, which no row is lower than.</summary>
    public readonly int PlainHeight;

    private readonly Canvas _canvas;
    private readonly Font _font;
    private readonly int _margin;
    private readonly int _width;
    private readonly int _padding;
    private readonly ReadyGlyphs? _labelGlyphs;
    private readonly ReadyGlyphs? _valueGlyphs;
    private readonly ushort[]? _paper;

    public RowPainter(Shell shell)
    {
        Theme theme = shell.Canvas.Theme;
        _canvas = shell.Canvas;
        _font = shell.Font;
        _margin = shell.Margin;
        _width = _canvas.Width - shell.ScrollBarWidth - (2 * _margin);
        _padding = shell.Padding - 1;
        PlainHeight = _font.Height + _padding;
        _labelGlyphs = _canvas.GlyphsOf(_font, theme.Text, theme.Paper);
        _valueGlyphs = _canvas.GlyphsOf(_font, theme.DimText, theme.Paper);
        Swatch? paper = _canvas.SwatchOf(theme.Paper);
        _paper = _labelGlyphs != null && _valueGlyphs != null && paper != null && paper.Pixels.Length >= _canvas.Width * PlainHeight ? paper.Pixels : null;
    }

    public RowLayout Lay(Row row, int index)
    {
        Font font = _font.Height < Fonts.MediumHeight ? _canvas.Fonts.Legible(_font, row.Label + row.Value) : _font;
        char[] label = row.Label.ToCharArray();
        char[] value = row.Value.ToCharArray();
        int valueWidth = value.Length == 0 ? 0 : Canvas.Measure(font, value, 0, value.Length) + _margin;
        int line = font.Height;
        int room = _width - valueWidth;
        bool fits = label.Length * line <= room || Fits(font, label, room);
        return new RowLayout(index, font, label, value, valueWidth, (fits ? line : line + line) + _padding);
    }

    /// <param name="right">Where the row's bar ends.</param>
    public void Paint(RowLayout row, int y, int right, bool isSelected)
    {
        // Most rows are one line of ready-made glyphs on the paper.
        int height = row.Height;
        if (height == PlainHeight && _paper != null && !isSelected)
        {
            IDisplay display = _canvas.Display;
            display.Write(0, y, right, height, _paper);
            int top = y + (_padding >> 1);
            int margin = _margin;
            int end = margin + _width;
            int middle = end - row.ValueWidth;
            char[] label = row.Label;
            if (_labelGlyphs!.Send(display, label, 0, label.Length, margin, top, middle)
                && (middle == end || _valueGlyphs!.Send(display, row.Value, 0, row.Value.Length, middle + margin, top, end)))
            {
                return;
            }
        }

        PaintAny(row, y, right, isSelected);
    }

    // No character is wider than it is high, and most are half as wide. So measuring the start of a label is mostly enough.
    private static bool Fits(Font font, char[] label, int room)
    {
        int rest = (2 * room / font.Height) - label.Length - 2;
        return (rest > 0 && Canvas.Measure(font, label, 0, label.Length - rest) + (rest * font.Height) <= room)
            || Canvas.Measure(font, label, 0, label.Length) <= room;
    }

    private static int FirstLineEnd(Font font, char[] label, int width)
    {
        int end = Canvas.Fit(font, label, 0, label.Length, width);
        for (int at = end; end < label.Length && at > end / 2; at--)
        {
            if (label[at - 1] is ' ' or '-' or '_')
            {
                return at;
            }
        }

        return end;
    }

    private void PaintAny(RowLayout row, int y, int right, bool isSelected)
    {
        Theme theme = _canvas.Theme;
        ushort paper = isSelected ? theme.Selection : theme.Paper;
        ushort colour = isSelected ? theme.SelectionText : theme.Text;
        Font font = row.Font;
        char[] label = row.Label;
        int padding = _padding;
        _canvas.Fill(0, y, right, row.Height, paper);

        // Letters sit low in their line, so an odd pixel of padding goes below them.
        int height = row.Height - (padding & 1);
        int start = 0;
        int valueWidth = row.ValueWidth;
        if (row.Height - padding > font.Height)
        {
            int upper = font.Height + (padding / 2);
            start = FirstLineEnd(font, label, _width);
            _canvas.TextOnBlank(font, label, 0, start, _margin, y, _width, upper, colour, paper);
            y += upper;
            height -= upper;
            int room = start == label.Length ? _width : _width / 2;
            valueWidth = valueWidth < room ? valueWidth : room;
        }

        _canvas.TextOnBlank(font, label, start, label.Length - start, _margin, y, _width - valueWidth, height, colour, paper);
        if (valueWidth > 0)
        {
            int x = _margin + _width - valueWidth;
            _canvas.TextOnBlank(font, row.Value, 0, row.Value.Length, x, y, valueWidth, height, isSelected ? colour : theme.DimText, paper, Align.Right, _margin);
        }
    }
}
