using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The card's folders and game files, after a row for the recent files and one for the folder above.</summary>
internal sealed class FileBrowser : ListScreen
{
    private readonly Desk _desk;
    private FolderListing _listing;

    /// <param name="selected">The name to start on, or null for the first.</param>
    public FileBrowser(Desk desk, string folder, string? selected)
        : base(desk.Shell, "")
    {
        _desk = desk;
        _listing = new FolderListing(desk.Card, folder, selected);
        Show();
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
            return new Row("..", "Up", () => Enter(CardPath.Folder(folder), "/" + CardPath.Name(folder)));
        }

        string? name = _listing.NameAt(index - FixedRows);
        if (name == null)
        {
            return new Row("", "", null);
        }

        return FolderListing.IsFolder(name)
            ? new Row(name.Substring(1), Row.LeadsOn, () => Enter(CardPath.Join(folder, name.Substring(1)), null))
            : new Row(name, "", () => Open(CardPath.Join(folder, name)));
    }

    private void Open(string path)
    {
        _listing.Forget();
        _desk.Files.Open(path);
    }

    private void Enter(string folder, string? selected)
    {
        _listing.Forget();
        _listing = new FolderListing(_desk.Card, folder, selected);
        Show();
    }

    private void Show()
    {
        Title = _listing.Folder;
        Selected = FixedRows + (_listing.Start < _listing.Count ? _listing.Start : _listing.Count - 1);
    }
}
