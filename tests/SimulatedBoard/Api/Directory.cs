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
    public const char Control = '\u0001';

    /// <summary>The card. A native failure is a plain exception.</summary>
    public static IStorage Card => Chip.Current.IsCardReady ? Chip.Current.Card : throw new Exception("CLR_E_FILE_IO");

    public static string OnCard(string path) => Chip.Current.IsMounted && path.StartsWith("D:")
        ? "/" + WithoutControl(path.Substring(2)).Trim('/')
        : throw new Exception("CLR_E_VOLUME_NOT_FOUND");

    // FatFs has no entry for the root, and so cannot find it by any other spelling.
    private static string WithoutControl(string path) =>
        Chip.Current.Fat.ControlCharacter == ControlCharacter.IsRefused || path.TrimStart('/').IndexOf(Control) <= 0 ? path : path.TrimEnd(Control);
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

    public static string[] GetDirectories(string path) => Children(path, folders: true);

    /// <summary>Two passes, which each look every entry up as the path and its name joined, with nothing between.</summary>
    private static string[] Children(string path, bool folders)
    {
        if (!Exists(path))
        {
            throw new IOException();
        }

        Fat fat = Chip.Current.Fat;
        bool findsEntry = path.EndsWith("/") || fat.ControlCharacter == ControlCharacter.IsIgnored;
        bool findsFolder = !findsEntry && path.IndexOf(Volume.Control) >= 0;
        var paths = new ArrayList();
        int place = 0;
        fat.Listings++;
        fat.Blocks?.Invoke();
        Scan(Volume.OnCard(path), (name, isFolder) =>
        {
            fat.EntriesRead += 2 * (1 + (findsEntry ? ++place : 1));
            if ((findsFolder || (findsEntry && isFolder)) == folders)
            {
                paths.Add(path + Fat.AsListed(name));
            }
            else
            {
                // The second pass does not free the name of an entry that it skips.
                fat.LeakedBytes += name.Length + 8;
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
