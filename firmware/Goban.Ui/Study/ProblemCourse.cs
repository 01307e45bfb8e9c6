using Goban.Game;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>Goes from one problem to another: through a file, and on through the files of its folder.</summary>
/// <param name="keepsListing">Whether there is memory to hold some of the folder's names between two problems.</param>
internal sealed class ProblemCourse(Session session, Problem problem, Card card, bool keepsListing)
{
    private FolderListing? _listing;
    private int _index;

    /// <summary>Begins the next problem of the file, or with a negative direction the one before.</summary>
    /// <returns>False, at the start of this problem, if there is none.</returns>
    public bool StepInFile(int direction) => direction > 0 ? problem.BeginNext() : problem.BeginPrevious();

    /// <summary>Begins the first problem of the next file, or the last of the one before.</summary>
    public bool StepToFile(int direction)
    {
        // A file opens by moving unsaved work to the recovered folder, which one key must not set off.
        if (session.Unsaved)
        {
            return false;
        }

        string name = CardPath.Name(session.Path);
        FolderListing? folder = _listing;
        if (folder == null || folder.Folder != CardPath.Folder(session.Path) || folder.NameAt(_index) != name)
        {
            folder = new FolderListing(card, CardPath.Folder(session.Path), name);
            _index = folder.Start;
        }

        _listing = keepsListing ? folder : null;
        for (int index = direction > 0 ? _index : _index - 1; index >= 0 && folder.NameAt(index) is { } next && !FolderListing.IsFolder(next); index += direction)
        {
            string path = CardPath.Join(folder.Folder, next);
            if (!CardPath.Same(path, session.Path) && !CardPath.Same(path, CardPath.DefaultGame) && session.Open(path))
            {
                _index = index;
                return problem.BeginAtEnd(direction < 0);
            }
        }

        return false;
    }

    /// <summary>Says whether a place lies in another file, which cannot be opened before this one is saved.</summary>
    public bool IsBarred(string book, ProblemPlace place) => session.Unsaved && !CardPath.Same(place.PathIn(book), session.Path);

    /// <returns>False if its file cannot be opened.</returns>
    public bool GoToFirst(string book, bool isFolder) => GoTo(book, isFolder ? ProblemPlace.Near(card, book, "") : new ProblemPlace("", new byte[0]));

    /// <returns>False if its file cannot be opened.</returns>
    public bool GoTo(string book, ProblemPlace place)
    {
        string path = place.PathIn(book);
        if (!CardPath.Same(path, session.Path) && (session.Unsaved || !card.Exists(path) || !session.Open(path, place.Bookmark)))
        {
            return false;
        }

        session.Navigator.GoTo(place.Bookmark);
        problem.Begin();
        return true;
    }
}
