using Goban.Rules;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Draws a <see cref="Status"/> beside the board, each part only when it differs from what is shown.</summary>
internal sealed class Panel(Canvas canvas, BoardLayout layout, Status status, Viewport view)
{
    private const int BatterySteps = 8;
    private const int LowBattery = 15;

    private readonly Status _shown = new();
    private readonly Caption _caption = new();
    private readonly ushort _paper = canvas.Theme.Panel;
    private readonly ushort[] _blackTurn = Icon(canvas.Theme, layout.Turn.Width, Stone.Black);
    private readonly ushort[] _whiteTurn = Icon(canvas.Theme, layout.Turn.Width, Stone.White);
    private readonly ushort[] _blackIcon = Icon(canvas.Theme, layout.Icon.Width, Stone.Black);
    private readonly ushort[] _whiteIcon = Icon(canvas.Theme, layout.Icon.Width, Stone.White);
    private readonly Align _prisonersAlign = layout.NamesStandApart ? Align.Left : Align.Right;
    private readonly CursorReadout _readout = new(canvas, layout, view);
    private readonly PanelWords _tool = new();
    private readonly PanelWords _blackName = new();
    private readonly PanelWords _whiteName = new();

    // On nanoCLR a string literal allocates each time that it is evaluated.
    private readonly string _black = layout.NamesStandApart ? "" : "Black";
    private readonly string _white = layout.NamesStandApart ? "" : "White";
    private bool _isOnScreen;
    private bool _hasSent;

    public void Invalidate() => _isOnScreen = false;

