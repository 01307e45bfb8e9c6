using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>An array of integers of any length, filled from its start, of which a fixed number of pages is in memory.</summary>
internal sealed class PagedInts(PageStore store, string path, int pages)
{
    /// <summary>Records of 2, 3, 4 or 8 integers never straddle a page.</summary>
    private const int PageInts = 120;

    /// <summary>The pages in memory. An index into it holds only until the next call.</summary>
    public readonly int[] Data = new int[pages * PageInts];

    private readonly PageSlots _slots = new(pages);
    private readonly bool[] _isNew = new bool[pages];
    private int _pagesUsed;

    /// <summary>How many of the pages that are next to go <see cref="WriteAhead"/> has seen to.</summary>
    private int _writtenAhead;

    // The page last used, by its first index and its place in Data. Most calls are for the same one again.
    private int _first;
    private int _at;
    private int _firstToWrite;

    /// <summary>Forgets the contents. It must precede any other call.</summary>
    public void Reset()
    {
        _slots.Reset();
        _pagesUsed = _writtenAhead = 0;
        _first = _firstToWrite = -PageInts;
    }

    /// <summary>Says whether an element can be had without the card.</summary>
    public bool Holds(int index) => _pagesUsed <= pages || _slots.Find(index / PageInts) >= 0;

    public int Get(int index)
    {
        int offset = index - _first;
        return Data[(uint)offset < PageInts ? _at + offset : Turn(index, false)];
    }

    public void Set(int index, int value)
    {
        int offset = index - _firstToWrite;
        Data[(uint)offset < PageInts ? _at + offset : Turn(index, true)] = value;
    }

    /// <summary>Returns where an element, and the rest of its record, can be read and written in <see cref="Data"/>.</summary>
    public int Open(int index)
    {
        int offset = index - _firstToWrite;
        return (uint)offset < PageInts ? _at + offset : Turn(index, true);
    }

    /// <summary>Writes one of the changed pages that are next to be put out, so that it then costs nothing to.</summary>
    /// <param name="count">How many pages to look at. It must be fewer than the pool has.</param>
    /// <returns>False if none of them has changes.</returns>
    public bool WriteAhead(int count)
    {
        for (int turn = 0; turn < count; turn++)
        {
            int slot = _slots.ToGoIn(turn);
            if (_slots.Changed[slot])
            {
                WriteOut(slot);
                _slots.Changed[slot] = _isNew[slot] = false;
                _firstToWrite = -PageInts;
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Writes out a page that is soon to go, for a caller with time to spare, so that one that needs several new pages at
    /// once need not. A pool of under 32 pages has none that it can do without so early.
    /// </summary>
    public void WriteAhead()
    {
        int slot = _writtenAhead < pages / 32 * 3 ? _slots.ToGoIn(_writtenAhead++) : -1;
        if (slot >= 0 && _slots.Changed[slot])
        {
            try
            {
                WriteOut(slot);
                _slots.Changed[slot] = _isNew[slot] = false;
                _firstToWrite = -PageInts;
            }
            catch (CardException) when (!store.Failed)
            {
                // The page stays as it is, and is tried again when it has to go.
            }
        }
    }

    private int Turn(int index, bool toWrite)
    {
        int page = index / PageInts;
        int slot = _slots.Find(page);
        slot = slot < 0 ? Bring(page) : slot;
        _first = page * PageInts;
        _firstToWrite = (_slots.Changed[slot] |= toWrite) ? _first : -PageInts;
        return (_at = slot * PageInts) + index - _first;
    }

    private int Bring(int page)
    {
        _first = _firstToWrite = -PageInts;
        int slot = _slots.NextToGo();
        _writtenAhead -= _writtenAhead > 0 ? 1 : 0;
        try
        {
            if (_slots.Changed[slot])
            {
                WriteOut(slot);
            }

            bool isNew = page >= _pagesUsed;
            if (!isNew)
            {
                store.Read(path, page, store.Buffer, 0, 0);
                Unpack(slot * PageInts);
            }

            _pagesUsed = isNew ? page + 1 : _pagesUsed;
            _slots.Vacate(slot);
            _slots.Assign(slot, page);
            _slots.Changed[slot] = _isNew[slot] = isNew;
            return slot;
        }
        catch (CardException)
        {
            // The caller may be half-way through a change of several records.
            store.Failed = true;
            throw;
        }
    }

    private void WriteOut(int slot)
    {
        int page = _slots.PageIn(slot);
        if (_isNew[slot])
        {
            Pack(slot * PageInts);
        }
        else
        {
            // Comparing costs a third of packing, and a visit to old nodes changes little or nothing.
            store.Read(path, page, store.Buffer, 0, 0);
            if (!PackChanges(slot * PageInts))
            {
                return;
            }
        }

        store.Write(path, page, store.Buffer, 0, 0, PageStore.MaxWaiting);
    }

    private bool PackChanges(int from)
    {
        int[] data = Data;
        byte[] bytes = store.Buffer;
        bool differs = false;
        for (int at = 0; at < PageInts * 4; at += 4, from++)
        {
            if (BitConverter.ToInt32(bytes, at) != data[from])
            {
                Bytes.PutInt(bytes, at, data[from]);
                differs = true;
            }
        }

        return differs;
    }

    // nanoCLR has no native copy between arrays of different types.
    private void Pack(int from)
    {
        int[] data = Data;
        byte[] bytes = store.Buffer;
        for (int at = 0; at < PageInts * 4; at += 4)
        {
            int value = data[from++];
            bytes[at] = (byte)value;
            bytes[at + 1] = (byte)(value >> 8);
            bytes[at + 2] = (byte)(value >> 16);
            bytes[at + 3] = (byte)(value >> 24);
        }
    }

    private void Unpack(int to)
    {
        int[] data = Data;
        byte[] bytes = store.Buffer;
        for (int at = 0; at < PageInts * 4; at += 4)
        {
            data[to++] = BitConverter.ToInt32(bytes, at);
        }
    }
}
