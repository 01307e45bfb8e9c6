using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;

namespace Goban.Simulator.Adding;

/// <summary>The names of files that the device lists and opens. Its FAT driver reads only ASCII reliably.</summary>
internal static partial class DeviceNames
{
    /// <summary>The device takes a path of 236 characters. The rest is room for a number, and for the name of a save beside an import.</summary>
    public const int LongestPath = 224;

    private const int LongestStem = 80;

    // The longer ending comes first.
    private static readonly string[] GameEndings = [".sgf.txt", ".sgf", ".sgfs", ".mgt", ".gib", ".ngf", ".ugf", ".ugi"];

    /// <summary>Says whether a name is one that the device does not list, or that another system made for its own use.</summary>
    public static bool IsHidden(string name) => name.StartsWith('.') || name is "__MACOSX" or "System Volume Information" or "$RECYCLE.BIN";

    public static bool IsGame(string name) => EndingOf(name) != "";

    public static bool IsAscii(string path) => Ascii.IsValid(path);

    /// <summary>Returns the ending that makes a name a game's, as the name spells it, or an empty string.</summary>
    public static string EndingOf(string name) =>
        name[^(GameEndings.FirstOrDefault(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))?.Length ?? 0)..];

    /// <summary>Spells a name without its ending in ASCII letters, and leaves out what FAT or Windows forbids.</summary>
    public static string Spell(string stem, int longest = LongestStem)
    {
        string ascii = Forbidden().Replace(stem.Normalize().Transliterate(), "_").Trim(' ', '.');
        ascii = ascii[..Math.Min(ascii.Length, Math.Min(longest, LongestStem))].TrimEnd(' ', '.');
        return ascii == "" ? "game" : Reserved().IsMatch(ascii) ? "_" + ascii : ascii;
    }

    [GeneratedRegex("""[^ -~]|[\\/:*?"<>|]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Reserved();
}
