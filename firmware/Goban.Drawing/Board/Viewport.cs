using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Which part of the board is in view, at what size, and where on the LCD. Members are fields for speed.</summary>
internal sealed class Viewport(Box area, int depth)
{
    /// <summary>The most pixels a point, which bounds the heap that tiles take.</summary>
    public const int MaxCell = 23;

    /// <summary>The room that a row or column of coordinates takes.</summary>
    public const int Margin = 10;

    private const int MinCell = 3;
    private const int ScrolledCell = 7;
    private const int SmallestWithCoordinates = 9;

    /// <summary>A point this large can spare a pixel or a line, to make room for coordinates.</summary>
    private const int RoomyCell = 11;
    private const int RoomyArea = 160;

    /// <summary>The zoom that shows as much as can be shown, however small.</summary>
    private const int WholeBoard = 1;

    private readonly byte[] _zoomCells = [5, 7, 9, 11, 15, 19, MaxCell];

    public readonly Box Area = area;

    /// <summary>The pixels of the points in view.</summary>
    public readonly Box Grid = new();

    /// <summary>The part of the board to show large, in columns and rows; empty for none.</summary>
    public readonly Box Region = new();

    /// <summary>The least pixels a point, or 0 to have them chosen.</summary>
    public int Zoom;

    public int BoardWidth;
    public int BoardHeight;
    public int Cell;
    public int FirstColumn;
    public int FirstRow;
    public int Columns;
    public int Rows;

    /// <summary>On how many sides the rows are numbered: none, the left, or both.</summary>
    public int RowLabelSides;

    /// <summary>On how many sides the columns are lettered: none, the top, or both.</summary>
    public int ColumnLabelSides;

    /// <summary>Lays out a board, with the region or else a point in the middle of the view.</summary>
    public void Arrange(int width, int height, int centre)
    {
        BoardWidth = width;
        BoardHeight = height;
        Cell = ChooseCell(width, height);
        int reserved = IsRoomy(Cell) ? Margin : 0;
        Columns = Clamp((Area.Width - reserved) / Cell, 1, width);
        Rows = Clamp((Area.Height - reserved) / Cell, 1, height);

        int spareX = Area.Width - (Columns * Cell);
        int spareY = Area.Height - (Rows * Cell);
        bool labelled = Cell >= SmallestWithCoordinates && spareX >= Margin && spareY >= Margin;
        RowLabelSides = labelled ? Clamp(spareX / Margin, 1, 2) : 0;
        ColumnLabelSides = labelled ? Clamp(spareY / Margin, 1, 2) : 0;
        Grid.Set(Inset(spareX, RowLabelSides), Inset(spareY, ColumnLabelSides), Columns * Cell, Rows * Cell);

        bool hasRegion = Region.Width > 0;
        int twiceX = hasRegion ? Region.X + Region.Right : centre < Point.Origin ? width : (2 * Point.X(centre)) + 1;
        int twiceY = hasRegion ? Region.Y + Region.Bottom : centre < Point.Origin ? height : (2 * Point.Y(centre)) + 1;
        FirstColumn = Clamp((twiceX - Columns) / 2, 0, width - Columns);
        FirstRow = Clamp((twiceY - Rows) / 2, 0, height - Rows);
    }

    /// <summary>Centres the view on a point that has reached its outermost line, unless the board ends there.</summary>
    /// <returns>Whether the view moved.</returns>
    public bool Follow(int x, int y)
    {
        int column = Followed(x, FirstColumn, Columns, BoardWidth);
        int row = Followed(y, FirstRow, Rows, BoardHeight);
        bool moved = column != FirstColumn || row != FirstRow;
        FirstColumn = column;
        FirstRow = row;
        return moved;
    }

    /// <summary>Returns where on the LCD a row of the board begins, or would if it were in view.</summary>
    public int TopOf(int row) => Grid.Y + ((row - FirstRow) * Cell);

    public int PointAt(int x, int y) => x < Area.X || x >= Area.Right || y < Area.Y || y >= Area.Bottom ? Point.None
        : Point.At(FirstColumn + Clamp((x - Grid.X) / Cell, 0, Columns - 1), FirstRow + Clamp((y - Grid.Y) / Cell, 0, Rows - 1));

    public bool Shows(int point) =>
        point >= Point.Origin && (uint)(Point.X(point) - FirstColumn) < (uint)Columns && (uint)(Point.Y(point) - FirstRow) < (uint)Rows;

    /// <summary>Returns the zoom level, from 1, at which a point has this many pixels or just fewer.</summary>
    public int LevelOf(int cell, int width, int height)
    {
        int least = Fit(width, height);
        int level = 1;
        foreach (int step in _zoomCells)
        {
            level += step > least && step <= cell && step <= Largest ? 1 : 0;
        }

        return level;
    }

    /// <summary>Returns the <see cref="Zoom"/> for a level.</summary>
    public int ZoomOf(int level, int width, int height)
    {
        int least = Fit(width, height);
        int zoom = WholeBoard;
        foreach (int step in _zoomCells)
        {
            zoom = step > least && step <= Largest && --level > 0 ? step : zoom;
        }

        return zoom;
    }

    public int ChooseCell(int width, int height)
    {
        int fit = Fit(width, height);
        if (Zoom > 0 && Region.Width == 0)
        {
            return Zoom > fit && Largest > fit ? Clamp(Zoom, fit, Largest) : fit;
        }

        // Marks cannot be told apart on smaller stones, and one bit has no shades to help.
        fit = Region.Width > 0 ? Fit(Region.Width, Region.Height) : fit;
        return fit >= (depth == 1 ? ScrolledCell : 5) ? fit : ScrolledCell;
    }

    /// <summary>The most pixels a point that leave five lines in view.</summary>
    private int Largest => Clamp((Area.Width < Area.Height ? Area.Width : Area.Height) / 5, MinCell, MaxCell);

    private static int Clamp(int value, int least, int most) => value < least ? least : value > most ? most : value;

    private static int Inset(int spare, int labelSides) => labelSides == 1 ? (spare + Margin) / 2 : (spare + 1) / 2;

    private static int Followed(int line, int first, int count, int side) =>
        line > first && line < first + count - 1 ? first : Clamp(line - (count / 2), 0, side - count);

    private bool IsRoomy(int cell) => cell >= RoomyCell && Area.Width >= RoomyArea && Area.Height >= RoomyArea;

    private int Fit(int columns, int rows)
    {
        int labelled = Fit(columns, rows, Margin);
        return Clamp(IsRoomy(labelled) ? labelled : Fit(columns, rows, 0), MinCell, MaxCell);
    }

    private int Fit(int columns, int rows, int reserved)
    {
        int across = (Area.Width - reserved) / columns;
        int down = (Area.Height - reserved) / rows;
        return across < down ? across : down;
    }
}
