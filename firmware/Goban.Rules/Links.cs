using System;

namespace Goban.Rules;

/// <summary>Which neighbouring points count as connected, and the flood fill that follows them.</summary>
internal sealed class Links
{
    private readonly Packing _packing;

    // The points that are linked to the one on their right, and to the one below.
    private readonly long[] _right;
    private readonly long[] _down;

    /// <summary>Links the points of a set with each other.</summary>
    public Links(Bitboard points)
        : this(points, points)
    {
    }

    /// <param name="bridges">More points, which are linked to those of the set but not to each other.</param>
    public Links(Bitboard points, Bitboard bridges)
    {
        Packing packing = _packing = points.Packing;
        long[] right = _right = new long[packing.Words + 2];
        long[] down = _down = new long[packing.Words + 2];
        long[] solid = points.Words, loose = bridges.Words;
        int stride = packing.Stride;
        int lastRow = packing.LastRow;
        long solidBelow = 0;
        long allBelow = 0;
        for (int i = packing.Words; i != 0; i--)
        {
            long here = solid[i];
            long all = here | loose[i];
            right[i] = (here & (all >>> 1)) | (all & (here >>> 1));
            down[i] = (here & ((all >>> stride) | (allBelow << lastRow))) | (all & ((here >>> stride) | (solidBelow << lastRow)));
            solidBelow = here;
            allBelow = all;
        }
    }

    /// <summary>Returns the seeds with all that is connected to them.</summary>
    public Bitboard Flood(Bitboard seeds)
    {
        var result = new Bitboard(_packing);
        Array.Copy(seeds.Words, result.Words, _down.Length);
        Spread(result.Words, 1, (2L << _packing.Words) - 2);
        return result;
    }

    /// <summary>Returns all that is connected to a set's first point in reading order, or null if the set is empty.</summary>
    public Bitboard? FloodFirst(Bitboard points)
    {
        long[] words = points.Words;
        int last = _packing.Words;
        int i = 1;
        while (words[i] == 0)
        {
            if (i++ == last)
            {
                return null;
            }
        }

        var result = new Bitboard(_packing);
        result.Words[i] = words[i] & -words[i];
        Spread(result.Words, i, 1L << i);
        return result;
    }

    /// <summary>Fills one word at a time. What spills over waits in the word below, or takes the sweep back up.</summary>
    /// <param name="waiting">A bit for each word that is still to be filled, none before <paramref name="i"/>.</param>
    private void Spread(long[] words, int i, long waiting)
    {
        long[] rights = _right, downs = _down;
        int stride = _packing.Stride;
        int lastRow = _packing.LastRow;

        // To multiply is to shift left, without the two operations with which C# masks a count.
        long nextRow = 1L << stride;
        long toLastRow = 1L << lastRow;
        long innerRows = toLastRow - 1;
        for (long bit = 1L << i; bit <= waiting; bit += bit, i++)
        {
            long set;
            if ((waiting & bit) == 0 || (set = words[i]) == 0)
            {
                continue;
            }

            long right = rights[i];
            long down = downs[i];
            long inner = down & innerRows;
            long before;
            do
            {
                // The carry of an addition runs along a whole row of links.
                before = set |= ((set & right) + right) ^ right;
            }
            while ((set |= ((set >>> 1) & right) | ((set & inner) * nextRow) | ((set >>> stride) & inner)) != before);

            words[i] = set;
            waiting ^= bit;
            if ((down = (set & down) >>> lastRow) != 0 && (down |= before = words[i + 1]) != before)
            {
                words[i + 1] = down;
                waiting |= bit + bit;
            }

            if ((set = (set * toLastRow) & downs[i - 1]) != 0 && (set |= before = words[i - 1]) != before)
            {
                words[i - 1] = set;
                waiting |= bit >>>= 1;
                bit >>>= 1;
                i -= 2;
            }
        }
    }
}
