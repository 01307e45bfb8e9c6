namespace nanoFramework.Hardware.Esp32;

/// <summary>Test double of nanoFramework.Hardware.Esp32's view of the native heap.</summary>
internal static class NativeMemory
{
    public enum MemoryType
    {
        All,
        Internal,
    }

    public static void GetMemoryInfo(MemoryType memType, out uint totalSize, out uint totalFreeSize, out uint largestFreeBlock) =>
        totalSize = totalFreeSize = largestFreeBlock = memType == MemoryType.Internal ? 100u << 10 : 4u << 20;
}
