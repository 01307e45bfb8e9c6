namespace Goban.Engine;

/// <summary>Tells how two points lie to each other, if they are within four lines.</summary>
internal sealed class Nearness
{
    public const int Kinds = 15;

    private const int Reach = 4;

    // In rows twice as long as the grid's, each difference between two points has one meaning.
    private const int WideStride = 2 * Grid.Stride;
    private const int Centre = Grid.Stride * WideStride;
    private const int Nowhere = Centre + ((Reach + 1) * WideStride);

    /// <summary>Indexed by <see cref="Widen"/> of one point plus <see cref="From"/> of the other. Far apart is 0.</summary>
    public readonly byte[] KindAt = new byte[Nowhere + Centre];

    public Nearness()
    {
        for (int far = 1; far <= Reach; far++)
        {
            for (int near = -far; near <= far; near++)
            {
                int across = (near * WideStride) + far;
                int down = (far * WideStride) + near;
                KindAt[Centre + across] = KindAt[Centre - across] = KindAt[Centre + down] = KindAt[Centre - down] =
                    (byte)((far * (far + 1) / 2) + (near < 0 ? -near : near));
            }
        }
    }

    public static int Widen(int point) => point + (point / Grid.Stride * Grid.Stride);

    public static int From(int point) => point == Grid.None ? Nowhere : Centre - Widen(point);
}
