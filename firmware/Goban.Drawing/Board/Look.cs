using Goban.Game;

namespace Goban.Drawing;

/// <summary>
/// One small number that says how a point looks. Below <see cref="Bare"/> it holds a stone, a mark and dimming; from there on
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

    /// <summary>A label, which <see cref="LabelMemory"/> may recall.</summary>
    public const int Labelled = 254;

    /// <summary>More than a look can say, such as a line or a mark on an edge; or whatever must be drawn again.</summary>
    public const int Unknown = 255;

    public static Mark MarkOf(int look) => (Mark)((look >> MarkShift) & Diagram.MarkMask);
}
