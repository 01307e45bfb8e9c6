namespace Goban.Rules;

/// <summary>The traditional places of handicap stones.</summary>
internal static class Handicap
{
    public const int Max = 9;

    private const int Corners = 4;

    /// <summary>Returns how many stones to place for a handicap: all, or none if this board has no such pattern.</summary>
    /// <remarks>A handicap of 1 only means that Black starts. Five stones and more need centre lines.</remarks>
    public static int Count(int width, int height, int wanted)
    {
        bool hasCorners = StarPoints.Near(width) != StarPoints.NoLine && StarPoints.Near(height) != StarPoints.NoLine;
        bool hasCentre = StarPoints.Middle(width) != StarPoints.NoLine && StarPoints.Middle(height) != StarPoints.NoLine;
        int most = hasCentre ? Max : hasCorners ? Corners : 0;
        return wanted >= 2 && wanted <= most ? wanted : 0;
    }

    /// <summary>Returns the point of one of <paramref name="count"/> stones, counted from 0 in the order of placing.</summary>
    public static int PointOf(int width, int height, int count, int index)
    {
        int left = StarPoints.Near(width);
        int right = StarPoints.Far(width);
        int top = StarPoints.Near(height);
        int bottom = StarPoints.Far(height);
        int middleX = StarPoints.Middle(width);
        int middleY = StarPoints.Middle(height);
        bool isCentre = index >= Corners && index == count - 1 && (count & 1) == 1;
        return isCentre ? Point.At(middleX, middleY) : index switch
        {
            0 => Point.At(right, top),
            1 => Point.At(left, bottom),
            2 => Point.At(right, bottom),
            3 => Point.At(left, top),
            4 => Point.At(left, middleY),
            5 => Point.At(right, middleY),
            6 => Point.At(middleX, top),
            _ => Point.At(middleX, bottom),
        };
    }
}
