using System.Text;
using Goban.Input;

namespace Goban.Tests.Input;

/// <summary>The end of docs/controls.md is made from the keymaps. After changing one, run this with GOBAN_REGENERATE=1.</summary>
public class ControlsPageTests
{
    private const string Marker = "<!-- From here on the page is generated from keymaps/ by ControlsPageTests. -->\n";

    private static readonly string PagePath = Path.Combine(Repository.Root, "docs", "controls.md");

    [Fact]
    public void The_page_shows_the_bindings_of_the_keymaps()
    {
        string[] boards = ["t-deck", "odroid-go", "m5stack-faces", "devkit"];
        List<Keymap> keymaps = [.. boards.Union(Pad.Devices).Select(Pad.Load)];
        string page = File.ReadAllText(PagePath);
        string expected = page[..page.IndexOf(Marker, StringComparison.Ordinal)] + Marker + Index(keymaps) + string.Concat(keymaps.Select(Section));
        if (Environment.GetEnvironmentVariable("GOBAN_REGENERATE") == "1")
        {
            File.WriteAllText(PagePath, page = expected);
        }

        Assert.Equal(expected, page);
    }

    [Fact]
    public void The_page_explains_every_action()
    {
        string page = File.ReadAllText(PagePath);

        Assert.All(Commands.Names(), name => Assert.Contains($"`{name}`", page[..page.IndexOf(Marker, StringComparison.Ordinal)]));
    }

    [Fact]
    public void The_pages_example_of_an_override_is_accepted()
    {
        string example = File.ReadAllText(PagePath).Split("```")[1];
        var pad = new Pad("odroid-go");

        Assert.Null(pad.Override(example));
        Assert.Equal([Command.Pass], pad.Make("long volume"));
    }

    private static string Index(List<Keymap> keymaps) =>
        "\n## Devices\n\n| Name | Device | LCD | Bits a pixel |\n|---|---|---|---|\n"
        + string.Concat(keymaps.Select(keymap => $"| [`{keymap.Name}`](#{keymap.Name}) | {keymap.Title} | {keymap.Width}x{keymap.Height} | {keymap.Depth} |\n"));

    private static string Section(Keymap keymap)
    {
        bool hasTree = keymap.Bindings(InputContext.Board).Any(binding => binding.Command == Command.SwitchTreeMode);
        InputContext[] contexts = [.. Enum.GetValues<InputContext>().Where(context => hasTree || context != InputContext.Tree)];
        string[] headings = ["Board", "Board in tree mode", "Menus", "Keyboard"];
        var text = new StringBuilder($"\n### {keymap.Name}\n\n");
        text.Append(Row(["Gesture", .. contexts.Select(context => headings[(int)context])]));
        text.Append("|---").Insert(text.Length, "|---", contexts.Length).Append("|\n");
        var bindings = contexts.Select(keymap.Bindings).ToList();
        foreach (string gesture in bindings.SelectMany(list => list).OrderBy(binding => binding.HeldButton).Select(binding => binding.Gesture).Distinct())
        {
            text.Append(Row([gesture, .. bindings.Select(list => list.SingleOrDefault(binding => binding.Gesture == gesture)?.Label ?? "")]));
        }

        return text.ToString();
    }

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |\n";
}
