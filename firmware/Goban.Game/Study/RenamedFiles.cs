using System;
using Goban.Platform;

namespace Goban.Game;

/// <summary>
/// Gives each file a seed that outlasts renaming: the key of the path that it first had. The log only grows at its end.
/// An entry is the key of the old path, that of the new path or 0, and a checksum of those and of its place.
/// </summary>
internal sealed class RenamedFiles(Card card)
{
    public const string Path = CardPath.Private + "/renamed.bin";
    public const int Nowhere = 0;

    private const int EntrySize = 12;
    private const int CheckAt = 8;
    private const int Version = 1;
    private const int Mark = 'G' | ('b' << 8) | ('R' << 16) | (Version << 24);

    /// <summary>Adds an entry, unless it repeats the last rename.</summary>
    /// <exception cref="CardException">The card did not keep it.</exception>
    public void Add(int from, int to)
    {
        int length = Length();
        if (length > 0 && to != Nowhere && Holds(length - EntrySize, from, to))
        {
            return;
        }

        // What a cut has spoilt is overwritten, so that the last entry is always the last rename.
        length -= length > 0 && !IsWhole(Read(length - EntrySize, EntrySize), length - EntrySize) ? EntrySize : 0;
        Bytes.PutInt(card.Block, 0, from);
        Bytes.PutInt(card.Block, 4, to);
        Bytes.PutInt(card.Block, CheckAt, Check(0, length));
        card.Write(Path, length, card.Block, 0, EntrySize);
        card.Close(Path);
        if (Length() <= length || !Holds(length, from, to))
        {
            throw new CardException(CardException.CannotWrite);
        }
    }

    /// <summary>Turns the keys of some different paths into the seeds of the files that now lie there.</summary>
    public void ToSeeds(int[] keys, int count)
    {
        byte[] block = card.Block;
        for (int end = Length(), most = block.Length / EntrySize * EntrySize; end > 0; end -= most)
        {
            int start = end > most ? end - most : 0;
            Read(start, end - start);
            for (int at = end - start - EntrySize; at >= 0; at -= EntrySize)
            {
                int from = BitConverter.ToInt32(block, at);
                int successor = Array.IndexOf(keys, from, 0, count);
                int moved = Array.IndexOf(keys, BitConverter.ToInt32(block, at + 4), 0, count);
                if (successor >= 0 && IsWhole(at, start + at))
                {
                    // This file came to a path that another had left, and has solved nothing of that one's.
                    keys[successor] = BitConverter.ToInt32(block, at + CheckAt);
                }

                if (moved >= 0 && IsWhole(at, start + at))
                {
                    keys[moved] = from;
                }
            }
        }
    }

    private int Length() => card.Exists(Path) ? card.Length(Path) / EntrySize * EntrySize : 0;

    /// <returns>Where in the card's block the bytes lie.</returns>
    private int Read(int position, int count) =>
        card.Read(Path, position, card.Block, 0, count) == count ? 0 : throw new CardException(CardException.CannotRead);

    private int Check(int at, int position) => card.Checksum.Crc32(Mark + position, card.Block, at, CheckAt);

    private bool IsWhole(int at, int position) => BitConverter.ToInt32(card.Block, at + CheckAt) == Check(at, position);

    private bool Holds(int position, int from, int to) =>
        IsWhole(Read(position, EntrySize), position) && BitConverter.ToInt32(card.Block, 0) == from && BitConverter.ToInt32(card.Block, 4) == to;
}
