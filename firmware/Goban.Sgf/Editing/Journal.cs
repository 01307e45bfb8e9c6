using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// The edits since the file was opened, as bytes that only grow. It is both the record that is replayed after a power
/// cut and the place where edited nodes' text lives. Its last pages stay in memory; no byte leaves them unverified.
/// </summary>
internal sealed class Journal(Card card, int pages) : INumberSink
{
    /// <summary>The bytes from <see cref="TailStart"/>, which is on a page's edge, to <see cref="Length"/>.</summary>
    public readonly byte[] Tail = new byte[pages * SgfText.PageSize];

    public int TailStart;
    public int Length;

    /// <summary>Which of two files is used, so that a new journal never overwrites the one that power-on would replay.</summary>
    public bool IsSecond { get; private set; }

    public string Path => IsSecond ? CardPath.Private + "/journal.1" : CardPath.Private + "/journal.0";

    /// <summary>The signature of the part that is known to be on the card.</summary>
    public Signature Safe { get; private set; } = new(0, 0);

    /// <summary>While set, the file belongs to an earlier sitting and must not be written.</summary>
    public bool IsLocked { get; set; }

    public void Clear(bool isSecond)
    {
        IsSecond = isSecond;
        TailStart = Length = 0;
        Safe = new Signature(0, 0);
    }

    /// <summary>Takes up the start of the journal on the card.</summary>
    /// <returns>False if the card does not hold bytes with that signature.</returns>
    public bool Load(bool isSecond, Signature signature)
    {
        Clear(isSecond);
        if (signature.Length == 0)
        {
            return true;
        }

        if (!card.Exists(Path) || card.Length(Path) < signature.Length || card.Crc(Path, 0, signature.Length, 0) != signature.Crc)
        {
            return false;
        }

        LoadTail(signature);
        return true;
    }

    /// <summary>Drops everything from <paramref name="length"/> on.</summary>
    public void Truncate(int length)
    {
        if (length < Safe.Length)
        {
            LoadTail(new Signature(length, card.Crc(Path, 0, length, 0)));
        }

        Length = length;
    }

    /// <summary>Makes sure that so many bytes, up to a page, can be added without the card.</summary>
    public void Reserve(int count)
    {
        if (Length - TailStart + count > Tail.Length)
        {
            if (Safe.Length < TailStart + SgfText.PageSize)
            {
                Flush();
            }

            TailStart += SgfText.PageSize;
            Array.Copy(Tail, SgfText.PageSize, Tail, 0, Length - TailStart);
        }
    }

    public void Put(int value)
    {
        Reserve(1);
        Tail[Length++ - TailStart] = (byte)value;
    }

    /// <summary>Adds up to a page of bytes.</summary>
    public void Put(byte[] bytes, int offset, int count)
    {
        Reserve(count);
        Array.Copy(bytes, offset, Tail, Length - TailStart, count);
        Length += count;
    }

    /// <summary>Adds a number in the form of <see cref="RecordBuffer"/>.</summary>
    public void PutNumber(int number)
    {
        for (; number >= 0x80; number >>= 7)
        {
            Put(number | 0x80);
        }

        Put(number);
    }

    /// <summary>Appends to the file what it lacks, and reads that back. Bytes that are safe are never written again.</summary>
    public void Flush()
    {
        int from = Safe.Length;
        int count = Length - from;
        if (count == 0)
        {
            return;
        }

        if (IsLocked)
        {
            throw new CardException(CardException.CannotWrite);
        }

        if (from == 0)
        {
            card.Create(Path);
        }

        int crc = card.Checksum.Crc32(Safe.Crc, Tail, from - TailStart, count);
        card.Write(Path, from, Tail, from - TailStart, count);
        card.Close(Path);
        if (card.Length(Path) < Length || card.Crc(Path, from, count, Safe.Crc) != crc)
        {
            throw new CardException(CardException.CannotWrite);
        }

        Safe = new Signature(Length, crc);
    }

    private void LoadTail(Signature signature)
    {
        int start = ((signature.Length / SgfText.PageSize) - pages + 1) * SgfText.PageSize;
        start = start < 0 ? 0 : start;
        card.Read(Path, start, Tail, 0, signature.Length - start);
        TailStart = start;
        Length = signature.Length;
        Safe = signature;
    }
}
