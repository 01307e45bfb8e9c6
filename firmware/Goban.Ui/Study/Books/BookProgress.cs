using Goban.Game;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>Keeps the card's account of the problem on the board and of its book: what was solved, what was failed, and where the player is.</summary>
internal sealed class BookProgress(Session session, Card card, Notices notices, bool hasSpareMemory)
{
    public BookRecord Book = null!;
    public ProblemPlace Place = null!;
    public int Key;
    public bool IsSolved;

    private readonly SolvedProblems _solved = new(card);
    private BookSurvey? _survey;
    private bool _isBook;

    // The book's record counts a problem whose key is not yet among the solved ones.
    private bool _owesKey;

    /// <summary>As in "12/40", or null while that is not known, and for a problem that is in no book.</summary>
    public string? Tally => _isBook ? Book.Tally : null;

    public bool IsCounting => _survey != null;

    /// <summary>Takes up the problem that starts at the current node.</summary>
    /// <param name="isAlone">Whether its file has no other, so that the folder is its book.</param>
    public void Identify(bool isAlone)
    {
        string path = isAlone ? CardPath.Folder(session.Path) : session.Path;
        if (Book == null || Book.Path != path)
        {
            Book = new BookRecord(card, path);
            _isBook = Book.Total > 1;
            Survey(isAlone);
            _owesKey = Book.LastSolved != 0 && !_solved.Contains(Book.LastSolved);
            if (_owesKey)
            {
                Keep(null);
            }
        }

        Place = new ProblemPlace(isAlone ? CardPath.Name(session.Path) : "", session.Bookmark());
        Key = _solved.KeyOf(session);
        IsSolved = _solved.Contains(Key);
    }

    /// <summary>Reads the book's record again, after a file was renamed or deleted. That may be the open one.</summary>
    public void Reload()
    {
        bool isAlone = Place.Name != "";
        Place = new ProblemPlace(isAlone ? CardPath.Name(session.Path) : "", Place.Bookmark);
        Book = new BookRecord(card, isAlone ? CardPath.Folder(session.Path) : session.Path);
        Survey(isAlone);
    }

    /// <summary>Does a slice of counting the book's problems.</summary>
    /// <returns>True if that has just ended.</returns>
    public bool Count()
    {
        // If the card fails, counting is not tried again on every turn.
        BookSurvey? survey = _survey;
        _survey = null;
        if (survey == null || !survey.Step())
        {
            _survey = survey;
            return false;
        }

        _isBook = survey.IsBook;
        return true;
    }

    /// <param name="isInOrder">False for a failed problem that has come back, after which the book goes on from where it was.</param>
    public void NotePosed(bool isInOrder)
    {
        if (!isInOrder || !Book.Left.Is(Place))
        {
            Book.Left = isInOrder ? Place : Book.Left;
            Keep(null);
        }
    }

    public void NoteFailed()
    {
        Book.NoteTry(Place, false);
        Keep("It will not be remembered as failed. ");
    }

    public void NoteSolved(bool isFirstTry)
    {
        if (isFirstTry)
        {
            Book.NoteTry(Place, true);
        }

        Book.NoteSolved(Place);
        if (!IsSolved)
        {
            IsSolved = _owesKey = true;
            Book.Solved++;
            Book.LastSolved = Key;
            if (_survey != null)
            {
                Survey(_survey.IsFolder);
            }
        }

        Keep("It will not be remembered as solved. ");
    }

    private void Survey(bool isFolder) => _survey = new BookSurvey(card, session.Game.Charset.Charsets, Book, isFolder, hasSpareMemory);

    /// <param name="loss">What to tell the player if the card fails, or null.</param>
    private void Keep(string? loss)
    {
        try
        {
            Book.Store();
            if (_owesKey)
            {
                _solved.Add(Book.LastSolved);
                _owesKey = false;
            }
        }
        catch (CardException fault)
        {
            notices.Tell(loss == null ? null : loss + fault.Message);
        }
    }
}
