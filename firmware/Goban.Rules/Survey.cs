namespace Goban.Rules;

/// <summary>
/// What is known of each point while a game is counted, and the flood fill that finds it out. A point is open if it is
/// empty or holds a dead stone; an area is a connected set of open points; dame are the points of an area without an owner.
/// </summary>
internal sealed class Survey(Board board)
{
    public const int Dead = 0x04;
    public const int Open = 0x08;

    /// <summary>On an open point: its area has room for two eyes.</summary>
    public const int Roomy = 0x10;

    /// <summary>On a living stone: it has no two eyes of its own. It can share a bit with <see cref="Roomy"/>.</summary>
    public const int Eyeless = 0x10;

    /// <summary>On a living stone: nothing that it is joined to has two eyes.</summary>
    public const int Unsettled = 0x20;

    public const int InSeki = 0x40;

    /// <summary>The point was collected, and is not collected again until this is cleared.</summary>
    public const int Seen = 0x80;

    // The colour of a living stone, or of all the living stones round an area.
    private const int OwnerMask = 0x03;

    public readonly Stone[] Stones = board.Stones;

    /// <summary>The points that <see cref="Collect"/> found.</summary>
    public readonly ushort[] Found = board.Removed;

    private readonly byte[] _flags = new byte[Point.At(0, board.Height + 1)];
    private readonly int _width = board.Width;
    private readonly int _end = Point.At(0, board.Height);

    /// <summary>How far <see cref="Collect"/> spreads.</summary>
    public enum Reach
    {
        /// <summary>Over stones of one colour, dead or alive.</summary>
        Chain,

        /// <summary>Over open points.</summary>
        Area,

        /// <summary>Over living stones of one colour and the dame beside them, where a move would join two chains.</summary>
        Stones,

        /// <summary>As <see cref="Stones"/>, and over the areas that they own.</summary>
        Group,
    }

    /// <summary>Returns the next point whose flags, within <paramref name="mask"/>, are <paramref name="wanted"/>.</summary>
    /// <remarks>A search starts and ends with <see cref="Point.None"/>. Only a point off the board has no flags.</remarks>
    public int Next(int point, int mask, int wanted)
    {
        byte[] flags = _flags;
        int end = _end;
        for (point = point == Point.None ? Point.Origin : point + 1; point < end; point++)
        {
            int here = flags[point];
            if (here == 0)
            {
                point += Point.MaxSide - _width;
            }
            else if ((here & mask) == wanted)
            {
                return point;
            }
        }

        return Point.None;
    }

    public bool Has(int point, int flags) => (_flags[point] & flags) != 0;

    /// <summary>Says whether a point lies in an area that has an owner, and has not been collected.</summary>
    public bool IsUnseenEye(int point) => (_flags[point] & (Seen | Open | OwnerMask)) is > Open and < Seen;

    public Stone Owner(int point) => (Stone)(_flags[point] & OwnerMask);

    /// <summary>Sets flags on the first points of <see cref="Found"/>.</summary>
    public void Set(int count, int set)
    {
        byte[] flags = _flags;
        ushort[] found = Found;
        while (count > 0)
        {
            flags[found[--count]] |= (byte)set;
        }
    }

    /// <summary>Lets the open points in a part of <see cref="Found"/> be collected again. Its stones stay seen.</summary>
    public void Release(int start, int end)
    {
        byte[] flags = _flags;
        ushort[] found = Found;
        while (start < end)
        {
            int point = found[start++];
            if ((flags[point] & Open) != 0)
            {
                flags[point] &= Seen - 1;
            }
        }
    }

    /// <summary>Lets every point be collected again.</summary>
    public void ReleaseAll()
    {
        byte[] flags = _flags;
        for (int row = Point.Origin; row < _end; row += Point.Stride)
        {
            for (int point = row + _width - 1; point >= row; point--)
            {
                flags[point] &= Seen - 1;
            }
        }
    }

    public bool ToggleDead(int point)
    {
        if (Stones[point] is Stone.None or Stone.Edge)
        {
            return false;
        }

        for (int i = Collect(point, Reach.Chain, 0) - 1; i >= 0; i--)
        {
            _flags[Found[i]] ^= Dead | Seen;
        }

        return true;
    }

    /// <summary>Forgets all but which stones are dead, and gives each living stone and each area its owner.</summary>
    public void FindOwners()
    {
        byte[] flags = _flags;
        for (int row = Point.Origin; row < _end; row += Point.Stride)
        {
            for (int point = row + _width - 1; point >= row; point--)
            {
                int stone = (int)Stones[point];
                flags[point] = (byte)(stone == 0 ? Open : (flags[point] & Dead) != 0 ? Dead | Open : stone);
            }
        }

        for (int point = Point.None; (point = Next(point, Open | Seen, Open)) != Point.None;)
        {
            int count = Collect(point, Reach.Area, 0);
            int colours = FlagsBeside(count) & OwnerMask;
            Set(colours == OwnerMask ? 0 : count, colours);
        }

        ReleaseAll();
    }

    /// <summary>Counts the neighbours of a point whose flags, within <paramref name="mask"/>, are <paramref name="wanted"/>.</summary>
    public int Neighbours(int point, int mask, int wanted)
    {
        byte[] flags = _flags;
        return ((flags[point - 1] & mask) == wanted ? 1 : 0) + ((flags[point + 1] & mask) == wanted ? 1 : 0)
            + ((flags[point - Point.Stride] & mask) == wanted ? 1 : 0) + ((flags[point + Point.Stride] & mask) == wanted ? 1 : 0);
    }

    /// <summary>Lists what is connected to a point in <see cref="Found"/> from <paramref name="start"/>, and marks it as seen.</summary>
    /// <returns>Where the list ends.</returns>
    public int Collect(int first, Reach reach, int start)
    {
        byte[] flags = _flags;
        ushort[] found = Found;
        int colour = (int)Stones[first];
        bool joins = reach >= Reach.Stones;

        // The choice of reach becomes one masked comparison, because this loop is most of the cost of counting.
        int mask = Seen | reach switch { Reach.Area => Open, Reach.Stones => Open | OwnerMask, Reach.Group => OwnerMask, _ => 0 };
        int wanted = joins ? colour : mask & Open;
        int end = start;
        flags[first] |= Seen;
        found[end++] = (ushort)first;
        for (int next = start; next < end; next++)
        {
            int point = found[next];
            int dame = joins && (flags[point] & Open) == 0 ? Open : -1;
            for (int steps = Point.Steps; steps != 0; steps >>>= 8)
            {
                int neighbour = point + (sbyte)steps;
                int there = flags[neighbour];
                if (((there & mask) == wanted || (there & (Seen | Open | OwnerMask)) == dame)
                    && (reach != Reach.Chain || (int)Stones[neighbour] == colour))
                {
                    flags[neighbour] = (byte)(there | Seen);
                    found[end++] = (ushort)neighbour;
                }
            }
        }

        return end;
    }

    /// <summary>Returns the flags of all the neighbours of the first points of <see cref="Found"/>, combined.</summary>
    private int FlagsBeside(int count)
    {
        byte[] flags = _flags;
        int all = 0;
        while (count > 0)
        {
            int point = Found[--count];
            all |= flags[point - 1] | flags[point + 1] | flags[point - Point.Stride] | flags[point + Point.Stride];
        }

        return all;
    }
}
