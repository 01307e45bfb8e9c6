namespace Goban.Trainer.Learning;

/// <summary>What one net was asked about one position, a bag of features for each subject, and what it should have answered.</summary>
/// <param name="Ends">Where each bag ends in <paramref name="Features"/>.</param>
internal sealed record Bags(short[] Features, short[] Ends, short[] Subjects)
{
    public int Count => Ends.Length;

    /// <summary>The right leaning of the first logit, from -1 to 1. For a move, the rough logit that the net corrects.</summary>
    public float[] First { get; } = new float[Ends.Length];

    /// <summary>The chance that the next move is at the subject.</summary>
    public float[] Second { get; } = new float[Ends.Length];

    /// <summary>The number of stones of a group or chain, negative if they are not the mover's.</summary>
    public short[] Stones { get; } = new short[Ends.Length];

    public ReadOnlySpan<short> this[int bag] => Features.AsSpan()[(bag == 0 ? 0 : Ends[bag - 1])..Ends[bag]];
}
