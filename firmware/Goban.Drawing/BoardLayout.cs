using Goban.Text;

namespace Goban.Drawing;

/// <summary>Shares out the LCD among the board, the panel's parts and the comment. A box that is not shown is empty.</summary>
internal sealed class BoardLayout
{
    /// <summary>An LCD with both sides this long has room for a comment beside the board.</summary>
    public const int LargeSide = 230;

    /// <summary>The room for a sign before the move's number, where there is none for a word.</summary>
    public const int SignWidth = 7;

    private const int WordWidth = 27;
    private const int PointerRoom = 4;
    private const int Lines = 19;
    private const int WideColumn = 46;
    private const int NarrowColumn = 30;
    private const int RowsHeight = 40;
    private const int LeastCommentColumn = 80;
    private const int BatteryWidth = 13;
    private const int BatteryHeight = 6;

    public readonly Box Board = new();
    public readonly Box Panel = new();
    public readonly Box Comment = new();
    public readonly Box Move = new();
    public readonly Box Markers = new();
    public readonly Box Tool = new();
    public readonly Box Cursor = new();
    public readonly Box Chart = new();
    public readonly Box Unsaved = new();
    public readonly Box Battery = new();

    // Black's row. White's is the same, moved by WhiteX and WhiteY.
    public readonly Box Icon = new();
    public readonly Box Name = new();
    public readonly Box Prisoners = new();
    public readonly Box Figure = new();

    /// <summary>A rank has the figure's place while there is no figure. Otherwise it follows the name, if it fits.</summary>
    public bool HasRankLine;
    public int MoveLabelWidth = SignWidth;
    public int MoveLabelY;
    public int WhiteX;
    public int WhiteY;
    public Font Font;
    public Font MoveFont;

    public BoardLayout(int width, int height, Fonts fonts)
    {
        int shorter = width < height ? width : height;
        bool isLarge = shorter >= LargeSide && width + height - shorter >= LargeSide + LeastCommentColumn;
        Font = shorter >= 96 ? fonts.Medium : fonts.Tiny;
        MoveFont = isLarge ? fonts.Large : fonts.Medium;
        int spare = width - (height / Lines * Lines);
        if (isLarge && width > height)
        {
            LayCard(LargeSide + ((height - 240) / Lines * Lines), width, height);
        }
        else if (width > height && spare >= NarrowColumn)
        {
            LayColumn(width - (spare < WideColumn ? spare : WideColumn), width, height);
        }
        else
        {
            LayRows(isLarge ? width - Viewport.Margin : height - width >= RowsHeight ? width : height - RowsHeight, width, height, isLarge);
        }
    }

    /// <summary>A wide panel at the upper right, with the comment beneath it.</summary>
    private void LayCard(int left, int width, int height)
    {
        const int PanelHeight = 116;
        left = left < width - LeastCommentColumn ? left : width - LeastCommentColumn;
        Board.Set(0, 0, left, height);
        Panel.Set(left, 0, width - left, PanelHeight);
        Comment.Set(left, PanelHeight, width - left, height - PanelHeight);
        int x = left + 4;
        int right = width - 3;
        MoveLabelWidth = WordWidth;
        MoveLabelY = 5;
        Move.Set(x + WordWidth, 2, right - x - WordWidth - 22, 16);
        Markers.Set(right - 22, 5, 22, 12);
        Tool.Set(x, 18, right - x - 28, 12);
        Cursor.Set(right - 28, 18, 28, 12);
        Name.Set(x, 32, right - x, 12);
        LayPlayer(x, 44, right, 12);
        Figure.Set(Icon.Right + 3, 44, Prisoners.X - Icon.Right - 3, 12);
        HasRankLine = true;
        WhiteY = 25;
        Chart.Set(x, 84, right - x, 24);
        LayFooter(x, PanelHeight - Fonts.TinyHeight, right);
    }

