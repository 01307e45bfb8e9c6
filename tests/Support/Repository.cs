namespace Goban.Tests.Support;

/// <summary>Finds the checkout that the tests were built from, and the shared material beside it.</summary>
internal static class Repository
{
    public const string NoShared = "../shared is not beside this checkout";

    public static string Root { get; } = FindRoot();

    /// <summary>Whether tests of the shared files run. In CI they always do, so their absence there is a failure.</summary>
    public static bool HasShared => InCi || Directory.Exists(Shared("sgf"));

    public static bool InCi => Environment.GetEnvironmentVariable("CI") == "true";

    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Root, "..", "shared", path));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GobanDevice.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests do not lie inside a checkout.");
        }

        return folder.FullName;
    }
}
