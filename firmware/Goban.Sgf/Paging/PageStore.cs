using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// Where pools put the pages that do not fit in memory. Each page ends in a CRC and is read back, because a write can
/// fail unnoticed. While the card takes nothing, a limited number of pages wait on the heap, so that play goes on.
/// </summary>
internal sealed class PageStore(Card card)
{
    public const int PageSize = 512;
    public const int Payload = PageSize - 4;

    /// <summary>The most pages that wait on the heap.</summary>
    public const int MaxWaiting = 32;

    /// <summary>One page, for a pool that must convert its contents on the way.</summary>
    public readonly byte[] Buffer = new byte[PageSize];

    private WaitingPage? _waiting;
    private int _waitingCount;
    private int _losses;
    private bool _hasWritten;

    /// <summary>A page was lost or found no room, so what was built on the pools must be built again.</summary>
    public bool Failed { get; set; }

    public void Reset()
    {
        _waiting = null;
        _waitingCount = 0;
        _losses = card.Losses;
        Failed = _hasWritten = false;
    }

    /// <summary>Fails now, rather than in the player's next command, if pages may have been lost with the card.</summary>
    public void CheckLosses()
    {
        Failed |= _hasWritten && card.Losses != _losses;
        _losses = card.Losses;
    }

    /// <summary>Stores a page, whose last four bytes it fills in. It uses the card's block.</summary>
    /// <param name="seed">Any number that tells this use of the file from earlier ones.</param>
    /// <param name="mayWait">How many pages may be waiting before this one is refused.</param>
    /// <returns>False if the page had to wait on the heap.</returns>
    public bool Write(string path, int page, byte[] bytes, int at, int seed, int mayWait)
    {
        int crc = card.Checksum.Crc32(seed + page, bytes, at, Payload);
        Bytes.PutInt(bytes, at + Payload, crc);
        WaitingPage? waiting = FindWaiting(path, page);
        if (waiting == null)
        {
            if (TryWrite(path, page, bytes, at, seed, crc))
            {
                return _hasWritten = true;
            }

            if (_waitingCount >= mayWait)
            {
                throw new CardException(CardException.CannotWrite);
            }

            waiting = _waiting = new WaitingPage(path, page, _waiting);
            _waitingCount++;
        }

        Array.Copy(bytes, at, waiting.Bytes, 0, PageSize);
        return false;
    }

    /// <summary>Reads a page that was written.</summary>
    public void Read(string path, int page, byte[] bytes, int at, int seed)
    {
        WaitingPage? waiting = FindWaiting(path, page);
        if (waiting != null)
        {
            Array.Copy(waiting.Bytes, 0, bytes, at, PageSize);
        }
        else if (!TryRead(path, page, bytes, at, seed) || card.Losses != _losses)
        {
            Failed = true;
            throw new CardException(CardException.CannotRead);
        }
    }

    /// <returns>False if the card has no such page, or it is not whole.</returns>
    public bool TryRead(string path, int page, byte[] bytes, int at, int seed) =>
        card.Read(path, page * PageSize, bytes, at, PageSize) == PageSize
        && BitConverter.ToInt32(bytes, at + Payload) == card.Checksum.Crc32(seed + page, bytes, at, Payload);

    private bool TryWrite(string path, int page, byte[] bytes, int at, int seed, int crc)
    {
        try
        {
            card.Write(path, page * PageSize, bytes, at, PageSize);
            return TryRead(path, page, card.Block, 0, seed) && BitConverter.ToInt32(card.Block, Payload) == crc;
        }
        catch (CardException)
        {
            return false;
        }
    }

    private WaitingPage? FindWaiting(string path, int page)
    {
        WaitingPage? waiting = _waiting;
        while (waiting != null && (waiting.Page != page || waiting.Path != path))
        {
            waiting = waiting.Next;
        }

        return waiting;
    }

    private sealed class WaitingPage(string path, int page, WaitingPage? next)
    {
        public readonly string Path = path;
        public readonly int Page = page;
        public readonly WaitingPage? Next = next;
        public readonly byte[] Bytes = new byte[PageSize];
    }
}
