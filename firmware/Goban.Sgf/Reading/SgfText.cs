using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// The bytes of the open file and of the edits made to it, behind a small cache. An address below
/// <see cref="JournalAddress"/> is an offset in the file; from there up it is an offset in the journal.
/// </summary>
internal sealed class SgfText(Card card, Journal journal, int pages)
{
    public const int JournalAddress = 0x40000000;
    public const int PageSize = 1024;

    /// <summary>This many zeros follow each page of the file in <see cref="Window"/>, so that a word can be read anywhere in it.</summary>
    private const int Padding = 8;
    private const int SlotSize = PageSize + Padding;

    /// <summary>The array that the last <see cref="Locate"/> pointed into.</summary>
    public byte[] Window = journal.Tail;

    /// <summary>Where the bytes that follow on from the last <see cref="Locate"/> end in <see cref="Window"/>.</summary>
    public int Limit;

    /// <summary>The file's length. Only <see cref="Reset"/> sets it.</summary>
    public int Length;

    private readonly byte[] _cache = new byte[pages * SlotSize];
    private readonly int[] _pageInSlot = new int[pages];
    private int _windowAddress;
    private int _windowStart;
    private int _windowLength;

    /// <summary>The file. It may be changed for a copy with the same contents.</summary>
    public string Path { get; set; } = "";

    /// <summary>Counts the card's faults, at any of which a text may have seemed to end.</summary>
    public int Faults => card.Faults;

    public void Reset(string path, int length)
    {
        Path = path;
        Length = length;
        _windowLength = 0;
        for (int slot = 0; slot < pages; slot++)
        {
            _pageInSlot[slot] = -1;
        }
    }

    /// <summary>Forgets the journal's pages, and keeps the file's, which may be all that is left while the card is away.</summary>
    public void ForgetEdits()
    {
        _windowLength = 0;
        for (int slot = 0; slot < pages; slot++)
        {
            _pageInSlot[slot] = _pageInSlot[slot] < JournalAddress / PageSize ? _pageInSlot[slot] : -1;
        }
    }

    /// <summary>Says whether the file still holds what was read from it into the cache. It uses the card's block.</summary>
    public bool IsCacheTrue()
    {
        for (int slot = 0; slot < pages; slot++)
        {
            int first = _pageInSlot[slot] * PageSize;
            int count = Length - first < PageSize ? Length - first : PageSize;
            if (first >= 0 && count > 0 && card.Crc(Path, first, count, 0) != card.Checksum.Crc32(0, _cache, slot * SlotSize, count))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Must follow every write to the journal, whose tail may have moved.</summary>
    public void JournalChanged() => _windowLength = 0;

    /// <summary>Returns the index in <see cref="Window"/> of the byte at an address, which must exist.</summary>
    public int Locate(int address)
    {
        int offset = address - _windowAddress;
        return (uint)offset < (uint)_windowLength ? _windowStart + offset : MoveWindow(address);
    }

    /// <summary>Returns the index in <see cref="Window"/> of an address if it lies there now, or else -1.</summary>
    public int Held(int address) => (uint)(address - _windowAddress) < (uint)_windowLength ? _windowStart + address - _windowAddress : -1;

    public int ByteAt(int address)
    {
        int offset = address - _windowAddress;
        int at = (uint)offset < (uint)_windowLength ? _windowStart + offset : MoveWindow(address);
        return Window[at];
    }

    public void Read(int address, byte[] buffer, int offset, int count)
    {
        while (count > 0)
        {
            int at = Locate(address);
            int size = Limit - at < count ? Limit - at : count;
            Array.Copy(Window, at, buffer, offset, size);
            address += size;
            offset += size;
            count -= size;
        }
    }

    private int MoveWindow(int address)
    {
        int tailAddress = JournalAddress + journal.TailStart;
        if (address >= tailAddress)
        {
            Window = journal.Tail;
            _windowAddress = tailAddress;
            _windowStart = 0;
            _windowLength = journal.Length - journal.TailStart;
        }
        else
        {
            int page = address / PageSize;
            int slot = page % pages;
            int first = page * PageSize;
            int length = first < JournalAddress && Length - first < PageSize ? Length - first : PageSize;
            if (_pageInSlot[slot] != page)
            {
                Load(page, slot, length);
            }

            Window = _cache;
            _windowAddress = first;
            _windowStart = slot * SlotSize;
            _windowLength = length;
        }

        Limit = _windowStart + _windowLength;
        return _windowStart + address - _windowAddress;
    }

    private void Load(int page, int slot, int length)
    {
        int first = page * PageSize;
        string path = first < JournalAddress ? Path : journal.Path;
        _windowLength = 0;
        _pageInSlot[slot] = -1;
        int read = card.Read(path, first & (JournalAddress - 1), _cache, slot * SlotSize, length);
        if (read != length)
        {
            throw new CardException(CardException.CannotRead);
        }

        if (length < PageSize)
        {
            Array.Clear(_cache, (slot * SlotSize) + length, Padding);
        }

        _pageInSlot[slot] = page;
    }
}