    /// <returns>Whether anything was sent.</returns>
    public bool Draw(int cursor)
    {
        Status now = status;
        Status shown = _shown;
        bool all = !_isOnScreen;
        if (all)
        {
            DrawBackground();
        }

        _hasSent = _readout.Draw(cursor, all) || all;
        if (all || now.ToPlay != shown.ToPlay)
        {
            Box box = layout.Turn;
            canvas.Display.Write(box.X, box.Y, box.Width, box.Height, (shown.ToPlay = now.ToPlay) == Stone.White ? _whiteTurn : _blackTurn);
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

        if (all || now.CapturedByBlack != shown.CapturedByBlack)
        {
            WriteNumber(shown.CapturedByBlack = now.CapturedByBlack, layout.Font, layout.Prisoners, false, _prisonersAlign);
        }

        if (all || now.CapturedByWhite != shown.CapturedByWhite)
        {
            WriteNumber(shown.CapturedByWhite = now.CapturedByWhite, layout.Font, layout.Prisoners, true, _prisonersAlign);
        }

        if (all || now.BlackName != shown.BlackName || now.WhiteName != shown.WhiteName)
        {
            DrawNames();
        }

        if (all || now.Tool != shown.Tool)
        {
            _tool.Draw(canvas, layout.Font, shown.Tool = now.Tool, layout.Tool, 0, 0, canvas.Theme.Accent);
            _hasSent = true;
        }

        if (all || now.Progress != shown.Progress || now.Battery != shown.Battery || now.Unsaved != shown.Unsaved)
        {
            DrawFooter(all);
        }

        return _hasSent;
    }

    private static ushort[] Icon(Theme theme, int size, Stone stone)
    {
        ushort[]? pixels = theme.Depth > 2 ? BuiltInStones.OnPanel(size, stone == Stone.Black) : null;
        if (pixels == null)
        {
            pixels = new ushort[size * size];
            Canvas.Flood(pixels, size * size, theme.Panel);
            StonePainter.Paint(pixels, size, stone, false, theme.Depth);
        }

        return pixels;
    }

    private void DrawBackground()
    {
        _isOnScreen = true;
        Box panel = layout.Panel;
        canvas.Fill(panel, _paper);
        if (canvas.Theme.Depth <= 2)
        {
            canvas.Fill(panel.X, panel.Y, panel.X > 0 ? 1 : panel.Width, panel.X > 0 ? panel.Height : 1, canvas.Theme.Border);
        }

        Box icon = layout.Icon;
        canvas.Display.Write(icon.X, icon.Y, icon.Width, icon.Height, _blackIcon);
        canvas.Display.Write(icon.X + layout.WhiteX, icon.Y + layout.WhiteY, icon.Width, icon.Height, _whiteIcon);
    }

    // Nine steps in ten change only the last digit. A number of four digits may be in another font.
    private void DrawMove(bool all)
    {
        int move = status.Move;
        Font font = layout.MoveFont;
        Box box = layout.Move;
        if (all || move >= 1000 || move / 10 != _shown.Move / 10)
        {
            WriteNumber(move, font, box, false, Align.Left);
        }
        else
        {
            int width = font.Widths['0'];
            int x = box.X + (move < 10 ? 0 : move < 100 ? width : width + width);
            _caption.Text[0] = (char)('0' + (move % 10));
            canvas.Text(font, _caption.Text, 0, 1, x, box.Y, width, box.Height, canvas.Theme.Text, _paper);
            _hasSent = true;
        }

        _shown.Move = move;
    }

    private void DrawMarkers()
    {
        _caption.Clear();
        if (_shown.HasComment = status.HasComment)
        {
            _caption.Add('C');
        }

        if (_shown.HasNext = status.HasNext)
        {
            _caption.Add('+');
        }

        if (_shown.HasSiblings = status.HasSiblings)
        {
            _caption.Add('*');
        }

        Write(layout.Font, layout.Markers, false, layout.Markers.X <= layout.Tool.X ? Align.Left : Align.Right);
    }

    private void DrawNames()
    {
        _shown.BlackName = status.BlackName;
        _shown.WhiteName = status.WhiteName;
        ushort colour = layout.NamesStandApart ? canvas.Theme.DimText : canvas.Theme.Text;
        _blackName.Draw(canvas, layout.Font, status.BlackName.Length == 0 ? _black : status.BlackName, layout.Name, 0, 0, colour);
        _whiteName.Draw(canvas, layout.Font, status.WhiteName.Length == 0 ? _white : status.WhiteName, layout.Name, layout.WhiteX, layout.WhiteY, colour);
        _hasSent = true;
    }

    private void DrawFooter(bool all)
    {
        Theme theme = canvas.Theme;
        _hasSent = true;
        if (all || status.Progress != _shown.Progress)
        {
            Box bar = layout.Progress;
            int percent = _shown.Progress = status.Progress;
            int done = percent < 0 ? 0 : percent > 100 ? bar.Width : 1 + ((bar.Width - 1) * percent / 100);
            canvas.Fill(bar.X, bar.Y, done, bar.Height, theme.Accent);
            canvas.Fill(bar.X + done, bar.Y, bar.Width - done, bar.Height, _paper);
            canvas.Fill(bar.X + done, bar.Bottom - 1, bar.Width - done, 1, percent < 0 ? _paper : theme.DimText);
        }

        if (all || status.Unsaved != _shown.Unsaved)
        {
            Box dot = layout.Unsaved;
            ushort colour = (_shown.Unsaved = status.Unsaved) ? theme.Accent : _paper;
            canvas.Fill(dot.X + 1, dot.Y + 2, 4, 2, colour);
            canvas.Fill(dot.X + 2, dot.Y + 1, 2, 4, colour);
        }

        if (all || status.Battery != _shown.Battery)
        {
            DrawBattery(_shown.Battery = status.Battery);
        }
    }

    private void DrawBattery(int percent)
    {
        Box box = layout.Battery;
        canvas.Fill(box, _paper);
        if (percent >= 0)
        {
            ushort colour = percent <= LowBattery ? canvas.Theme.Warning : canvas.Theme.DimText;
            canvas.Frame(box.X, box.Y, box.Width - 1, box.Height, colour);
            canvas.Fill(box.Right - 1, box.Y + 2, 1, box.Height - 4, colour);
            canvas.Fill(box.X + 2, box.Y + 2, percent >= 100 ? BatterySteps : ((percent * BatterySteps) + 50) / 100, box.Height - 4, colour);
        }
    }

    private void WriteNumber(int number, Font font, Box box, bool isWhites, Align align)
    {
        _caption.Clear().Add(number);
        Write(font, box, isWhites, align);
    }

    /// <summary>Writes the caption, in the smallest font if it would be cut in its own.</summary>
    private void Write(Font font, Box box, bool isWhites, Align align)
    {
        Caption caption = _caption;
        if (caption.Count > 3 && Canvas.Measure(font, caption.Text, 0, caption.Count) > box.Width)
        {
            font = canvas.Fonts.Tiny;
        }

        int x = isWhites ? box.X + layout.WhiteX : box.X;
        int y = isWhites ? box.Y + layout.WhiteY : box.Y;
        canvas.Text(font, caption.Text, 0, caption.Count, x, y, box.Width, box.Height, canvas.Theme.Text, _paper, align);
        _hasSent = true;
    }
}
