using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The files that were last left, newest first, each with its bookmark. They live on the card alone.</summary>
internal sealed class RecentFiles(Card card, TextHandler tell)
{
    public const string Path = CardPath.Private + "/recent";

    private const int Most = 12;

    private readonly StoredTexts _files = new(card, Path, Most);

    public StoredTexts Paths()
    {
        Load();
        return _files.Detach();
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

        int index = Find(path);
        return index < 0 ? null : _files.NoteAt(index);
    }

    public void Add(string path, byte[] bookmark)
    {
        Load();
        _files.Remove(Find(path));
        _files.Insert(0, path, bookmark);
        _files.Store();
    }

    /// <summary>Gives a file's place and bookmark to its new path, or drops them if that is null.</summary>
    public void Move(string from, string? to)
    {
        Load();
        if (Find(from) < 0)
        {
            return;
        }

        if (to != null && !CardPath.Same(from, to))
        {
            // An entry with that path is of a file that a computer has removed.
            _files.Remove(Find(to));
        }

        int index = Find(from);
        byte[] bookmark = _files.NoteAt(index);
        _files.Remove(index);
        if (to != null)
        {
            _files.Insert(index, to, bookmark);
        }

        _files.Store();
    }

    private void Load()
    {
        _files.Load();
        if (_files.FoundDamage)
        {
            // Both copies are written afresh, so that the player hears of the damage only once.
            _files.Store();
            _files.Store();
            tell("The list of recent files was damaged, and may lack some");
        }
    }

    private int Find(string path)
    {
        int index = 0;
        while (index < _files.Count && !CardPath.Same(_files.TextAt(index), path))
        {
            index++;
        }

        return index < _files.Count ? index : -1;
    }
}
