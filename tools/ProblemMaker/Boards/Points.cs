using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Goban.ProblemMaker.Boards;

/// <summary>A set of points of a board of up to 15x15, a bit for each. A point is <c>16 * y + x</c>.</summary>
/// <remarks>Growing a set spills into the sixteenth row and column, so a caller masks the result.</remarks>
internal readonly record struct Points(Vector256<ulong> Bits)
{
    public const int Stride = 16;

    private static readonly Points[] Singles =
        [.. Enumerable.Range(0, Stride * Stride).Select(point => new Points(Vector256<ulong>.Zero.WithElement(point / 64, 1UL << (point % 64))))];

    public static Points None => default;

    public bool IsEmpty => Bits == Vector256<ulong>.Zero;

    public int Count => BitOperations.PopCount(Bits[0]) + BitOperations.PopCount(Bits[1]) + BitOperations.PopCount(Bits[2]) + BitOperations.PopCount(Bits[3]);

    /// <summary>The lowest point of a set that is not empty.</summary>
    public int First
    {
        get
        {
            int lane = BitOperations.TrailingZeroCount(~Vector256.Equals(Bits, Vector256<ulong>.Zero).ExtractMostSignificantBits());
            return (lane * 64) + BitOperations.TrailingZeroCount(Bits[lane]);
        }
    }

    /// <summary>These points and their neighbours.</summary>
    public Points Grown
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Across | Along;
    }

    /// <summary>These points, their neighbours and their diagonals.</summary>
    public Points Boxed => Across.Along;

    public Points West => new(Bits >>> 1);

    public Points East => new(Bits << 1);

    public Points North
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new((Bits >>> Stride) | (Vector256.Shuffle(Bits, Vector256.Create(1UL, 2, 3, 0)) << (64 - Stride)));
    }

    public Points South
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new((Bits << Stride) | (Vector256.Shuffle(Bits, Vector256.Create(3UL, 0, 1, 2)) >>> (64 - Stride)));
    }

    private Points Across
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this | West | East;
    }

    private Points Along
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this | North | South;
    }

    public static Points operator |(Points one, Points other) => new(one.Bits | other.Bits);

    public static Points operator &(Points one, Points other) => new(one.Bits & other.Bits);

    public static Points operator -(Points one, Points other) => new(Vector256.AndNot(one.Bits, other.Bits));

    public static int At(int x, int y) => (y * Stride) + x;

    public static int X(int point) => point % Stride;

    public static int Y(int point) => point / Stride;

    public static Points Of(int point) => Singles[point];

    public static Points Of(IEnumerable<int> points) => points.Aggregate(None, (set, point) => set | Of(point));

    public static Points Square(int side) => Of(Enumerable.Range(0, side * side).Select(index => At(index % side, index / side)));

    public bool Has(int point) => Meets(Of(point));

    public bool Meets(Points other) => !(this & other).IsEmpty;

    /// <summary>Returns the points of this set that are connected, within it, to any of <paramref name="seeds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Points Reach(Points seeds)
    {
        Points reached = seeds & this;
        for (Points before = None; reached.Bits != before.Bits; reached = reached.Grown & this)
        {
            before = reached;
        }

        return reached;
    }

    /// <summary>Goes through the connected parts of this set that hold any of <paramref name="seeds"/>.</summary>
    public Parts PartsAt(Points seeds) => new(this, seeds & this);

    public Members GetEnumerator() => new(this);

    public List<int> ToList() => [.. this];

    public ulong Hash(ulong seed) => Mix(Mix(Mix(Mix(seed, Bits[0]), Bits[1]), Bits[2]), Bits[3]);

    public override string ToString() => string.Join(' ', ToList().Select(Position.NameOf));

    private static ulong Mix(ulong hash, ulong bits) => Math.BigMul(hash ^ bits ^ 0xA0761D6478BD642F, 0x9E3779B97F4A7C15, out ulong low) ^ low;

    internal struct Members(Points left)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (left.IsEmpty)
            {
                return false;
            }

            Current = left.First;
            left -= Of(Current);
            return true;
        }
    }

    internal struct Parts(Points whole, Points seeds)
    {
        public Points Current { get; private set; }

        public readonly Parts GetEnumerator() => this;

        public readonly List<Points> ToList() => [.. this];

        public bool MoveNext()
        {
            if (seeds.IsEmpty)
            {
                return false;
            }

            Current = whole.Reach(Of(seeds.First));
            seeds -= Current;
            return true;
        }
    }
}
