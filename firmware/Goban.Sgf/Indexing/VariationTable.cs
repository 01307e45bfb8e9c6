using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// For each parenthesis of the file, numbered from 1 in order: where it opens, where it closes, and the number of the
/// first one after that. This is all that the tree needs to reach a sibling without reading what lies between.
/// Variation 0 is the whole file. Page 0 of the table's file is left to <see cref="FileIndex"/>.
/// </summary>
internal sealed class VariationTable(PageStore store, int pages)
{
    private const int EntrySize = 12;
    private const int CloseAt = 4;
    private const int FollowerAt = 8;
    private const int PageEntries = PageStore.Payload / EntrySize;

    /// <summary>The number that the next variation will get.</summary>
    public int Count;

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

    /// <summary>Takes up a file that holds <paramref name="count"/> entries, or none.</summary>
    public void Reset(string path, int seed, int count)
    {
        _path = path;
        _seed = seed;
        Count = count;
        IsOnCard = true;
        _pagesUsed = (count + PageEntries - 1) / PageEntries;
        _first = -PageEntries;
        _slots.Reset();
    }

    public int OpenOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation));

    /// <summary>Returns the address of the closing parenthesis, the file's length if there is none, or a negative number until it is found.</summary>
    public int CloseOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation) + CloseAt);

    public int FollowerOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation) + FollowerAt);

    /// <returns>The new variation.</returns>
    public int Open(int address, int parent)
    {
        int at = Edit(Count);
        byte[] cache = _cache;
        Bytes.PutInt(cache, at, address);

        // An open entry remembers its parent, so nesting of any depth needs no stack.
        Bytes.PutInt(cache, at + CloseAt, ~parent);
        return Count++;
    }

    /// <summary>Keeps a number that <see cref="FollowerOf"/> gives back until the variation is closed.</summary>
    public void Remember(int variation, int number) => Bytes.PutInt(_cache, Edit(variation) + FollowerAt, number);

    /// <returns>The variation's parent.</returns>
    public int Close(int variation, int address)
    {
        int at = Edit(variation);
        byte[] cache = _cache;
        int parent = ~BitConverter.ToInt32(cache, at + CloseAt);
        Bytes.PutInt(cache, at + CloseAt, address);
        Bytes.PutInt(cache, at + FollowerAt, Count);
        return parent;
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
        int entry = variation - _first;
        if ((uint)entry >= PageEntries)
        {
            int slot = SlotOf(variation / PageEntries);
            _slots.Changed[slot] = true;
            entry = variation % PageEntries;
            _first = variation - entry;
            _at = slot * PageStore.PageSize;
        }

        return _at + (entry * EntrySize);
    }

    private int SlotOf(int page)
    {
        int slot = _slots.Find(page);
        if (slot < 0)
        {
            _first = -PageEntries;
            slot = _slots.NextToGo();
            WriteOut(slot);
            _slots.Pages[slot] = PageSlots.NoPage;
            if (page < _pagesUsed)
            {
                store.Read(_path, page + 1, _cache, slot * PageStore.PageSize, _seed);
            }

            _pagesUsed = page < _pagesUsed ? _pagesUsed : page + 1;
            _slots.Pages[slot] = page;
        }

        return slot;
    }

    private void WriteOut(int slot)
    {
        if (_slots.Changed[slot])
        {
            // On a full card the index leaves half the waiting room to the nodes.
            IsOnCard &= store.Write(_path, _slots.Pages[slot] + 1, _cache, slot * PageStore.PageSize, _seed, PageStore.MaxWaiting / 2);
            _slots.Changed[slot] = false;
        }
    }
}
