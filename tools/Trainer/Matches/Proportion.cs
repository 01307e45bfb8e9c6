namespace Goban.Trainer.Matches;

/// <summary>A count of successes, with its error.</summary>
internal static class Proportion
{
    private const double Z = 1.96;

    /// <summary>Gives the share and its 95% interval by Wilson's method, which holds near 0 and 100% too.</summary>
    public static string Describe(int hits, int tries)
    {
        double centre = (hits + (Z * Z / 2)) / (tries + (Z * Z));
        double error = Z * Math.Sqrt(((double)hits * (tries - hits) / tries) + (Z * Z / 4)) / (tries + (Z * Z));
        return $"{hits} of {tries}: {100.0 * hits / tries:F0}% ({100 * (centre - error):F0} to {100 * (centre + error):F0}%)";
    }
}
