namespace Goban.Rules;

/// <summary>
/// The sixteen ways to show one position: a symmetry is a sum of the bits below, which apply in their order.
/// Only a square board can be transposed.
/// </summary>
internal static class Symmetry
{
    public const int None = 0;

    /// <summary>Columns become rows.</summary>
    public const int Transpose = 1;

    /// <summary>Left becomes right.</summary>
    public const int MirrorX = 2;

    /// <summary>Top becomes bottom.</summary>
    public const int MirrorY = 4;

    /// <summary>The highest bit, so the symmetries below it are the eight of the square.</summary>
    public const int SwapColours = 8;

    public const int Count = 16;

    /// <summary>Returns the point to which a column and row of a board go.</summary>
    public static int PointAt(int symmetry, int x, int y, int width, int height)
    {
        int column = (symmetry & Transpose) == 0 ? x : y;
        int row = (symmetry & Transpose) == 0 ? y : x;
        return Point.Origin + ((symmetry & MirrorX) == 0 ? column : width - 1 - column) + (((symmetry & MirrorY) == 0 ? row : height - 1 - row) * Point.Stride);
    }

    /// <summary>Returns where a point goes. <see cref="Point.Pass"/> and <see cref="Point.None"/> stay.</summary>
    public static int Apply(int symmetry, int point, int width, int height) =>
        point <= Point.Pass ? point : PointAt(symmetry, Point.X(point), Point.Y(point), width, height);

    public static Stone Colour(int symmetry, Stone stone) => symmetry < SwapColours || stone == Stone.None ? stone : (Stone)(Stone.Edge - stone);

    /// <summary>Returns the symmetry that undoes one.</summary>
    public static int Inverse(int symmetry) =>
        (symmetry & Transpose) != 0 && (symmetry & (MirrorX | MirrorY)) is MirrorX or MirrorY ? symmetry ^ (MirrorX | MirrorY) : symmetry;
}
