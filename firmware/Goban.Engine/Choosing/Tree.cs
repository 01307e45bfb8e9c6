namespace Goban.Engine;

/// <summary>The moves that a search has in view. A node is a move, and its values are for the player who makes it.</summary>
internal sealed class Tree
{
    public const int Root = 0;

    /// <summary>The value of a sure win, and the prior of an only move.</summary>
    public const int One = Logit.Sure;

    private const int Capacity = 1024;

    /// <summary>How much a high prior and few visits count beside a move's value.</summary>
    private const int Exploration = One / 2;

    /// <summary>A move that was not tried is taken to be this much worse than the mean of its position.</summary>
    private const int Reluctance = One / 10;

    public readonly short[] Moves = new short[Capacity];
    public readonly short[] Priors = new short[Capacity];
    public readonly short[] Visits = new short[Capacity];
    public readonly short[] FirstChild = new short[Capacity];
    public readonly byte[] ChildCount = new byte[Capacity];

    private readonly int[] _sums = new int[Capacity];
    private int _count;

    public bool IsFull => _count + Candidates.Limit >= Capacity;

    public void Clear()
    {
        _count = 0;
        Add(Grid.None, One);
    }

    /// <summary>Gives a node a child. All of one node's children are added in a row, the likeliest first.</summary>
    public int AddChild(int parent, int move, int prior)
    {
        FirstChild[parent] = ChildCount[parent]++ == 0 ? (short)_count : FirstChild[parent];
        return Add(move, prior);
    }

    public void Record(int node, int value)
    {
        Visits[node]++;
        _sums[node] += value;
    }

    /// <summary>The mean of what was recorded for a node that has been visited.</summary>
    public int Value(int node) => _sums[node] / Visits[node];

    /// <summary>Chooses the child to look at next: by its value so far, and by how little it was tried for how likely it is.</summary>
    public int Select(int parent)
    {
        short[] visits = Visits, priors = Priors;
        int urge = Exploration * Numbers.SquareRoot(visits[parent] << 8) >> 4;
        int untried = -Value(parent) - Reluctance;
        int best = 0;
        int bestScore = int.MinValue;
        for (int child = FirstChild[parent], end = child + ChildCount[parent]; child < end; child++)
        {
            int tries = visits[child];
            int score = (tries == 0 ? untried : _sums[child] / tries) + (urge * priors[child] / ((tries + 1) * One));
            if (score > bestScore)
            {
                best = child;
                bestScore = score;
            }
        }

        return best;
    }

    private int Add(int move, int prior)
    {
        int node = _count++;
        Moves[node] = (short)move;
        Priors[node] = (short)prior;
        _sums[node] = Visits[node] = ChildCount[node] = 0;
        return node;
    }
}
