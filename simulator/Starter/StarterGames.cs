using System.Text;
using System.Text.RegularExpressions;
using Goban.Input;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Starter;

/// <summary>The tutorial, the first problems and the problem books that a new card comes with.</summary>
internal static partial class StarterGames
{
    public const string Folder = "/sgf";

    public const string BooksFolder = Folder + "/problems";

    private const string Prefix = "starter/";

    /// <summary>Writes those that the card lacks, and replaces no file. The tutorial names the buttons of <paramref name="keymap"/>.</summary>
    public static void AddTo(CardLayout card, Keymap keymap)
    {
        Directory.CreateDirectory(card.Locate(Folder));
        var assembly = typeof(StarterGames).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal))
        {
            string file = card.Locate($"{Folder}/{resource[Prefix.Length..]}");
            string folder = Path.GetDirectoryName(file)!;
            if (!Path.Exists(file) && !File.Exists(folder))
            {
                Directory.CreateDirectory(folder);
                using var template = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                DraftFile.WriteWhole(file, Encoding.UTF8.GetBytes(Placeholder().Replace(template.ReadToEnd(), match => Describe(keymap, match.Groups[1].Value))));
            }
        }
    }

    private static string Describe(Keymap keymap, string word) =>
        word == "device" ? keymap.Title
        : Gesture(keymap, InputContext.Board, word) is string onBoard ? onBoard
        : Gesture(keymap, InputContext.Tree, word) is string inTree ? $"{inTree} in tree mode (switch with {Describe(keymap, "mode")})"
        : "see the menus";

    private static string? Gesture(Keymap keymap, InputContext context, string action) =>
        keymap.Bindings(context).Where(binding => binding.Action == action).MinBy(binding => binding.HeldButton >= 0)?.Gesture;

    [GeneratedRegex(@"\{([a-z-]+)\}")]
    private static partial Regex Placeholder();
}
