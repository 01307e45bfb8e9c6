using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Each player's part of the panel: a stone, a pointer if it is their turn, name, rank, time or count, and prisoners.</summary>
internal sealed class Players(Canvas canvas, BoardLayout layout, Status status, Caption caption)
{
    private const int PointerWidth = 3;
    private const int PointerHeight = 5;

    private readonly ushort[] _blackIcon = Icon(canvas.Theme, layout.Icon.Width, Stone.Black);
    private readonly ushort[] _whiteIcon = Icon(canvas.Theme, layout.Icon.Width, Stone.White);
    private readonly ushort[] _pointer = Pointer(canvas.Theme.Accent, canvas.Theme.Panel);
    private readonly ushort[] _noPointer = Pointer(canvas.Theme.Panel, canvas.Theme.Panel);

    public void DrawIcons()
    {
        Box icon = layout.Icon;
        canvas.Display.Write(icon.X, icon.Y, icon.Width, icon.Height, _blackIcon);
        canvas.Display.Write(icon.X + layout.WhiteX, icon.Y + layout.WhiteY, icon.Width, icon.Height, _whiteIcon);
    }

    public void DrawTurn()
    {
        Box icon = layout.Icon;
        bool isWhites = status.ToPlay == Stone.White;
        int x = icon.X - PointerWidth - 1;
        int y = icon.Y + ((icon.Height - PointerHeight) >> 1);
        canvas.Display.Write(x, y, PointerWidth, PointerHeight, isWhites ? _noPointer : _pointer);
        canvas.Display.Write(x + layout.WhiteX, y + layout.WhiteY, PointerWidth, PointerHeight, isWhites ? _pointer : _noPointer);
    }

    /// <summary>Draws all but the stone. A figure takes the place of the rank, and on a small LCD of the prisoners or the name's end.</summary>
    public void Draw(bool isWhite)
    {
        Box name = layout.Name;
        Box figure = layout.Figure;
        bool hasFigure = (isWhite ? status.WhiteFigure : status.BlackFigure) != 0;
        char[] words = isWhite ? status.WhiteName : status.BlackName;
        char[] rank = isWhite ? status.WhiteRank : status.BlackRank;
        int width = hasFigure && figure.Y == name.Y ? figure.X - name.X : name.Width;
        if (hasFigure)
        {
            DrawFigure(isWhite);
        }
        else if (layout.HasRankLine)
        {
            Write(rank, rank.Length, figure, figure.Width, isWhite, canvas.Theme.Text, canvas.Theme.Panel, Align.Left);
        }

        if (width > 0)
        {
            Write(words, words.Length, name, width, isWhite, canvas.Theme.Text, canvas.Theme.Panel, Align.Left);
            if (!layout.HasRankLine && rank.Length > 0)
            {
                AppendRank(rank, Canvas.Measure(layout.Font, words, 0, words.Length) + layout.Font.Widths[' '], width, isWhite);
            }
        }

        DrawPrisoners(isWhite);
    }

    public void DrawPrisoners(bool isWhite)
    {
        Box box = layout.Prisoners;
        if (box.X != layout.Figure.X || (isWhite ? status.WhiteFigure : status.BlackFigure) == 0)
        {
            caption.Clear().Add(isWhite ? status.CapturedByWhite : status.CapturedByBlack);
            Write(caption.Text, caption.Count, box, box.Width, isWhite, canvas.Theme.Text, canvas.Theme.Panel, box.X == layout.Figure.X ? Align.Left : Align.Right);
        }
    }

    public void DrawFigure(bool isWhite)
    {
        Theme theme = canvas.Theme;
        Box box = layout.Figure;
        int figure = isWhite ? status.WhiteFigure : status.BlackFigure;
        Figure.Spell(figure, caption);
        int count = caption.Count;
        if (Figure.Periods(figure) > 0)
        {
            // The time matters more than the periods, and neither may be cut.
            caption.Add('/').Add(Figure.Periods(figure));
            count = Canvas.Measure(canvas.Fonts.Tiny, caption.Text, 0, caption.Count) > box.Width ? count : caption.Count;
        }

        bool isUrgent = (figure & Figure.IsUrgent) != 0;
        Write(caption.Text, count, box, box.Width, isWhite, isUrgent ? theme.SelectionText : theme.Text, isUrgent ? theme.Warning : theme.Panel, Align.Left);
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

    private static ushort[] Pointer(ushort x, ushort o) => [x, o, o, x, x, o, x, x, x, x, x, o, x, o, o];

    private void AppendRank(char[] rank, int used, int width, bool isWhite)
    {
        Box name = layout.Name;
        if (used + Canvas.Measure(layout.Font, rank, 0, rank.Length) <= width)
        {
            int x = name.X + used + (isWhite ? layout.WhiteX : 0);
            canvas.Text(layout.Font, rank, 0, rank.Length, x, name.Y + (isWhite ? layout.WhiteY : 0), width - used, name.Height, canvas.Theme.Text, canvas.Theme.Panel);
        }
    }

    private void Write(char[] text, int count, Box box, int width, bool isWhite, ushort colour, ushort paper, Align align) =>
        Lettering.Write(canvas, layout.Font, text, count, isWhite ? box.X + layout.WhiteX : box.X, isWhite ? box.Y + layout.WhiteY : box.Y, width, box.Height, colour, paper, align);
}
