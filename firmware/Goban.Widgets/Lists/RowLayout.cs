using Goban.Drawing;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>How a row lies on the screen. One that is too wide for a line takes two, so that small LCDs cut no label.</summary>
internal sealed class RowLayout
{
    public readonly int Index;
    public readonly int Height;

    private readonly Font _font;
    private readonly char[] _label;
    private readonly char[] _value;
    private readonly int _valueWidth;
    private readonly int _margin;
    private readonly int _width;

    public RowLayout(Shell shell, Row row, int index)
    {
        Font font = shell.Font;
        if (font.Height < Fonts.MediumHeight)
        {
            font = shell.Canvas.Fonts.Legible(font, row.Label + row.Value);
        }

        Index = index;
        _font = font;
        char[] label = _label = row.Label.ToCharArray();
        char[] value = _value = row.Value.ToCharArray();
        int margin = _margin = shell.Margin;
        int room = _width = shell.Canvas.Width - shell.ScrollBarWidth - margin - margin;
        if (value.Length > 0)
        {
            room -= _valueWidth = Canvas.Measure(font, value, 0, value.Length) + margin;
        }

        // No character is wider than it is high, so a short label needs no measuring.
        bool fits = label.Length * font.Height <= room || Canvas.Measure(font, label, 0, label.Length) <= room;
        Height = (fits ? font.Height : font.Height * 2) + shell.Padding - 1;
    }

    public static int LeastHeight(Shell shell) => shell.Font.Height + shell.Padding - 1;

    /// <param name="right">Where the row's bar ends.</param>
    public void Paint(Canvas canvas, int y, int right, bool isSelected)
    {
        Theme theme = canvas.Theme;
        ushort paper = isSelected ? theme.Selection : theme.Paper;
        ushort colour = isSelected ? theme.SelectionText : theme.Text;
        Font font = _font;
        char[] label = _label;
        int padding = Height % font.Height;
        canvas.Fill(0, y, right, Height, paper);

        // Letters sit low in their line, so an odd pixel of padding goes below them.
        int height = Height - (padding & 1);
        int start = 0;
        int valueWidth = _valueWidth;
        if (Height - padding > font.Height)
        {
            int upper = font.Height + (padding / 2);
            start = FirstLineEnd(label, _width);
            canvas.TextOnBlank(font, label, 0, start, _margin, y, _width, upper, colour, paper);
            y += upper;
            height -= upper;
            int room = start == label.Length ? _width : _width / 2;
            valueWidth = valueWidth < room ? valueWidth : room;
        }

        canvas.TextOnBlank(font, label, start, label.Length - start, _margin, y, _width - valueWidth, height, colour, paper);
        if (valueWidth > 0)
        {
            int x = _margin + _width - valueWidth;
            canvas.TextOnBlank(font, _value, 0, _value.Length, x, y, valueWidth, height, isSelected ? colour : theme.DimText, paper, Align.Right, _margin);
        }
    }

    private int FirstLineEnd(char[] label, int width)
    {
        int end = Canvas.Fit(_font, label, 0, label.Length, width);
        for (int at = end; end < label.Length && at > end / 2; at--)
        {
            if (label[at - 1] is ' ' or '-' or '_')
            {
                return at;
            }
        }

        return end;
    }
}
