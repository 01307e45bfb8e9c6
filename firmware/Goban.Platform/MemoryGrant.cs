namespace Goban.Platform;

/// <summary>Shares out a host's spare memory. Each share is in bytes, and 0 where nothing is granted.</summary>
internal static class MemoryGrant
{
    /// <summary>What the boards and the simulator grant, and the most that is used.</summary>
    public const int Full = 1536 * 1024;

    public static int ForPools(IHost host) => Of(host) / 10;

    public static int ForDrawing(IHost host) => Of(host) * 4 / 15;

    /// <summary>The engine takes what the others leave, and cannot do with less.</summary>
    public static bool HoldsEngine(IHost host) => Of(host) == Full;

    private static int Of(IHost host)
    {
        int bytes = host is ISpareMemory spare ? spare.SpareBytes : 0;
        return bytes < 0 ? 0 : bytes > Full ? Full : bytes;
    }
}
