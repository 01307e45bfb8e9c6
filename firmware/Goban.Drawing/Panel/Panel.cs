using Goban.Text;

namespace Goban.Drawing;

/// <summary>Draws a <see cref="Status"/> beside the board, each part only when it differs from what is shown.</summary>
internal sealed class Panel
{
    private const int BatterySteps = 8;
    private const int LowBattery = 15;

    private readonly Canvas _canvas;
    private readonly BoardLayout _layout;
    private readonly Status _status;
    private readonly Status _shown = new();
    private readonly Caption _caption = new();
    private readonly CursorReadout _readout;
    private readonly Players _players;

    // On nanoCLR a string literal allocates each time that it is evaluated.
    private readonly char[] _moveLabel;
    private readonly char[] _unsaved = "unsaved".ToCharArray();
    private bool _isOnScreen;
    private bool _hasSent;

    public Panel(Canvas canvas, BoardLayout layout, Status status, Viewport view)
    {
        _canvas = canvas;
        _layout = layout;
        _status = status;
        _readout = new CursorReadout(canvas, layout, view, _caption);
        _players = new Players(canvas, layout, status, _caption);
        _moveLabel = (layout.MoveLabelWidth > BoardLayout.SignWidth ? "Move" : "#").ToCharArray();
    }

    public void Invalidate() => _isOnScreen = false;

    /// <returns>Whether anything was sent.</returns>
    public bool Draw(int cursor)
    {
        Status now = _status;
        Status shown = _shown;
        bool all = !_isOnScreen;
        if (all)
        {
            DrawBackground();
        }

        _hasSent = _readout.Draw(cursor, all) || all;
        if (all || now.ToPlay != shown.ToPlay)
        {
            shown.ToPlay = now.ToPlay;
            _players.DrawTurn();
            _hasSent = true;
        }

        if (all || now.Move != shown.Move)
        {
            DrawMove(all);
        }

        if (all || now.HasNext != shown.HasNext || now.HasSiblings != shown.HasSiblings || now.HasComment != shown.HasComment)
        {
            DrawMarkers();
        }

        if (all || now.BlackName != shown.BlackName || now.CapturedByBlack != shown.CapturedByBlack || now.CapturedByWhite != shown.CapturedByWhite
            || now.BlackFigure != shown.BlackFigure || now.WhiteFigure != shown.WhiteFigure)
        {
            DrawPlayers(all || now.BlackName != shown.BlackName);
        }

        if (all || now.Tool != shown.Tool)
        {
            Write(_layout.Font, shown.Tool = now.Tool, now.Tool.Length, _layout.Tool, _canvas.Theme.Accent, Align.Left);
        }

        if (all || now.Sketch != shown.Sketch || now.Heading != shown.Heading || now.Summary != shown.Summary)
        {
            DrawChart(all);
        }

        if (all || now.Progress != shown.Progress || now.Battery != shown.Battery || now.Unsaved != shown.Unsaved)
        {
            DrawFooter(all);
        }

        return _hasSent;
    }

    private void DrawBackground()
    {
        _isOnScreen = true;
        Theme theme = _canvas.Theme;
        Box panel = _layout.Panel;
        _canvas.Fill(panel, theme.Panel);
        if (theme.Depth <= 2)
        {
            _canvas.Fill(panel.X, panel.Y, panel.X > 0 ? 1 : panel.Width, panel.X > 0 ? panel.Height : 1, theme.Border);
        }

        if (_layout.HasRankLine)
        {
            _canvas.Fill(panel.X, _layout.Chart.Y - 2, panel.Width, 1, theme.Paper);
        }

        Box move = _layout.Move;
        int width = _layout.MoveLabelWidth;
        _canvas.TextOnBlank(_canvas.Fonts.Medium, _moveLabel, 0, _moveLabel.Length, move.X - width, _layout.MoveLabelY, width, Fonts.MediumHeight, theme.Text, theme.Panel);
        _players.DrawIcons();
    }

    // Nine steps in ten change only the last digit. A number of four digits may be in another font.
    private void DrawMove(bool all)
    {
        int move = _status.Move;
        Font font = _layout.MoveFont;
        Box box = _layout.Move;
        if (all || move >= 1000 || move / 10 != _shown.Move / 10)
        {
            Write(font, _caption.Clear().Add(move).Text, _caption.Count, box, _canvas.Theme.Text, Align.Left);
        }
        else
        {
            int width = font.Widths['0'];
            int x = box.X + (move < 10 ? 0 : move < 100 ? width : width + width);
            _caption.Text[0] = (char)('0' + (move % 10));
            _canvas.Text(font, _caption.Text, 0, 1, x, box.Y, width, box.Height, _canvas.Theme.Text, _canvas.Theme.Panel);
            _hasSent = true;
        }

        _shown.Move = move;
    }

