using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// For each parenthesis of the file, numbered from 1 in order: where it opens, where it closes, and the number of the
/// first one after that. This is all that the tree needs to reach a sibling without reading what lies between.
/// Variation 0 is the whole file. Page 0 of the table's file is left to <see cref="FileIndex"/>.
/// </summary>
/// <remarks>An entry that is still open holds the distance to its parent for a follower, so nesting of any depth needs no stack.</remarks>
internal sealed class VariationTable(PageStore store, int pages)
{
    private const int EntrySize = 12;
    private const int CloseAt = 4;
    private const int FollowerAt = 8;
    private const int PageEntries = PageStore.Payload / EntrySize;

    /// <summary>The number that the next variation will get.</summary>
    public int Count;

    /// <summary>The innermost variation that is open.</summary>
    public int Innermost;

    private readonly byte[] _cache = new byte[pages * PageStore.PageSize];
    private readonly PageSlots _slots = new(pages);
    private string _path = "";
    private int _seed;
    private int _pagesUsed;

    // The page last written, by its first entry and its place in the cache.
    private int _first;
    private int _at;

    /// <summary>Whether every page that left memory reached the card.</summary>
    public bool IsOnCard { get; private set; }

    /// <summary>A number from -1 up that is kept with the innermost variation until that is closed.</summary>
    public int Remembered
    {
        get => -1 - CloseOf(Innermost);
        set => Bytes.PutInt(_cache, Edit(Innermost) + CloseAt, -1 - value);
    }

    /// <summary>Takes up a file that holds <paramref name="count"/> entries, or none.</summary>
    public void Reset(string path, int seed, int count)
    {
        _path = path;
        _seed = seed;
        Count = count;
        Innermost = 0;
        IsOnCard = true;
        _pagesUsed = (count + PageEntries - 1) / PageEntries;
        _first = -PageEntries;
        _slots.Reset();
    }

    public int OpenOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation));

    /// <summary>Returns the address of the closing parenthesis, the file's length if there is none, or at most 0 until it is found.</summary>
    public int CloseOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation) + CloseAt);

    public int FollowerOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation) + FollowerAt);

    // Open and Close are a quarter of the cost of an index. A new page is all zeros, so they store only the bytes that need it.

    public void Open(int address)
    {
        int variation = Count;
        int at = variation - _first;
        at = (uint)at < PageEntries ? _at + (at * EntrySize) : Edit(variation);
        byte[] cache = _cache;
        int distance = variation - Innermost;
        cache[at] = (byte)address;
        cache[at + 1] = (byte)(address >> 8);
        cache[at + 2] = (byte)(address >> 16);
        cache[at + FollowerAt] = (byte)distance;
        if (address > 0xFFFFFF || distance > 0xFF)
        {
            Bytes.PutInt(cache, at, address);
            Bytes.PutInt(cache, at + FollowerAt, distance);
        }

        Innermost = variation;
        Count = variation + 1;
    }

    /// <summary>Closes the innermost variation.</summary>
    /// <returns>Its parent.</returns>
    public int Close(int address)
    {
        int variation = Innermost;
        int at = variation - _first;
        at = ((uint)at < PageEntries ? _at + (at * EntrySize) : Edit(variation)) + FollowerAt;
        byte[] cache = _cache;
        variation -= BitConverter.ToInt32(cache, at);
        int follower = Count;
        cache[at - 4] = (byte)address;
        cache[at - 3] = (byte)(address >> 8);
        cache[at - 2] = (byte)(address >> 16);
        cache[at - 1] = (byte)(address >> 24);
        cache[at] = (byte)follower;
        cache[at + 1] = (byte)(follower >> 8);
        if (follower > 0xFFFF)
        {
            Bytes.PutInt(cache, at, follower);
        }

        Innermost = variation;
        return variation;
    }

    public void Flush()
    {
        _first = -PageEntries;
        for (int slot = 0; slot < pages; slot++)
        {
            WriteOut(slot);
        }
    }

    private int Locate(int variation) => (SlotOf(variation / PageEntries) * PageStore.PageSize) + (variation % PageEntries * EntrySize);

    private int Edit(int variation)
    {
        int slot = SlotOf(variation / PageEntries);
        int entry = variation % PageEntries;
        _slots.Changed[slot] = true;
        _first = variation - entry;
        return (_at = slot * PageStore.PageSize) + (entry * EntrySize);
    }

    private int SlotOf(int page)
    {
        int slot = _slots.Find(page);
        if (slot < 0)
        {
            _first = -PageEntries;
            slot = _slots.NextToGo();
            WriteOut(slot);
            _slots.Vacate(slot);
            if (page < _pagesUsed)
            {
                store.Read(_path, page + 1, _cache, slot * PageStore.PageSize, _seed);
            }
            else
            {
                Array.Clear(_cache, slot * PageStore.PageSize, PageStore.PageSize);
            }

            _pagesUsed = page < _pagesUsed ? _pagesUsed : page + 1;
            _slots.Assign(slot, page);
        }

        return slot;
    }

    private void WriteOut(int slot)
    {
        if (_slots.Changed[slot])
        {
            // On a full card the index leaves half the waiting room to the nodes.
            IsOnCard &= store.Write(_path, _slots.PageIn(slot) + 1, _cache, slot * PageStore.PageSize, _seed, PageStore.MaxWaiting / 2);
            _slots.Changed[slot] = false;
        }
    }
}