    /// <summary>A narrow panel down the right side.</summary>
    private void LayColumn(int left, int width, int height)
    {
        Board.Set(0, 0, left, height);
        Panel.Set(left, 0, width - left, height);
        int x = left + 2;
        int inner = width - 1 - x;
        int line = Font.Height;
        bool isTall = height >= 120 && inner > 40;
        int gap = height >= 160 ? 4 : height is >= 80 and < 96 ? 2 : 0;
        int y = MoveLabelY = gap + 1;
        Move.Set(x + SignWidth, y, inner - SignWidth, 12);
        Markers.Set(x, y += 12 + gap, isTall ? 20 : inner, line);
        Tool.Set(x, y += line + (gap / 2), inner, line);
        Cursor.Set(isTall ? Markers.Right : x, isTall ? Markers.Y : y += line + (gap / 2), isTall ? inner - 20 : inner, line);
        y += line + gap + 1;
        WhiteY = line + gap + 1;
        if (isTall)
        {
            Name.Set(x, y, inner, line);
            y += line;
            WhiteY += line;
        }

        LayPlayer(x, y, width - 1, line);
        Prisoners.Set(Icon.Right + 2, y, width - 2 - Icon.Right, line);
        Figure.Set(Prisoners.X, y, Prisoners.Width, line);
        int footer = height - Fonts.TinyHeight - (gap / 2);
        LayFooter(x, footer, width - 1);
        y += WhiteY + line + gap;
        Chart.Set(x, y, isTall ? inner : 0, !isTall ? 0 : footer - y < 24 ? footer - y : 24);
        if (inner < 40)
        {
            Unsaved.Set(x, footer - Fonts.TinyHeight, inner, Fonts.TinyHeight);
        }
    }

    /// <summary>Two or three rows under the board, and on a large LCD the comment beneath them.</summary>
    private void LayRows(int top, int width, int height, bool isLarge)
    {
        int bottom = isLarge ? top + 36 : height;
        Board.Set(0, 0, width, top);
        Panel.Set(0, top, width, bottom - top);
        Comment.Set(0, bottom, isLarge ? width : 0, height - bottom);
        int x = 4;
        int right = width - x - (isLarge ? 98 : 0);
        int y = top + 3;
        int line = MoveFont.Height;
        MoveLabelY = y + (isLarge ? 3 : 0);
        Move.Set(x + SignWidth, y, isLarge ? 32 : 24, line);
        Markers.Set(Move.Right, MoveLabelY, 22, 12);
        Cursor.Set(right - 24, MoveLabelY, 24, 12);
        Tool.Set(Markers.Right + 2, MoveLabelY, Cursor.X - Markers.Right - 2, 12);
        WhiteX = width / 2;
        y += line + 2;
        LayPlayer(x, y, WhiteX - x, 12);
        Name.Set(Icon.Right + 3, y, Prisoners.X - Icon.Right - 3, 12);
        Figure.Set(Prisoners.X - (isLarge ? 38 : 30), y, isLarge ? 38 : 30, 12);
        if (isLarge)
        {
            Chart.Set(right + 6, top + 2, 63, 18);
            Battery.Set(width - x - BatteryWidth, top + 3, BatteryWidth, BatteryHeight);
            Unsaved.Set(Chart.Right + 2, top + 11, width - Chart.Right - 3, Fonts.TinyHeight);
        }
        else
        {
            LayFooter(width - 50, bottom - Fonts.TinyHeight - 3, width - x);
            Chart.Set(x, Name.Bottom + 1, Unsaved.X - x - 2, bottom - Name.Bottom - 1 < 12 ? bottom - Name.Bottom - 1 : 12);
        }
    }

    private void LayPlayer(int x, int y, int right, int line)
    {
        int stone = line < 12 || right - x < 40 ? 7 : 9;
        Icon.Set(x + PointerRoom, y + ((line - stone + 1) / 2), stone, stone);
        Prisoners.Set(right - 18, y, 18, line);
    }

    private void LayFooter(int x, int y, int right)
    {
        Battery.Set(right - BatteryWidth, y + 1, BatteryWidth, BatteryHeight);
        Unsaved.Set(x, y, Battery.X - 1 - x, Fonts.TinyHeight);
    }
}
