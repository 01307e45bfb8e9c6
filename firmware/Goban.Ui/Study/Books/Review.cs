namespace Goban.Ui;

/// <summary>A failed problem that is to come back. A book's reviews are a list, with the latest failure first.</summary>
internal sealed class Review(ProblemPlace place)
{
    public readonly ProblemPlace Place = place;
    public Review? Next;

    /// <summary>The times in a row that it was solved at the first try since.</summary>
    public int Passes;

    /// <summary>It comes back once so many of the book's problems have been tried.</summary>
    public int Due;

    /// <summary>Whether it was neither solved nor posed again since it was failed, and so comes back before the book ends.</summary>
    public bool IsOwed;
}
