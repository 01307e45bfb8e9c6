namespace Goban.Engine;

/// <summary>Has a net say of each empty point who will own it, and roughly how good a move it is. Adds up the lead.</summary>
internal sealed class Territory(
    Position position, Chains chains, Tactics tactics, Groups groups, Lives lives, Influence influence, Tables tables, Logit logit, Effort effort) : Stage
{
    /// <summary>How many kinds of stone <see cref="Tags"/> tells apart.</summary>
    public const int StoneKinds = 2 * Tactics.Grades * 8 * 4;

    /// <summary>How many kinds of zone <see cref="GroupTags"/> tells apart.</summary>
    public const int ZoneKinds = 1 + (2 * 8 * 4);

    // Feature 0 is a neighbour that is off the board.
    public const int StoneNeighbours = 1;
    private const int EmptyNeighbours = StoneNeighbours + StoneKinds;
    private const int OwnShape = EmptyNeighbours + Tables.ShapeCount;
    private const int ByClaims = OwnShape + Tables.ShapeCount;
    private const int ByPlace = ByClaims + (Shares * 6 * 4);
    private const int ByNearness = ByPlace + (3 * 4 * 56);
    private const int ByZone = ByNearness + (Nearness.Kinds * Nearness.Kinds);
    public const int FeatureCount = ByZone + (ZoneKinds * 4);

    private const int Shares = 24;

    /// <summary>For each point, how surely it ends as the mover's: a <see cref="Logit.Leaning"/>.</summary>
    public readonly int[] Owners = new int[Grid.Count];

    /// <summary>For each empty point, the rough logit of its being the best move.</summary>
    public readonly int[] Urges = new int[Grid.Count];

    /// <summary>The feature that each point gives its neighbours.</summary>
    public readonly int[] Tags = new int[Grid.Count];

    public readonly byte[] GroupTags = new byte[Chains.Limit];

    public readonly Nearness Nearness = new();

    /// <summary>The sum of <see cref="Owners"/>, without komi.</summary>
    public int Lead;

    /// <summary>The sum of how far each of <see cref="Owners"/> is from sure.</summary>
    public int Doubt;

    private readonly byte[] _strengths = [0, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5, 5];
    private int _next;
    private int _part;

    /// <summary>From 0 to 11: the size of the board, and how full it is.</summary>
    public int Phase =>
        (position.Area <= 100 ? 0 : position.Area <= 225 ? 4 : 8) + Numbers.Min((position.Area - chains.EmptyCount) * 6 / position.Area, 3);

    public override void Begin()
    {
        Lead = Doubt = _part = 0;
        _next = 1;
        System.Array.Clear(Tags, 0, Grid.Count);
    }

    public override bool Step()
    {
        if (_part == 0 ? TagStones() : _part == 1 ? TagEmpties() : JudgePoints())
        {
            _next = 0;
            _part++;
        }

        return _part > 2;
    }

    private bool TagStones()
    {
        int[] tags = Tags, owners = Owners;
        short[] stones = chains.Stones;
        int cost = 50;
        int chain = _next;
        for (; chain <= chains.Count && cost < 4000; chain++)
        {
            int life = lives.Life[chain];
            int moves = chains.Colours[chain] == position.ToPlay ? 1 : 0;
            int tag = StoneNeighbours + (((((moves * Tactics.Grades) + tactics.Health[chain]) * 8) + (Logit.Grade(life) >> 1)) * 4) + lives.Heat[chain];
            int owner = logit.Leaning(moves == 1 ? life : -life);
            int size = chains.Sizes[chain];
            Lead += owner * size;
            Doubt += (Logit.Sure - (owner < 0 ? -owner : owner)) * size;
            for (int at = chains.FirstStone[chain], end = at + size; at < end; at++)
            {
                tags[stones[at]] = tag;
                owners[stones[at]] = owner;
            }

            cost += 165 + (size * 19);
        }

        effort.Spent += cost;
        return (_next = chain) > chains.Count;
    }

    private bool TagEmpties()
    {
        int[] tags = Tags;
        short[] empties = chains.Empties, shapes = chains.Shapes;
        for (int index = 0, end = chains.EmptyCount, view = position.ToPlay - 1; index < end; index++)
        {
            int point = empties[index];
            tags[point] = EmptyNeighbours + (shapes[point] ^ view);
        }

        for (int group = 1; group <= groups.Count; group++)
        {
            GroupTags[group] = (byte)(1 + (groups.Colours[group] == position.ToPlay ? 32 : 0) + ((groups.Life[group] >> 1) * 4) + groups.Heat[group]);
        }

        effort.Spent += 60 + (chains.EmptyCount * 21) + (groups.Count * 45);
        return true;
    }

    // This loop is a quarter of all the engine's work, so it keeps everything in locals.
    private bool JudgePoints()
    {
        int[] tags = Tags, claims = influence.Claims, owners = Owners, urges = Urges;
        short[] empties = chains.Empties, groupAt = groups.At;
        byte[] places = position.Places, near = Nearness.KindAt, marks = tactics.Marks, groupTags = GroupTags, strengths = _strengths;
        FastNet net = tables.PointNet;
        Logit odds = logit;
        int last = Nearness.From(position.Last);
        int beforeLast = Nearness.From(position.BeforeLast);
        int byPlace = ByPlace + (Phase * 56);
        int lead = 0;
        int sureness = 0;
        int end = Numbers.Min(_next + 20, chains.EmptyCount);
        for (int index = _next; index < end; index++)
        {
            int point = empties[index];
            int wide = point + (point / Grid.Stride * Grid.Stride);
            int own = claims[point] & 0xFFFF;
            int total = own + (claims[point] >> 16);
            int place = places[point];
            int owner = owners[point] = odds.Leaning(net.Run(
                point,
                tags[point] + (OwnShape - EmptyNeighbours),
                tags[point - 1],
                tags[point + 1],
                tags[point - Grid.Stride],
                tags[point + Grid.Stride],
                ByClaims + (((((own + 8) * Shares / (total + 16) * 6) + strengths[total >> 8]) * 4) + ((place & 4) != 0 ? 3 : place & 3)),
                byPlace + place,
                ByNearness + (near[wide + last] * Nearness.Kinds) + near[wide + beforeLast],
                ByZone + (groupTags[groupAt[point]] * 4) + marks[point]));
            urges[point] = net.Second;
            lead += owner;
            sureness += owner < 0 ? -owner : owner;
        }

        Lead += lead;
        Doubt += ((end - _next) * Logit.Sure) - sureness;
        effort.Spent += 230 + ((end - _next) * 480);
        return (_next = end) == chains.EmptyCount;
    }
}
