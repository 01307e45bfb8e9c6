namespace Goban.ProblemMaker.Solving;

internal enum Standing
{
    Open,
    Won,
    Lost,
}

/// <summary>What one side, the prover, must bring about against every defence.</summary>
internal abstract class Goal(Stone prover)
{
    /// <summary>The rank of a move that settles the matter.</summary>
    public const int Decisive = 1000;

    public Stone Prover { get; } = prover;

    /// <param name="allowance">How many more quiet moves the prover may make.</param>
    /// <param name="winsKos">Whether the prover wins every ko.</param>
    public abstract Standing Assess(in Position position, int allowance, bool winsKos);

    /// <summary>Returns the prover's moves. Those that are not <paramref name="free"/> are quiet, and use up the allowance.</summary>
    public abstract Points Tries(in Position position, int allowance, out Points free);

    /// <summary>Returns the defences to search before a pass.</summary>
    public abstract Points Defences(in Position position);

    /// <summary>Guesses how good a move is. The highest is searched first.</summary>
    public abstract int Rank(in Position before, int point, in Position after);

    /// <summary>Returns the points on which a position that is won depends.</summary>
    public virtual Points ZoneOfWin(in Position position) => Points.None;

    /// <summary>
    /// Widens the points that a proof used to its zone, outside which no stone can upset it. A goal whose
    /// <see cref="Defences"/> are all that there are needs none.
    /// </summary>
    public virtual Points Zone(in Position position, Points used) => Points.None;
}
