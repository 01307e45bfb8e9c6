namespace Goban.Engine;

/// <summary>The engine's own numbering of points, whose arrays are a seventh the size of those of the rules.</summary>
internal static class Grid
{
    public const int MinSide = 5;
    public const int MaxSide = 19;
    public const int MaxArea = MaxSide * MaxSide;
    public const int Stride = MaxSide + 1;
    public const int Count = ((MaxSide + 2) * Stride) + 1;

    /// <summary>No point. As a move, it is a pass.</summary>
    public const int None = 0;

    // What a point holds. The colours sum to Both, and Edge shares no bit with them.
    public const int Empty = 0;
    public const int Black = 1;
    public const int White = 2;
    public const int Both = 3;
    public const int Edge = 4;

    /// <summary>The distances to the four neighbours, one signed byte each, to loop over without an array.</summary>
    public const int Steps = (Stride << 24) | ((256 - Stride) << 16) | (1 << 8) | (256 - 1);

    /// <summary>The same for the four diagonals.</summary>
    public const int DiagonalSteps = ((Stride + 1) << 24) | ((255 - Stride) << 16) | ((Stride - 1) << 8) | (257 - Stride);

    public static int At(int x, int y) => ((y + 1) * Stride) + x + 1;

    public static int X(int point) => (point % Stride) - 1;

    public static int Y(int point) => (point / Stride) - 1;
}
