namespace Goban.Engine;

/// <summary>Has the widest net correct the rough logit of one promising move, from a closer look at what the move does.</summary>
internal sealed class MoveRater(Judge judge, Outcome outcome)
{
    private const int BlockBits = 12;
    private const int ReplyBits = 9;

    private const int OwnShape = 0;
    private const int Blocks = OwnShape + Tables.ShapeCount;
    private const int Replies = Blocks + (1 << BlockBits);
    private const int Beside = Replies + (1 << ReplyBits);
    private const int Diagonal = Beside + Territory.StoneKinds;
    private const int BySize = Diagonal + (Territory.StoneKinds / 4);
    private const int ByOutcome = BySize + (2 * 4 * 8 * Lives.SizeGrades);
    private const int ByCapture = ByOutcome + (6 * Lives.SizeGrades * 4);
    private const int ByLinks = ByCapture + (7 * 4 * 2);
    private const int ByOwner = ByLinks + (2 * 3 * 8);
    private const int ByPlace = ByOwner + (16 * 8);
    private const int ByNearness = ByPlace + (3 * 56);
    private const int ByZone = ByNearness + (Nearness.Kinds * Nearness.Kinds);
    private const int ByPhase = ByZone + Territory.ZoneKinds;
    public const int FeatureCount = ByPhase + (12 * 8);

    private const int Hasher = -1_640_531_535;

    private readonly int[] _ringSteps = [-Grid.Stride, 1 - Grid.Stride, 1, Grid.Stride + 1, Grid.Stride, Grid.Stride - 1, -1, -Grid.Stride - 1];
    private readonly int[] _features = new int[32];
    private int _count;

    /// <summary>Returns the logit of a legal move in the position that the judge has just judged.</summary>
    public int Rate(int point)
    {
        _count = 0;
        AddPlace(point);
        AddBlocks(point);
        AddOutcome(point);
        AddLinks(point, judge.Position.ToPlay, ByLinks);
        AddLinks(point, Grid.Both - judge.Position.ToPlay, ByLinks + (3 * 8));
        Net[] nets = judge.Tables.MoveNets;
        judge.Effort.Spent += 2000 + (_count * 112);
        return judge.Territory.Urges[point] + nets[0].Run(point, _features, _count) + nets[1].Run(point, _features, _count);
    }

    private void AddPlace(int point)
    {
        Position position = judge.Position;
        Territory territory = judge.Territory;
        int shape = judge.Chains.Shapes[point] ^ (position.ToPlay - 1);
        int wide = Nearness.Widen(point);
        int near = territory.Nearness.KindAt[wide + Nearness.From(position.Last)];
        int doubt = Doubt(point);
        int phase = territory.Phase;
        int[] features = _features;
        features[0] = OwnShape + shape;
        features[1] = ByOwner + (((territory.Owners[point] + Logit.Sure) * 16 / ((2 * Logit.Sure) + 1)) * 8) + doubt;
        features[2] = ByPlace + (phase / 4 * 56) + position.Places[point];
        features[3] = ByNearness + (near * Nearness.Kinds) + territory.Nearness.KindAt[wide + Nearness.From(position.BeforeLast)];
        features[4] = ByZone + territory.GroupTags[judge.Groups.At[point]];
        features[5] = ByPhase + (phase * 8) + doubt;
        features[6] = Replies + ((((shape * Nearness.Kinds) + near) * Hasher) >>> (32 - ReplyBits));
        _count = near is > 0 and < 5 ? 7 : 6;
    }

    /// <summary>From 0 to 7, how much is undecided round a point.</summary>
    private int Doubt(int point)
    {
        int[] owners = judge.Territory.Owners, cells = judge.Position.Cells, steps = _ringSteps;
        int doubt = 0;
        for (int direction = 0; direction < 8; direction++)
        {
            int next = point + steps[direction];
            int owner = owners[next];
            doubt += cells[next] == Grid.Edge ? 0 : Logit.Sure - (owner < 0 ? -owner : owner);
        }

        return Numbers.Min(doubt / Logit.Sure, 7);
    }

