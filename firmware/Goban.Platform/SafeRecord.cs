using System;

namespace Goban.Platform;

/// <summary>
/// A small record that survives a power cut at any moment. It is written to two files in turn and read back, so one of
/// them is always whole. A file holds a CRC-32 of the rest, a sequence number, the length and then the contents.
/// </summary>
internal sealed class SafeRecord(Card card, string path)
{
    /// <summary>Where the contents start in the buffers given to <see cref="Load"/> and <see cref="Store"/>.</summary>
    public const int Start = 12;

    private const int SequenceAt = 4;
    private const int EndAt = 8;

    private readonly string _even = path + ".0";
    private readonly string _odd = path + ".1";
    private int _sequence = -1;

    /// <summary>Whether the last <see cref="Load"/> met a file that was not whole.</summary>
    public bool FoundDamage { get; private set; }

    /// <summary>Whether the last <see cref="Load"/> found both files whole, so that no newer record can have been lost.</summary>
    public bool FoundBoth { get; private set; }

    /// <summary>Reads the newest whole record.</summary>
    /// <returns>Where its contents end in <paramref name="buffer"/>, or 0 if there is none.</returns>
    public int Load(byte[] buffer)
    {
        FoundDamage = false;
        int even = ReadSequence(_even, buffer);
        int odd = ReadSequence(_odd, buffer);
        FoundBoth = even != 0 && odd != 0;
        if (even > odd)
        {
            ReadSequence(_even, buffer);
        }

        _sequence = even > odd ? even : odd;
        return _sequence == 0 ? 0 : BitConverter.ToInt32(buffer, EndAt);
    }

    /// <summary>Replaces the record by the bytes from <see cref="Start"/> to <paramref name="end"/>. It spoils the buffer.</summary>
    public void Store(byte[] buffer, int end)
    {
        if (_sequence < 0)
        {
            // The card was away at power-on. What it holds must not outrank this record.
            Load(new byte[buffer.Length]);
        }

        int sequence = _sequence + 1;
        string file = (sequence & 1) == 0 ? _even : _odd;
        Bytes.PutInt(buffer, SequenceAt, sequence);
        Bytes.PutInt(buffer, EndAt, end);
        Bytes.PutInt(buffer, 0, card.Checksum.Crc32(0, buffer, SequenceAt, end - SequenceAt));
        card.Write(file, 0, buffer, 0, end);
        card.Close(file);
        if (ReadSequence(file, buffer) != sequence)
        {
            throw new CardException(CardException.CannotWrite);
        }

        _sequence = sequence;
    }

    /// <summary>Removes the record, after <see cref="Load"/>. The older file goes first, so that a cut never brings an older record back.</summary>
    public void Delete()
    {
        card.Delete((_sequence & 1) == 0 ? _odd : _even);
        card.Delete((_sequence & 1) == 0 ? _even : _odd);
        _sequence = 0;
    }

    private int ReadSequence(string file, byte[] buffer)
    {
        if (!card.Exists(file))
        {
            return 0;
        }

        int length = card.Read(file, 0, buffer, 0, buffer.Length);
        card.Close(file);
        int end = length < Start ? 0 : BitConverter.ToInt32(buffer, EndAt);
        if (end < Start || end > length
            || BitConverter.ToInt32(buffer, 0) != card.Checksum.Crc32(0, buffer, SequenceAt, end - SequenceAt))
        {
            FoundDamage |= length > 0;
            return 0;
        }

        return BitConverter.ToInt32(buffer, SequenceAt);
    }
}
