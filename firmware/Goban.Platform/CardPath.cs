namespace Goban.Platform;

/// <summary>The card's well-known places, and the parts of a path.</summary>
internal static class CardPath
{
    public const string Games = "/sgf";
    public const string DefaultGame = "/sgf/gbn_def.sgf";
    public const string Recovered = "/sgf/recovered";
    public const string Private = "/sgf/.goban";

    public static string Folder(string path)
    {
        int slash = Last(path, '/');
        return slash <= 0 ? "/" : path.Substring(0, slash);
    }

    public static string Name(string path) => path.Substring(Last(path, '/') + 1);

    /// <summary>Returns the extension in lower case with its dot, or an empty string.</summary>
    public static string Extension(string path)
    {
        int dot = Last(path, '.');
        return dot > Last(path, '/') ? path.Substring(dot).ToLower() : "";
    }

    public static string WithoutExtension(string path) => path.Substring(0, path.Length - Extension(path).Length);

    public static string Join(string folder, string name) => folder == "/" ? "/" + name : folder + "/" + name;

    /// <summary>Says whether two paths name one file on FAT, which ignores case.</summary>
    public static bool Same(string one, string other) => one == other || one.ToLower() == other.ToLower();

    // On nanoCLR, LastIndexOf fails near characters outside ASCII.
    private static int Last(string path, char wanted)
    {
        int last = -1;
        for (int at = path.IndexOf(wanted); at >= 0; at = at + 1 < path.Length ? path.IndexOf(wanted, at + 1) : -1)
        {
            last = at;
        }

        return last;
    }
}
