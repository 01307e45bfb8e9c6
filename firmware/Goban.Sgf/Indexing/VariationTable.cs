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
    private readonly int[] _pageInSlot = new int[pages];
    private readonly bool[] _changed = new bool[pages];
    private string _path = "";
    private int _seed;
    private int _pagesUsed;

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
        for (int slot = 0; slot < pages; slot++)
        {
            _pageInSlot[slot] = -1;
            _changed[slot] = false;
        }
    }

    public int OpenOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation, false));

    /// <summary>Returns the address of the closing parenthesis, the file's length if there is none, or a negative number until it is found.</summary>
    public int CloseOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation, false) + CloseAt);

    public int FollowerOf(int variation) => BitConverter.ToInt32(_cache, Locate(variation, false) + FollowerAt);

    /// <returns>The new variation.</returns>
    public int Open(int address, int parent)
    {
        int at = Locate(Count, true);
        byte[] cache = _cache;
        Bytes.PutInt(cache, at, address);

        // An open entry remembers its parent, so nesting of any depth needs no stack.
        Bytes.PutInt(cache, at + CloseAt, ~parent);
        return Count++;
    }

    /// <returns>The variation's parent.</returns>
    public int Close(int variation, int address)
    {
        int at = Locate(variation, true);
        byte[] cache = _cache;
        int parent = ~BitConverter.ToInt32(cache, at + CloseAt);
        Bytes.PutInt(cache, at + CloseAt, address);
        Bytes.PutInt(cache, at + FollowerAt, Count);
        return parent;
    }

    public void Flush()
    {
        for (int slot = 0; slot < pages; slot++)
        {
            WriteOut(slot);
        }
    }

    private int Locate(int variation, bool toWrite)
    {
        int page = variation / PageEntries;
        int slot = page % pages;
        if (_pageInSlot[slot] != page)
        {
            Bring(page, slot);
        }

        if (toWrite)
        {
            _changed[slot] = true;
        }

        return (slot * PageStore.PageSize) + (variation % PageEntries * EntrySize);
    }

    private void Bring(int page, int slot)
    {
        WriteOut(slot);
        _pageInSlot[slot] = -1;
        if (page < _pagesUsed)
        {
            store.Read(_path, page + 1, _cache, slot * PageStore.PageSize, _seed);
        }
        else
        {
            _pagesUsed = page + 1;
        }

        _pageInSlot[slot] = page;
    }

    private void WriteOut(int slot)
    {
        if (_changed[slot])
        {
            // On a full card the index leaves half the waiting room to the nodes.
            IsOnCard &= store.Write(_path, _pageInSlot[slot] + 1, _cache, slot * PageStore.PageSize, _seed, PageStore.MaxWaiting / 2);
            _changed[slot] = false;
        }
    }
}
