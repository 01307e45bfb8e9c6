using System;
using Goban.Import;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// The subfolders and game files of a folder, in order. It holds a window of them and lists the folder again to move the
/// window, so its memory does not depend on the folder's size; or, given spare memory, all as <see cref="SortedNames"/>.
/// A subfolder's name starts with a slash.
/// </summary>
internal sealed class FolderListing
{
    private const int WindowSize = 24;
    private const int EntriesPerReport = 64;

    private readonly Card _card;
    private readonly LongWork? _longWork;
    private readonly NameOrder _order = new();
    private readonly string?[] _window = StringArray.OfNulls(WindowSize);
    private readonly string? _around;
    private SortedNames? _all;
    private int _first;
    private int _held;

    // While listing: 1 to keep the first names from the anchor on, -1 to keep the last ones up to it.
    private int _direction;
    private char[]? _anchor;
    private char[]? _farthest;
    private int _behind;

    /// <param name="around">A name at which the window starts, whose place is then <see cref="Start"/>.</param>
    /// <param name="longWork">Shows the progress, on a card whose folders take long.</param>
    /// <param name="hasSpareMemory">If so, nothing is known before <see cref="Step"/> has made it <see cref="IsReady"/>.</param>
    public FolderListing(Card card, string folder, string? around = null, LongWork? longWork = null, bool hasSpareMemory = false)
    {
        _card = card;
        _longWork = longWork;
        _around = around;
        Folder = folder;
        if (!hasSpareMemory)
        {
            ListAround();
        }
    }

    public string Folder { get; }

    public bool IsReady { get; private set; }

    /// <summary>Whether the next <see cref="Step"/> is short.</summary>
    public bool IsQuick => _all == null ? !IsSlowToRead : !_all.IsTooLarge;

    public int Count { get; private set; }

    /// <summary>The index of the name given to the constructor, or of the one that follows where it would be.</summary>
    public int Start { get; private set; }

    private bool IsSlowToRead => _card.Limits is { } limits && limits.KnownEntries(Folder) < 0;

    public static bool IsFolder(string name) => name[0] == NameOrder.FolderMark;

    public static bool IsGame(string name) => CardPath.Extension(name) switch
    {
        ".sgf" or ".sgfs" or ".mgt" => true,

        // Forums and mail programs add this to an attachment.
        ".txt" => CardPath.Extension(CardPath.WithoutExtension(name)) == ".sgf",
        _ => Converter.IsForeign(name),
    };

    /// <param name="name">With a slash before it, if it is a folder's.</param>
    public static bool IsShown(string name) => IsFolder(name) ? name[1] != '.' : name[0] != '.' && IsGame(name);

    public void Step()
    {
        if (_all == null)
        {
            AnnounceIfSlow();
            _all = new SortedNames(_card, Folder);
        }
        else if (_all.IsTooLarge)
        {
            _all = null;
            ListAround();
        }
        else if (!_all.IsSorted)
        {
            _all.Step();
        }
        else
        {
            Count = _all.Count;
            Start = _around == null ? 0 : _all.PlaceOf(_around);
            IsReady = true;
        }
    }

    /// <summary>Says whether the folder is as it was when it was read, if it has been.</summary>
    public bool IsCurrent() => _all == null || (!IsSlowToRead && _all.IsCurrent(_card, Folder));

    /// <summary>Returns the index of a name, or of the one that follows where it would be.</summary>
    public int PlaceOf(string name)
    {
        if (_all != null)
        {
            return _all.PlaceOf(name);
        }

        List(name, 1);
        return _first;
    }

    /// <summary>Visits the entries in any order, those too that are not shown.</summary>
    public void VisitAll(EntryVisitor visit) => _card.List(Folder, visit);

    /// <returns>Null if the folder has shrunk and has no such entry.</returns>
    public string? NameAt(int index)
    {
        if (_all != null)
        {
            return index < Count ? _all[index] : null;
        }

        while (index < Count && (index < _first || index >= _first + _held))
        {
            int direction = index < _first ? -1 : 1;
            int toEnd = direction < 0 ? index : Count - 1 - index;
            int toWindow = direction < 0 ? _first - index : index - _first - _held;
            if (_held < WindowSize / 2 || toEnd < toWindow)
            {
                List(null, index < Count / 2 ? 1 : -1);
            }
            else
            {
                // A neighbour keeps half of the window, so that the rows on the screen stay in it.
                int keep = toWindow < WindowSize / 2 ? WindowSize / 2 : 1;
                List(_window[direction < 0 ? keep - 1 : _held - keep], direction);
            }
        }

        return index < Count ? _window[index - _first] : null;
    }

    /// <summary>Gives up the window's memory. The next <see cref="NameAt"/> lists the folder again.</summary>
    public void Forget()
    {
        while (_held > 0)
        {
            _window[--_held] = null;
        }
    }

    private void ListAround()
    {
        List(_around, 1);
        Start = _first;
        IsReady = true;
    }

    private void AnnounceIfSlow()
    {
        if (IsSlowToRead)
        {
            _longWork?.Announce("Reading the folder...");
        }
    }

    private void List(string? anchor, int direction)
    {
        _anchor = anchor?.ToCharArray();
        _direction = direction;
        _farthest = null;
        Count = _held = _behind = 0;
        _card.List(Folder, _longWork != null && _card.Limits is { } limits ? WithProgress(_longWork, limits) : Visit);
        _anchor = _farthest = null;
        _first = direction > 0 ? _behind : Count - _behind - _held;
        for (int low = 0, high = _held - 1; direction < 0 && low < high; low++, high--)
        {
            string? name = _window[low];
            _window[low] = _window[high];
            _window[high] = name;
        }
    }

    private EntryVisitor WithProgress(LongWork longWork, IStorageLimits limits)
    {
        AnnounceIfSlow();
        int seen = 0;
        return (name, isFolder) =>
        {
            if (++seen % EntriesPerReport == 0 && limits.KnownEntries(Folder) is > 0 and int entries)
            {
                longWork.Show(100 * seen / entries);
            }

            Visit(name, isFolder);
        };
    }

    private void Visit(string name, bool isFolder)
    {
        name = isFolder ? "/" + name : name;
        if (!IsShown(name))
        {
            return;
        }

        char[] letters = name.ToCharArray();
        Count++;
        if (_anchor != null && Precedes(letters, _anchor))
        {
            _behind++;
        }
        else if (_farthest == null || Precedes(letters, _farthest))
        {
            Insert(name, PlaceInWindow(letters));
        }
    }

    private bool Precedes(char[] one, char[] other) => _order.Compare(one, other) * _direction < 0;

    private int PlaceInWindow(char[] letters)
    {
        int low = 0;
        int high = _held;

        // Folders are mostly listed in order, so the front is tried first.
        for (int middle = 0; low < high; middle = (low + high) / 2)
        {
            if (Precedes(letters, _window[middle]!.ToCharArray()))
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }

    private void Insert(string name, int place)
    {
        _held += _held < WindowSize ? 1 : 0;
        Array.Copy(_window, place, _window, place + 1, _held - place - 1);
        _window[place] = name;
        _farthest = _held == WindowSize ? _window[WindowSize - 1]!.ToCharArray() : null;
    }
}
