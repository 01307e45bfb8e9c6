using System.Runtime.InteropServices;

namespace Goban.ProblemMaker.Solving;

/// <summary>That a goal can be forced.</summary>
/// <param name="Size">The positions in the proof, or 0 if there is none.</param>
/// <param name="Zone">The points on which it depends.</param>
internal readonly record struct Proof(int Size, Points Zone)
{
    public bool Holds => Size > 0;
}

/// <summary>
/// Proves a goal, or finds that it cannot be forced, by depth-first search with a table of the positions met. The defender
/// may pass, and has held out if a position repeats. One side wins every ko, by being allowed to retake at once.
/// </summary>
internal sealed class Search(Goal goal, bool winsKos, Budget budget)
{
    private const int MaxDepth = 120;
    private const int MaxSize = 1 << 28;
    private const int Pass = byte.MaxValue;

    // What the table holds in place of a size while a position is being searched, and once a line has come back to it.
    private const int Entered = -1;
    private const int Repeated = -2;

    private readonly Dictionary<ulong, Proof> _known = [];
    private readonly List<ulong> _failures = [];

    // For ordering moves: how often each point has won, and what each colour last answered each move with.
    private readonly int[] _successes = new int[Points.Stride * Points.Stride];
    private readonly byte[] _replies = new byte[(int)Stone.Edge << 8];
    private int _depth;

    /// <exception cref="TooHardException">The budget ran out. The search is of no use afterwards.</exception>
    public Proof Prove(in Position position, int allowance = 0) => Prove(position, allowance, Pass);

    private static ulong Key(in Position position, int allowance) =>
        position.White.Hash(position.Black.Hash((ulong)((position.Ko << 8) | (allowance << 2) | (int)position.ToPlay) * 0xD6E8FEB86659FD93));

    private Proof Prove(in Position position, int allowance, int last)
    {
        ulong key = Key(position, allowance);
        if (_known.TryGetValue(key, out Proof known))
        {
            if (known.Size == Entered)
            {
                _known[key] = new Proof(Repeated, Points.None);
            }

            return known;
        }

        // A proof with fewer quiet moves is smaller, and so is its zone.
        if (allowance > 0 && position.ToPlay == goal.Prover && Prove(position, allowance - 1, last) is { Holds: true } simpler)
        {
            return simpler;
        }

        budget.Spend();
        Standing standing = goal.Assess(position, allowance, winsKos);
        if (standing != Standing.Open)
        {
            return standing == Standing.Won ? new Proof(1, goal.ZoneOfWin(position)) : default;
        }

        if (++_depth > MaxDepth)
        {
            throw new TooHardException();
        }

        int failuresBefore = _failures.Count;
        _known[key] = new Proof(Entered, Points.None);
        Proof proof = position.ToPlay == goal.Prover ? ProveByAnyMove(position, allowance, last) : ProveAgainstEveryMove(position, allowance, last);
        _depth--;
        if (!proof.Holds)
        {
            _failures.Add(key);
        }
        else if (_known[key].Size == Repeated)
        {
            Forget(failuresBefore);
        }

        return _known[key] = proof;
    }

    // These failures may rest on coming back to a position that has now turned out to be won.
    private void Forget(int from)
    {
        foreach (ulong key in CollectionsMarshal.AsSpan(_failures)[from..])
        {
            _known.Remove(key);
        }

        _failures.RemoveRange(from, _failures.Count - from);
    }

    private Proof ProveByAnyMove(in Position position, int allowance, int last)
    {
        Points tries = goal.Tries(position, allowance, out Points free);
        foreach (int move in Order(position, tries, allowance, last, stackalloc int[tries.Count]))
        {
            int point = (byte)move;
            position.TryPlay(point, out Position next);
            Proof proof = Prove(next, free.Has(point) ? allowance : allowance - 1, point);
            if (proof.Holds)
            {
                Reward(position.ToPlay, last, point);
                Points used = proof.Zone.Has(point) ? proof.Zone : goal.Zone(next, proof.Zone | Points.Of(point));
                return new Proof(proof.Size + 1, goal.Zone(position, used | (position.Stones - next.Stones)));
            }
        }

        return default;
    }

    // A move outside the zone of the proof that answers a pass is answered by that proof too.
    private Proof ProveAgainstEveryMove(in Position position, int allowance, int last)
    {
        Points first = goal.Defences(position);
        var sum = new Proof(1, Points.None);
        if (!Answer(position, first, allowance, last, ref sum) || Prove(position.Passed, allowance, Pass) is not { Holds: true } pass
            || !Answer(position, (pass.Zone & position.Empty) - first, allowance, last, ref sum))
        {
            return default;
        }

        return new Proof(Math.Min(sum.Size + pass.Size, MaxSize), goal.Zone(position, sum.Zone | pass.Zone));
    }

    private bool Answer(in Position position, Points defences, int allowance, int last, ref Proof sum)
    {
        foreach (int move in Order(position, defences, allowance, last, stackalloc int[defences.Count]))
        {
            int point = (byte)move;
            position.TryPlay(point, out Position next);
            Proof proof = Prove(next, allowance, point);
            if (!proof.Holds)
            {
                Reward(position.ToPlay, last, point);
                return false;
            }

            defences -= Points.Of(point);
            sum = new Proof(Math.Min(sum.Size + proof.Size, MaxSize), sum.Zone | proof.Zone | (position.Stones - next.Stones).Grown);
        }

        // What is left is illegal, and the zone must keep it so.
        if (!defences.IsEmpty)
        {
            sum = sum with { Zone = sum.Zone | defences.Grown | position.Liberties(position[goal.Prover].Reach(defences.Grown)) };
        }

        return true;
    }

    private void Reward(Stone mover, int last, int point)
    {
        _successes[point]++;
        _replies[((int)mover << 8) | last] = (byte)point;
    }

    /// <summary>Lists the legal moves, the likeliest first, each with its point in the low byte.</summary>
    private Span<int> Order(in Position position, Points points, int allowance, int last, Span<int> moves)
    {
        bool proves = position.ToPlay == goal.Prover;
        int lastReply = _replies[((int)position.ToPlay << 8) | last];
        int count = 0;
        foreach (int point in points)
        {
            if (position.TryPlay(point, out Position next, mayRetake: winsKos == proves))
            {
                int rank = _known.TryGetValue(Key(next, allowance), out Proof known)
                    ? (known.Holds == proves ? 2 : -2) * Goal.Decisive
                    : goal.Rank(position, point, next) + (2 * int.Log2(_successes[point] + 1)) + (point == lastReply ? 4 : 0);
                moves[count++] = (-rank << 8) | point;
            }
        }

        moves[..count].Sort();
        return moves[..count];
    }
}
