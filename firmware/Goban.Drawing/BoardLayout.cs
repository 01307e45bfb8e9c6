using Goban.Text;

namespace Goban.Drawing;

/// <summary>Shares out the LCD among the board, the panel's parts and the comment. A box that is not shown is empty.</summary>
internal sealed class BoardLayout
{
    /// <summary>An LCD with both sides this long has room for a comment beside the board.</summary>
    public const int LargeSide = 230;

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
    public readonly Box Turn = new();
    public readonly Box Move = new();
    public readonly Box Markers = new();
    public readonly Box Tool = new();
    public readonly Box Cursor = new();

    // Black's row. White's is the same, moved by WhiteX and WhiteY.
    public readonly Box Icon = new();
    public readonly Box Name = new();
    public readonly Box Prisoners = new();
    public readonly Box Progress = new();
    public readonly Box Unsaved = new();
    public readonly Box Battery = new();

    /// <summary>A name is not beside its stone, where the count of prisoners is, but on a line beneath.</summary>
    public bool NamesStandApart;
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
        const int PanelHeight = 78;
        left = left < width - LeastCommentColumn ? left : width - LeastCommentColumn;
        Board.Set(0, 0, left, height);
        Panel.Set(left, 0, width - left, PanelHeight);
        Comment.Set(left, PanelHeight, width - left, height - PanelHeight);
        int x = left + 5;
        int right = width - 4;
        Turn.Set(x, 6, 14, 14);
        Move.Set(x + 18, 5, right - x - 40, 16);
        Markers.Set(right - 22, 7, 22, 12);
        Tool.Set(x, 24, right - x - 28, 12);
        Cursor.Set(right - 28, 24, 28, 12);
        LayPlayer(x, 39, right - x, 12, true);
        WhiteY = 14;
        LayFooter(x, PanelHeight - BatteryHeight - 4, right);
    }

    /// <summary>A narrow panel down the right side.</summary>
    private void LayColumn(int left, int width, int height)
    {
        Board.Set(0, 0, left, height);
        Panel.Set(left, 0, width - left, height);
        int x = left + 3;
        int inner = width - 1 - x;
        int line = Font.Height;
        int gap = height >= 160 ? 4 : height >= 120 || height is >= 80 and < 96 ? 2 : 0;
        int stone = inner < 36 ? 9 : 11;
        int y = gap + 1;
        Turn.Set(x, y + ((13 - stone) / 2), stone, stone);
        Move.Set(x + stone + 2, y, inner - stone - 2, 12);
        Markers.Set(x, y += 12 + gap, inner, line);
        Tool.Set(x, y += line + (gap / 2), inner, line);
        Cursor.Set(x, y += line + (gap / 2), inner, line);
        y += line + gap + 1;
        LayPlayer(x, y, inner, line, false);
        WhiteY = line + gap + 1;
        if (height >= 120)
        {
            Name.Set(x, y + line, inner, line);
            WhiteY += line;
        }

        LayFooter(x, height - BatteryHeight - 1 - (gap / 2), width - 2);
    }

    /// <summary>Two or three rows under the board, and on a large LCD the comment beneath them.</summary>
    private void LayRows(int top, int width, int height, bool isLarge)
    {
        int bottom = isLarge ? top + 36 : height;
        Board.Set(0, 0, width, top);
        Panel.Set(0, top, width, bottom - top);
        Comment.Set(0, bottom, isLarge ? width : 0, height - bottom);
        int x = 4;
        int right = width - x - (isLarge ? 64 : 0);
        int y = top + 3;
        int line = MoveFont.Height;
        int middle = y + ((line - 12) / 2);
        Turn.Set(x, y + 1, isLarge ? 14 : 11, isLarge ? 14 : 11);
        Move.Set(Turn.Right + 3, y, isLarge ? 35 : 20, line);
        Markers.Set(Move.Right, middle, 22, 12);
        Cursor.Set(right - 24, middle, 24, 12);
        Tool.Set(Markers.Right + 4, middle, Cursor.X - Markers.Right - 4, 12);
        WhiteX = width / 2;
        LayPlayer(x, y + line + 2, WhiteX - x - (isLarge ? 12 : 6), 12, true);
        LayFooter(isLarge ? right + 4 : x, isLarge ? middle + 3 : bottom - BatteryHeight - 3, width - x);
    }

    private void LayPlayer(int x, int y, int width, int line, bool withName)
    {
        int stone = line < 12 ? 7 : 9;
        Icon.Set(x, y + ((line - stone + 1) / 2), stone, stone);
        int count = withName ? 16 : width - stone - 3;
        NamesStandApart = !withName;
        Prisoners.Set(x + width - count, y, count, line);
        Name.Set(x + stone + 3, y, width - count - stone - 3, line);
    }

    private void LayFooter(int x, int y, int right)
    {
        Battery.Set(right - BatteryWidth, y, BatteryWidth, BatteryHeight);
        Unsaved.Set(Battery.X - BatteryHeight - 2, y, BatteryHeight, BatteryHeight);
        Progress.Set(x, y + 1, Unsaved.X - 2 - x, 4);
    }
}
