using System;

namespace Goban.Engine;

/// <summary>
/// A group is a connected piece of one colour's zone, with its stones. This finds the groups, and has a net judge each by
/// its eye space alone. It also notes each group's best friends and weakest enemy.
/// </summary>
internal sealed class Groups(Position position, Chains chains, Zones zones, Tables tables, Effort effort) : Stage
{
    private const int InnerShapes = 0;
    private const int OuterShapes = InnerShapes + Tables.ShapeCount;
    private const int Prisoners = OuterShapes + Tables.ShapeCount;
    private const int ByInnerAndOuter = Prisoners + 4;
    private const int ByOpenAndContested = ByInnerAndOuter + (2 * 16 * 8);
    private const int ByStones = ByOpenAndContested + (2 * 12 * 8);
    private const int EyeSpaces = ByStones + (2 * 16);
    private const int ByEyes = EyeSpaces + Eyes.Kinds;
    public const int FeatureCount = ByEyes + (2 * (Eyes.Plenty + 1) * 5 * 2);

    private const int MaxPointFeatures = 20;

    /// <summary>The group on each point, numbered from 1, or 0.</summary>
    public readonly short[] At = new short[Grid.Count];

    public readonly byte[] Colours = new byte[Chains.Limit];

    /// <summary>The <see cref="Logit.Grade"/> of the odds that a group lives.</summary>
    public readonly byte[] Life = new byte[Chains.Limit];

    /// <summary>From 0 to 3, how likely it is that the next move is at the group.</summary>
    public readonly byte[] Heat = new byte[Chains.Limit];

    /// <summary>As <see cref="Eyes.Halves"/>.</summary>
    public readonly byte[] HalfEyes = new byte[Chains.Limit];

    /// <summary>The empty points in and beside a group, which stand for its liberties in a race.</summary>
    public readonly short[] Room = new short[Chains.Limit];

    /// <summary>The neighbouring enemy group with the least life, or 0.</summary>
    public readonly short[] Prey = new short[Chains.Limit];

    /// <summary>1 more than the most life of a friend that is one contested point away, or 0.</summary>
    public readonly byte[] Friend = new byte[Chains.Limit];

    /// <summary>The same for a friend that can be reached by two contested points.</summary>
    public readonly byte[] FirmFriend = new byte[Chains.Limit];

    public int Count;

    /// <summary>Which of <see cref="Tables.GroupNets"/> judges.</summary>
    public int Look;

    private readonly Eyes _eyes = new(position, zones, effort);
    private readonly short[] _queue = new short[Grid.MaxArea];
    private readonly int[] _features = new int[MaxPointFeatures + Eyes.MostPoints + 4];

    // The groups beside each contested point, 16 bits each with the latest lowest.
    private readonly long[] _beside = new long[Grid.Count];

    // The earlier groups that the present one meets, and at how many points.
    private readonly short[] _met = new short[Chains.Limit];
    private readonly short[] _meetings = new short[Chains.Limit];
    private int _metCount;
    private int _nextChain;
    private int _head;
    private int _tail;
    private int _featureCount;
    private int _inner;
    private int _outer;
    private int _open;
    private int _contested;

    /// <summary>Sorts the logit of the next move's being somewhere into 4 grades.</summary>
    public static int HeatOf(int logit) => logit < -3 * Logit.One ? 0 : logit < -3 * Logit.One / 2 ? 1 : logit < 0 ? 2 : 3;

    public override void Begin()
    {
        Count = _head = _tail = 0;
        _nextChain = 1;
        Array.Clear(At, 0, Grid.Count);
        Array.Clear(_beside, 0, Grid.Count);

        // A job that was abandoned may have left a group half done.
        Array.Clear(_meetings, 0, Chains.Limit);
    }

    public override bool Step()
    {
        if (_head == _tail && !StartGroup())
        {
            return true;
        }

        Flood();
        if (_head == _tail)
        {
            Judge();
            Introduce();
        }

        return false;
    }

    private bool StartGroup()
    {
        short[] at = At, stones = chains.Stones, first = chains.FirstStone;
        int chain = _nextChain;
        int count = chains.Count;
        while (chain <= count && at[stones[first[chain]]] != 0)
        {
            chain++;
        }

        effort.Spent += 100 + ((chain - _nextChain) * 16);
        if ((_nextChain = chain) > count)
        {
            return false;
        }

        short seed = _queue[0] = stones[first[chain]];
        at[seed] = (short)++Count;
        Colours[Count] = (byte)zones.At[seed];
        _head = _featureCount = _metCount = _inner = _outer = _open = _contested = 0;
        _tail = 1;
        return true;
    }

