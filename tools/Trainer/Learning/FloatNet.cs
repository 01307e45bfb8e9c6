using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Goban.Engine;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace Goban.Trainer.Learning;

/// <summary>A <see cref="Net"/> in floating point, which learns by AdaGrad with one rate for each row.</summary>
internal sealed class FloatNet
{
    private const float HeadUnit = Logit.One / Net.Unit;
    private const float Largest = (float)sbyte.MaxValue / Net.Unit;

    // Each row is two vectors.
    private readonly Lanes[] _weights;
    private readonly float[] _means;
    private readonly float[] _squares;
    private readonly Lanes[] _heads = new Lanes[4];
    private readonly Lanes[] _sums = new Lanes[2 * Chains.Limit];
    private readonly int _firstHead;

    public FloatNet(int rows, Random random)
    {
        _weights = new Lanes[2 * rows];
        _means = new float[rows * Net.Width];
        _squares = new float[rows];
        _firstHead = rows - 2;
        Span<float> weights = Weights;
        for (int at = 0; at < weights.Length; at++)
        {
            weights[at] = at / Net.Width < _firstHead
                ? (random.NextSingle() - 0.45f) * 0.1f
                : (0.2f + (random.NextSingle() * 0.4f)) * ((at >> (at / Net.Width - _firstHead) & 1) == 0 ? 1 : -1);
        }

        Array.Fill(_squares, 0.05f);
        Settle();
    }

    /// <summary>The two logits of each bag of the last <see cref="Forward"/>.</summary>
    public float[] First { get; } = new float[Chains.Limit];

    public float[] Second { get; } = new float[Chains.Limit];

    public float Rate { get; set; }

    public bool HeadsLearn { get; set; } = true;

    private Span<float> Weights => MemoryMarshal.Cast<Lanes, float>(_weights.AsSpan());

    public void Forward(Bags bags)
    {
        Lanes[] weights = _weights;
        for (int bag = 0; bag < bags.Count; bag++)
        {
            Lanes low = Lanes.Zero, high = Lanes.Zero;
            foreach (short row in bags[bag])
            {
                low += weights[2 * row];
                high += weights[(2 * row) + 1];
            }

            _sums[2 * bag] = low = Vector256.MaxNative(low, Lanes.Zero);
            _sums[(2 * bag) + 1] = high = Vector256.MaxNative(high, Lanes.Zero);
            First[bag] = Vector256.Sum((low * _heads[0]) + (high * _heads[1]));
            Second[bag] = Vector256.Sum((low * _heads[2]) + (high * _heads[3]));
        }
    }

    /// <summary>Steps against the slopes of the loss by the two logits of one bag of the last <see cref="Forward"/>.</summary>
    public void Learn(Bags bags, int bag, float first, float second)
    {
        Lanes lowSum = _sums[2 * bag], highSum = _sums[(2 * bag) + 1];
        Lanes low = ((_heads[0] * first) + (_heads[2] * second)) & Vector256.GreaterThan(lowSum, Lanes.Zero);
        Lanes high = ((_heads[1] * first) + (_heads[3] * second)) & Vector256.GreaterThan(highSum, Lanes.Zero);
        float square = Vector256.Sum((low * low) + (high * high)) / Net.Width;
        foreach (short row in bags[bag])
        {
            Step(row, low, high, square);
        }

        if (HeadsLearn)
        {
            float size = Vector256.Sum((lowSum * lowSum) + (highSum * highSum)) / Net.Width;
            Step(_firstHead, lowSum * first, highSum * first, size * first * first);
            Step(_firstHead + 1, lowSum * second, highSum * second, size * second * second);
        }
    }

    /// <summary>Forgets a part of the past slopes, so that the rates do not die away while the games change.</summary>
    public void Refresh(float kept)
    {
        foreach (ref float square in _squares.AsSpan())
        {
            square = 0.05f + ((square - 0.05f) * kept);
        }
    }

    /// <summary>Ends a round. Once the heads are fixed, the engine gets a running mean of the weights, which is less noisy than the latest.</summary>
    public void Settle()
    {
        TensorPrimitives.Clamp(Weights, -Largest, Largest, Weights);
        TensorPrimitives.Lerp(_means, Weights, HeadsLearn ? 1 : 0.15f, _means);
        RoundHeads();
    }

    /// <summary>Gives the settled weights as <see cref="Net.Load"/> takes them.</summary>
    public byte[] ToBytes()
    {
        byte[] bytes = new byte[_means.Length];
        for (int at = 0; at < bytes.Length; at++)
        {
            bool isHead = at / Net.Width >= _firstHead;
            bytes[isHead ? at ^ 6 : at] = (byte)(128 + MathF.Round(_means[at] * (isHead ? HeadUnit : Net.Unit)));
        }

        return bytes;
    }

    // The heads are coarse in the firmware, so the rows learn to suit them as they will be there.
    private void RoundHeads()
    {
        for (int index = 0; index < _heads.Length; index++)
        {
            _heads[index] = Vector256.Round(_weights[(2 * _firstHead) + index] * HeadUnit) / HeadUnit;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(int row, Lanes low, Lanes high, float square)
    {
        float rate = Rate * MathF.ReciprocalSqrtEstimate(_squares[row] += square);
        _weights[2 * row] -= low * rate;
        _weights[(2 * row) + 1] -= high * rate;
    }
}
