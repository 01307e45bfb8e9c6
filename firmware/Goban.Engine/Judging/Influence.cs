using System;

namespace Goban.Engine;

/// <summary>Lets the stones' claims flow over the empty points. A stone that may die claims partly for the other side.</summary>
internal sealed class Influence(Position position, Chains chains, Lives lives, Logit logit, Effort effort) : Stage
{
    private const int Sweeps = 4;
    private const int Batch = 150;

    /// <summary>For each point, the claim of the player to move in the low 16 bits, and the other's in the high. Each is below 8,192.</summary>
    public readonly int[] Claims = new int[Grid.Count];

    private int _next;
    private int _sweep;

    public override void Begin()
    {
        Array.Clear(Claims, 0, Grid.Count);
        _next = 1;
        _sweep = 0;
    }

    public override bool Step()
    {
        if (_sweep == 0 ? Claim() : Sweep())
        {
            _next = 0;
            _sweep++;
        }

        return _sweep > Sweeps;
    }

    private bool Claim()
    {
        int[] claims = Claims;
        short[] stones = chains.Stones, first = chains.FirstStone;
        int cost = 50;
        int chain = _next;
        for (; chain <= chains.Count && cost < 4000; chain++)
        {
            int leaning = logit.Leaning(chains.Colours[chain] == position.ToPlay ? lives.Life[chain] : -lives.Life[chain]);
            int claim = ((Logit.Sure + leaning) + ((Logit.Sure - leaning) << 16)) * 3;
            for (int stone = first[chain], end = first[chain + 1]; stone < end; stone++, cost += 18)
            {
                claims[stones[stone]] = claim;
            }

            cost += 90;
        }

        effort.Spent += cost;
        return (_next = chain) > chains.Count;
    }

    // Each point takes the mean of its neighbours in place. The sweeps go down and up by turns, and each carries a claim far.
    private bool Sweep()
    {
        int[] claims = Claims;
        short[] empties = chains.Empties;
        int count = Numbers.Min(Batch, chains.EmptyCount - _next);
        int direction = (_sweep & 1) == 1 ? 1 : -1;
        int index = direction > 0 ? _next : chains.EmptyCount - 1 - _next;
        for (int end = index + (count * direction); index != end; index += direction)
        {
            int point = empties[index];
            claims[point] = ((claims[point - 1] + claims[point + 1] + claims[point - Grid.Stride] + claims[point + Grid.Stride]) >> 2) & 0x1FFF_1FFF;
        }

        effort.Spent += 90 + (count * 41);
        return (_next += count) == chains.EmptyCount;
    }
}
