using System.Collections;
using Goban.Game;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The card's problem books, each with how many are solved. It grows as they are found.</summary>
internal sealed class BookList(Shell shell, Card card, Session session, FileActions files, Activities activities, ICatalogue catalogue)
    : ListScreen(shell, Label)
{
    public const string Label = "Problem Books";

    /// <summary>The search stops here, so that its memory has a bound.</summary>
    private const int MostBooks = 200;

    /// <summary>For each book its tally, a space and its path. A folder's ends with a slash.</summary>
    private readonly ArrayList _books = [];
    private BookShelf? _shelf = new(card, session.Game.Charset.Charsets, shell.Canvas.Fonts.SpareBytes > 0);
    private int _firstOfFolder;

    public override int Count => _books.Count;

    public override bool IsFilling => _shelf != null || base.IsFilling;

    protected override string WhenEmpty => _shelf != null ? "Looking…" : Shell.Canvas.Width < 200 ? "No books" : "No books in " + BookShelf.Problems;

    protected override string Hint => _shelf != null ? "…" : "";

    public override Row RowAt(int index)
    {
        var book = (string)_books[index]!;
        string path = PathAt(index);
        return new Row(LabelOf(path), book.Substring(0, book.IndexOf(' ')), () => Open(path));
    }

    public override void FindAll()
    {
        while (_shelf != null)
        {
            Search();
        }
    }

    public override void Fill()
    {
        if (base.IsFilling)
        {
            base.Fill();
        }
        else
        {
            Search();
        }
    }

    // Collections call their folders "easy" or "1", so a book keeps the name of the folder above it.
    private static string LabelOf(string path)
    {
        bool isFolder = path.EndsWith("/");
        path = isFolder ? path.TrimEnd('/') : CardPath.WithoutExtension(path);
        string folder = CardPath.Folder(path);
        bool isUsualPlace = folder == "/" || CardPath.Same(folder, CardPath.Games) || CardPath.Same(folder, BookShelf.Problems);
        return (isUsualPlace ? "" : CardPath.Name(folder) + "/") + CardPath.Name(path) + (isFolder ? "/" : "");
    }

    private void Search()
    {
        int folders = _shelf!.FoldersBegun;
        BookSurvey? found = _shelf.Step();
        _firstOfFolder = folders == _shelf.FoldersBegun ? _firstOfFolder : Count;
        if (found != null)
        {
            Insert(found.IsFolder ? CardPath.Join(found.Record.Path, "") : found.Record.Path, found.Record.Tally);
        }

        if (_shelf.IsDone || Count == MostBooks)
        {
            _shelf = null;
            Shell.Invalidate();
        }
    }

    // A folder's files are found in the card's order, and shown in that of their names.
    private void Insert(string path, string tally)
    {
        var order = new NameOrder();
        int at = Count;
        while (at > _firstOfFolder && order.Compare(path.ToCharArray(), PathAt(at - 1).ToCharArray()) < 0)
        {
            at--;
        }

        _books.Insert(at, tally + " " + path);
        Selected += Selected > 0 && at <= Selected ? 1 : 0;
        if (at == Count - 1)
        {
            Shell.Touch();
        }
        else
        {
            Refresh();
        }
    }

    private string PathAt(int index)
    {
        var book = (string)_books[index]!;
        return book.Substring(book.IndexOf(' ') + 1);
    }

    private void Open(string book)
    {
        bool isFolder = book.EndsWith("/");
        book = isFolder && book != "/" ? book.TrimEnd('/') : book;
        _shelf = null;
        Shell.CloseAll();
        activities.BeforeEdit();
        ProblemPlace left = new BookRecord(card, book).Left;
        string path = left.PathIn(book);
        if (isFolder && (left.Name == "" || !card.Exists(path)))
        {
            left = ProblemPlace.Near(card, book, left.Name);
            path = left.PathIn(book);
        }

        if (CardPath.Same(path, session.Path) || files.OpenQuietly(path, left.Bookmark))
        {
            session.Navigator.GoTo(left.Bookmark);
            catalogue.Start(ActivityKind.Problem);
        }
    }
}
