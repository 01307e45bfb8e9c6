using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The card's folders and game files, after a row for the recent files and one for the folder above.</summary>
internal sealed class FileBrowser : ListScreen
{
    private readonly Card _card;
    private readonly FileActions _files;
    private FolderListing _listing;
    private string? _hint;

    /// <param name="selected">The name to start on, or null for the first.</param>
    public FileBrowser(Shell shell, Card card, FileActions files, string folder, string? selected)
        : base(shell, "")
    {
        _card = card;
        _files = files;
        _listing = files.List(folder, selected);
        Show();
    }

    public override int Count => FixedRows + _listing.Count;

    public override bool HasContextMenu => true;

    public string Folder => _listing.Folder;

    /// <summary>The selected entry as <see cref="FolderListing"/> names it, or null on a row that is neither file nor folder.</summary>
    public string? SelectedName => Selected < FixedRows ? null : _listing.NameAt(Selected - FixedRows);

    protected override string Hint => _hint ??= FileMenu.HintFor(Shell, Title, Count);

    private int FixedRows => _listing.Folder == "/" ? 1 : 2;

    public override void Handle(Command command)
    {
        if (command == Command.Context)
        {
            Shell.Push(new FileMenu(Shell, _files, this));
        }
        else
        {
            base.Handle(command);
        }
    }

    /// <summary>Lists the folder again after a change to it, and selects a name or the one that follows where it would be.</summary>
    public void Reload(string? selected) => Enter(Folder, selected);

    public override Row RowAt(int index)
    {
        string folder = _listing.Folder;
        if (index == 0)
        {
            return new Row(RecentMenu.Label, Row.LeadsOn, () => Shell.Push(new RecentMenu(Shell, _files)));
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

        if (AsciiNames.IsGarbled(_card, name))
        {
            return new Row(name.TrimStart('/'), "Not ASCII", () => Shell.Tell("Cannot open this: " + AsciiNames.CauseAndCure));
        }

        return FolderListing.IsFolder(name)
            ? new Row(name.Substring(1), Row.LeadsOn, () => Enter(CardPath.Join(folder, name.Substring(1)), null))
            : new Row(name, "", () => Open(CardPath.Join(folder, name)));
    }

    /// <summary>The folder may be listed while its rows are painted, and its progress then lies over them.</summary>
    public override bool Tick() => Shell.HasChanges;

    private void Open(string path)
    {
        _listing.Forget();
        _files.Open(path);
    }

    private void Enter(string folder, string? selected)
    {
        _listing.Forget();
        _listing = _files.List(folder, selected);
        Show();
    }

    private void Show()
    {
        Title = _listing.Folder;
        _hint = null;
        Selected = FixedRows + (_listing.Start < _listing.Count ? _listing.Start : _listing.Count - 1);
    }
}
