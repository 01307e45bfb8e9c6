using System;
using Goban.Game;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The files of a folder that have some words in their name, or in the players, event or name of one of their games. It grows as the search goes on.</summary>
internal sealed class FolderSearch(Shell shell, FileActions files, FolderListing listing, string words)
    : FileList(shell, files, "Search: " + words, words.ToLower())
{
    private const int Growth = 16;

    /// <summary>The search stops here, so that its memory has a bound.</summary>
    private const int MostFound = 256;

    private readonly string _wanted = words.ToLower();

    /// <summary>The place in the folder of each file that was found.</summary>
    private int[] _found = new int[Growth];
    private int _count;
    private int _next;
    private FileDetails? _reading;

    public override int Count => _count;

    public override bool IsFilling => IsSearching || base.IsFilling;

    protected override string WhenEmpty => IsSearching ? "Searching…" : "No match in this folder";

    protected override string Hint => IsSearching ? Percentage.Of(_next, listing.Count).ToString() + "%" : _next < listing.Count ? "First " + _count.ToString() : "";

    private bool IsSearching => _next < listing.Count && _count < MostFound;

    /// <summary>Makes the field that asks what to search for.</summary>
    public static Screen Ask(Shell shell, FileActions files, FolderListing listing) => new TextField(shell, "Player or Event", "", text =>
    {
        if (text.Trim() == "")
        {
            return "Type a part of the name of a player or an event";
        }

        shell.Push(new FolderSearch(shell, files, listing, text.Trim()));
        return null;
    });

    public override Row RowAt(int index)
    {
        string? name = listing.NameAt(_found[index]);
        return name == null ? new Row("", "", null) : RowOf(index, CardPath.Join(listing.Folder, name), name, "", () => Open(name));
    }

    public override void FindAll()
    {
        while (IsSearching)
        {
            Search();
            Shell.Invalidate();
        }
    }

    public override void Fill()
    {
        if (base.IsFilling)
        {
            // Only one file is read at a time.
            _reading = null;
            base.Fill();
            return;
        }

        string hint = Hint;
        int count = _count;
        Search();
        if (hint != Hint || count != _count)
        {
            PaintTitleBar();
        }

        if (count != _count || (_count == 0 && !IsSearching))
        {
            Shell.Touch();
        }
    }

    private void Search()
    {
        string? name = listing.NameAt(_next);
        bool isFound = false;
        if (name != null && !FolderListing.IsFolder(name) && !(isFound = SummaryReader.HasWords(CardPath.WithoutExtension(name), _wanted)))
        {
            FileSummary? summary = (_reading ??= Files.Details(_wanted)).Get(0, CardPath.Join(listing.Folder, name), true);
            if (summary == null)
            {
                return;
            }

            isFound = summary.Found > 0;
        }

        if (isFound)
        {
            int[] found = _count < _found.Length ? _found : new int[_count + Growth];
            Array.Copy(_found, found, _count);
            (_found = found)[_count++] = _next;
        }

        _next++;
    }

    private void Open(string name)
    {
        string path = CardPath.Join(listing.Folder, name);
        int game = Files.Details(_wanted).GetNow(0, 0, path).Found;
        _reading = null;
        listing.Forget();
        Files.Open(path, game - 1);
    }
}
