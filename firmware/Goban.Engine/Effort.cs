namespace Goban.Engine;

/// <summary>
/// The engine's own estimate of the IL operations that it has executed. This count, and no clock, ends a slice and a search,
/// so a move depends neither on the machine nor on where the slices fell.
/// </summary>
internal sealed class Effort
{
    public int Spent;

    /// <summary>Work pauses after the step that takes <see cref="Spent"/> this far.</summary>
    public int SliceEnd = int.MaxValue;
}
