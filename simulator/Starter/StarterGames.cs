using System.Text;
using System.Text.RegularExpressions;
using Goban.Input;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Starter;

/// <summary>The tutorial and the problems that a new card comes with.</summary>
internal static partial class StarterGames
{
    public const string Folder = "/sgf";

    private static readonly string[] Names = ["tutorial.sgf", "problems.sgf"];

    /// <summary>Writes those that the card lacks. The tutorial names the buttons of <paramref name="keymap"/>.</summary>
    public static void AddTo(CardLayout card, Keymap keymap)
    {
        Directory.CreateDirectory(card.Locate(Folder));
        foreach (string name in Names)
        {
            string file = card.Locate($"{Folder}/{name}");
            if (!Path.Exists(file))
            {
                using var template = new StreamReader(typeof(StarterGames).Assembly.GetManifestResourceStream($"starter/{name}")!);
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
