namespace Goban.ProblemMaker.Solving;

/// <summary>
/// A group that is shut in by a wall, which is taken to be safe. The wall may end on the second line: the group can then
/// crawl under its first stone, and the wall's owner can block beyond that.
/// </summary>
internal sealed class Enclosure
{
    /// <summary>A group that is left with fewer stones has been captured.</summary>
    public const int FewestStones = 4;

    private const int MostParts = 32;

    private readonly Points _firstLine;
    private readonly Points _surroundings;

    /// <param name="isWide">Lets the group crawl to the end of the wall.</param>
    public Enclosure(in Position position, Stone defender, bool isWide = false)
    {
        Defender = defender;
        Attacker = Position.Other(defender);
        _firstLine = position.FirstLine;
        Points gaps = Gaps(position, Attacker);
        Outside = (position.Empty - gaps).Reach(position.Board - position.Stones.Boxed.Boxed);
        Wall = position[Attacker].Reach(Outside.Grown);
        Points within = (position.Board - Wall - Outside).Reach(position[defender]);
        Points tunnels = gaps.Reach(Outside.Grown) & Wall.Grown;
        Inside = isWide ? within : within & (within - tunnels).Grown;
        Field = (Inside.Grown & position.Board) - Wall;
        _surroundings = Field.Grown & position.Board;
    }

    public Stone Defender { get; }

    public Stone Attacker { get; }

    /// <summary>Where the defender may play.</summary>
    public Points Inside { get; }

    /// <summary>Where the attacker may play.</summary>
    public Points Field { get; }

    public Points Wall { get; }

    public Points Outside { get; }

    /// <summary>Returns the empty points of the first line that lie under a stone of the attacker.</summary>
    public static Points Gaps(in Position position, Stone attacker) => position.Empty & position.FirstLine & (position[attacker] - position.FirstLine).Grown;

    public Points Moves(in Position position) => (position.ToPlay == Defender ? Inside : Field) & position.Empty;

    /// <summary>Returns the points that may yet become eyes: those that stones joined to the wall neither touch nor make false.</summary>
    public Points Room(Points attackers)
    {
        Points safe = attackers.Reach(Wall);
        Points above = safe.South;
        Points below = safe.North;
        Points one = above.West | above.East;
        Points other = below.West | below.East;
        Points twice = (above.West & above.East) | (below.West & below.East) | (one & other);
        return Inside - safe.Grown - twice - ((one | other) & _firstLine);
    }

    /// <summary>Says whether the group is captured, or has no room left for two eyes.</summary>
    public bool IsDead(in Position position)
    {
        Points room = Room(position[Attacker]);
        return room.IsEmpty || (room.Count <= 2 && (room - Points.Of(room.First).Grown).IsEmpty) || position[Defender].Count < FewestStones;
    }

    /// <summary>Says whether some of the group can never be captured, even if its owner always passes (Benson's algorithm).</summary>
    public bool IsAlive(in Position position)
    {
        Points stones = position[Defender];
        Points open = _surroundings - stones;
        Points enclosed = open - open.Reach(_surroundings - Inside);
        if (enclosed.IsEmpty || enclosed.Reach(Points.Of(enclosed.First)) == enclosed)
        {
            return false;
        }

        Span<Points> eyes = stackalloc Points[MostParts];
        while (true)
        {
            int count = 0;
            foreach (Points eye in enclosed.PartsAt(enclosed))
            {
                eyes[count++] = eye & position.Empty;
            }

            Points weak = Points.None;
            foreach (Points chain in stones.PartsAt(stones))
            {
                int vital = 0;
                foreach (Points eye in eyes[..count])
                {
                    vital += (eye - chain.Grown).IsEmpty ? 1 : 0;
                }

                weak |= vital < 2 ? chain : Points.None;
            }

            if (weak.IsEmpty || weak == stones)
            {
                return weak.IsEmpty;
            }

            stones -= weak;
            enclosed -= enclosed.Reach(weak.Grown);
        }
    }
}
