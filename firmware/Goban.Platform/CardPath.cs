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
        int slash = path.LastIndexOf('/');
        return slash <= 0 ? "/" : path.Substring(0, slash);
    }

    public static string Name(string path) => path.Substring(path.LastIndexOf('/') + 1);

    /// <summary>Returns the extension in lower case with its dot, or an empty string.</summary>
    public static string Extension(string path)
    {
        int dot = path.LastIndexOf('.');
        return dot > path.LastIndexOf('/') ? path.Substring(dot).ToLower() : "";
    }

    public static string WithoutExtension(string path) => path.Substring(0, path.Length - Extension(path).Length);

    public static string Join(string folder, string name) => folder == "/" ? "/" + name : folder + "/" + name;

    /// <summary>Says whether two paths name one file on FAT, which ignores case.</summary>
    public static bool Same(string one, string other) => one == other || one.ToLower() == other.ToLower();
}
