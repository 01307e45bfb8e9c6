using System;

namespace Goban.Rules;

/// <summary>The stones on the board, with captures and the simple ko rule. It keeps no history, and up to 19x19 allocates nothing.</summary>
internal sealed class Board
{
    /// <summary>Every point of 19x19, and the neighbours of one more.</summary>
    private const int UsualListLength = (19 * 19) + 4;

    /// <summary>What each <see cref="Point"/> holds. Setup and stepping back write here directly.</summary>
    public readonly Stone[] Stones = new Stone[Point.Count];

    /// <summary>The stones that the last <see cref="Play"/> removed. Any other use of the board overwrites them.</summary>
    public ushort[] Removed = new ushort[UsualListLength];

    /// <summary>The colour of <see cref="Removed"/>: the mover's own after a suicide.</summary>
    public Stone RemovedColour;

    public int Width;
    public int Height;

    /// <summary>The point where <see cref="KoColour"/> may not play now, or <see cref="Point.None"/>.</summary>
    public int Ko;
    public Stone KoColour;

    /// <summary>Makes an empty board with sides from 1 to <see cref="Point.MaxSide"/>.</summary>
    public void Reset(int width, int height)
    {
        Width = width;
        Height = height;
        Ko = Point.None;

        Stone[] stones = Stones;
        stones[0] = Stone.Edge;
        for (int filled = 1; filled < Point.Count; filled *= 2)
        {
            Array.Copy(stones, 0, stones, filled, filled * 2 < Point.Count ? filled : Point.Count - filled);
        }

        int end = Point.At(0, height);
        for (int row = Point.Origin; row < end; row += Point.Stride)
        {
            Array.Clear(stones, row, width);
        }
    }

    /// <summary>Judges a move or a pass without playing it. A point off the board counts as occupied.</summary>
    /// <param name="allowSuicide">Whether two or more stones may commit suicide. A lone stone never may.</param>
    public Legality Check(Stone colour, int point, bool allowSuicide)
    {
        if (point == Point.Pass)
        {
            return Legality.Legal;
        }

        Stone[] stones = Stones;
        if (stones[point] != Stone.None)
        {
            return Legality.Occupied;
        }

        if (point == Ko && colour == KoColour)
        {
            return Legality.Ko;
        }

        int ko = Ko;
        Stone koColour = KoColour;
        int removed = Play(colour, point);
        bool suicide = stones[point] == Stone.None;
        for (int i = 0; i < removed; i++)
        {
            stones[Removed[i]] = RemovedColour;
        }

        ForgetRemoved();
        stones[point] = Stone.None;
        Ko = ko;
        KoColour = koColour;
        return suicide && (removed == 1 || !allowSuicide) ? Legality.Suicide : Legality.Legal;
    }

    /// <summary>
    /// Executes a move as SGF prescribes, legal or not: the stone replaces whatever is there, then neighbouring chains of
    /// the opponent without a liberty go, and else its own chain if that has none. A pass only lifts the ko.
    /// </summary>
    /// <param name="point">A point of the board, or <see cref="Point.Pass"/>.</param>
    /// <returns>The number of stones removed, which <see cref="Removed"/> lists.</returns>
    public int Play(Stone colour, int point)
    {
        Ko = Point.None;
        if (point == Point.Pass)
        {
            return 0;
        }

        // Replaying a game runs through here for every move, so the four directions are written out.
        Stone[] stones = Stones;
        var opponent = (Stone)(Stone.Edge - colour);
        stones[point] = colour;
        int removed = 0;
        if (stones[point - 1] == opponent)
        {
            removed = CaptureIfSurrounded(point - 1, removed);
        }

        if (stones[point + 1] == opponent)
        {
            removed = CaptureIfSurrounded(point + 1, removed);
        }

        if (stones[point - Point.Stride] == opponent)
        {
            removed = CaptureIfSurrounded(point - Point.Stride, removed);
        }

        if (stones[point + Point.Stride] == opponent)
        {
            removed = CaptureIfSurrounded(point + Point.Stride, removed);
        }

        if (removed == 0)
        {
            RemovedColour = colour;
            return CaptureIfSurrounded(point, 0);
        }

        RemovedColour = opponent;
        if (removed == 1 && Neighbours(point, colour) == 0 && Neighbours(point, Stone.None) == 1)
        {
            Ko = Removed[0];
            KoColour = opponent;
        }

        return removed;
    }

    /// <summary>Gives back the 5 KB that <see cref="Removed"/> takes after a capture of more stones than 19x19 holds.</summary>
    public void ForgetRemoved()
    {
        if (Removed.Length > UsualListLength)
        {
            Removed = new ushort[UsualListLength];
        }
    }

    /// <summary>Counts the neighbours of a point that hold <paramref name="stone"/>.</summary>
    public int Neighbours(int point, Stone stone)
    {
        Stone[] stones = Stones;
        return (stones[point - 1] == stone ? 1 : 0) + (stones[point + 1] == stone ? 1 : 0)
            + (stones[point - Point.Stride] == stone ? 1 : 0) + (stones[point + Point.Stride] == stone ? 1 : 0);
    }

    /// <summary>Removes the chain at <paramref name="point"/> if it has no liberty, listing it from <paramref name="start"/>.</summary>
    /// <returns>Where the list of removed stones ends.</returns>
    private int CaptureIfSurrounded(int point, int start)
    {
        Stone[] stones = Stones;
        return stones[point - 1] == Stone.None || stones[point + 1] == Stone.None
            || stones[point - Point.Stride] == Stone.None || stones[point + Point.Stride] == Stone.None
            ? start
            : SearchChain(point, start);
    }

    // Visited stones pass for the edge while the search lasts, which saves an array of flags and clearing it.
    private int SearchChain(int point, int start)
    {
        Stone[] stones = Stones;
        ushort[] chain = Removed;
        Stone colour = stones[point];
        stones[point] = Stone.Edge;
        chain[start] = (ushort)point;
        int end = start + 1;
        for (int next = start; next < end; next++)
        {
            if (end + 4 > chain.Length)
            {
                Removed = new ushort[(Width * Height) + 4];
                Array.Copy(chain, Removed, end);
                chain = Removed;
            }

            point = chain[next];
            for (int steps = Point.Steps; steps != 0; steps >>>= 8)
            {
                int neighbour = point + (sbyte)steps;
                Stone stone = stones[neighbour];
                if (stone == colour)
                {
                    stones[neighbour] = Stone.Edge;
                    chain[end++] = (ushort)neighbour;
                }
                else if (stone == Stone.None)
                {
                    Fill(start, end, colour);
                    if (start == 0)
                    {
                        ForgetRemoved();
                    }

                    return start;
                }
            }
        }

        Fill(start, end, Stone.None);
        return end;
    }

    private void Fill(int start, int end, Stone stone)
    {
        Stone[] stones = Stones;
        ushort[] chain = Removed;
        while (start < end)
        {
            stones[chain[start++]] = stone;
        }
    }
}
