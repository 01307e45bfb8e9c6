using System;

namespace Goban.Drawing;

/// <summary>
/// The labels last drawn at some places of the view, so that move numbers are not all drawn again at every step.
/// Places share a few entries; a label that is forgotten is merely drawn once more.
/// </summary>
internal sealed class LabelMemory
{
    private const int Entries = 127;

    /// <summary>Two numbers an entry: the first two characters; and the third, with the place, the stone and its dimming.</summary>
    private readonly int[] _entries = new int[Entries * 2];

    public void Clear() => Array.Clear(_entries, 0, _entries.Length);

    /// <summary>Remembers the label that a place is to show.</summary>
    /// <returns>Whether it is the one that was last noted there.</returns>
    public bool Note(int place, int look, char[] text, int start)
    {
        int first = text[start] | (text[start + 1] << 16);
        int second = text[start + 2] | ((place + 1) << 16) | ((look & Look.StoneMask) << 28) | ((look & Look.Dimmed) << 24);
        int[] entries = _entries;
        int at = place % Entries * 2;
        if (entries[at + 1] == second && entries[at] == first)
        {
            return true;
        }

        entries[at] = first;
        entries[at + 1] = second;
        return false;
    }
}
