namespace Goban.Rules;

/// <summary>
/// A point is an index into arrays of <see cref="Count"/> elements, the same on every board size. Rows are
/// <see cref="Stride"/> apart and the largest board has a border all round, so a neighbour is always in range.
/// </summary>
internal static class Point
{
    public const int MaxSide = 52;
    public const int Stride = MaxSide + 1;
    public const int Count = ((MaxSide + 2) * Stride) + 1;

    /// <summary>The upper left corner.</summary>
    public const int Origin = Stride + 1;

    public const int None = 0;
    public const int Pass = 1;

    /// <summary>The distances to the four neighbours, one signed byte each, to loop over without an array.</summary>
    public const int Steps = (Stride << 24) | ((256 - Stride) << 16) | (1 << 8) | (256 - 1);

    /// <summary>Returns the point in a column and row, counted from 0 at the upper left.</summary>
    public static int At(int x, int y) => Origin + (y * Stride) + x;

    public static int X(int point) => (point - Origin) % Stride;

    public static int Y(int point) => (point - Origin) / Stride;
}
