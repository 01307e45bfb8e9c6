using Goban.Game;

namespace Goban.Drawing;

/// <summary>
/// One byte that says how a point looks. Below <see cref="Bare"/> it holds a stone, a mark and dimming; from there on
/// it is a point with nothing on it, and holds its place on the grid. A plain point or stone is just its stone's number.
/// </summary>
internal static class Look
{
    public const int StoneMask = 3;
    public const int MarkShift = 2;
    public const int Dimmed = Diagram.Dimmed << MarkShift;
    public const int Bare = 0x80;

    // A point's place on the grid: the edges that it lies on, and whether it has a dot.
    public const int LeftEdge = 1;
    public const int RightEdge = 2;
    public const int TopEdge = 4;
    public const int BottomEdge = 8;
    public const int Edges = 15;
    public const int Star = 16;

    /// <summary>The looks that say all there is to a tile are below this.</summary>
    public const int Count = Bare + Star + Edges + 1;

    /// <summary>The LCD is right, but shows more than a look can say: a label, a line, a mark on an edge.</summary>
    public const int Special = 254;

    /// <summary>The LCD must be drawn again.</summary>
    public const int Stale = 255;

    public static Mark MarkOf(int look) => (Mark)((look >> MarkShift) & Diagram.MarkMask);
}
