namespace Goban.Trainer.Learning;

/// <summary>One position, as the nets saw it, with the right answers.</summary>
/// <param name="Look">Which of the nets for groups and chains were asked.</param>
/// <param name="Points">Null if only the groups and chains are to be learned.</param>
/// <param name="Moves">The candidates, or null if no right move is among them.</param>
internal sealed record Lesson(int Look, Bags Groups, Bags Chains, Bags? Points = null, Bags? Moves = null)
{
    public bool KnowsOwners { get; init; } = true;

    public bool KnowsMove { get; init; }

    /// <summary>The name under which its losses are reported.</summary>
    public string Source { get; init; } = "";
}
