using System.Text;

namespace Goban.Simulator.Storage;

/// <summary>
/// Where the card's paths lie on this computer. They ignore case, as on FAT, and stay inside the card's folder. The one
/// way out is the folder of a file that the user named: it is linked in under <c>/computer</c>, for later starts too.
/// </summary>
internal sealed class CardLayout
{
    public const string PrivateFolder = "/sgf/.goban";

    private const string LinksFolder = "computer";
    private const string LinksFile = PrivateFolder + "/computer-folders";
    private const string LinksHeader = "goban computer folders 1";

    private static readonly char[] ForbiddenInNames = Path.GetInvalidFileNameChars();

    private readonly Dictionary<string, string> _links = new(StringComparer.OrdinalIgnoreCase);

    private CardLayout(string folder)
    {
        Root = RealFolder(folder);
        ReadLinks();
    }

    public string Root { get; }

    /// <summary>Takes a folder as the card, making it if need be.</summary>
    /// <exception cref="UserError">There can be no such folder.</exception>
    public static CardLayout Make(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            return new CardLayout(folder);
        }
        catch (Exception fault) when (UserError.IsFileFault(fault) || fault is ArgumentException)
        {
            throw new UserError($"'{folder}' cannot be the card: {(File.Exists(folder) ? "it is a file, not a folder" : fault.Message)}");
        }
    }

    /// <exception cref="UserError">It is not a file that can be read as one on a card is.</exception>
    public static void RequireFile(string file)
    {
        if (!File.Exists(file))
        {
            throw new UserError(Directory.Exists(file) ? $"{file} is a folder, not a game" : $"there is no file {file}");
        }

        try
        {
            using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (!stream.CanSeek)
            {
                throw new UserError($"{file} is a pipe or a device; save the game to a file first");
            }
        }
        catch (Exception fault) when (UserError.IsFileFault(fault))
        {
            throw new UserError($"cannot read {file}: {fault.Message}");
        }
    }

    /// <summary>Gives the place of a card path, whether or not anything is there yet.</summary>
    public string Locate(string path)
    {
        if (!Directory.Exists(Root))
        {
            throw new DirectoryNotFoundException($"The card's folder {Root} is gone");
        }

        var names = Names(path);
        return names.Count >= 2 && Same(names[0], LinksFolder) && _links.TryGetValue(names[1], out string? linked) && Directory.Exists(linked)
            ? names.Skip(2).Aggregate(linked, Child)
            : names.Aggregate(Root, Child);
    }

    /// <summary>The folders that appear in a folder of the card although they lie elsewhere.</summary>
    public IEnumerable<string> LinksIn(string folder)
    {
        var present = _links.Where(link => Directory.Exists(link.Value)).Select(link => link.Key);
        return Names(folder) switch
        {
            [] when present.Any() => [LinksFolder],
            [string name] when Same(name, LinksFolder) => present,
            _ => [],
        };
    }

    /// <summary>Gives a file of this computer its path on the card, which is the same every time.</summary>
    public string PathOf(string file)
    {
        string folder = RealFolder(Path.GetDirectoryName(Path.GetFullPath(file))!);
        string[] inside = Path.GetRelativePath(Root, folder).Split(Path.DirectorySeparatorChar);
        bool onCard = inside[0] != ".." && Path.GetPathRoot(folder) == Path.GetPathRoot(Root);
        string[] folders = onCard ? inside : [LinksFolder, Link(folder)];
        return "/" + string.Join('/', folders.Where(name => name != ".").Append(Path.GetFileName(file)));
    }

    private static bool Same(string one, string other) => string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    private static List<string> Names(string path)
    {
        List<string> names = [];
        foreach (string name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (name.IndexOfAny(ForbiddenInNames) >= 0)
            {
                throw new IOException($"{name} cannot be the name of a file here");
            }

            if (name == "..")
            {
                names = [.. names.SkipLast(1)];
            }
            else if (name != ".")
            {
                names.Add(name);
            }
        }

        return names;
    }

    private static string Child(string folder, string name)
    {
        string exact = Path.Join(folder, name);
        if (Path.Exists(exact) || !Directory.Exists(folder))
        {
            return exact;
        }

        var everything = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = true };
        return Directory.EnumerateFileSystemEntries(folder, "*", everything).FirstOrDefault(entry => Same(Path.GetFileName(entry), name)) ?? exact;
    }

    // One folder can be reached by several routes. Without their symbolic links they are all the same.
    private static string RealFolder(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (folder.Parent == null)
        {
            return folder.FullName;
        }

        folder = new DirectoryInfo(Path.Join(RealFolder(folder.Parent.FullName), folder.Name));
        return folder.LinkTarget == null ? folder.FullName : RealFolder(folder.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private string Link(string folder)
    {
        if (_links.FirstOrDefault(link => link.Value == folder).Key is string known)
        {
            return known;
        }

        string stem = Path.GetFileName(folder).TrimStart('.') is { Length: > 0 } own ? own : "top";
        string name = stem;
        for (int number = 2; !_links.TryAdd(name, folder); number++)
        {
            name = $"{stem}-{number}";
        }

        WriteLinks();
        return name;
    }

    private void ReadLinks()
    {
        try
        {
            if (File.Exists(Locate(LinksFile)) && File.ReadAllLines(Locate(LinksFile)) is [LinksHeader, .. var lines])
            {
                foreach (string[] link in lines.Select(line => line.Split(' ')).Where(link => link.Length == 2))
                {
                    _links[Uri.UnescapeDataString(link[0])] = Uri.UnescapeDataString(link[1]);
                }
            }
        }
        catch (Exception fault) when (UserError.IsFileFault(fault))
        {
            // The firmware meets the same fault, and tells the player.
        }
    }

    private void WriteLinks()
    {
        var lines = _links.Select(link => $"{Uri.EscapeDataString(link.Key)} {Uri.EscapeDataString(link.Value)}\n");
        byte[] bytes = Encoding.UTF8.GetBytes($"{LinksHeader}\n{string.Concat(lines)}");
        try
        {
            Directory.CreateDirectory(Locate(PrivateFolder));
            DraftFile.WriteWhole(Locate(LinksFile), bytes);
        }
        catch (Exception fault) when (UserError.IsFileFault(fault))
        {
            // A card that cannot keep the link cannot keep the game either. The link still serves this sitting.
        }
    }
}
