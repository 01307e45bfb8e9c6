namespace Goban.Trainer.Games;

/// <summary>The moves that should be played in a position, each with its share.</summary>
/// <param name="IsDetour">Whether a random move was played instead, so that what followed says nothing about this position.</param>
internal sealed record Advice(short[] Moves, float[] Shares, bool IsDetour = false)
{
    public static readonly Advice None = new([], []);
    public static readonly Advice Detour = new([], [], IsDetour: true);
}
