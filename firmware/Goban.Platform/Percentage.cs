namespace Goban.Platform;

/// <summary>Progress through a file of any size, without 64-bit arithmetic.</summary>
internal static class Percentage
{
    /// <summary>Returns 0 to 99.</summary>
    public static int Of(int done, int total) => done >= total ? 99 : done / ((total / 100) + 1);
}
