namespace Goban.Rules;

internal delegate void PointVisitor(int point);

/// <summary>
/// A set of points, a bit each. One operation on a word does the work of up to 60 on single points. The operators make
/// new sets, and a set that others can see is never changed.
/// </summary>
internal sealed class Bitboard(Packing packing)
{
    public readonly Packing Packing = packing;
    public readonly long[] Words = new long[packing.Words + 2];

    public bool IsEmpty
    {
        get
        {
            long[] words = Words;
            int i = Packing.Words;
            while (i != 0 && words[i] == 0)
            {
                i--;
            }

            return i == 0;
        }
    }

    public int Count
    {
        get
        {
            long[] words = Words;
            int count = 0;
            for (int i = Packing.Words; i != 0; i--)
            {
                count += words[i] == 0 ? 0 : CountBits(words[i]);
            }

            return count;
        }
    }

    public static Bitboard operator |(Bitboard left, Bitboard right)
    {
        var result = new Bitboard(left.Packing);
        long[] words = result.Words, a = left.Words, b = right.Words;
        int i = left.Packing.Words;
        do
        {
            words[i] = a[i] | b[i];
        }
        while (--i != 0);
        return result;
    }

    public static Bitboard operator &(Bitboard left, Bitboard right)
    {
        var result = new Bitboard(left.Packing);
        long[] words = result.Words, a = left.Words, b = right.Words;
        int i = left.Packing.Words;
        do
        {
            words[i] = a[i] & b[i];
        }
        while (--i != 0);
        return result;
    }

    public static Bitboard operator -(Bitboard left, Bitboard right)
    {
        var result = new Bitboard(left.Packing);
        long[] words = result.Words, a = left.Words, b = right.Words;
        int i = left.Packing.Words;
        do
        {
            words[i] = a[i] & ~b[i];
        }
        while (--i != 0);
        return result;
    }

    /// <summary>Returns the points of a board that hold <paramref name="stone"/>.</summary>
    public static Bitboard Of(Board board, Packing packing, Stone stone)
    {
        var result = new Bitboard(packing);
        Stone[] stones = board.Stones;
        for (int y = 0; y < board.Height; y++)
        {
            int first = Point.At(0, y);
            long row = 0;
            long bit = packing.BitOf(first);
            for (int point = first, end = first + board.Width; point < end; point++, bit <<= 1)
            {
                if (stones[point] == stone)
                {
                    row |= bit;
                }
            }

            result.Words[packing.WordOf(first)] |= row;
        }

        return result;
    }

    /// <param name="point">A point of the board.</param>
    public bool Has(int point) => (Words[Packing.WordOf(point)] & Packing.BitOf(point)) != 0;

    /// <summary>Adds or removes a point of the board, while the set is being made.</summary>
    public void Set(int point, bool isMember)
    {
        int word = Packing.WordOf(point);
        Words[word] = isMember ? Words[word] | Packing.BitOf(point) : Words[word] & ~Packing.BitOf(point);
    }

    /// <summary>Adds another set's points, while the set is being made. It is quick where those are few.</summary>
    public void Add(Bitboard other)
    {
        long[] words = Words, theirs = other.Words;
        int i = Packing.Words;
        do
        {
            if (theirs[i] != 0)
            {
                words[i] |= theirs[i];
            }
        }
        while (--i != 0);
    }

    /// <summary>The opposite of <see cref="Add"/>.</summary>
    public void Remove(Bitboard other)
    {
        long[] words = Words, theirs = other.Words;
        int i = Packing.Words;
        do
        {
            if (theirs[i] != 0)
            {
                words[i] &= ~theirs[i];
            }
        }
        while (--i != 0);
    }

    public bool IsWithin(Bitboard other)
    {
        long[] words = Words, theirs = other.Words;
        int i = Packing.Words;
        while (i != 0 && (words[i] & ~theirs[i]) == 0)
        {
            i--;
        }

        return i == 0;
    }

    /// <summary>Returns those of these points that have a neighbour in another set.</summary>
    public Bitboard Beside(Bitboard other)
    {
        var result = new Bitboard(Packing);
        long[] words = result.Words, mine = Words, theirs = other.Words;
        int stride = Packing.Stride;
        int lastRow = Packing.LastRow;
        int i = Packing.Words;
        do
        {
            if (mine[i] != 0)
            {
                long near = theirs[i];
                words[i] = mine[i] & ((near << 1) | (near >>> 1) | (near << stride) | (near >>> stride) | (theirs[i - 1] >>> lastRow) | (theirs[i + 1] << lastRow));
            }
        }
        while (--i != 0);
        return result;
    }

    /// <summary>Counts the neighbours of a point that are in the set.</summary>
    public int CountNeighbours(int point)
    {
        int i = Packing.WordOf(point);
        long bit = Packing.BitOf(point);
        long near = (bit << 1) | (bit >>> 1) | (bit << Packing.Stride) | (bit >>> Packing.Stride);
        return CountBits(Words[i] & near) + ((Words[i - 1] & (bit << Packing.LastRow)) == 0 ? 0 : 1) + ((Words[i + 1] & (bit >>> Packing.LastRow)) == 0 ? 0 : 1);
    }

    /// <summary>Visits the points in reading order.</summary>
    public void Visit(PointVisitor visit)
    {
        long[] words = Words;
        for (int i = 1, last = Packing.Words; i <= last; i++)
        {
            for (long left = words[i]; left != 0; left &= left - 1)
            {
                visit(Packing.PointAt(i, CountBits(~left & (left - 1))));
            }
        }
    }

    private static int CountBits(long bits)
    {
        bits -= (bits >>> 1) & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + ((bits >>> 2) & 0x3333333333333333);
        return (int)((((bits + (bits >>> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >>> 56);
    }
}
