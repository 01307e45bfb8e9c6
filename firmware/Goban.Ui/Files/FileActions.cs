using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>New, Open, Save and Save As. Each ends on the board, and a file that is left joins the recent ones.</summary>
internal sealed class FileActions(Desk desk)
{
    private const string Extension = ".sgf";
    private const string NotInNames = "\\:*?\"<>|";
    private const int MostSuggestions = 50;

    public RecentFiles Recent => new(desk.Card, desk.Tell);

    private Session Session => desk.Session;

    public void New(int width, int height, int handicap, int komi)
    {
        RememberOpenFile();
        Session.New(width, height, handicap, komi);
        desk.Presenter.Sync();
    }

    /// <summary>Opens a file, where it was left if it is a recent one. Opening the open file again starts it afresh.</summary>
    /// <returns>False, having said why, if the game on the board stays.</returns>
    public bool Open(string path)
    {
        desk.Shell.CloseAll();
        RememberOpenFile();
        bool isOpen = Session.Open(path, CardPath.Same(path, Session.Path) ? null : Recent.BookmarkOf(path));
        desk.Presenter.Sync();
        if (isOpen && Session.Game.Here.Move > Point.Pass)
        {
            desk.Presenter.SetCursor(Session.Game.Here.Move);
        }

        if (isOpen && !desk.Notices.IsShowing)
        {
            string info = InfoText.Summary(Session.Info);
            desk.Tell(info == "" ? null : info);
            desk.Tell(Session.Games.Count > 1 ? "More games are under Review" : null);
        }

        return isOpen;
    }

    /// <summary>Opens the browser on the open file.</summary>
    public void Browse() => desk.Shell.Push(new FileBrowser(desk, CardPath.Folder(Session.Path), CardPath.Name(Session.Path)));

    public void Save()
    {
        Session.Save();
        desk.Presenter.HasNewStatus = true;
    }

    public void AskForName() => desk.Shell.Push(new TextField(desk.Shell, "Save As", SuggestName(), TakeName));

    /// <returns>Why the text names no file, or null.</returns>
    private static string? Check(string path)
    {
        if (path.IndexOfAny(NotInNames.ToCharArray()) >= 0)
        {
            return "A file name cannot hold any of " + NotInNames;
        }

        string[] parts = Words.Split(path, '/');
        for (int index = 1; index < parts.Length; index++)
        {
            if (parts[index].Trim() == "" || parts[index].StartsWith("."))
            {
                return "Give the file a name. No part of it may be empty or start with a dot";
            }
        }

        return null;
    }

    private string? TakeName(string text)
    {
        text = text.Trim();
        string path = text.StartsWith("/") ? text : CardPath.Join(CardPath.Games, text);
        path = CardPath.Extension(path) == Extension ? path : path + Extension;
        string? refusal = Check(path);
        if (refusal == null)
        {
            desk.Shell.CloseAll();
            if (!CardPath.Same(path, Session.Path))
            {
                RememberOpenFile();
            }

            Session.SaveAs(path);
            desk.Presenter.HasNewStatus = true;
        }

        return refusal;
    }

    // Typing with a direction pad is slow, so a game without a name is offered one that is free.
    private string SuggestName()
    {
        string path = CardPath.WithoutExtension(Session.SavePath);
        if (!CardPath.Same(Session.Path, CardPath.DefaultGame))
        {
            return CardPath.Folder(path) == CardPath.Games ? CardPath.Name(path) : path;
        }

        int today = desk.Clock.Today;
        string stem = today == 0 ? "game-" : today.ToString() + "-";
        try
        {
            for (int number = 1; number <= MostSuggestions; number++)
            {
                if (!desk.Card.Exists(CardPath.Join(CardPath.Games, stem + number.ToString() + Extension)))
                {
                    return stem + number.ToString();
                }
            }
        }
        catch (CardException)
        {
            // Saving will meet the same fault, and tell the player.
        }

        return stem;
    }

    private void RememberOpenFile()
    {
        try
        {
            if (!CardPath.Same(Session.Path, CardPath.DefaultGame))
            {
                Session.Game.Ready();
                Recent.Add(Session.Path, Session.Bookmark());
            }
        }
        catch (CardException)
        {
            // A full card must not keep the player from opening a file.
        }
    }
}
