using Goban.Tests.SimulatedBoard;

namespace System.Threading;

/// <summary>Test double that sleeps on the simulated clock.</summary>
internal static class Thread
{
    public static void Sleep(int milliseconds)
    {
        Chip.Current.Expect(milliseconds >= 0, "A negative sleep never ends");
        Chip.Current.Sleep(milliseconds);
    }
}
