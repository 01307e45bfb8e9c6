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

    private readonly int[] _pageInSlot = new int[pages];
    private readonly bool[] _changed = new bool[pages];
    private int _pagesUsed;

    /// <summary>Forgets the contents. It must precede any other call.</summary>
    public void Reset()
    {
        for (int slot = 0; slot < pages; slot++)
        {
            _pageInSlot[slot] = -1;
            _changed[slot] = false;
        }

        _pagesUsed = 0;
    }

    public int Get(int index)
    {
        int page = index / PageInts;
        int slot = page % pages;
        if (_pageInSlot[slot] != page)
        {
            Bring(page, slot);
        }

        return Data[index + ((slot - page) * PageInts)];
    }

    public void Set(int index, int value)
    {
        int at = Open(index);
        Data[at] = value;
    }

    /// <summary>Returns where an element, and the rest of its record, can be read and written in <see cref="Data"/>.</summary>
    public int Open(int index)
    {
        int page = index / PageInts;
        int slot = page % pages;
        if (_pageInSlot[slot] != page)
        {
            Bring(page, slot);
        }

        _changed[slot] = true;
        return index + ((slot - page) * PageInts);
    }

    private void Bring(int page, int slot)
    {
        try
        {
            if (_changed[slot])
            {
                Pack(slot * PageInts);
                store.Write(path, _pageInSlot[slot], store.Buffer, 0, 0, PageStore.MaxWaiting);
                _changed[slot] = false;
            }

            if (page < _pagesUsed)
            {
                store.Read(path, page, store.Buffer, 0, 0);
                Unpack(slot * PageInts);
            }
            else
            {
                _pagesUsed = page + 1;
                _changed[slot] = true;
            }

            _pageInSlot[slot] = page;
        }
        catch (CardException)
        {
            // The caller may be half-way through a change of several records.
            store.Failed = true;
            throw;
        }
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
