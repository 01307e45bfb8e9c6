namespace Goban.Engine;

/// <summary>How hard the engine tries.</summary>
/// <param name="effort">No visit of the search is begun that is likely to take the effort past this. At 0 there is no search.</param>
/// <param name="noise">The mean of the random logit that each move gains.</param>
/// <param name="smallNoise">The least noise on a board of up to 100 points, where a search would otherwise play the same games again.</param>
internal sealed class Level(int effort, int noise, int smallNoise = 0)
{
    public const int Lowest = 1;
    public const int Default = 3;
    public const int Highest = 5;

    public readonly int Effort = effort;
    public readonly int Noise = noise;
    public readonly int SmallNoise = smallNoise;

    /// <summary>Whether the moves are only shown, and so need no variety, but do need runners-up.</summary>
    public bool Advises;

    public static Level Adviser() => new(Of(Highest).Effort, 0) { Advises = true };

    public static Level Of(int number) => number switch
    {
        1 => new Level(0, 4500),
        2 => new Level(0, 2100),
        3 => new Level(0, 1050),
        4 => new Level(700_000, 150, 400),
        _ => new Level(3_780_000, 100, 800),
    };
}
