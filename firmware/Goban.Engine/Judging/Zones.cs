using System;

namespace Goban.Engine;

/// <summary>Gives each empty point to the colour that alone has the nearest stones, if they are at most two steps away.</summary>
internal sealed class Zones(Position position, Chains chains, Effort effort) : Stage
{
    /// <summary>The zone of a point that is as near to both colours.</summary>
    public const int Contested = 8;

    private const int Batch = 150;

    /// <summary>Chains that count as prisoners, and so as points of the other colour. It is set before the stage begins.</summary>
    public readonly bool[] IsDoomed = new bool[Chains.Limit];

    /// <summary>For each point a colour, <see cref="Contested"/>, <see cref="Grid.Edge"/>, or 0 if no stone is near.</summary>
    public readonly int[] At = new int[Grid.Count];

    private readonly int[] _before = new int[Grid.Count];
    private int _next;
    private int _distance;

    public override void Begin()
    {
        Array.Copy(position.Cells, At, Grid.Count);
        _next = 1;
        _distance = 0;
    }

    public override bool Step()
    {
        if (_distance == 0 ? TurnPrisoners() : Spread())
        {
            Array.Copy(At, _before, Grid.Count);
            _next = 0;
            _distance++;
        }

        return _distance > 2;
    }

    private bool TurnPrisoners()
    {
        bool[] isDoomed = IsDoomed;
        int cost = 50;
        int chain = _next;
        for (int count = chains.Count; chain <= count && cost < 4000; chain++, cost += 16)
        {
            if (isDoomed[chain])
            {
                cost += 20 + (30 * chains.Sizes[chain]);
                for (int stone = chains.FirstStone[chain], end = chains.FirstStone[chain + 1]; stone < end; stone++)
                {
                    At[chains.Stones[stone]] ^= Grid.Both;
                }
            }
        }

        effort.Spent += cost;
        return (_next = chain) > chains.Count;
    }

    private bool Spread()
    {
        int[] zones = At, before = _before;
        short[] empties = chains.Empties;
        int end = Numbers.Min(_next + Batch, chains.EmptyCount);
        for (int index = _next; index < end; index++)
        {
            int point = empties[index];
            if (before[point] == 0)
            {
                int near = (before[point - 1] | before[point + 1] | before[point - Grid.Stride] | before[point + Grid.Stride]) & Grid.Both;
                zones[point] = near == Grid.Both ? Contested : near;
            }
        }

        effort.Spent += 70 + ((end - _next) * (_distance == 1 ? 48 : 30));
        return (_next = end) == chains.EmptyCount;
    }
}
