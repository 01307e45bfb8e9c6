using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;
using Goban.Game;
using Goban.Ui;

namespace Goban.Simulator.Adding;

/// <summary>The names of files that the device lists and opens. Its FAT driver reads only ASCII reliably.</summary>
internal static partial class DeviceNames
{
    /// <summary>Short of the device's limit by room for a number, and for the name of a save beside an import.</summary>
    public const int LongestPath = StateRecord.MaxPathBytes - 14;

    /// <summary>A test holds these to those of the boards' <c>FolderReader</c>.</summary>
    public const string FileExtensions = FileNames.FileExtensions;

    private const int LongestStem = 80;

    /// <summary>Says whether a name is one that the device does not list, or that another system made for its own use.</summary>
    public static bool IsHidden(string name) => name.StartsWith('.') || name is "__MACOSX" or "System Volume Information" or "$RECYCLE.BIN";

    /// <summary>Says whether a file is hidden and is not a game, which the user would miss. macOS keeps notes on a file under its name after <c>._</c>.</summary>
    public static bool IsClutter(string name) => IsHidden(name) && (!IsGame(name) || name.StartsWith("._", StringComparison.Ordinal));

    public static bool IsGame(string name) => FolderListing.IsGame(name);

    public static bool IsAscii(string path) => Ascii.IsValid(path);

    /// <returns>What keeps a board from a file that the simulator opens, or null.</returns>
    public static string? Obstacle(string path, FileInfo file) =>
        !IsAscii(path) ? "its path has letters outside ASCII"
        : path.Split('/')[..^1].FirstOrDefault(FileNames.LooksLikeFile) is string folder ? $"the folder {folder} is named like a file"
        : file.IsReadOnly ? "it is read-only"
        : null;

    /// <summary>Returns the ending that makes a name a game's, as the name spells it, or an empty string.</summary>
    public static string EndingOf(string name) =>
        Enumerable.Range(1, name.Length).Select(length => name[^length..]).FirstOrDefault(ending => ending[0] == '.' && IsGame("game" + ending)) ?? "";

    /// <summary>Spells a name without its ending in ASCII letters, and leaves out what FAT or Windows forbids.</summary>
    public static string Spell(string stem, int longest = LongestStem)
    {
        string ascii = Forbidden().Replace(stem.Normalize().Transliterate(), "_").Trim(' ', '.');
        ascii = ascii[..Math.Min(ascii.Length, Math.Min(longest, LongestStem))].TrimEnd(' ', '.');
        return ascii == "" ? "game" : Reserved().IsMatch(ascii) ? "_" + ascii : ascii;
    }

    /// <summary>Spells a folder's name, so that a board does not take it for a file's.</summary>
    public static string SpellFolder(string name)
    {
        string spelt = Spell(name);
        return FileNames.LooksLikeFile(spelt) ? $"{Path.GetFileNameWithoutExtension(spelt)}_{Path.GetExtension(spelt)[1..]}" : spelt;
    }

    [GeneratedRegex("""[^ -~]|[\\/:*?"<>|]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Reserved();
}
