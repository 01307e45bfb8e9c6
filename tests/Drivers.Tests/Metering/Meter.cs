namespace Goban.Benchmarks.Metering;

/// <summary>The hooks that the benchmark's <see cref="Instrumenter"/> calls, here counting the drivers alone.</summary>
public static class Meter
{
    /// <summary>For each instrumented method, whether it is a driver's and not a test double's.</summary>
    internal static bool[] IsDriver { get; set; } = [];

    internal static long Ops { get; private set; }

    internal static long Allocations { get; private set; }

    public static int Enter(int method) => method;

    public static void Leave(int _)
    {
    }

    public static void Count(int method, int ops) => Ops += IsDriver[method] ? ops : 0;

    public static void Allocated(object? value, int method) => Allocations += value != null && IsDriver[method] ? 1 : 0;

    public static void KeepAlive(object? _)
    {
    }
}
