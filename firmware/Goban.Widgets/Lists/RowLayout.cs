using Goban.Drawing;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>How a row lies on the screen. One that is too wide for a line takes two, so that small LCDs cut no label.</summary>
internal sealed class RowLayout
{
    private readonly Shell _shell;
    private readonly Row _row;
    private readonly Font _font;
    private readonly int _valueWidth;
    private readonly bool _hasTwoLines;

    public RowLayout(Shell shell, Row row)
    {
        _shell = shell;
        _row = row;
        _font = shell.Font;
        if (_font.Height < Fonts.MediumHeight)
        {
            _font = shell.Canvas.Fonts.Legible(_font, row.Label + row.Value);
        }

        _valueWidth = row.Value == "" ? 0 : _font.Width(row.Value) + shell.Margin;
        _hasTwoLines = _font.Width(row.Label) + _valueWidth > TextWidth;
    }

    public int Height => (_font.Height * (_hasTwoLines ? 2 : 1)) + Padding;

    private int Padding => _shell.Padding - 1;

    private int TextWidth => _shell.Canvas.Width - _shell.ScrollBarWidth - (2 * _shell.Margin);

    /// <param name="right">Where the row's bar ends.</param>
    public void Paint(Canvas canvas, int y, int right, bool isSelected)
    {
        Theme theme = canvas.Theme;
        ushort paper = isSelected ? theme.Selection : theme.Paper;
        ushort colour = isSelected ? theme.SelectionText : theme.Text;
        int x = _shell.Margin;
        int width = TextWidth;

        // Letters sit low in their line, so an odd pixel of padding goes below them.
        int height = Height - (Padding & 1);
        canvas.Fill(0, y + height, right, Padding & 1, paper);
        canvas.Fill(0, y, x, height, paper);
        canvas.Fill(x + width, y, right - x - width, height, paper);

        char[] label = _row.Label.ToCharArray();
        int start = 0;
        int valueWidth = _valueWidth;
        if (_hasTwoLines)
        {
            int upper = _font.Height + (Padding / 2);
            start = FirstLineEnd(label, width);
            canvas.Text(_font, label, 0, start, x, y, width, upper, colour, paper);
            y += upper;
            height -= upper;
            int room = start == label.Length ? width : width / 2;
            valueWidth = valueWidth < room ? valueWidth : room;
        }

        canvas.Text(_font, label, start, label.Length - start, x, y, width - valueWidth, height, colour, paper);
        if (valueWidth > 0)
        {
            canvas.Text(_font, _row.Value, x + width - valueWidth, y, valueWidth, height, isSelected ? colour : theme.DimText, paper, Align.Right);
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
