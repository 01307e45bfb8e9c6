using System;

namespace Goban.Platform;

/// <summary>
/// A short list of texts on the card, each with a note of a few bytes. It is worked on in the card's block, so nothing else may
/// use the card between <see cref="Load"/> and <see cref="Store"/>. After the format version, an entry is the lengths of its
/// text and note, four bytes each, the text in UTF-16, and the note.
/// </summary>
internal sealed class StoredTexts(Card card, string path, int most)
{
    private const int FormatVersion = 1;
    private const int First = SafeRecord.Start + 1;
    private const int Header = 8;

    private readonly SafeRecord _record = new(card, path);
    private byte[] _bytes = card.Block;
    private int _end = First;

    public int Count { get; private set; }

    public bool FoundDamage => _record.FoundDamage;

    /// <summary>Writes letters as UTF-16.</summary>
    public static void Put(char[] letters, int count, byte[] bytes, int at)
    {
        for (int index = 0; index < count; index++)
        {
            bytes[at++] = (byte)letters[index];
            bytes[at++] = (byte)(letters[index] >> 8);
        }
    }

    public void Load()
    {
        Count = 0;
        _end = _record.Load(_bytes);
        _end = _end > First && _bytes[SafeRecord.Start] == FormatVersion ? _end : First;
        for (int at = First; at < _end; at = After(at))
        {
            Count++;
        }
    }

    /// <summary>Moves what was loaded out of the card's block, so that it can be read for any time. It can then no longer be changed.</summary>
    public StoredTexts Detach()
    {
        byte[] bytes = new byte[_end];
        Array.Copy(_bytes, bytes, _end);
        _bytes = bytes;
        return this;
    }

    public void Store()
    {
        _bytes[SafeRecord.Start] = FormatVersion;
        _record.Store(_bytes, _end);
    }

    public string[] Texts()
    {
        string[] texts = new string[Count];
        for (int index = 0; index < texts.Length; index++)
        {
            texts[index] = TextAt(index);
        }

        return texts;
    }

    public string TextAt(int index)
    {
        int at = Offset(index);
        char[] letters = new char[BitConverter.ToInt32(_bytes, at)];
        byte[] bytes = _bytes;
        int letter = 0;

        // A page of recent files is decoded before it shows, so the letters are taken four at a time.
        for (at += Header; letter + 3 < letters.Length; letter += 4, at += 8)
        {
            long four = BitConverter.ToInt64(bytes, at);
            letters[letter] = (char)four;
            letters[letter + 1] = (char)(four >>> 16);
            letters[letter + 2] = (char)(four >>> 32);
            letters[letter + 3] = (char)(four >>> 48);
        }

        for (; letter < letters.Length; letter++, at += 2)
        {
            letters[letter] = BitConverter.ToChar(bytes, at);
        }

        return new string(letters);
    }

    public byte[] NoteAt(int index)
    {
        int at = Offset(index);
        byte[] note = new byte[BitConverter.ToInt32(_bytes, at + 4)];
        Array.Copy(_bytes, After(at) - note.Length, note, 0, note.Length);
        return note;
    }

    /// <param name="index">-1 for none.</param>
    public void Remove(int index)
    {
        if (index >= 0)
        {
            int at = Offset(index);
            int after = After(at);
            Array.Copy(_bytes, after, _bytes, at, _end - after);
            _end -= after - at;
            Count--;
        }
    }

    /// <summary>Puts an entry before another. The last ones give way.</summary>
    /// <returns>False if there is no room for it there.</returns>
    public bool Insert(int index, string text, byte[] note)
    {
        char[] letters = text.ToCharArray();
        int size = Header + (2 * letters.Length) + note.Length;
        int at = Offset(index);
        if (at + size > _bytes.Length)
        {
            return false;
        }

        while (Count >= most || _end + size > _bytes.Length)
        {
            Remove(Count - 1);
        }

        Array.Copy(_bytes, at, _bytes, at + size, _end - at);
        Bytes.PutInt(_bytes, at, letters.Length);
        Bytes.PutInt(_bytes, at + 4, note.Length);
        Put(letters, letters.Length, _bytes, at + Header);
        Array.Copy(note, 0, _bytes, at + size - note.Length, note.Length);
        _end += size;
        Count++;
        return true;
    }

    private int After(int at) => at + Header + (2 * BitConverter.ToInt32(_bytes, at)) + BitConverter.ToInt32(_bytes, at + 4);

    private int Offset(int index)
    {
        int at = First;
        for (; index > 0; index--)
        {
            at = After(at);
        }

        return at;
    }
}
