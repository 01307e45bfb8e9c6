namespace nanoFramework.Runtime.Native;

/// <summary>Test double of what nanoFramework.Runtime.Native says about the firmware.</summary>
internal static class SystemInfo
{
    public static global::System.Version Version => new(1, 17, 0, 0);

    public static string TargetName => "SIMULATED";
}