    private void DrawMarkers()
    {
        _caption.Clear();
        if (_shown.HasComment = _status.HasComment)
        {
            _caption.Add('C');
        }

        if (_shown.HasNext = _status.HasNext)
        {
            _caption.Add('+');
        }

        if (_shown.HasSiblings = _status.HasSiblings)
        {
            _caption.Add('*');
        }

        Box box = _layout.Markers;
        Write(_layout.Font, _caption.Text, _caption.Count, box, _canvas.Theme.Text, box.X <= _layout.Tool.X ? Align.Left : Align.Right);
    }

    private void DrawPlayers(bool all)
    {
        Status now = _status;
        Status shown = _shown;
        DrawPlayer(false, all, now.BlackFigure, shown.BlackFigure, now.CapturedByBlack != shown.CapturedByBlack);
        DrawPlayer(true, all, now.WhiteFigure, shown.WhiteFigure, now.CapturedByWhite != shown.CapturedByWhite);
        shown.BlackName = now.BlackName;
        shown.BlackFigure = now.BlackFigure;
        shown.WhiteFigure = now.WhiteFigure;
        shown.CapturedByBlack = now.CapturedByBlack;
        shown.CapturedByWhite = now.CapturedByWhite;
        _hasSent = true;
    }

    private void DrawPlayer(bool isWhite, bool all, int figure, int shownFigure, bool hasCaptured)
    {
        if (all || (figure == 0) != (shownFigure == 0))
        {
            _players.Draw(isWhite);
            return;
        }

        if (figure != shownFigure)
        {
            _players.DrawFigure(isWhite);
        }

        if (hasCaptured)
        {
            _players.DrawPrisoners(isWhite);
        }
    }

    private void DrawChart(bool all)
    {
        Status now = _status;
        Status shown = _shown;
        Box box = _layout.Chart;
        bool hadHeading = !all && shown.Heading != null;
        if (box.Width > 0 && now.Heading != null && (!hadHeading || now.Heading != shown.Heading || now.Summary != shown.Summary))
        {
            Chart.DrawHeading(_canvas, box, hadHeading && now.Heading == shown.Heading ? null : now.Heading, now.Summary!);
        }
        else if (now.Heading == null && hadHeading)
        {
            _canvas.Fill(box, _canvas.Theme.Panel);
        }

        if (now.Heading == null && box.Height >= Chart.LeastHeight)
        {
            Chart.DrawSketch(_canvas, box, now.Sketch, all || hadHeading ? 0 : shown.Sketch);
        }

        shown.Sketch = now.Sketch;
        shown.Heading = now.Heading;
        shown.Summary = now.Summary;
        _hasSent = true;
    }

    // The bar of the background's progress stands in for the word while it lasts.
    private void DrawFooter(bool all)
    {
        Theme theme = _canvas.Theme;
        Box box = _layout.Unsaved;
        int percent = _status.Progress;
        bool wasBar = !all && _shown.Progress >= 0;
        if (percent < 0 && (all ? _status.Unsaved : wasBar || _status.Unsaved != _shown.Unsaved))
        {
            _canvas.Text(_canvas.Fonts.Tiny, _unsaved, 0, _status.Unsaved ? _unsaved.Length : 0, box.X, box.Y, box.Width, box.Height, theme.Text, theme.Panel);
        }
        else if (percent >= 0 && (!wasBar || percent != _shown.Progress))
        {
            _canvas.Fill(box, theme.Panel);
            _canvas.Fill(box.X, box.Y + 5, box.Width, 1, theme.DimText);
            _canvas.Fill(box.X, box.Y + 2, percent > 100 ? box.Width : 1 + ((box.Width - 1) * percent / 100), 4, theme.Accent);
        }

        _shown.Progress = percent;
        _shown.Unsaved = _status.Unsaved;
        _hasSent = true;
        if (all || _status.Battery != _shown.Battery)
        {
            DrawBattery(_shown.Battery = _status.Battery);
        }
    }

    private void DrawBattery(int percent)
    {
        Box box = _layout.Battery;
        Theme theme = _canvas.Theme;
        ushort colour = percent < 0 ? theme.Panel : percent <= LowBattery ? theme.Warning : theme.DimText;
        _canvas.Fill(box.X, box.Y, box.Width - 1, box.Height, colour);
        _canvas.Fill(box.X + 1, box.Y + 1, box.Width - 3, box.Height - 2, theme.Panel);
        _canvas.Fill(box.Right - 1, box.Y + 2, 1, box.Height - 4, colour);
        _canvas.Fill(box.X + 2, box.Y + 2, percent >= 100 ? BatterySteps : ((percent * BatterySteps) + 50) / 100, box.Height - 4, colour);
    }

    private void Write(Font font, char[] text, int count, Box box, ushort colour, Align align)
    {
        Lettering.Write(_canvas, font, text, count, box.X, box.Y, box.Width, box.Height, colour, _canvas.Theme.Panel, align);
        _hasSent = true;
    }
}
