using Goban.Text;

namespace Goban.Drawing;

/// <summary>The start of the comment, beside the board of a large LCD. It is drawn a little at a time, between key presses.</summary>
internal sealed class CommentPane(Canvas canvas, Box box, Passage passage)
{
    private const int Padding = 4;

    /// <summary>So many lines of ready-made glyphs are drawn in one turn. Any other line ends the turn.</summary>
    private const int LinesPerTurn = 7;

    /// <summary>Comes before the first line: the last comment is wiped, so that the two are never seen mixed.</summary>
    private const int Wipe = -1;

    private readonly Font _font = canvas.Fonts.Medium;
    private int _line;

    /// <summary>The lines that are not blank on the LCD.</summary>
    private int _linesUsed;

    public bool IsBusy;

    /// <summary>The passage has changed.</summary>
    public void Restart()
    {
        _line = Wipe;
        passage.Next = 0;
        IsBusy = _linesUsed > 0 || !passage.IsEmpty;
    }

    /// <summary>Paints the pane blank, after something else has covered it, and begins the text again.</summary>
    public void Clear()
    {
        canvas.Fill(box, canvas.Theme.Paper);
        if (canvas.Theme.Depth <= 2)
        {
            canvas.Fill(box.X, box.Y, box.Width, 1, canvas.Theme.Border);
            canvas.Fill(box.X, box.Y, box.X > 0 ? 1 : 0, box.Height, canvas.Theme.Border);
        }

        _linesUsed = 0;
        Restart();
    }

    public void Continue()
    {
        int x = box.X + Padding;
        int width = box.Width - Padding - 2;
        int height = _font.Height;
        int lines = (box.Height - Padding) / height;
        int top = box.Y + ((box.Height - (lines * height)) / 2);
        if (_line == Wipe)
        {
            canvas.Fill(x, top, width, _linesUsed * height, canvas.Theme.Paper);
            _line = 0;
        }

        ushort colour = canvas.Theme.Text;
        ushort paper = canvas.Theme.Paper;
        ReadyGlyphs? ready = canvas.GlyphsOf(_font, colour, paper);
        int line = _line;
        int stop = line + LinesPerTurn < lines ? line + LinesPerTurn : lines;
        for (bool isQuick = true; isQuick && line < stop && passage.HasLine; line++)
        {
            int start = passage.Next;
            int end = passage.Break(_font, width);
            bool isCut = (line == lines - 1 || !passage.HasLine) && passage.Continues;
            isQuick = passage.Draw(canvas, _font, start, end, isCut, x, top + (line * height), width, colour, paper, Align.Left, ready);
        }

        _linesUsed = _line = line;
        IsBusy = line < lines && passage.HasLine;
    }
}