    /// <summary>Adds the 3x3 block round each of the eight points nearby, turned to face away. Together they cover 5x5.</summary>
    private void AddBlocks(int point)
    {
        Position position = judge.Position;
        int[] cells = position.Cells, rings = position.Rings, steps = _ringSteps, features = _features;
        int mover = position.ToPlay;
        int count = _count;
        for (int direction = 0; direction < 8; direction++)
        {
            int next = point + steps[direction];
            int cell = cells[next];
            if (cell == Grid.Edge)
            {
                continue;
            }

            int ring = Ring.Turn(mover == Grid.Black ? rings[next] : Ring.SwapColours(rings[next]), direction);
            int mirrored = Ring.Mirror(ring);
            int key = ((ring < mirrored ? ring : mirrored) * 8) + (cell == Grid.Empty ? 0 : cell == mover ? 2 : 4) + (direction & 1);
            features[count++] = Blocks + ((key * Hasher) >>> (32 - BlockBits));
            if (cell != Grid.Empty && (direction & 1) == 1)
            {
                features[count++] = Diagonal + ((judge.Territory.Tags[next] - Territory.StoneNeighbours) >> 2);
            }
        }

        _count = count;
    }

    private void AddOutcome(int point)
    {
        Chains chains = judge.Chains;
        int[] features = _features;
        outcome.Find(point);
        for (int index = 0; index < outcome.NeighbourCount; index++)
        {
            int chain = outcome.Neighbours[index];
            int kind = judge.Territory.Tags[chains.Stones[chains.FirstStone[chain]]] - Territory.StoneNeighbours;

            // Of the tag, this keeps the colour, half the grades of health, and the life.
            int coarse = ((kind >> 6) * 8) + ((kind >> 2) & 7);
            features[_count++] = Beside + kind;
            features[_count++] = BySize + (coarse * Lives.SizeGrades) + Lives.SizeGrade(chains.Sizes[chain]);
        }

        int liberties = outcome.LibertyCount == 2 && outcome.Captured == 0 && CanBeCaught(point) ? 0 : outcome.LibertyCount;
        int marks = judge.Tactics.Marks[point];
        int captured = outcome.Captured == 0 ? 0 : 1 + Lives.SizeGrade(outcome.Captured);
        features[_count++] = ByOutcome + (((liberties * Lives.SizeGrades) + Lives.SizeGrade(outcome.Size)) * 4) + marks;
        features[_count++] = ByCapture + (((captured * 4) + marks) * 2) + (judge.Position.Ko == Grid.None ? 0 : 1);
    }

    private bool CanBeCaught(int point)
    {
        Position position = judge.Position;
        int one = outcome.Liberties[0];
        int other = outcome.Liberties[1];
        position.Cells[point] = position.ToPlay;
        judge.Ladder.Hunt(position.ToPlay);
        bool isCaught = judge.Ladder.Catches(one, other) || judge.Ladder.Catches(other, one);
        position.Cells[point] = Grid.Empty;
        return isCaught;
    }

    /// <summary>Adds whether the move touches no group of a colour, one, or several, and the life of the weakest.</summary>
    private void AddLinks(int point, int colour, int first)
    {
        Groups groups = judge.Groups;
        short[] groupAt = groups.At;
        byte[] colours = groups.Colours;
        int seen = 0;
        int count = 0;
        int weakest = 15;
        for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
        {
            int group = groupAt[point + (sbyte)steps];
            if (colours[group] == colour && group != seen)
            {
                count = seen == 0 ? 1 : 2;
                seen = group;
                weakest = Numbers.Min(weakest, groups.Life[group]);
            }
        }

        _features[_count++] = first + (count * 8) + (weakest >> 1);
    }
}
