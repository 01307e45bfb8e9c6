namespace Goban.Benchmarks.Scenarios;

/// <summary>Makes sure that a scenario did what it claims to measure. Work that was refused would look very cheap.</summary>
internal static class Check
{
    public static void That(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    public static void Equal<T>(T expected, T actual, string what) => That(Equals(expected, actual), $"{what} is {actual}, not {expected}");
}
