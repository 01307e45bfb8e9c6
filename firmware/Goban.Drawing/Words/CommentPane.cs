using Goban.Text;

namespace Goban.Drawing;

/// <summary>The start of the comment, or else the hints, beside the board of a large LCD. It is drawn a little at a time, between key presses.</summary>
internal sealed class CommentPane(Canvas canvas, Box box, Passage passage)
{
    private const int Padding = 4;
    private const int LineHeight = Fonts.MediumHeight;

    /// <summary>So many lines of ready-made glyphs are drawn in one turn. Any other line ends the turn.</summary>
    private const int LinesPerTurn = 7;

    /// <summary>Comes before the first line: the last comment is wiped, so that the two are never seen mixed.</summary>
    private const int Wipe = -1;

    public readonly Hints Hints = new(canvas, box);
    public bool IsBusy;

    private readonly int _top = box.Y + ((Padding + ((box.Height - Padding) % LineHeight)) / 2);

    /// <summary>The lines that no notice covers.</summary>
    private int _lines = (box.Height - Padding) / LineHeight;
    private int _line;

    /// <summary>The lines of the comment that are not blank on the LCD.</summary>
    private int _linesUsed;

    /// <summary>The passage or the wanted hints have changed.</summary>
    public void Restart()
    {
        _line = Wipe;
        passage.Next = 0;
        IsBusy = true;
    }

    /// <summary>Paints the pane blank, after something else has covered it, and begins the text again.</summary>
    public void Clear()
    {
        Blank(box.Y);
        _linesUsed = Hints.Shown = 0;
        Restart();
    }

    /// <summary>Leaves all from a row of pixels down to a notice, and takes back what the last one covered above that.</summary>
    public void CoverFrom(int y)
    {
        int lines = ((y < box.Bottom ? y : box.Bottom - 2) - _top) / LineHeight;
        lines = lines < 0 ? 0 : lines;
        int kept = lines < _lines ? lines : _lines;
        Blank(kept == 0 ? box.Y : _top + (kept * LineHeight));
        if (lines != _lines && (IsBusy || _linesUsed >= kept || Hints.Shown != 0))
        {
            _linesUsed = _linesUsed < kept ? _linesUsed : kept;
            Hints.KeepLines(kept);
            Restart();
        }

        _lines = lines;
    }

    public void Continue()
    {
        int x = box.X + Padding;
        int width = box.Width - Padding - 2;
        if (_line == Wipe && _linesUsed > 0)
        {
            canvas.Fill(x, _top, width, _linesUsed * LineHeight, canvas.Theme.Paper);
            _linesUsed = 0;
        }

        _line = _line == Wipe ? 0 : _line;
        if (passage.IsEmpty || Hints.Shown != 0)
        {
            IsBusy = Hints.Continue(passage.IsEmpty ? Hints.Wanted : 0, _top, _lines);
            if (passage.IsEmpty)
            {
                return;
            }
        }

        Font font = canvas.Fonts.Medium;
        ushort colour = canvas.Theme.Text;
        ushort paper = canvas.Theme.Paper;
        ReadyGlyphs? ready = canvas.GlyphsOf(font, colour, paper);
        int lines = _lines;
        int line = _line;
        int stop = line + LinesPerTurn < lines ? line + LinesPerTurn : lines;
        for (bool isQuick = true; isQuick && line < stop && passage.HasLine; line++)
        {
            int start = passage.Next;
            int end = passage.Break(font, width);
            bool isCut = (line == lines - 1 || !passage.HasLine) && passage.Continues;
            isQuick = passage.Draw(canvas, font, start, end, isCut, x, _top + (line * LineHeight), width, colour, paper, Align.Left, ready);
        }

        _linesUsed = _line = line;
        IsBusy = line < lines && passage.HasLine;
    }

    private void Blank(int y)
    {
        canvas.Fill(box.X, y, box.Width, box.Bottom - y, canvas.Theme.Paper);
        if (canvas.Theme.Depth <= 2)
        {
            canvas.Fill(box.X, y, box.Width, y == box.Y ? 1 : 0, canvas.Theme.Border);
            canvas.Fill(box.X, y, box.X > 0 ? 1 : 0, box.Bottom - y, canvas.Theme.Border);
        }
    }
}
