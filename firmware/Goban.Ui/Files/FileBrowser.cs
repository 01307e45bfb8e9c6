using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The card's folders and game files, after a row for the recent files and one for the folder above.</summary>
internal sealed class FileBrowser : ListScreen
{
    private readonly Desk _desk;
    private FolderListing _listing;

    /// <summary>Opens on the folder of the current game, with that game selected.</summary>
    public FileBrowser(Desk desk, string path)
        : base(desk.Shell, "")
    {
        _desk = desk;
        _listing = Enter(CardPath.Folder(path), CardPath.Name(path));
    }

    public override int Count => FixedRows + _listing.Count;

    private int FixedRows => _listing.Folder == "/" ? 1 : 2;

    public override Row RowAt(int index)
    {
        string folder = _listing.Folder;
        if (index == 0)
        {
            return new Row(RecentMenu.Label, Row.LeadsOn, () => Shell.Push(new RecentMenu(_desk)));
        }

        if (index < FixedRows)
        {
            return new Row("..", "Up", () => _listing = Enter(CardPath.Folder(folder), "/" + CardPath.Name(folder)));
        }

        string? name = _listing.NameAt(index - FixedRows);
        if (name == null)
        {
            return new Row("", "", null);
        }

        return FolderListing.IsFolder(name)
            ? new Row(name.Substring(1), Row.LeadsOn, () => _listing = Enter(CardPath.Join(folder, name.Substring(1)), null))
            : new Row(name, "", () => _desk.Files.Open(CardPath.Join(folder, name)));
    }

    private FolderListing Enter(string folder, string? selected)
    {
        var listing = new FolderListing(_desk.Card, folder, selected);
        int fixedRows = folder == "/" ? 1 : 2;
        Title = folder;
        Selected = fixedRows + (listing.Start < listing.Count ? listing.Start : listing.Count - 1);
        return listing;
    }
}
