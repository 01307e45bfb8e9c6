namespace Goban.ProblemMaker.Solving;

/// <summary>What becomes of the stones at stake, with the best play. The order is that of the attacker's preference.</summary>
internal enum Fate
{
    /// <summary>Nothing was proved either way.</summary>
    Unclear,
    Safe,
    Seki,

    /// <summary>Whoever wins the kos wins.</summary>
    Ko,
    Dead,
}

/// <param name="Effort">The size of the proof, or 0 if the fate is that none was found.</param>
internal readonly record struct Ruling(Fate Fate, int Effort = 0);

/// <summary>Decides the fate of some stones in any position that follows from a problem.</summary>
internal abstract class Judge
{
    /// <exception cref="TooHardException">The budget ran out.</exception>
    public abstract Ruling Rule(in Position position);

    /// <summary>Returns the legal moves that can bear on the fate.</summary>
    public abstract Points Moves(in Position position);

    /// <summary>Returns those of the <see cref="Moves"/> that are close to the stones.</summary>
    public abstract Points NearMoves(in Position position);

    /// <summary>Says whether the fate can be seen without reading.</summary>
    public abstract bool IsOver(in Position position);

    /// <summary>Returns the points at which a player would look: all of them at first, and later the most likely.</summary>
    public abstract Points Plausible(in Position position, bool isFirst);
}
