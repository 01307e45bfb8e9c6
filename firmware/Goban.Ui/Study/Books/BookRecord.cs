using Goban.Game;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>What the card remembers of a book, which is a file of many problems or a folder of files with one each.</summary>
internal sealed class BookRecord
{
    public const string Folder = CardPath.Private + "/books";

    private const int FormatVersion = 1;
    private const int FirstInterval = 3;
    private const int PassesToLearn = 4;
    private const int MostReviews = 40;

    /// <summary>The most bytes of a review beside its place, and then the list's end.</summary>
    private const int ReviewBytes = 8;

    public readonly string Path;

    /// <summary>Changes with the book's contents. The counts hold for this value.</summary>
    public int Stamp;
    public int Total;
    public int Solved;

    /// <summary>The key that <see cref="Solved"/> last counted. A power cut may have kept it from <see cref="SolvedProblems"/>.</summary>
    public int LastSolved;

    /// <summary>The problem that the player had come to, going through the book in order.</summary>
    public ProblemPlace Left;

    private readonly Card _card;
    private readonly SafeRecord _record;
    private readonly bool _exists;
    private Review? _reviews;

    public BookRecord(Card card, string path)
    {
        Path = path;
        _card = card;
        _record = new SafeRecord(card, Folder + "/" + (new SolvedProblems(card).SeedOf(path) & int.MaxValue).ToString());
        int end = _record.Load(card.Block);
        _exists = end > 0 && card.Block[SafeRecord.Start] == FormatVersion;
        var fields = new RecordBuffer(card.Block, SafeRecord.Start + 1, _exists ? end : 0);
        Stamp = fields.NextNumber();
        Total = fields.NextNumber();
        Solved = fields.NextNumber();
        LastSolved = fields.NextNumber();
        Tried = fields.NextNumber();
        Left = ProblemPlace.Read(fields);
        for (Review? last = null; fields.NextNumber() is > 0 and int state;)
        {
            var review = new Review(ProblemPlace.Read(fields)) { Passes = state >> 2, IsOwed = (state & 2) != 0, Due = fields.NextNumber() };
            last = last == null ? _reviews = review : last.Next = review;
        }
    }

    /// <summary>The problems tried so far. It stands in for the date, which the boards lack.</summary>
    public int Tried { get; private set; }

    public string Tally => (Solved < Total ? Solved : Total).ToString() + "/" + Total.ToString();

    /// <summary>Has what was solved and failed follow a file that was renamed. Doing so twice changes nothing more.</summary>
    /// <param name="to">Null if the file was deleted.</param>
    public static void Follow(Card card, string from, string? to)
    {
        var solved = new SolvedProblems(card);
        var book = new BookRecord(card, from);
        new BookRecord(card, CardPath.Folder(from)).Rename(CardPath.Name(from), to != null && CardPath.Folder(to) == CardPath.Folder(from) ? CardPath.Name(to) : null);
        if (to == null)
        {
            if (book._exists)
            {
                book._record.Delete();
            }

            solved.Forget(from);
        }
        else if (book._exists || solved.Count > 0)
        {
            solved.Rename(from, to);
        }
    }

    /// <summary>Counts a problem as tried, by how its first attempt went.</summary>
    public void NoteTry(ProblemPlace place, bool isRight)
    {
        Tried++;
        Review? review = Remove(place);
        if (!isRight || (review != null && review.Passes + 1 < PassesToLearn))
        {
            _reviews = new Review(place) { Next = _reviews, Passes = isRight ? review!.Passes + 1 : 0, IsOwed = !isRight };
            Postpone(_reviews);
        }
    }

    public void NoteSolved(ProblemPlace place)
    {
        if (Find(place) is { } review)
        {
            review.IsOwed = false;
        }
    }

    /// <summary>Picks the review that is most overdue, and postpones it in case the player passes it over.</summary>
    /// <param name="isAtEnd">At the end of the book, those that are owed do not wait.</param>
    public ProblemPlace? TakeDue(ProblemPlace current, bool isAtEnd)
    {
        Review? first = null;
        for (Review? review = _reviews; review != null; review = review.Next)
        {
            first = (review.Due <= Tried || (isAtEnd && review.IsOwed)) && (first == null || review.Due <= first.Due) && !review.Place.Is(current) ? review : first;
        }

        if (first != null)
        {
            first.IsOwed = false;
            Postpone(first);
        }

        return first?.Place;
    }

    public Review? Remove(ProblemPlace place)
    {
        Review? found = Find(place);
        _reviews = _reviews == found ? found?.Next : _reviews;
        for (Review? review = _reviews; review != null && found != null; review = review.Next)
        {
            review.Next = review.Next == found ? found.Next : review.Next;
        }

        return found;
    }

    /// <exception cref="CardException">The card did not keep it.</exception>
    public void Store()
    {
        byte[] block = _card.Block;
        var fields = new RecordBuffer(block, SafeRecord.Start, block.Length);
        fields.PutNumber(FormatVersion);
        fields.PutNumber(Stamp);
        fields.PutNumber(Total);
        fields.PutNumber(Solved);
        fields.PutNumber(LastSolved);
        fields.PutNumber(Tried);
        Left.Write(fields);
        int count = 0;
        for (Review? review = _reviews; review != null && fields.Position + SizeOf(review.Place) + ReviewBytes <= block.Length; review = review.Next)
        {
            fields.PutNumber((review.Passes << 2) | (review.IsOwed ? 2 : 0) | 1);
            review.Place.Write(fields);
            fields.PutNumber(review.Due);
            review.Next = ++count < MostReviews ? review.Next : null;
        }

        _record.Store(block, fields.Position);
    }

    private static int SizeOf(ProblemPlace place)
    {
        var counter = new RecordBuffer(null, 0, 0);
        place.Write(counter);
        return counter.Position;
    }

    private void Postpone(Review review) => review.Due = Tried + (FirstInterval << review.Passes);

    private Review? Find(ProblemPlace place)
    {
        Review? review = _reviews;
        while (review != null && !review.Place.Is(place))
        {
            review = review.Next;
        }

        return review;
    }

    // The place of a file that has left the folder stays: the book goes on from where that name would be.
    private void Rename(string from, string? to)
    {
        bool hasChanged = to != null && Left.Rename(from, to);
        for (Review? review = _reviews; review != null && to != null; review = review.Next)
        {
            hasChanged |= review.Place.Rename(from, to);
        }

        if (hasChanged)
        {
            Store();
        }
    }
}
