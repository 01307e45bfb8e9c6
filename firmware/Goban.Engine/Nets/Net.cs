using System;

namespace Goban.Engine;

/// <summary>
/// A small neural net. Each feature selects a row of 16 weights. The rows are summed, sums below zero become zero, and two
/// heads weigh the rest into two logits. The sums lie in four longs of four 16-bit lanes, so one addition does the work of four.
/// </summary>
/// <param name="features">How many features there are. The rows of the two heads follow theirs.</param>
internal abstract class Net(int features)
{
    public const int Width = 16;

    /// <summary>A weight of 1 in a feature's row. In a head it is <see cref="Logit.One"/> divided by this.</summary>
    public const int Unit = 64;

    /// <summary>Each lane's sum starts from this, so that its top bit is set unless the sum is negative.</summary>
    protected const long Signs = unchecked((long)0x8000_8000_8000_8000);

    protected const long LowBytes = 0x00FF_00FF_00FF_00FF;
    protected const long ByteZero = 0x0080_0080_0080_0080;

    public readonly int Rows = features + 2;

    /// <summary>The second logit of the last run.</summary>
    public int Second;

    public INetWatcher? Watcher;

    private long _firstA, _firstB, _firstC, _firstD, _secondA, _secondB, _secondC, _secondD;

    /// <summary>Takes rows of 16 bytes, each a weight plus 128. In a head, the weight of sum <c>n</c> is byte <c>n ^ 6</c>.</summary>
    public void Load(byte[] bytes, int firstRow, int count)
    {
        Keep(bytes, firstRow, count);
        int at = (Rows - 2 - firstRow) * Width;
        if (at >= 0 && at < count * Width)
        {
            _firstA = Lanes(bytes, at, 0);
            _firstB = Lanes(bytes, at, 8);
            _firstC = Lanes(bytes, at + 8, 0);
            _firstD = Lanes(bytes, at + 8, 8);
        }

        at += Width;
        if (at < count * Width)
        {
            _secondA = Lanes(bytes, at, 0);
            _secondB = Lanes(bytes, at, 8);
            _secondC = Lanes(bytes, at + 8, 0);
            _secondD = Lanes(bytes, at + 8, 8);
        }
    }

    /// <param name="subject">What the features describe, for the <see cref="Watcher"/>.</param>
    /// <returns>The first logit.</returns>
    public abstract int Run(int subject, int[] list, int count);

    protected abstract void Keep(byte[] bytes, int firstRow, int count);

    protected int Weigh(long a, long b, long c, long d)
    {
        a &= (a & Signs) - ((a & Signs) >>> 15);
        b &= (b & Signs) - ((b & Signs) >>> 15);
        c &= (c & Signs) - ((c & Signs) >>> 15);
        d &= (d & Signs) - ((d & Signs) >>> 15);

        // A head's lanes are in reverse order, so the top lane of a product is the sum of four products.
        Second = (short)(((a * _secondA) + (b * _secondB) + (c * _secondC) + (d * _secondD)) >>> 48);
        return (short)(((a * _firstA) + (b * _firstB) + (c * _firstC) + (d * _firstD)) >>> 48);
    }

    private static long Lanes(byte[] bytes, int at, int shift) => ((BitConverter.ToInt64(bytes, at) >>> shift) & LowBytes) - ByteZero;
}
