namespace Goban.Rules;

/// <summary>Where the dots of a board lie. Lines count from 0, and a side is the board's width or height.</summary>
internal static class StarPoints
{
    /// <summary>Stands for a star line that a side does not have.</summary>
    public const int NoLine = -1;

    private const int SmallestSide = 7;
    private const int SmallestWithFourthLine = 12;
    private const int SmallestWithSideStars = 15;

    /// <summary>The star line near the upper or left edge: the third or fourth line.</summary>
    public static int Near(int side) => side < SmallestSide ? NoLine : side < SmallestWithFourthLine ? 2 : 3;

    /// <summary>The star line near the lower or right edge.</summary>
    public static int Far(int side) => side < SmallestSide ? NoLine : side - 1 - Near(side);

    /// <summary>The centre line, which only an odd side has, and a side of 7 has no room for.</summary>
    public static int Middle(int side) => side > SmallestSide && (side & 1) == 1 ? side / 2 : NoLine;

    /// <summary>Says whether a point has a dot: the corners, the centre, and on a large board the sides.</summary>
    public static bool Is(int width, int height, int x, int y)
    {
        bool middleX = x == Middle(width);
        bool middleY = y == Middle(height);
        return (middleX || x == Near(width) || x == Far(width))
            && (middleY || y == Near(height) || y == Far(height))
            && (middleX == middleY || (middleX ? width : height) >= SmallestWithSideStars);
    }
}
