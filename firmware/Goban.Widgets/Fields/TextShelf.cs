using System;
using Goban.Platform;

namespace Goban.Widgets;

/// <summary>The last few texts of a kind that the player typed, newest first, each under a key. A card that fails has none.</summary>
internal sealed class TextShelf(Card card, string path)
{
    private const int Most = 8;

    private readonly StoredTexts _texts = new(card, path, Most);

    /// <summary>What was left in a field without being accepted.</summary>
    public static TextShelf Drafts(Card card) => new(card, CardPath.Private + "/drafts");

    /// <summary>The players' names.</summary>
    public static TextShelf Names(Card card) => new(card, CardPath.Private + "/names");

    /// <summary>Makes a key of a text, by a checksum that goes on from another key.</summary>
    public static int KeyOf(Card card, string text, int key = 0)
    {
        char[] letters = text.ToCharArray();
        int count = letters.Length < card.Block.Length / 2 ? letters.Length : card.Block.Length / 2;
        StoredTexts.Put(letters, count, card.Block, 0);
        return card.Checksum.Crc32(key, card.Block, 0, 2 * count);
    }

    public string[] All()
    {
        TryLoad();
        return _texts.Texts();
    }

    public string? Get(int key) => TryLoad() && Find(key) is >= 0 and int index ? _texts.TextAt(index) : null;

    /// <summary>Puts a text first, in place of any with its key. The oldest give way.</summary>
    /// <param name="text">Null to only remove.</param>
    /// <returns>False if the card did not keep it.</returns>
    public bool Set(int key, string? text)
    {
        byte[] note = new byte[4];
        Bytes.PutInt(note, 0, key);
        try
        {
            _texts.Load();
            _texts.Remove(Find(key));
            if (text != null && !_texts.Insert(0, text, note))
            {
                return false;
            }

            _texts.Store();
            return true;
        }
        catch (CardException)
        {
            return false;
        }
    }

    private bool TryLoad()
    {
        try
        {
            _texts.Load();
            return true;
        }
        catch (CardException)
        {
            return false;
        }
    }

    private int Find(int key)
    {
        int index = _texts.Count - 1;
        while (index >= 0 && BitConverter.ToInt32(_texts.NoteAt(index), 0) != key)
        {
            index--;
        }

        return index;
    }
}
