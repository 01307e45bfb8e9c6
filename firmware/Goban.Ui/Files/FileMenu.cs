using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The browser's context menu: what can be done with the selected file, and in its folder. Each item returns to the browser.</summary>
internal sealed class FileMenu(Shell shell, FileActions files, FileBrowser browser) : Menu(shell, browser.SelectedName?.TrimStart('/') ?? browser.Folder)
{
    private const string OnComputer = "Only a computer can rename or delete a folder";

    /// <summary>Names the gesture that opens this menu, in as many words as fit in the title bar of a list.</summary>
    public static string HintFor(Shell shell, string title, int rows)
    {
        string? gesture = shell.Gesture(Command.Context);
        int room = shell.Canvas.Width - (3 * shell.Margin) - shell.Font.Width(title + " " + rows.ToString() + "/" + rows.ToString());
        return gesture == null ? ""
            : shell.Font.Width(gesture + ": search, rename…") <= room ? gesture + ": search, rename…"
            : shell.Font.Width(gesture + ": more") <= room ? gesture + ": more" : "";
    }

    protected override void Build()
    {
        string? name = browser.SelectedName;
        string path = name == null ? "" : CardPath.Join(browser.Folder, name.TrimStart('/'));
        if (name != null && FolderListing.IsFolder(name))
        {
            Add("Rename", () => Shell.Tell(OnComputer));
            Add("Delete", CardPath.Same(path, CardPath.Recovered) ? AskToEmpty : () => Shell.Tell(OnComputer));
        }
        else if (name != null && files.Names.IsGarbled(name))
        {
            Add("Rename", () => Shell.Tell("Cannot rename this: " + AsciiNames.CauseAndCure));
            Add("Delete", () => Shell.Tell("Cannot delete this: " + AsciiNames.CauseAndCure));
        }
        else if (name != null)
        {
            Add("Rename", () => Ask("Rename", name.Substring(0, name.Length - FileNames.EndingOf(name).Length), text => Rename(path, text)));
            Add("Delete", () => AskToDelete(path));
        }

        if (CardPath.Same(browser.Folder, CardPath.Recovered))
        {
            Add("Delete All", AskToEmpty);
        }

        Add(LetterJump.Label, () => Replace(LetterJump.For(Shell, browser)));
        Add("Search", () => Replace(FolderSearch.Ask(Shell, files, browser.Listing)));
        Add("New Folder", () => Ask("New Folder", "", MakeFolder));
    }

    private void Ask(string title, string text, Acceptor acceptor) => Replace(new TextField(Shell, title, text, acceptor));

    private void Replace(Screen screen)
    {
        Shell.Pop();
        Shell.Push(screen);
    }

    private void Confirm(string question, string consequence, TextMaker delete)
    {
        string? name = browser.SelectedName;
        Shell.Pop();
        Shell.Push(new Confirmation(Shell, question, consequence, () =>
        {
            Shell.Tell(delete());
            Reload(name);
        }));
    }

    private void AskToDelete(string path) => Confirm(
        "Delete " + CardPath.Name(path) + "?",
        !files.Manager.IsOpen(path) ? "" : files.IsUnsaved ? "Edits go to recovered" : "Closes the game",
        () => files.Manager.Delete(path));

    private void AskToEmpty() => Confirm("Empty recovered?", "Deletes all its games", () => files.Manager.EmptyRecovered(FolderListing.IsGame));

    private string? Rename(string from, string text)
    {
        string to = FileNames.PathOf(browser.Folder, text, FileNames.EndingOf(from));
        if (to == from)
        {
            return null;
        }

        string? refusal = files.Names.CheckNewPlace(browser.Folder, to) ?? files.Manager.Rename(from, to);
        if (refusal == null)
        {
            Reload(CardPath.Name(CardPath.Same(CardPath.Folder(to), browser.Folder) ? to : from));
        }

        return refusal;
    }

    private string? MakeFolder(string text)
    {
        string path = FileNames.PathOf(browser.Folder, text, "");
        string? refusal = files.Names.MakeFolder(browser.Folder, path);
        if (refusal == null)
        {
            Shell.Tell("Made " + path);
            Reload("/" + CardPath.Name(path));
        }

        return refusal;
    }

    private void Reload(string? selected)
    {
        try
        {
            browser.Reload(selected);
        }
        catch (CardException)
        {
            // The change is made or refused, and the player told. Without the card there is nothing to browse.
            Shell.CloseAll();
        }
    }
}
