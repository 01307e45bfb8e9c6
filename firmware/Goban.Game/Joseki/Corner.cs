using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>One corner of a board. It names a point by its spot: its distances from the two edges, which are the same on every size.</summary>
internal sealed class Corner(int width, int height, bool isRight, bool isLower)
{
    /// <summary>A spot has the distance from the side in its low bits, and that from the top or bottom above them.</summary>
    public const int RowShift = 4;
    public const int ColumnMask = (1 << RowShift) - 1;
    public const int Spots = (MostReach + 1) << RowShift;

    /// <summary>In place of a spot: a pass, or a point too far away to be part of a joseki here.</summary>
    public const int Elsewhere = -1;

    private const int MostReach = 12;

    // An extension may pass the middle of the side, but stops short of the next corner.
    private readonly int _reachX = Least((width - 1) * 2 / 3, MostReach);
    private readonly int _reachY = Least((height - 1) * 2 / 3, MostReach);

    /// <summary>Returns the corner nearest to a point. One on a middle line goes with the upper right.</summary>
    public static Corner Near(int point, int width, int height) => new(width, height, Point.X(point) * 2 >= width - 1, Point.Y(point) * 2 >= height);

    /// <summary>Returns the same corner of a board of another size.</summary>
    public Corner On(int otherWidth, int otherHeight) => new(otherWidth, otherHeight, isRight, isLower);

    public int SpotOf(int point) => point < Point.Origin ? Elsewhere : SpotInFile(SgfPoint.At(Point.X(point), Point.Y(point)));

    /// <summary>Returns the spot of an <see cref="SgfPoint"/>, which may be a pass and have other bits above it.</summary>
    public int SpotInFile(int sgfPoint)
    {
        int x = isRight ? width - 1 - (sgfPoint & SgfPoint.ColumnMask) : sgfPoint & SgfPoint.ColumnMask;
        if ((uint)x > (uint)_reachX)
        {
            return Elsewhere;
        }

        int y = (sgfPoint & NodeInfo.PointMask) >> SgfPoint.RowShift;
        y = isLower ? height - 1 - y : y;
        return (uint)y > (uint)_reachY ? Elsewhere : x | (y << RowShift);
    }

    /// <summary>Returns the point of a spot, or the nearest that the board has.</summary>
    public int PointOf(int spot)
    {
        int x = Least(spot & ColumnMask, width - 1);
        int y = Least(spot >> RowShift, height - 1);
        return Point.At(isRight ? width - 1 - x : x, isLower ? height - 1 - y : y);
    }

    /// <summary>Says whether a spot lies in the corner's quarter of the board, middle lines included.</summary>
    public bool IsInQuarter(int spot) => spot != Elsewhere && (spot & ColumnMask) * 2 < width && (spot >> RowShift) * 2 < height;

    /// <summary>Says whether a spot is within seven lines of both edges, and short of the middle lines.</summary>
    public bool IsAtHeart(int spot) => (spot & ColumnMask) < Least(7, width / 2) && spot >> RowShift < Least(7, height / 2);

    private static int Least(int one, int other) => one < other ? one : other;
}
