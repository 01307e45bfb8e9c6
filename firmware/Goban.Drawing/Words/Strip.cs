using Goban.Text;

namespace Goban.Drawing;

/// <summary>A few lines of text no larger than they need: a notice or a comment over an edge of the board, or on a large LCD a notice beside it.</summary>
internal sealed class Strip(Canvas canvas, BoardLayout layout)
{
    private const int Padding = 3;

    private Font _font = layout.Font;
    private int _lines;
    private int _lineWidth;
    private bool _isCut;

    /// <summary>What it covers; empty while there is nothing to show.</summary>
    public readonly Box Box = new();

    /// <summary>Sizes the strip for a passage. It spreads over the panel only if the board is too narrow.</summary>
    public void Measure(Passage passage, int mostLines)
    {
        _font = layout.Font.Height >= Fonts.MediumHeight || passage.IsLegibleIn(layout.Font) ? layout.Font : canvas.Fonts.Medium;
        int most = (layout.Board.Height - 3) / _font.Height;
        most = most < mostLines ? most : mostLines;
        int room = layout.Board.Width;
        int widest = Wrap(passage, room, most);
        if (room < canvas.Width && (_lines > 1 || _isCut))
        {
            room = canvas.Width;
            widest = Wrap(passage, room, most);
        }

        int width = widest + (2 * Padding) + 2;
        width = _isCut || width > layout.Board.Width ? room : width;
        int x = width <= layout.Board.Width ? (layout.Board.Width - width) / 2 : 0;
        Box.Set(x, 0, widest == 0 ? 0 : width, (_lines * _font.Height) + 3);
    }

    /// <summary>Sizes the strip for a passage at the foot of the comment's place, from where a long one grows over the panel.</summary>
    public void MeasureBeside(Passage passage)
    {
        Box pane = layout.Comment;
        Wrap(passage, pane.Width, (pane.Bottom - layout.Panel.Y - 3) / _font.Height, false);
        int height = _lines == 0 ? 0 : (_lines * _font.Height) + 3;
        Box.Set(pane.X, pane.Bottom - height, _lines == 0 ? 0 : pane.Width, height);
    }

    /// <summary>Returns the strip's top: it lies at the foot of the board, unless it hides less of these rows at the head.</summary>
    public int TopAvoiding(int top, int bottom)
    {
        int foot = layout.Board.Height - Box.Height;
        return bottom > foot && top >= layout.Board.Height - bottom ? 0 : foot;
    }

    public void Draw(Passage passage, bool isNotice)
    {
        Theme theme = canvas.Theme;
        ushort colour = isNotice ? theme.NoticeText : theme.Text;
        ushort paper = isNotice ? theme.Notice : theme.Paper;
        ushort rim = isNotice ? theme.Pick(0xFFF4D8, Rgb.Black, Rgb.White) : theme.Pick(0x505662, Rgb.Black, Rgb.Black);
        Align align = isNotice && layout.Comment.Width == 0 ? Align.Centre : Align.Left;
        int height = _font.Height;
        int x = Box.X + Padding;
        int width = Box.Width - Padding - Padding + 1;
        canvas.Frame(Box.X, Box.Y, Box.Width, Box.Height, rim);
        canvas.Fill(Box.X + 1, Box.Y + 1, Box.Width - 2, 1, paper);
        canvas.Fill(Box.X + 1, Box.Y + 2, Padding - 1, _lines * height, paper);
        canvas.Fill(x + width, Box.Y + 2, Padding - 2, _lines * height, paper);
        ReadyGlyphs? ready = align == Align.Left ? canvas.GlyphsOf(_font, colour, paper) : null;
        if (ready != null)
        {
            canvas.Fill(x, Box.Y + 2, width, _lines * height, paper);
        }

        passage.Next = 0;
        for (int line = 0; line < _lines; line++)
        {
            int start = passage.Next;
            int end = passage.Break(_font, _lineWidth);
            bool isCut = _isCut && line == _lines - 1;
            passage.Draw(canvas, _font, start, end, isCut, x, Box.Y + 2 + (line * height), width, colour, paper, align, ready);
        }
    }

    /// <returns>The width of the longest line, if it is wanted.</returns>
    private int Wrap(Passage passage, int room, int most, bool measures = true)
    {
        int widest = 0;
        _lineWidth = room - Padding - Padding + 1;
        passage.Next = 0;
        for (_lines = 0; _lines < most && passage.HasLine; _lines++)
        {
            int start = passage.Next;
            int end = passage.Break(_font, _lineWidth);
            int width = measures ? passage.Measure(_font, start, end) : 0;
            widest = width > widest ? width : widest;
        }

        _isCut = passage.Continues;
        return widest;
    }
}
