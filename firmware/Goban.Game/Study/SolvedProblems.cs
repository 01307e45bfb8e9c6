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
    private const int Version = 1;
    private const int Mark = 'G' | ('b' << 8) | ('S' << 16) | (Version << 24);

    /// <summary>Returns a checksum of a path, whatever its case, as FAT ignores that.</summary>
    public static int KeyOf(Card card, string path)
    {
        int length = 0;
        foreach (char character in path.ToCharArray())
        {
            card.Block[length++] = (byte)(character is >= 'A' and <= 'Z' ? character | 0x20 : character);
            card.Block[length++] = (byte)(character >> 8);
        }

        return card.Checksum.Crc32(0, card.Block, 0, length);
    }

    /// <summary>Returns the key of the problem that starts at the current node.</summary>
    public int KeyOf(Session session)
    {
        byte[] place = session.Bookmark();
        return card.Checksum.Crc32(KeyOf(card, session.Path), place, 0, place.Length);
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
