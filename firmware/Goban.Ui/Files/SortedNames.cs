using System.Collections;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>All the names of a folder that <see cref="FolderListing"/> shows, held in spare memory and put in order a slice at a time.</summary>
internal sealed class SortedNames
{
    /// <summary>A larger folder is not held.</summary>
    public const int MostEntries = 800;

    private const int ComparisonsPerSlice = 24;

    private readonly NameOrder _order = new();

    /// <summary>As the card gave them.</summary>
    private readonly ArrayList _entries = [];
    private readonly ArrayList _names = [];
    private int _taken;

    public SortedNames(Card card, string folder)
    {
        ArrayList entries = _entries;
        int room = MostEntries + 1;
        card.List(folder, (name, isFolder) =>
        {
            if (room-- > 0)
            {
                entries.Add(isFolder ? "/" + name : name);
            }
        });
    }

    public bool IsTooLarge => _entries.Count > MostEntries;

    public bool IsSorted => _taken == _entries.Count;

    public int Count => _names.Count;

    public string this[int index] => (string)_names[index]!;

    public void Step()
    {
        for (int compared = 0; compared < ComparisonsPerSlice && !IsSorted; compared++)
        {
            string name = (string)_entries[_taken++]!;
            if (FolderListing.IsShown(name))
            {
                _names.Insert(PlaceOf(name, ref compared), name);
            }
        }
    }

    /// <summary>Returns the index of a name, or of the one that follows where it would be.</summary>
    public int PlaceOf(string name)
    {
        int compared = 0;
        return PlaceOf(name, ref compared);
    }

    /// <summary>Says whether the folder still has just these entries.</summary>
    public bool IsCurrent(Card card, string folder)
    {
        var now = new SortedNames(card, folder);
        int index = _entries.Count == now._entries.Count ? _entries.Count : -1;
        while (index > 0 && (string)_entries[index - 1]! == (string)now._entries[index - 1]!)
        {
            index--;
        }

        return index == 0;
    }

    private int PlaceOf(string name, ref int compared)
    {
        char[] letters = name.ToCharArray();
        int low = 0;
        int high = Count;

        // Folders are mostly listed in order, so the end is tried first.
        for (int middle = high - 1; low < high; middle = (low + high) / 2, compared++)
        {
            if (_order.Compare(letters, this[middle].ToCharArray()) <= 0)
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
}
