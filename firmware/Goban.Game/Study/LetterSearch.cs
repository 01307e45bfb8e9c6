using System;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Finds a letter in a file's text with the interpreter's one native scanner.</summary>
internal sealed class LetterSearch(SgfText text, char letter)
{
    private readonly object _boxed = (byte)letter;

    /// <returns>The first address from <paramref name="address"/> on that holds it, or <paramref name="end"/>.</returns>
    public int Next(int address, int end)
    {
        while (address < end)
        {
            int first = text.Locate(address);
            int count = text.Limit - first < end - address ? text.Limit - first : end - address;
            int found = Array.IndexOf(text.Window, _boxed, first, count);
            if (found >= 0)
            {
                return address + found - first;
            }

            address += count;
        }

        return end;
    }
}
