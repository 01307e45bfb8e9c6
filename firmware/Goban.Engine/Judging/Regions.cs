using System;

namespace Goban.Engine;

/// <summary>Divides the board, without its dead stones, into regions, and finds which colours border each.</summary>
internal sealed class Regions(Position position, Chains chains, Effort effort) : Stage
{
    /// <summary>The chains that count as gone. It is set before the stage begins.</summary>
    public readonly bool[] IsDead = new bool[Chains.Limit];

    /// <summary>The region of each point, numbered from 1, or 0 under a living stone.</summary>
    public readonly short[] At = new short[Grid.Count];

    /// <summary>For each region a colour, <see cref="Grid.Both"/>, or 0 if no living stone is on the board.</summary>
    public readonly byte[] Borders = new byte[Chains.Limit];

    public readonly short[] Sizes = new short[Chains.Limit];

    /// <summary>The size of the largest region that is not one colour's.</summary>
    public int LargestNeutral;

    private readonly short[] _queue = new short[Grid.MaxArea];
    private int _count;
    private int _next;
    private int _head;
    private int _tail;

    public override void Begin()
    {
        LargestNeutral = _count = _next = _head = _tail = 0;
        Array.Clear(At, 0, Grid.Count);
    }

    public override bool Step()
    {
        if (_head < _tail)
        {
            Flood();
            return false;
        }

        for (int end = Numbers.Min(_next + 100, position.Area); _next < end && _head == _tail; _next++)
        {
            int point = position.Points[_next];
            effort.Spent += 50;
            if (At[point] == 0 && (position.Cells[point] == Grid.Empty || IsDead[chains.At[point]]))
            {
                At[point] = (short)++_count;
                Borders[_count] = 0;
                _queue[_head = 0] = (short)point;
                _tail = 1;
            }
        }

        return _next == position.Area && _head == _tail;
    }

    private void Flood()
    {
        int[] cells = position.Cells;
        short[] at = At, chainAt = chains.At;
        int borders = Borders[_count];
        for (int end = _head + 30; _head < _tail && _head < end; _head++)
        {
            effort.Spent += 140;
            for (int steps = Grid.Steps, point = _queue[_head]; steps != 0; steps >>>= 8)
            {
                int next = point + (sbyte)steps;
                if (cells[next] != Grid.Empty && !IsDead[chainAt[next]])
                {
                    borders |= cells[next];
                }
                else if (at[next] == 0)
                {
                    at[next] = (short)_count;
                    _queue[_tail++] = (short)next;
                }
            }
        }

        Borders[_count] = (byte)(borders & Grid.Both);
        Sizes[_count] = (short)_tail;
        if (_head == _tail && _tail > LargestNeutral && Borders[_count] is not (Grid.Black or Grid.White))
        {
            LargestNeutral = _tail;
        }
    }
}
