namespace Goban.Sgf;

/// <summary>
/// Which page lies in which slot of a pool. Any page may take any slot, and the one that came first goes first, so two
/// pages in use together never keep putting each other out.
/// </summary>
internal sealed class PageSlots(int count)
{
    public const int NoPage = -1;

    public readonly int[] Pages = new int[count];
    public readonly bool[] Changed = new bool[count];

    /// <summary>The slot that a page was last found in, by the page's remainder. It spares nearly every search.</summary>
    private readonly byte[] _hints = new byte[count];
    private int _next;

    public void Reset()
    {
        _next = 0;
        for (int slot = 0; slot < count; slot++)
        {
            Assign(slot, NoPage, false);
        }
    }

    /// <returns>The page's slot, or -1.</returns>
    public int Find(int page)
    {
        int slot = _hints[page % count];
        return Pages[slot] == page ? slot : Search(page);
    }

    public int NextToGo()
    {
        int slot = _next;
        _next = (slot + 1) % count;
        return slot;
    }

    public void Assign(int slot, int page, bool changed)
    {
        Pages[slot] = page;
        Changed[slot] = changed;
    }

    private int Search(int page)
    {
        int[] pages = Pages;
        int slot = count - 1;
        while (slot >= 0 && pages[slot] != page)
        {
            slot--;
        }

        _hints[page % count] = (byte)(slot < 0 ? _next : slot);
        return slot;
    }
}
