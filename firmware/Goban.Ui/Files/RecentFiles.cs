using System;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// The files that were last left, newest first, each with its bookmark. They live on the card alone. After the format
/// version, an entry is the lengths of its path and bookmark, four bytes each, the path in UTF-16, and the bookmark.
/// </summary>
internal sealed class RecentFiles(Card card, TextHandler tell)
{
    public const string Path = CardPath.Private + "/recent";

    private const int FormatVersion = 1;
    private const int Most = 12;
    private const int First = SafeRecord.Start + 1;
    private const int Header = 8;

    private readonly SafeRecord _record = new(card, Path);
    private readonly byte[] _bytes = card.Block;
    private int _end;

    public string[] Paths()
    {
        Load();
        int count = 0;
        for (int at = First; at < _end; at = After(at))
        {
            count++;
        }

        string[] paths = new string[count];
        for (int index = 0, at = First; index < count; index++, at = After(at))
        {
            paths[index] = PathAt(at);
        }

        return paths;
    }

    /// <returns>Null for a file that is not a recent one, or if the card fails.</returns>
    public byte[]? BookmarkOf(string path)
    {
        try
        {
            Load();
        }
        catch (CardException)
        {
            return null;
        }

        int at = Find(path);
        return at == _end ? null : BookmarkAt(at);
    }

    public void Add(string path, byte[] bookmark)
    {
        Load();
        Remove(Find(path));
        Insert(First, path, bookmark);
        Store();
    }

    /// <summary>Gives a file's place and bookmark to its new path, or drops them if that is null.</summary>
    public void Move(string from, string? to)
    {
        Load();
        if (Find(from) == _end)
        {
            return;
        }

        if (to != null && !CardPath.Same(from, to))
        {
            // An entry with that path is of a file that a computer has removed.
            Remove(Find(to));
        }

        int at = Find(from);
        byte[] bookmark = BookmarkAt(at);
        Remove(at);
        if (to != null)
        {
            Insert(at, to, bookmark);
        }

        Store();
    }

    private byte[] BookmarkAt(int at)
    {
        byte[] bookmark = new byte[BitConverter.ToInt32(_bytes, at + 4)];
        Array.Copy(_bytes, After(at) - bookmark.Length, bookmark, 0, bookmark.Length);
        return bookmark;
    }

    private void Remove(int at)
    {
        if (at < _end)
        {
            int after = After(at);
            Array.Copy(_bytes, after, _bytes, at, _end - after);
            _end -= after - at;
        }
    }

    /// <summary>Puts an entry before another. The oldest give way, which may be this one.</summary>
    private void Insert(int place, string path, byte[] bookmark)
    {
        char[] letters = path.ToCharArray();
        int size = Header + (2 * letters.Length) + bookmark.Length;
        int kept = First;
        for (int count = 1; count < Most && kept < _end && After(kept) + size <= _bytes.Length; count++)
        {
            kept = After(kept);
        }

        if (kept < place)
        {
            return;
        }

        Array.Copy(_bytes, place, _bytes, place + size, kept - place);
        Bytes.PutInt(_bytes, place, letters.Length);
        Bytes.PutInt(_bytes, place + 4, bookmark.Length);
        for (int index = 0, at = place + Header; index < letters.Length; index++)
        {
            _bytes[at++] = (byte)letters[index];
            _bytes[at++] = (byte)(letters[index] >> 8);
        }

        Array.Copy(bookmark, 0, _bytes, place + size - bookmark.Length, bookmark.Length);
        _end = kept + size;
    }

    private void Load()
    {
        _end = _record.Load(_bytes);
        _end = _end > First && _bytes[SafeRecord.Start] == FormatVersion ? _end : First;
        if (_record.FoundDamage)
        {
            // Both copies are written afresh, so that the player hears of the damage only once.
            Store();
            Store();
            tell("The list of recent files was damaged, and may lack some");
        }
    }

    private void Store()
    {
        _bytes[SafeRecord.Start] = FormatVersion;
        _record.Store(_bytes, _end);
    }

    private int After(int at) => at + Header + (2 * BitConverter.ToInt32(_bytes, at)) + BitConverter.ToInt32(_bytes, at + 4);

    private int Find(string path)
    {
        int at = First;
        while (at < _end && !CardPath.Same(PathAt(at), path))
        {
            at = After(at);
        }

        return at;
    }

    private string PathAt(int at)
    {
        char[] letters = new char[BitConverter.ToInt32(_bytes, at)];
        for (int index = 0; index < letters.Length; index++)
        {
            letters[index] = BitConverter.ToChar(_bytes, at + Header + (2 * index));
        }

        return new string(letters);
    }
}
