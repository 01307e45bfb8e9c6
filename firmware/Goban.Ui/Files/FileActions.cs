using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>New, Open and Save As. Each ends on the board, and a file that is left joins the recent ones.</summary>
internal sealed class FileActions(Shell shell, Session session, BoardCursor cursor, Notices notices, Card card, IClock clock, LongWork longWork, ICatalogue catalogue)
{
    private const string Extension = ".sgf";
    private const int MostSuggestions = 50;

    private Taker? _take;

    /// <summary>Receives a file that the player has picked.</summary>
    public delegate void Taker(string path);

    public RecentFiles Recent => new(card, notices.Tell);

    public FileNames Names => new(card);

    public FileManager Manager => session.Files;

    public bool IsUnsaved => session.Unsaved;

    /// <returns>False, having said why, if the game on the board stays.</returns>
    public bool New(NewGame terms)
    {
        shell.CloseAll();
        RememberOpenFile();
        terms.Date = DateField.Spell(clock.Today);
        return session.New(terms);
    }

    /// <summary>Opens a file, where it was left if it is a recent one. Opening the open file again starts it afresh.</summary>
    /// <param name="game">The game to go to, counted from 0, unless the file was left in that one.</param>
    /// <returns>False, having said why, if the game on the board stays.</returns>
    public bool Open(string path, int game = -1)
    {
        shell.CloseAll();
        if (_take != null)
        {
            _take(path);
            return false;
        }

        RememberOpenFile();
        bool isOpen = session.Open(path, CardPath.Same(path, session.Path) ? null : Recent.BookmarkOf(path));
        if (isOpen && game >= 0 && game != session.Games.Current)
        {
            session.Games.GoTo(game);
        }

        if (isOpen && session.Game.Here.Move > Point.Pass)
        {
            cursor.Put(session.Game.Here.Move);
        }

        if (isOpen && Tutorial.IsOpen(session))
        {
            catalogue.Start(ActivityKind.Lesson);
        }
        else if (isOpen && !notices.IsShowing)
        {
            string info = InfoText.Summary(session.Info);
            notices.Tell(info == "" ? null : info);
            notices.Tell(session.Games.Count > 1 ? "More games are under Review" : null);
        }

        if (isOpen)
        {
            catalogue.Start(ActivityKind.ProblemOffer);
        }

        return isOpen;
    }

    /// <summary>Opens a file at a bookmark, and says nothing of what it holds.</summary>
    public bool OpenQuietly(string path, byte[] bookmark)
    {
        RememberOpenFile();
        return session.Open(path, bookmark);
    }

    /// <summary>Makes the browser, on the open file.</summary>
    public Screen Browser() => new FileBrowser(shell, card, this, CardPath.Folder(session.Path), CardPath.Name(session.Path));

    /// <summary>Returns a browser that hands a file over instead of opening it.</summary>
    public FileBrowser Picker(Taker take)
    {
        _take = take;
        return new FileBrowser(shell, card, this, CardPath.Games, null);
    }

    public FolderListing List(string folder, string? around) => new(card, folder, around, longWork, shell.Canvas.Fonts.SpareBytes > 0);

    public FileDetails Details(string? wanted) => new(card, session.Game.Charset.Charsets, wanted, shell.Canvas.Fonts.SpareBytes > 0, session.Info.HidesResult);

    public void AskForName() => shell.Push(new TextField(shell, "Save As", SuggestName(), TakeName));

    private string? TakeName(string text)
    {
        string path = FileNames.PathOf(CardPath.Games, text, Extension);
        string? refusal = Names.Check(path);
        if (refusal == null)
        {
            shell.CloseAll();
            if (!CardPath.Same(path, session.Path))
            {
                RememberOpenFile();
            }

            session.SaveAs(path);
        }

        return refusal;
    }

    // Typing with a direction pad is slow, so a game without a name is offered one that is free.
    private string SuggestName()
    {
        string path = CardPath.WithoutExtension(session.SavePath);
        if (!CardPath.Same(session.Path, CardPath.DefaultGame))
        {
            return CardPath.Folder(path) == CardPath.Games ? CardPath.Name(path) : path;
        }

        int today = clock.Today;
        string stem = today == 0 ? "game-" : today.ToString() + "-";
        try
        {
            for (int number = 1; number <= MostSuggestions; number++)
            {
                if (!card.Exists(CardPath.Join(CardPath.Games, stem + number.ToString() + Extension)))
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
            if (!CardPath.Same(session.Path, CardPath.DefaultGame))
            {
                session.Game.Ready();
                Recent.Add(session.Path, session.Bookmark());
            }
        }
        catch (CardException)
        {
            // A full card must not keep the player from opening a file.
        }
    }
}
