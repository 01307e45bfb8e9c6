using System.Collections;
using Goban.Platform;
using Goban.Tests.SimulatedBoard;

// Test doubles of the static classes of nanoFramework.System.IO.FileSystem.
namespace System.IO;

[Flags]
internal enum FileAttributes
{
    Directory = 16,
    Normal = 128,
}

internal static class Volume
{
    /// <summary>The card. A native failure is a plain exception.</summary>
    public static IStorage Card => Chip.Current.IsCardReady ? Chip.Current.Card : throw new Exception("CLR_E_FILE_IO");

    public static string OnCard(string path) => Chip.Current.IsMounted && path.StartsWith("D:")
        ? "/" + path.Substring(2).Trim('/')
        : throw new Exception("CLR_E_VOLUME_NOT_FOUND");
}

internal static class File
{
    /// <summary>Throws "not found" on a fault of the card too.</summary>
    public static FileAttributes GetAttributes(string path) =>
        IsThere(Volume.OnCard(path)) ? FileAttributes.Normal : Directory.Exists(path) ? FileAttributes.Directory : throw new IOException();

    public static void Delete(string path) => Volume.Card.Delete(Volume.OnCard(path));

    private static bool IsThere(string path)
    {
        try
        {
            return Volume.Card.Exists(path);
        }
        catch (Exception)
        {
            return false;
        }
    }
}

internal static class Directory
{
    /// <summary>Throws on a drive that is not mounted, and says false on any other fault. The root never fails.</summary>
    public static bool Exists(string path)
    {
        string folder = Volume.OnCard(path).ToLower();
        bool found = folder == "/";
        int slash = folder.LastIndexOf('/');
        Scan(slash == 0 ? "/" : folder.Substring(0, slash), (name, isFolder) => found |= isFolder && name.ToLower() == folder.Substring(slash + 1));
        return found;
    }

    public static void CreateDirectory(string path) => Volume.Card.CreateFolder(Volume.OnCard(path));

    public static string[] GetFiles(string path) => Children(path.TrimEnd('/') + "/", folders: false);

    /// <summary>Finds nothing unless the path ends in a separator.</summary>
    public static string[] GetDirectories(string path) => path.EndsWith("/") ? Children(path, folders: true) : [];

    private static string[] Children(string path, bool folders)
    {
        if (!Exists(path))
        {
            throw new IOException();
        }

        var paths = new ArrayList();
        Chip.Current.FolderScans++;
        Scan(Volume.OnCard(path), (name, isFolder) =>
        {
            if (isFolder == folders)
            {
                paths.Add(path + name);
            }
        });
        return (string[])paths.ToArray(typeof(string));
    }

    private static void Scan(string folder, EntryVisitor visit)
    {
        try
        {
            Volume.Card.List(folder, visit);
        }
        catch (Exception)
        {
            // The firmware ignores a fault here, and gives what it has found so far.
        }
    }
}
