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

    /// <param name="inset">The width that the list leaves free at the right.</param>
    public RowPainter(Shell shell, int inset)
    {
        Theme theme = shell.Canvas.Theme;
        _canvas = shell.Canvas;
        _font = shell.Font;
        _margin = shell.Margin;
        _width = _canvas.Width - inset - shell.ScrollBarWidth - (2 * _margin);
        _padding = shell.Padding - 1;
        PlainHeight = _font.Height + _padding;
        _labelGlyphs = _canvas.GlyphsOf(_font, theme.Text, theme.Paper);
        _valueGlyphs = _canvas.GlyphsOf(_font, theme.DimText, theme.Paper);
        Swatch? paper = _canvas.SwatchOf(theme.Paper);
        _paper = _labelGlyphs != null && _valueGlyphs != null && paper != null && paper.Pixels.Length >= _canvas.Width * PlainHeight ? paper.Pixels : null;
    }

    /// <summary>Whether <see cref="TryPaint"/> may be used. The smallest font gives way to another for some characters that are ready-made.</summary>
    public bool IsQuick => _paper != null && _font.Height >= Fonts.MediumHeight;

    public RowLayout Lay(Row row, int index)
    {
        Font font = _font.Height < Fonts.MediumHeight ? _canvas.Fonts.Legible(_font, row.Label + row.Value) : _font;
        char[] label = row.Label.ToCharArray();
        char[] value = row.Value.ToCharArray();
        int valueWidth = value.Length == 0 ? 0 : Canvas.Measure(font, value, 0, value.Length) + _margin;
        int line = font.Height;
        int room = _width - valueWidth;
        bool fits = label.Length * line <= room || Fits(font, label, room);
        var layout = new RowLayout(row, index, font, label, value, valueWidth, (fits ? line : line + line) + _padding + (row is NotedRow noted ? noted.NoteHeight : 0));
        if (!fits)
        {
            layout.Break = FirstLineEnd(font, label, _width);
        }

        return layout;
    }

    public bool HasTwoLines(RowLayout row) => row.Height - (row.Row is NotedRow noted ? noted.NoteHeight : 0) - _padding > row.Font.Height;

    public void Clear(int y, int right, int height)
    {
        if (_paper != null && height > 0 && right * height <= _paper.Length)
        {
            _canvas.Display.Write(0, y, right, height, _paper);
        }
        else
        {
            _canvas.Fill(0, y, right, height, _canvas.Theme.Paper);
        }
    }

    /// <param name="right">Where the row's bar ends.</param>
    public void Paint(RowLayout row, int y, int right, bool isSelected, RowPart part)
    {
        int height = row.Row is NotedRow noted ? row.Height - noted.NoteHeight : row.Height;
        if (height != PlainHeight || _paper == null || isSelected || !SendLine(row.Label, row.Value, row.ValueWidth, y, right))
        {
            PaintAny(row, y, right, height, isSelected, part);
        }
    }

    /// <summary>Paints a row that is not selected without laying it out, if it turns out to be one line of ready-made glyphs, as most are.</summary>
    /// <returns>The characters painted, or -1 if the row is still to be painted.</returns>
    public int TryPaint(Row row, int y, int right)
    {
        char[] label = row.Label.ToCharArray();
        char[] value = row.Value.ToCharArray();
        int length = value.Length;
        int valueWidth = length == 0 ? 0 : Canvas.Measure(_font, value, 0, length) + _margin;
        return valueWidth <= _width && SendLine(label, value, valueWidth, y, right) ? label.Length + length + (length >> 1) : -1;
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

    private bool SendLine(char[] label, char[] value, int valueWidth, int y, int right)
    {
        IDisplay display = _canvas.Display;
        display.Write(0, y, right, PlainHeight, _paper!);
        y += _padding >> 1;
        int margin = _margin;
        int end = margin + _width;
        return _labelGlyphs!.Send(display, label, 0, label.Length, margin, y, end - valueWidth)
            && (valueWidth == 0 || _valueGlyphs!.Send(display, value, 0, value.Length, end - valueWidth + margin, y, end));
    }

    private void PaintAny(RowLayout row, int y, int right, int barHeight, bool isSelected, RowPart part)
    {
        Theme theme = _canvas.Theme;
        ushort paper = isSelected ? theme.Selection : theme.Paper;
        ushort colour = isSelected ? theme.SelectionText : theme.Text;
        Font font = row.Font;
        char[] label = row.Label;
        int padding = _padding;
        int upper = font.Height + (padding / 2);
        int skipped = part == RowPart.Lower ? upper : 0;
        _canvas.Fill(0, y + skipped, right, part == RowPart.Upper ? upper : barHeight - skipped, paper);

        // Letters sit low in their line, so an odd pixel of padding goes below them.
        int height = barHeight - (padding & 1);
        int start = 0;
        int valueWidth = row.ValueWidth;
        if (barHeight - padding > font.Height)
        {
            start = row.Break;
            if (part != RowPart.Lower)
            {
                _canvas.TextOnBlank(font, label, 0, start, _margin, y, _width, upper, colour, paper);
            }

            if (part == RowPart.Upper)
            {
                return;
            }

            y += upper;
            height -= upper;
            int room = start == label.Length ? _width : _width / 2;
            valueWidth = valueWidth < room ? valueWidth : room;
        }

        // Painting measures a text whole, so it gets just enough to end in an ellipsis.
        int end = label.Length - start <= 2 * _width / font.Height ? label.Length : Canvas.Fit(font, label, start, label.Length, _width - valueWidth) + 2;
        _canvas.TextOnBlank(font, label, start, (end < label.Length ? end : label.Length) - start, _margin, y, _width - valueWidth, height, colour, paper);
        if (valueWidth > 0)
        {
            int x = _margin + _width - valueWidth;
            _canvas.TextOnBlank(font, row.Value, 0, row.Value.Length, x, y, valueWidth, height, isSelected ? colour : theme.DimText, paper, Align.Right, _margin);
        }
    }
}
