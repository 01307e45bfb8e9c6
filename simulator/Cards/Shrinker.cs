using System.Numerics;

namespace Goban.Simulator.Cards;

/// <summary>
/// Makes a one-bit picture smaller by merging the neighbouring rows and columns that lose the least. Scaling would break
/// or blot strokes that are one pixel wide; this keeps them and takes out the space between them.
/// </summary>
internal static class Shrinker
{
    /// <summary>Returns a picture of the given size, from one that is <paramref name="fromWidth"/> wide.</summary>
    public static int[] Shrink(ReadOnlySpan<int> rows, int fromWidth, int width, int height) =>
        Transpose(MergeRows(Transpose(MergeRows(rows, height), fromWidth), width), height);

    private static int[] MergeRows(ReadOnlySpan<int> source, int height)
    {
        int count = source.Length;
        Span<int> rows = stackalloc int[count + 2];
        Span<int> merges = stackalloc int[count + 2];
        source.CopyTo(rows[1..]);
        for (; count > height; count--)
        {
            int best = 0;
            int least = int.MaxValue;
            for (int row = 1; row < count; row++)
            {
                // Merging again in the same place would bend the proportions.
                int cost = Loss(rows[row - 1], rows[row], rows[row + 1], rows[row + 2]) + (3 * (merges[row] + merges[row + 1]));
                if (cost < least)
                {
                    (best, least) = (row, cost);
                }
            }

            rows[best] |= rows[best + 1];
            merges[best] += merges[best + 1] + 1;
            rows[(best + 2)..].CopyTo(rows[(best + 1)..]);
            merges[(best + 2)..].CopyTo(merges[(best + 1)..]);
        }

        return rows.Slice(1, height).ToArray();
    }

    private static int Loss(int above, int upper, int lower, int below)
    {
        int closedGaps = (above & ~upper & lower) | (upper & ~lower & below);
        int lostDots = upper & lower & ~above & ~below;
        int lostStubs = Stubs(above, upper, lower) | Stubs(below, lower, upper);
        return (6 * Count(closedGaps)) + (5 * Count(lostStubs)) + Count(lostDots)
            + Math.Min(Count(upper & ~lower), Count(lower & ~upper)) + (upper == lower ? 0 : 1);
    }

    /// <summary>Returns the pixels of a row that stick out by one from a bar, and would vanish into it.</summary>
    private static int Stubs(int beyond, int row, int bar) => row & ~beyond & bar & ((bar << 1) | (bar >> 1)) & ~((row << 1) | (row >> 1));

    private static int Count(int bits) => BitOperations.PopCount((uint)bits);

    private static int[] Transpose(int[] rows, int width)
    {
        int[] columns = new int[width];
        for (int y = 0; y < rows.Length; y++)
        {
            for (int bits = rows[y]; bits != 0; bits &= bits - 1)
            {
                columns[BitOperations.TrailingZeroCount(bits)] |= 1 << y;
            }
        }

        return columns;
    }
}
