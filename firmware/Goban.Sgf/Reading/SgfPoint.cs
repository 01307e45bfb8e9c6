namespace Goban.Sgf;

/// <summary>A point as a file gives it, on no particular board: its column and row from 0 to 51, in one number.</summary>
internal static class SgfPoint
{
    public const int RowShift = 6;
    public const int ColumnMask = (1 << RowShift) - 1;

    /// <summary>An empty value.</summary>
    public const int Empty = 0xFFF;

    /// <summary>A value that is not a point.</summary>
    public const int Bad = 0xFFE;

    public static int At(int x, int y) => x | (y << RowShift);

    public static int FromLetters(int column, int row)
    {
        int x = Grammar.Coordinate(column);
        int y = Grammar.Coordinate(row);
        return (x | y) < 0 ? Bad : x | (y << RowShift);
    }
}
