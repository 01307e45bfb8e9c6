using System;

namespace Goban.Sgf;

/// <summary>
/// Which page lies in which of a pool's slots, of which there are at most 255. Any page may take any slot, and the one
/// that came first goes first, so two pages in use together never keep putting each other out.
/// </summary>
internal sealed class PageSlots(int count)
{
    public readonly bool[] Changed = new bool[count];

    // Both arrays hold their numbers raised by one, so that clearing them empties the pool.
    private readonly int[] _pages = new int[count];

    /// <summary>Chains the slots whose pages have the same remainder: first each slot's successor, then each chain's head.</summary>
    private readonly byte[] _links = new byte[2 * count];
    private int _next;

    public void Reset()
    {
        _next = 0;
        Array.Clear(Changed, 0, count);
        Array.Clear(_pages, 0, count);
        Array.Clear(_links, 0, 2 * count);
    }

    public int PageIn(int slot) => _pages[slot] - 1;

    /// <returns>The page's slot, or -1.</returns>
    public int Find(int page)
    {
        int slot = _links[count + (page++ % count)] - 1;
        while (slot >= 0 && _pages[slot] != page)
        {
            slot = _links[slot] - 1;
        }

        return slot;
    }

    /// <summary>Returns the slot that <see cref="NextToGo"/> will give after so many other calls.</summary>
    public int ToGoIn(int turns) => (_next + turns) % count;

    public int NextToGo()
    {
        int slot = _next;
        _next = (slot + 1) % count;
        return slot;
    }

    public void Vacate(int slot)
    {
        if (_pages[slot] != 0)
        {
            int link = count + (PageIn(slot) % count);
            while (_links[link] != slot + 1)
            {
                link = _links[link] - 1;
            }

            _links[link] = _links[slot];
            _pages[slot] = 0;
        }
    }

    /// <summary>Puts a page in a vacant slot.</summary>
    public void Assign(int slot, int page)
    {
        int head = count + (page % count);
        _pages[slot] = page + 1;
        _links[slot] = _links[head];
        _links[head] = (byte)(slot + 1);
    }
}
