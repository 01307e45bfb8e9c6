namespace Goban.Engine;

/// <summary>A ring is the eight points round a point, two bits each, clockwise from the one above. Off the board is 3.</summary>
internal static class Ring
{
    public const int Count = 1 << 16;

    /// <summary>The low bit of each of the four neighbours.</summary>
    public const int Sides = 0x1111;

    /// <summary>The low bit of each of the four diagonals.</summary>
    public const int Corners = 0x4444;

    public const int TopEdge = 0xC00F;
    public const int RightEdge = 0x00FC;
    public const int BottomEdge = 0x0FC0;
    public const int LeftEdge = 0xFC00;

    public static int SwapColours(int ring) => ring ^ (((ring ^ (ring >> 1)) & 0x5555) * 3);

    /// <summary>Turns a ring so that the point which was <paramref name="eighths"/> clockwise from the top comes first.</summary>
    public static int Turn(int ring, int eighths) => ((ring * 0x10001) >> (eighths * 2)) & 0xFFFF;

    /// <summary>Swaps left and right.</summary>
    public static int Mirror(int ring) =>
        (ring & 0x0303) | (((ring & 0x00C0) << 4) | ((ring >> 4) & 0x00C0)) | (((ring & 0x0030) << 8) | ((ring >> 8) & 0x0030))
        | (((ring & 0x000C) << 12) | ((ring >> 12) & 0x000C));
}
