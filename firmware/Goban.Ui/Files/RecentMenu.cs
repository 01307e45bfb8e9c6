using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class RecentMenu(Shell shell, FileActions files) : FileList(shell, files, Label)
{
    public const string Label = "Recent Files";

    private readonly StoredTexts _paths = files.Recent.Paths();

    public override int Count => _paths.Count;

    protected override string WhenEmpty => "No other recent files";

    public override Row RowAt(int index)
    {
        string path = _paths.TextAt(index);
        string folder = CardPath.Folder(path);
        return RowOf(index, path, CardPath.Name(path), folder == CardPath.Games ? "" : CardPath.Name(folder), () => Files.Open(path));
    }
}
