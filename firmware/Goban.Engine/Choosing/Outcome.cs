namespace Goban.Engine;

/// <summary>What a move on an empty point would do, found from the lists of chains without playing it.</summary>
internal sealed class Outcome(Position position, Chains chains, Effort effort)
{
    public const int EnoughLiberties = 5;

    private const int LargestKillingShape = 6;

    /// <summary>The new chain's liberties, up to <see cref="EnoughLiberties"/>. Of captured stones only those beside the move count.</summary>
    public readonly int[] Liberties = new int[EnoughLiberties + 4];

    /// <summary>The distinct chains beside the move, of either colour.</summary>
    public readonly int[] Neighbours = new int[4];

    public int LibertyCount;
    public int NeighbourCount;
    public int Captured;
    public int Size;

    private readonly int[] _marks = new int[Grid.Count];
    private int _stamp;

    /// <summary>Says whether a move is legal, and neither fills an eye nor puts a chain into atari for nothing.</summary>
    public bool IsSensible(int point)
    {
        int ring = position.Rings[point];
        int empty = ~(ring | (ring >> 1)) & Ring.Sides;
        effort.Spent += 30;
        if ((empty & (empty - 1)) != 0)
        {
            return true;
        }

        Find(point);
        return point != position.Ko && LibertyCount > 0 && (empty != 0 || !IsEye(ring))
            && (LibertyCount > 1 || Captured > 0 || Size < 4 || MakesKillingShape(point));
    }

    public void Find(int point)
    {
        short[] first = chains.FirstLiberty;
        int[] cells = position.Cells;
        _marks[point] = ++_stamp;
        LibertyCount = NeighbourCount = Captured = 0;
        Size = 1;
        effort.Spent += 380;
        for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
        {
            int next = point + (sbyte)steps;
            int chain = chains.At[next];
            bool isNew = chain != 0 && IsNewNeighbour(chain);
            if (cells[next] == position.ToPlay)
            {
                Size += isNew ? chains.Sizes[chain] : 0;
                for (int at = first[chain]; isNew && at < first[chain + 1] && LibertyCount < EnoughLiberties; at++)
                {
                    AddLiberty(chains.Liberties[at]);
                }
            }
            else if (cells[next] == Grid.Empty || (chain != 0 && first[chain + 1] - first[chain] == 1))
            {
                Captured += isNew ? chains.Sizes[chain] : 0;
                AddLiberty(next);
            }
        }
    }

    /// <summary>Says whether a chain, as it stands, leaves one eye when it is captured.</summary>
    public bool IsKillingShape(int chain)
    {
        int size = chains.Sizes[chain];
        int most = 0;
        int links = 0;
        for (int at = chains.FirstStone[chain]; size <= LargestKillingShape && at < chains.FirstStone[chain + 1]; at++)
        {
            int friends = Friends(chains.Stones[at]);
            links += friends;
            most = friends > most ? friends : most;
        }

        effort.Spent += 500;
        return (links / 2) + most >= 2 * (size - 1);
    }

    private bool IsNewNeighbour(int chain)
    {
        for (int index = 0; index < NeighbourCount; index++)
        {
            if (Neighbours[index] == chain)
            {
                return false;
            }
        }

        Neighbours[NeighbourCount++] = chain;
        return true;
    }

    private void AddLiberty(int point)
    {
        if (_marks[point] != _stamp && LibertyCount < EnoughLiberties)
        {
            _marks[point] = _stamp;
            Liberties[LibertyCount++] = point;
        }
    }

    /// <summary>A point with no empty neighbour is an eye if it is within one chain, or if the enemy lacks the diagonals to break it.</summary>
    private bool IsEye(int ring)
    {
        int seen = position.ToPlay == Grid.Black ? ring : Ring.SwapColours(ring);
        int enemies = (seen >> 1) & ~seen;
        int diagonals = enemies & Ring.Corners;
        bool isOnEdge = (ring & (ring >> 1) & Ring.Sides) != 0;
        return (enemies & Ring.Sides) == 0 && (NeighbourCount == 1 || (isOnEdge ? diagonals : diagonals & (diagonals - 1)) == 0);
    }

    /// <summary>Such a shape leaves one eye when it is captured. Its stones crowd round one of them, or close a square.</summary>
    private bool MakesKillingShape(int point)
    {
        if (Size > LargestKillingShape)
        {
            return false;
        }

        int[] cells = position.Cells;
        cells[point] = position.ToPlay;
        int most = Friends(point);
        int links = most;
        for (int index = 0; index < NeighbourCount; index++)
        {
            int chain = Neighbours[index];
            for (int at = chains.FirstStone[chain]; chains.Colours[chain] == cells[point] && at < chains.FirstStone[chain + 1]; at++)
            {
                int friends = Friends(chains.Stones[at]);
                links += friends;
                most = friends > most ? friends : most;
            }
        }

        cells[point] = Grid.Empty;
        effort.Spent += 700;
        return (links / 2) + most >= 2 * (Size - 1);
    }

    private int Friends(int point)
    {
        int[] cells = position.Cells;
        int colour = cells[point];
        return ((cells[point - 1] & colour) + (cells[point + 1] & colour) + (cells[point - Grid.Stride] & colour) + (cells[point + Grid.Stride] & colour)) / colour;
    }
}
