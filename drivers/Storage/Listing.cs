using Goban.Platform;

namespace Goban.Esp32.Storage;

/// <summary>The names in one folder.</summary>
/// <param name="prefix">The folder's native path, with its closing separator.</param>
internal sealed class Listing(string prefix, string[] folders, string[] files)
{
    public string Prefix => prefix;

    /// <summary>Null when a file has been made or deleted since they were read.</summary>
    public string[]? Files { get; set; } = files;

    public int Count => Files == null ? -1 : folders.Length + Files.Length;

    public bool Holds(string path) => path.ToLower().StartsWith(prefix.ToLower()) && path.IndexOf('/', prefix.Length) < 0;

    public void Visit(EntryVisitor visit)
    {
        string[] names = Files!;
        foreach (string name in folders)
        {
            visit(name, true);
        }

        foreach (string name in names)
        {
            visit(name, false);
        }
    }
}
