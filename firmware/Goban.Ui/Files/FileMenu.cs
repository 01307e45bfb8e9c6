using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The browser's context menu: what can be done with the selected file, and in its folder. Each item returns to the browser.</summary>
internal sealed class FileMenu(Shell shell, FileActions files, FileBrowser browser) : Menu(shell, browser.Folder)
{
    /// <summary>Names the gesture that opens this menu, in as many words as fit in the title bar of a list.</summary>
    public static string HintFor(Shell shell, string title, int rows)
    {
        string? gesture = shell.Gesture(Command.Context);
        int room = shell.Canvas.Width - (3 * shell.Margin) - shell.Font.Width(title + " " + rows.ToString() + "/" + rows.ToString());
        return gesture == null ? ""
            : shell.Font.Width(gesture + ": file menu") <= room ? gesture + ": file menu"
            : shell.Font.Width(gesture + ": more") <= room ? gesture + ": more" : "";
    }

    protected override void Build()
    {
        Add("New Folder", () => Ask("New Folder", "", MakeFolder));
    }

    private void Ask(string title, string text, Acceptor acceptor)
    {
        Shell.Pop();
        Shell.Push(new TextField(Shell, title, text, acceptor));
    }

    private string? MakeFolder(string text)
    {
        string? refusal = files.Names.MakeFolder(browser.Folder, text.Trim());
        if (refusal == null)
        {
            browser.Reload("/" + text.Trim());
        }

        return refusal;
    }
}
