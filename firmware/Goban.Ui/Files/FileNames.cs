using Goban.Game;
using Goban.Input;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>Makes paths of the names that a player types, and says what is wrong with them.</summary>
internal sealed class FileNames(Card card)
{
    /// <summary>A board takes a name with one of these for a file's without looking.</summary>
    public const string FileExtensions = ".sgf.sgfs.mgt.gib.ngf.ugf.ugi.txt.cfg.zip.pdf.jpg.png.wav.m3u.m3u8.mp3.flac.ogg.m4a.";

    private const string NotInNames = "\\:*?\"<>|";

    /// <summary>Returns the part of a file's name that tells its format, as the name spells it.</summary>
    public static string EndingOf(string path)
    {
        string stem = CardPath.WithoutExtension(path);
        return path.Substring((CardPath.Extension(path) == ".txt" ? CardPath.WithoutExtension(stem) : stem).Length);
    }

    /// <summary>Returns the path that a text means in a folder. It gets an ending unless it has that one already.</summary>
    public static string PathOf(string folder, string text, string ending)
    {
        text = text.Trim();
        string path = text.StartsWith("/") ? text : CardPath.Join(folder, text);
        return ending == "" || CardPath.Same(EndingOf(path), ending) ? path : path + ending;
    }

    /// <summary>Says whether a board could not enter a folder of this name.</summary>
    public static bool LooksLikeFile(string name) => CardPath.Extension(name) is { Length: > 1 } ending && FileExtensions.IndexOf(ending + ".") >= 0;

    public bool IsGarbled(string name) => AsciiNames.IsGarbled(card, name);

    /// <returns>Why nothing can have this path, or null.</returns>
    public string? Check(string path)
    {
        if (path.IndexOfAny(NotInNames.ToCharArray()) >= 0)
        {
            return "A file name cannot hold any of " + NotInNames;
        }

        foreach (char letter in path.ToCharArray())
        {
            if (letter is < ' ' or '\u007F')
            {
                return "A file name cannot hold a tab, a line break or another control character";
            }
        }

        string[] parts = Words.Split(path, '/');
        for (int index = 1; index < parts.Length; index++)
        {
            if (parts[index].Trim() == "" || parts[index].StartsWith("."))
            {
                return "Give it a name. No part of that may be empty or start with a dot";
            }

            // FAT drops these, so the name would stand for another.
            if (parts[index].EndsWith(".") || parts[index].EndsWith(" "))
            {
                return "A folder's name cannot end with a dot or a space";
            }
        }

        return AsciiNames.WouldGarble(card, path) ? "Use only ASCII in the name. A computer could not read any other that this device writes" : null;
    }

    /// <returns>Why a file in <paramref name="folder"/> cannot be given this path, or null. Whether a file has it is not asked.</returns>
    public string? CheckNewPlace(string folder, string path) => Check(path)
        ?? (CardPath.Folder(path) != folder && !IsFolder(CardPath.Folder(path)) ? "There is no folder " + CardPath.Folder(path) : FolderInTheWay(path));

    /// <returns>Why there can be no such folder, or null once it is there.</returns>
    public string? MakeFolder(string folder, string path)
    {
        string? refusal = !StateRecord.Fits(path + "/a.sgf") ? "That name is too long"
            : CheckNewPlace(folder, path) ?? (card.Exists(path) ? "There is already a file called " + CardPath.Name(path)
                : LooksLikeFile(path) ? "A folder's name cannot end with " + CardPath.Extension(path) : null);
        if (refusal != null)
        {
            return refusal;
        }

        card.CreateFolder(path);
        return IsFolder(path) ? null : throw new CardException(CardException.CannotWrite);
    }

    private string? FolderInTheWay(string path) => IsFolder(path) ? "There is already a folder called " + CardPath.Name(path) : null;

    // The port tells of folders only by listing them.
    private bool IsFolder(string path)
    {
        string wanted = CardPath.Name(path);
        bool isFound = path == "/";
        card.List(CardPath.Folder(path), (name, isFolder) => isFound |= isFolder && CardPath.Same(name, wanted));
        return isFound;
    }
}
