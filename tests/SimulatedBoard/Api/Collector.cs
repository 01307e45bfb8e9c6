namespace nanoFramework.Runtime.Native;

/// <summary>Test double of nanoFramework.Runtime.Native's collector. .NET's heap has no end to measure from.</summary>
internal static class GC
{
    public static uint Run(bool compactHeap) => uint.MaxValue;
}
