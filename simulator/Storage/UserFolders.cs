namespace Goban.Simulator.Storage;

/// <summary>Where this user's own things go on this system.</summary>
internal static class UserFolders
{
    public static string Card => Path.Join(Data, "card");

    /// <summary>For what can be made again.</summary>
    public static string Cache =>
        !OperatingSystem.IsLinux() ? Path.Join(Data, "cache")
        : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] chosen ? Path.Join(chosen, "goban")
        : Path.Join(Special(Environment.SpecialFolder.UserProfile), ".cache", "goban");

    private static string Data => Path.Join(Special(Environment.SpecialFolder.LocalApplicationData), "goban");

    private static string Special(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
}
