using System;

namespace Goban.Engine;

/// <summary>Lists a position's empty points, and its chains with their stones, liberties and enemy neighbours.</summary>
/// <remarks>Chains are numbered from 1. Chain <c>c</c>'s part of a list runs from its entry in a <c>First</c> array to that of <c>c + 1</c>.</remarks>
internal sealed class Chains(Position position, Tables tables, Effort effort) : Stage
{
    /// <summary>The length of an array with an element for each chain.</summary>
    public const int Limit = Grid.MaxArea + 2;

    private const int Adjacencies = 2 * Grid.MaxSide * (Grid.MaxSide - 1);

    /// <summary>The chain on each point, or 0.</summary>
    public readonly short[] At = new short[Grid.Count];

    public readonly short[] Empties = new short[Grid.MaxArea];

    /// <summary>For each empty point, its entry in <see cref="Tables.Shapes"/>.</summary>
    public readonly short[] Shapes = new short[Grid.Count];

    public readonly byte[] Colours = new byte[Limit];
    public readonly short[] Sizes = new short[Limit];
    public readonly short[] FirstStone = new short[Limit];
    public readonly short[] FirstLiberty = new short[Limit];
    public readonly short[] FirstContact = new short[Limit];
    public readonly short[] Stones = new short[Grid.MaxArea];
    public readonly short[] Liberties = new short[Adjacencies];

    /// <summary>The enemy stones that touch a chain, some more than once.</summary>
    public readonly short[] Contacts = new short[2 * Adjacencies];

    public int Count;
    public int EmptyCount;

    private readonly short[] _libertyOf = new short[Grid.Count];
    private int _next;

    public override void Begin()
    {
        Count = EmptyCount = _next = 0;
        Array.Clear(At, 0, Grid.Count);
        Array.Clear(_libertyOf, 0, Grid.Count);
    }

    public override bool Step()
    {
        int[] points = position.Points, cells = position.Cells, rings = position.Rings, shapeRows = tables.ShapeRows;
        short[] at = At, empties = Empties, shapes = Shapes, shapeOf = tables.Shapes;
        int found = EmptyCount;
        int index = _next;
        int cost = 80;
        for (int area = position.Area; index < area && cost < 4000; index++, cost += 36)
        {
            int point = points[index];
            if (cells[point] == Grid.Empty)
            {
                empties[found++] = (short)point;
                shapes[point] = shapeOf[shapeRows[rings[point] & 0xFF] + (rings[point] >> 8)];
            }
            else if (at[point] == 0)
            {
                cost += 110 + (125 * Add(point));
            }
        }

        EmptyCount = found;
        effort.Spent += cost;
        return (_next = index) == position.Area;
    }

    /// <returns>The number of stones.</returns>
    private int Add(int point)
    {
        int[] cells = position.Cells;
        short[] at = At, stones = Stones, libertyOf = _libertyOf;
        short chain = (short)++Count;
        int colour = cells[point];
        int first = FirstStone[chain];
        int tail = first;
        int liberties = FirstLiberty[chain];
        int contacts = FirstContact[chain];
        stones[tail++] = (short)point;
        at[point] = chain;
        for (int head = first; head < tail; head++)
        {
            for (int steps = Grid.Steps, stone = stones[head]; steps != 0; steps >>>= 8)
            {
                int next = stone + (sbyte)steps;
                int cell = cells[next];
                if (cell == colour)
                {
                    if (at[next] == 0)
                    {
                        at[next] = chain;
                        stones[tail++] = (short)next;
                    }
                }
                else if (cell == Grid.Empty)
                {
                    if (libertyOf[next] != chain)
                    {
                        libertyOf[next] = chain;
                        Liberties[liberties++] = (short)next;
                    }
                }
                else if (cell != Grid.Edge)
                {
                    Contacts[contacts++] = (short)next;
                }
            }
        }

        Colours[chain] = (byte)colour;
        FirstStone[chain + 1] = (short)tail;
        FirstLiberty[chain + 1] = (short)liberties;
        FirstContact[chain + 1] = (short)contacts;
        return Sizes[chain] = (short)(tail - first);
    }
}
