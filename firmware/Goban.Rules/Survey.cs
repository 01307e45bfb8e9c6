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
    private readonly int _rowGap = Point.Stride - board.Width;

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

    /// <summary>Returns the board's next point after this one, starting and ending with <see cref="Point.None"/>.</summary>
    public int Next(int point)
    {
        point = point == Point.None ? Point.Origin : point + 1;
        if (Stones[point] != Stone.Edge)
        {
            return point;
        }

        point += _rowGap;
        return Stones[point] == Stone.Edge ? Point.None : point;
    }

    public bool Has(int point, int flags) => (_flags[point] & flags) != 0;

    public Stone Owner(int point) => (Stone)(_flags[point] & OwnerMask);

    /// <summary>Sets flags on the points of <see cref="Found"/> from <paramref name="start"/> to <paramref name="end"/>.</summary>
    public void Set(int start, int end, int flags)
    {
        for (int i = start; i < end; i++)
        {
            _flags[Found[i]] |= (byte)flags;
        }
    }

    /// <summary>Lets the open points in a part of <see cref="Found"/> be collected again. Its stones stay seen.</summary>
    public void Release(int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            if (Has(Found[i], Open))
            {
                _flags[Found[i]] &= Seen - 1;
            }
        }
    }

    /// <summary>Lets every point be collected again.</summary>
    public void ReleaseAll()
    {
        byte[] flags = _flags;
        for (int point = Next(Point.None); point != Point.None; point = Next(point))
        {
            flags[point] &= Seen - 1;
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
        for (int point = Next(Point.None); point != Point.None; point = Next(point))
        {
            int stone = (int)Stones[point];
            _flags[point] = (byte)(Has(point, Dead) ? Dead | Open : stone == 0 ? Open : stone);
        }

        for (int point = Next(Point.None); point != Point.None; point = Next(point))
        {
            if ((_flags[point] & (Open | Seen)) == Open)
            {
                int end = Collect(point, Reach.Area, 0);
                int colours = FlagsBeside(0, end) & OwnerMask;
                Set(0, end, colours == OwnerMask ? 0 : colours);
            }
        }

        ReleaseAll();
    }

    /// <summary>Returns all the flags and colours of the neighbours of a part of <see cref="Found"/>, combined.</summary>
    public int FlagsBeside(int start, int end)
    {
        byte[] flags = _flags;
        int all = 0;
        for (int i = start; i < end; i++)
        {
            int point = Found[i];
            all |= flags[point - 1] | flags[point + 1] | flags[point - Point.Stride] | flags[point + Point.Stride];
        }

        return all;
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
        Stone[] stones = Stones;
        int colour = (int)stones[first];
        int end = start;
        flags[first] |= Seen;
        found[end++] = (ushort)first;
        for (int next = start; next < end; next++)
        {
            int point = found[next];
            for (int steps = Point.Steps; steps != 0; steps >>>= 8)
            {
                int neighbour = point + (sbyte)steps;
                int there = flags[neighbour];
                if (there < Seen && reach switch
                {
                    Reach.Chain => (int)stones[neighbour] == colour,
                    Reach.Area => (there & Open) != 0,
                    _ => (there & OwnerMask) == colour
                        ? (there & Open) == 0 || reach == Reach.Group
                        : (there & (Open | OwnerMask)) == Open && (flags[point] & Open) == 0,
                })
                {
                    flags[neighbour] = (byte)(there | Seen);
                    found[end++] = (ushort)neighbour;
                }
            }
        }

        return end;
    }
}