    private void Flood()
    {
        int[] zoneAt = zones.At, cells = position.Cells;
        short[] at = At, queue = _queue;
        short group = (short)Count;
        int colour = Colours[group];
        int head = _head;
        int tail = _tail;
        for (int end = head + 30; head < tail && head < end; head++)
        {
            int point = queue[head];
            bool isOuter = false;
            for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
            {
                int next = point + (sbyte)steps;
                int zone = zoneAt[next];
                if (zone == colour)
                {
                    if (at[next] == 0)
                    {
                        at[next] = group;
                        queue[tail++] = (short)next;
                    }
                }
                else if (zone != Grid.Edge)
                {
                    isOuter = true;
                    Border(next, zone);
                }
            }

            if (cells[point] != colour)
            {
                AddSpace(point, colour, isOuter);
            }
        }

        effort.Spent += 70 + ((head - _head) * 165);
        _head = head;
        _tail = tail;
    }

    private void AddSpace(int point, int colour, bool isOuter)
    {
        if (isOuter)
        {
            _outer++;
        }
        else if (_inner++ < Eyes.MostPoints)
        {
            _eyes.Points[_inner - 1] = (short)point;
        }

        if (_featureCount < MaxPointFeatures)
        {
            _features[_featureCount++] = position.Cells[point] == Grid.Empty
                ? (isOuter ? OuterShapes : InnerShapes) + (chains.Shapes[point] ^ (colour - 1))
                : Prisoners + (isOuter ? 2 : 0) + (chains.Sizes[chains.At[point]] > 1 ? 1 : 0);
        }
    }

    private void Border(int point, int zone)
    {
        if (zone == 0)
        {
            _open++;
        }
        else if (zone != Zones.Contested)
        {
            Meet(At[point]);
        }
        else if ((short)_beside[point] != Count)
        {
            long beside = _beside[point];
            _beside[point] = (beside << 16) + Count;
            _contested++;
            for (; beside != 0; beside >>>= 16)
            {
                Meet((short)beside);
            }
        }
    }

    private void Meet(short other)
    {
        if (other != 0 && _meetings[other]++ == 0)
        {
            _met[_metCount++] = other;
        }
    }

    private void Judge()
    {
        int group = Count;
        int moves = Colours[group] == position.ToPlay ? 1 : 0;
        int[] features = _features;
        int count = _eyes.Describe(_inner, Colours[group], EyeSpaces, features, _featureCount);
        int halves = HalfEyes[group] = (byte)_eyes.Halves;
        features[count] = ByInnerAndOuter + (((moves * 16) + Numbers.Min(_inner, 15)) * 8) + Numbers.Min(_outer / 2, 7);
        features[count + 1] = ByOpenAndContested + (((moves * 12) + Numbers.Min(_contested, 11)) * 8) + Numbers.Min((_open + 2) / 3, 7);
        features[count + 2] = ByStones + (moves * 16) + Numbers.Min(_tail - _inner - _outer, 15);
        features[count + 3] = ByEyes + (((((moves * (Eyes.Plenty + 1)) + halves) * 5) + Numbers.Min((_outer + 1) / 2, 4)) * 2) + (_open > 0 ? 1 : 0);
        Net net = tables.GroupNets[Look];
        Life[group] = (byte)Logit.Grade(net.Run(group, features, count + 4));
        Heat[group] = (byte)HeatOf(net.Second);
        Room[group] = (short)(_inner + _outer + _contested);
        Prey[group] = Friend[group] = FirmFriend[group] = 0;
        effort.Spent += 620 + (count * 36) + (_metCount * 120);
    }

    private void Introduce()
    {
        for (int index = 0; index < _metCount; index++)
        {
            int other = _met[index];
            byte[] friends = _meetings[other] > 1 ? FirmFriend : Friend;
            _meetings[other] = 0;
            Tell(Count, other, friends);
            Tell(other, Count, friends);
        }
    }

    private void Tell(int group, int other, byte[] friends)
    {
        byte[] life = Life;
        if (Colours[group] == Colours[other])
        {
            friends[group] = life[other] < friends[group] ? friends[group] : (byte)(life[other] + 1);
        }
        else if (Prey[group] == 0 || life[other] < life[Prey[group]])
        {
            Prey[group] = (short)other;
        }
    }
}
