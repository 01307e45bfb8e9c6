namespace Goban.ProblemMaker.Solving;

/// <summary>The positions that may be searched. Counting them, rather than time, gives the same books on every computer.</summary>
internal sealed class Budget(long limit)
{
    public long Limit { get; set; } = limit;

    public long Spent { get; private set; }

    /// <exception cref="TooHardException">Nothing is left.</exception>
    public void Spend()
    {
        if (++Spent > Limit)
        {
            throw new TooHardException();
        }
    }
}

internal sealed class TooHardException() : Exception("the search ran out of its budget");
