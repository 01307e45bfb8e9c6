using System;

namespace Goban.Engine;

/// <summary>A net whose weights stay bytes, as in the file. It takes half the memory of a <see cref="FastNet"/>, and a quarter more work.</summary>
internal sealed class CompactNet(int features) : Net(features)
{
    private readonly long[] _lows = new long[features + 2];
    private readonly long[] _highs = new long[features + 2];

    public override int Run(int subject, int[] list, int count)
    {
        Watcher?.Saw(subject, list, count);
        long[] lows = _lows, highs = _highs;
        long start = Signs - (ByteZero * count);
        long allLow = 0, oddLow = 0, allHigh = 0, oddHigh = 0;
        while (count != 0)
        {
            int row = list[--count];
            long bytes = lows[row];
            allLow += bytes;
            oddLow += (bytes >>> 8) & LowBytes;
            bytes = highs[row];
            allHigh += bytes;
            oddHigh += (bytes >>> 8) & LowBytes;
        }

        // The sums of the even bytes are what is left of the sum of all, without the odd ones.
        return Weigh(start + allLow - (oddLow << 8), start + oddLow, start + allHigh - (oddHigh << 8), start + oddHigh);
    }

    protected override void Keep(byte[] bytes, int firstRow, int count)
    {
        long[] lows = _lows, highs = _highs;
        for (int row = firstRow, end = firstRow + count, at = 0; row < end; row++, at += Width)
        {
            lows[row] = BitConverter.ToInt64(bytes, at);
            highs[row] = BitConverter.ToInt64(bytes, at + 8);
        }
    }
}
