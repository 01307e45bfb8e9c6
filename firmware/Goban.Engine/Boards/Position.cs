using System;

namespace Goban.Engine;

/// <summary>The board on which the engine tries moves and takes them back. It trusts them to be legal.</summary>
/// <param name="journalSize">Room to take moves back: three for each move, and one for each stone captured.</param>
internal sealed class Position(int journalSize)
{
    /// <summary>Lines further in than this all count as this one, from 0 at the edge.</summary>
    public const int InnerLine = 6;

    /// <summary>The count of all work that is done on this position, its own included.</summary>
    public readonly Effort Effort = new();

    public readonly int[] Cells = new int[Grid.Count];

    /// <summary>The <see cref="Ring"/> round each point.</summary>
    public readonly int[] Rings = new int[Grid.Count];

    /// <summary>Each point's distance to the nearest edge, plus eight times that to the nearest edge across it.</summary>
    public readonly byte[] Places = new byte[Grid.Count];

    /// <summary>The points of the board, <see cref="Area"/> in all.</summary>
    public readonly int[] Points = new int[Grid.MaxArea];

    public int Width;
    public int Height;
    public int Area;
    public int ToPlay;
    public int Ko;
    public int Last;
    public int BeforeLast;

    /// <summary>A hash of the stones alone.</summary>
    public long Hash;

    private readonly int[] _journal = new int[journalSize];
    private readonly int[] _marks = new int[Grid.Count];
    private readonly int[] _queue = new int[Grid.MaxArea];
    private int _top;
    private int _stamp;

    /// <summary>Makes an empty board, with Black to play.</summary>
    public void Reset(int width, int height)
    {
        Width = width;
        Height = height;
        Area = width * height;
        ToPlay = Grid.Black;
        Ko = Last = BeforeLast = Grid.None;
        Hash = 0;
        _top = 0;
        Cells[0] = Grid.Edge;
        for (int filled = 1; filled < Grid.Count; filled *= 2)
        {
            Array.Copy(Cells, 0, Cells, filled, filled * 2 < Grid.Count ? filled : Grid.Count - filled);
        }

        for (int y = 0; y < height; y++)
        {
            ResetRow(y);
        }
    }

    /// <summary>Puts a stone on an empty point, and captures nothing.</summary>
    public void Put(int point, int colour) => Change(point, colour, colour);

    /// <summary>Plays for <see cref="ToPlay"/> on a point, or passes.</summary>
    /// <returns>The number of stones captured.</returns>
    public int Play(int point)
    {
        int enemy = Grid.Both - ToPlay;
        int start = _top;
        Effort.Spent += 170;
        if (point != Grid.None)
        {
            Change(point, ToPlay, ToPlay);
            for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
            {
                int next = point + (sbyte)steps;
                if (Cells[next] == enemy && Liberties(next, 1) == 0)
                {
                    Capture(next, enemy);
                }
            }
        }

        int captured = _top - start;
        int[] journal = _journal;
        journal[_top] = captured;
        journal[_top + 1] = Ko;
        journal[_top + 2] = BeforeLast;
        _top += 3;
        Ko = captured == 1 && IsAloneInAtari(point) ? journal[start] : Grid.None;
        BeforeLast = Last;
        Last = point;
        ToPlay = enemy;
        return captured;
    }

    public void Undo()
    {
        int[] journal = _journal;
        int captured = journal[_top -= 3];
        int point = Last;
        Ko = journal[_top + 1];
        Last = BeforeLast;
        BeforeLast = journal[_top + 2];
        for (int left = captured; left > 0; left--)
        {
            Change(journal[--_top], ToPlay, ToPlay);
        }

        ToPlay = Grid.Both - ToPlay;
        if (point != Grid.None)
        {
            Change(point, ToPlay, Grid.Empty);
        }
    }

    /// <summary>Gives up taking back the moves so far, which frees their room.</summary>
    public void Commit() => _top = 0;

    /// <summary>Counts the liberties of the chain at a point, but stops at <paramref name="enough"/>.</summary>
    public int Liberties(int point, int enough)
    {
        int[] cells = Cells;
        int[] marks = _marks;
        int[] queue = _queue;
        int stamp = marks[point] = ++_stamp;
        int colour = cells[point];
        int found = 0;
        queue[0] = point;
        int tail = 1;
        for (int head = 0; head < tail; head++)
        {
            for (int steps = Grid.Steps, stone = queue[head]; steps != 0; steps >>>= 8)
            {
                int next = stone + (sbyte)steps;
                int cell = cells[next];
                if ((cell == colour || cell == Grid.Empty) && marks[next] != stamp)
                {
                    marks[next] = stamp;
                    if (cell == colour)
                    {
                        queue[tail++] = next;
                    }
                    else if (++found == enough)
                    {
                        Effort.Spent += 100 + (head * 125);
                        return found;
                    }
                }
            }
        }

        Effort.Spent += 30 + (tail * 125);
        return found;
    }

    private void ResetRow(int y)
    {
        int width = Width;
        int first = Grid.At(0, y);
        int down = Numbers.Min(Numbers.Min(y, Height - 1 - y), InnerLine);
        int edges = (y == 0 ? Ring.TopEdge : 0) | (y == Height - 1 ? Ring.BottomEdge : 0);
        Array.Clear(Cells, first, width);
        int[] points = Points;
        int[] rings = Rings;
        byte[] places = Places;
        for (int x = 0, mirror = width - 1, index = y * width; x <= mirror; x++, mirror--)
        {
            int across = x < InnerLine ? x : InnerLine;
            int left = points[index + x] = first + x;
            int right = points[index + mirror] = first + mirror;
            rings[left] = rings[right] = edges;
            places[left] = places[right] = (byte)(across < down ? across + (down * 8) : down + (across * 8));
        }

        rings[first] |= Ring.LeftEdge;
        rings[first + width - 1] |= Ring.RightEdge;
    }

    private bool IsAloneInAtari(int point)
    {
        int[] cells = Cells;
        int around = cells[point - 1] | cells[point + 1] | cells[point - Grid.Stride] | cells[point + Grid.Stride];
        return (around & cells[point]) == 0 && Liberties(point, 2) == 1;
    }

    private void Capture(int point, int colour)
    {
        int[] journal = _journal;
        int head = _top;
        Change(journal[_top++] = point, colour, Grid.Empty);
        for (; head < _top; head++)
        {
            Effort.Spent += 100;
            for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
            {
                int next = journal[head] + (sbyte)steps;
                if (Cells[next] == colour)
                {
                    Change(journal[_top++] = next, colour, Grid.Empty);
                }
            }
        }
    }

    /// <summary>Adds or removes a stone of <paramref name="colour"/>, which leaves the point holding <paramref name="cell"/>.</summary>
    private void Change(int point, int colour, int cell)
    {
        int[] rings = Rings;
        Cells[point] = cell;
        rings[point + Grid.Stride] ^= colour;
        rings[point + Grid.Stride - 1] ^= colour << 2;
        rings[point - 1] ^= colour << 4;
        rings[point - Grid.Stride - 1] ^= colour << 6;
        rings[point - Grid.Stride] ^= colour << 8;
        rings[point - Grid.Stride + 1] ^= colour << 10;
        rings[point + 1] ^= colour << 12;
        rings[point + Grid.Stride + 1] ^= colour << 14;
        Effort.Spent += 150;
        Hash ^= Numbers.Scramble((point * 2) + colour);
    }
}
