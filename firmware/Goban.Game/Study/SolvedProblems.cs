using System;
using Goban.Platform;

namespace Goban.Game;

/// <summary>
/// Which problems were solved: a file of 32-bit keys after a version mark. It only grows at its end, so a power cut can
/// spoil no more than the key being added, and a spoilt key matches nothing.
/// </summary>
internal sealed class SolvedProblems(Card card)
{
    public const string Path = CardPath.Private + "/solved.bin";

    private const int KeySize = 4;
    private const int KeysPerSlice = 128;
    private const int Version = 1;
    private const int Mark = 'G' | ('b' << 8) | ('S' << 16) | (Version << 24);

    /// <summary>How many keys the file holds.</summary>
    public int Count => Length() is > 0 and int length ? (length / KeySize) - 1 : 0;

    /// <summary>Returns a checksum of a path, whatever its case, as FAT ignores that.</summary>
    /// <param name="start">The key of what comes before <paramref name="path"/>, if that is only the rest.</param>
    public static int KeyOf(Card card, string path, int start = 0)
    {
        byte[] block = card.Block;
        int length = 0;
        foreach (char character in path.ToCharArray())
        {
            block[length++] = (byte)(character is >= 'A' and <= 'Z' ? character | 0x20 : character);
            block[length++] = (byte)(character >> 8);
        }

        return card.Checksum.Crc32(start, block, 0, length);
    }

    /// <summary>Returns the number from which the keys of a file's problems are made. Renaming the file does not change it.</summary>
    public int SeedOf(string path)
    {
        int[] seeds = [KeyOf(card, path)];
        new RenamedFiles(card).ToSeeds(seeds, 1);
        return seeds[0];
    }

    /// <summary>Returns the key of the problem that starts at the current node.</summary>
    public int KeyOf(Session session)
    {
        byte[] place = session.Bookmark();
        return card.Checksum.Crc32(SeedOf(session.Path), place, 0, place.Length);
    }

    /// <summary>Has what was solved in a file follow it to a new path. Doing so twice changes nothing more.</summary>
    /// <exception cref="CardException">The card did not keep it.</exception>
    public void Rename(string oldPath, string newPath)
    {
        int from = KeyOf(card, oldPath);
        int to = KeyOf(card, newPath);
        if (from != to)
        {
            new RenamedFiles(card).Add(from, to);
        }
    }

    /// <summary>Lets the next file at a path start with nothing solved.</summary>
    public void Forget(string path)
    {
        try
        {
            if (Count > 0 && !CardPath.Same(CardPath.Folder(path), CardPath.Recovered))
            {
                new RenamedFiles(card).Add(KeyOf(card, path), RenamedFiles.Nowhere);
            }
        }
        catch (CardException) when (card.Answers())
        {
            // Deleting is the way to make room on a full card, and must not fail for this.
        }
    }

    /// <summary>Counts how many of a slice of the file's keys are among some others.</summary>
    /// <param name="searched">How many of the file's keys were searched before. It grows by the slice.</param>
    public int CountAmong(int[] keys, int count, ref int searched)
    {
        byte[] block = card.Block;
        int found = 0;
        for (int at = card.Read(Path, (searched + 1) * KeySize, block, 0, KeysPerSlice * KeySize) / KeySize * KeySize; (at -= KeySize) >= 0;)
        {
            found += Array.IndexOf(keys, BitConverter.ToInt32(block, at), 0, count) < 0 ? 0 : 1;
        }

        searched += KeysPerSlice;
        return found;
    }

    public bool Contains(int key)
    {
        byte[] block = card.Block;
        for (int position = KeySize, length = Length(); position < length; position += block.Length)
        {
            int count = card.Read(Path, position, block, 0, block.Length);
            for (int at = 0; at + KeySize <= count; at += KeySize)
            {
                if (BitConverter.ToInt32(block, at) == key)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <exception cref="CardException">The card did not keep it.</exception>
    public void Add(int key)
    {
        if (Contains(key))
        {
            return;
        }

        int length = Length();
        if (length == 0)
        {
            card.Create(Path);
            Put(0, Mark);
        }

        Put(length == 0 ? KeySize : length, key);
        card.Close(Path);
        if (!Contains(key))
        {
            throw new CardException(CardException.CannotWrite);
        }
    }

    /// <summary>Returns the length of the mark and the whole keys, or 0 if the file is absent or not this format.</summary>
    private int Length() =>
        card.Exists(Path) && card.Read(Path, 0, card.Block, 0, KeySize) == KeySize && BitConverter.ToInt32(card.Block, 0) == Mark
            ? card.Length(Path) / KeySize * KeySize
            : 0;

    private void Put(int position, int value)
    {
        Bytes.PutInt(card.Block, 0, value);
        card.Write(Path, position, card.Block, 0, KeySize);
    }
}
