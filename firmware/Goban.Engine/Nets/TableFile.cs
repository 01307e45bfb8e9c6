using Goban.Platform;

namespace Goban.Engine;

/// <summary>
/// The format of the engine's tables. Four little-endian words come first: <see cref="Magic"/>, <see cref="Version"/>, the
/// file's length, and the CRC-32 of all that follows. Then a 16-bit ring for each pair of shapes, and then the rows of each net.
/// </summary>
internal static class TableFile
{
    public const string Name = "opponent.bin";
    public const string Path = CardPath.Private + "/" + Name;

    /// <summary>"GbnO".</summary>
    public const int Magic = 0x4F6E6247;

    /// <summary>It changes whenever the features do, since weights mean nothing without the code that they were trained for.</summary>
    public const int Version = 1;

    public const int HeaderBytes = 16;
    public const int ShapeBytes = Tables.ShapeCount;

    /// <summary>There are two nets for groups, two for chains, one for points and two for moves, and each has two heads.</summary>
    public const int Length = HeaderBytes + ShapeBytes
        + (((2 * (Groups.FeatureCount + Lives.FeatureCount + MoveRater.FeatureCount)) + Territory.FeatureCount + (7 * 2)) * Net.Width);
}
