using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class RecentMenu(Desk desk) : Menu(desk.Shell, Label)
{
    public const string Label = "Recent Files";

    protected override string WhenEmpty => "No other recent files";

    protected override void Build()
    {
        foreach (string path in desk.Files.Recent.Paths())
        {
            string folder = CardPath.Folder(path);
            Add(CardPath.Name(path), folder == CardPath.Games ? "" : CardPath.Name(folder), () => desk.Files.Open(path));
        }
    }
}
