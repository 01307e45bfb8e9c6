using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class RecentMenu(Shell shell, FileActions files) : Menu(shell, Label)
{
    public const string Label = "Recent Files";

    protected override string WhenEmpty => "No other recent files";

    protected override void Build()
    {
        foreach (string path in files.Recent.Paths())
        {
            string folder = CardPath.Folder(path);
            Add(CardPath.Name(path), folder == CardPath.Games ? "" : CardPath.Name(folder), () => files.Open(path));
        }
    }
}
