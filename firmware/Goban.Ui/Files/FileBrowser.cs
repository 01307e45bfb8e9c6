using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The card's folders and game files, after a row for the recent files and one for the folder above.</summary>
internal sealed class FileBrowser : FileList
{
    private readonly Card _card;
    private FolderListing _listing;
    private string? _hint;

    /// <param name="selected">The name to start on, or null for the first.</param>
    public FileBrowser(Shell shell, Card card, FileActions files, string folder, string? selected)
        : base(shell, files, "")
    {
        _card = card;
        _listing = files.List(folder, selected);
        Show();
    }

    public override int Count => FixedRows + (_listing.IsReady ? _listing.Count : 1);

    public override bool IsFilling => !_listing.IsReady || base.IsFilling;

    public FolderListing Listing => _listing;

    public override bool HasContextMenu => true;

    public string Folder => _listing.Folder;

    /// <summary>The selected entry as <see cref="FolderListing"/> names it, or null on a row that is neither file nor folder.</summary>
    public string? SelectedName => Selected < FixedRows ? null : _listing.NameAt(Selected - FixedRows);

    protected override string Hint => _hint ??= FileMenu.HintFor(Shell, Title, Count);

    protected override string Help => Shell.Gesture(Command.Context) is { } gesture ? gesture + ": search, jump to a letter, rename, delete" : "";

    private int FixedRows => _listing.Folder == "/" ? 1 : 2;

    public override void Handle(Command command)
    {
        FindAll();
        if (command == Command.Context)
        {
            Shell.Push(new FileMenu(Shell, Files, this));
        }
        else
        {
            base.Handle(command);
        }
    }

    /// <summary>Lists the folder again after a change to it, and selects a name or the one that follows where it would be.</summary>
    public void Reload(string? selected)
    {
        Enter(Folder, selected);
        FindAll();
    }

    /// <summary>Selects an entry of the folder, or else its last.</summary>
    public void Select(int entry) => Selected = FixedRows + (entry < _listing.Count ? entry : _listing.Count - 1);

    public override void FindAll()
    {
        while (!_listing.IsReady)
        {
            List(true);
        }
    }

    public override void Fill()
    {
        if (_listing.IsReady)
        {
            base.Fill();
        }
        else
        {
            List(true);
        }
    }

    public override bool Prepare()
    {
        bool isQuick = !_listing.IsReady && _listing.IsQuick;
        if (isQuick)
        {
            List(Shell.Top == this);
            _hint = FileMenu.HintFor(Shell, Title, Count);
        }

        return isQuick;
    }

    public override bool IsCurrent() => _listing.IsCurrent();

    public override Row RowAt(int index)
    {
        string folder = _listing.Folder;
        if (index == 0)
        {
            return new Row(RecentMenu.Label, Row.LeadsOn, ShowRecent);
        }

        if (index < FixedRows)
        {
            return new Row("..", "Up", () => Enter(CardPath.Folder(folder), "/" + CardPath.Name(folder)));
        }

        string? name = _listing.IsReady ? _listing.NameAt(index - FixedRows) : null;
        if (name == null)
        {
            return new Row(_listing.IsReady ? "" : "…", "", null);
        }

        if (AsciiNames.IsGarbled(_card, name))
        {
            return new Row(name.TrimStart('/'), "Not ASCII", () => Shell.Tell("Cannot open this: " + AsciiNames.CauseAndCure));
        }

        return FolderListing.IsFolder(name)
            ? new Row(name.Substring(1), Row.LeadsOn, () => Enter(CardPath.Join(folder, name.Substring(1)), null))
            : RowOf(index, CardPath.Join(folder, name), name, "", () => Open(CardPath.Join(folder, name)));
    }

    /// <summary>The folder may be listed while its rows are painted, and its progress then lies over them.</summary>
    public override bool Tick() => Shell.HasChanges;

    private void ShowRecent()
    {
        _listing.Forget();
        Shell.Push(new RecentMenu(Shell, Files));
    }

    private void Open(string path)
    {
        _listing.Forget();
        Files.Open(path);
    }

    private void Enter(string folder, string? selected)
    {
        _listing.Forget();
        _listing = Files.List(folder, selected);
        Show();
        Refresh();
    }

    private void List(bool shows)
    {
        _listing.Step();
        if (_listing.IsReady)
        {
            Show();
            if (shows)
            {
                Shell.Invalidate();
            }
        }
    }

    private void Show()
    {
        Title = _listing.Folder;
        _hint = null;
        First = End = 0;
        Select(_listing.IsReady ? _listing.Start : 0);
        Selected += _listing.IsReady ? 0 : 1;
    }
}
