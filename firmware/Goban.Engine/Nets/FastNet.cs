using System;

namespace Goban.Engine;

/// <summary>A net whose weights lie ready in their lanes, at two bytes each.</summary>
internal sealed class FastNet(int features) : Net(features)
{
    private readonly long[] _a = new long[features + 2];
    private readonly long[] _b = new long[features + 2];
    private readonly long[] _c = new long[features + 2];
    private readonly long[] _d = new long[features + 2];

    public override int Run(int subject, int[] list, int count)
    {
        Watcher?.Saw(subject, list, count);
        long[] a = _a, b = _b, c = _c, d = _d;
        long sumA = Signs, sumB = Signs, sumC = Signs, sumD = Signs;
        while (count != 0)
        {
            int row = list[--count];
            sumA += a[row];
            sumB += b[row];
            sumC += c[row];
            sumD += d[row];
        }

        return Weigh(sumA, sumB, sumC, sumD);
    }

    /// <summary>The same for nine features, without a list. It runs for every empty point of every position tried.</summary>
    public int Run(int subject, int r, int s, int t, int u, int v, int w, int x, int y, int z)
    {
        Watcher?.Saw(subject, [r, s, t, u, v, w, x, y, z], 9);
        long[] a = _a, b = _b, c = _c, d = _d;
        return Weigh(
            Signs + a[r] + a[s] + a[t] + a[u] + a[v] + a[w] + a[x] + a[y] + a[z],
            Signs + b[r] + b[s] + b[t] + b[u] + b[v] + b[w] + b[x] + b[y] + b[z],
            Signs + c[r] + c[s] + c[t] + c[u] + c[v] + c[w] + c[x] + c[y] + c[z],
            Signs + d[r] + d[s] + d[t] + d[u] + d[v] + d[w] + d[x] + d[y] + d[z]);
    }

    protected override void Keep(byte[] bytes, int firstRow, int count)
    {
        long[] a = _a, b = _b, c = _c, d = _d;
        for (int row = firstRow, end = firstRow + count, at = 0; row < end; row++, at += Width)
        {
            long low = BitConverter.ToInt64(bytes, at);
            long high = BitConverter.ToInt64(bytes, at + 8);
            a[row] = (low & LowBytes) - ByteZero;
            b[row] = ((low >>> 8) & LowBytes) - ByteZero;
            c[row] = (high & LowBytes) - ByteZero;
            d[row] = ((high >>> 8) & LowBytes) - ByteZero;
        }
    }
}
