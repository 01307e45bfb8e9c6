using System.IO;
using Goban.Platform;

namespace Goban.Esp32.Storage;

/// <summary>
/// The entries of one folder. The firmware gives them only all at once, and looks each up again from the folder's
/// start, so the last listing is kept for a browser that pages through it.
/// </summary>
internal sealed class Listing
{
    private readonly string _prefix;
    private readonly string[] _folders;
    private readonly string[] _files;

    public Listing(string folder)
    {
        // Without its closing separator, a folder seems to have no folders in it.
        _prefix = Prefix(folder);
        _folders = Names(Directory.GetDirectories(_prefix));
        _files = Names(Directory.GetFiles(_prefix));
    }

    public bool IsOf(string folder) => Prefix(folder) == _prefix;

    public bool Holds(string path) => path.ToLower().StartsWith(_prefix.ToLower()) && path.IndexOf('/', _prefix.Length) < 0;

    public void Visit(EntryVisitor visit)
    {
        foreach (string name in _folders)
        {
            visit(name, true);
        }

        foreach (string name in _files)
        {
            visit(name, false);
        }
    }

    private static string Prefix(string folder) => folder.TrimEnd('/') + "/";

    private string[] Names(string[] paths)
    {
        for (int i = 0; i < paths.Length; i++)
        {
            paths[i] = paths[i].Substring(_prefix.Length);
        }

        return paths;
    }
}
