using Goban.Benchmarks.Inputs;
using Goban.Input;
using Goban.Music;
using Goban.Tests.Support;
using Goban.Widgets;

namespace Goban.Benchmarks.Scenarios;

/// <summary>
/// Everything at once, to find the peak of the heap: a crowded 52x52 board with Chinese text and every kind of markup, music
/// playing, and on top of those each screen and mode that the menus lead to.
/// </summary>
internal static class HeapScenario
{
    private const string Path = "/sgf/crowded.sgf";
    private const int Side = 52;
    private const int Moves = 700;
    private const int MenuDepth = 3;
    private const int ItemsTried = 25;

    public static void EveryScreen(Bench bench)
    {
        var card = new TestCard { [Path] = CrowdedFile(), ["/music/track.wav"] = MusicScenario.Track(seconds: 60) }.WithFonts();
        card.With(JosekiScenario.Path, $"(;CA[UTF-8]C[{Prose.Chinese(200, new Random(1))}](;B[pd];W[qf])(;B[qd]))");
        for (int file = 0; file < 30; file++)
        {
            card.With($"/sgf/第{file}局 with a name as long as people give them.sgf", "(;SZ[9]AB[aa]AW[ba](;B[bb];W[ca]C[RIGHT])(;B[ca]))");
        }

        card["/sgf/tutorial.sgf"] = File.ReadAllBytes(System.IO.Path.Combine(Repository.Root, "simulator/Starter/tutorial.sgf"));
        Handheld device = bench.Insert(card);
        Return(bench);
        Steps.Walk(bench, "step with Chinese text", -20);
        Steps.Walk(bench, "step with Chinese text", 20);
        bench.Report.AtLeast("crowdedStepOps", bench.ToBoard("step with Chinese text").Worst(step => step.Ops));
        for (int level = 0; level < 40; level++)
        {
            device.Press(level < 20 ? "menu+up" : "menu+down");
        }

        device.Press("menu");
        HashSet<string> seen = [];
        Explore(bench, [], seen);
        foreach (string expected in new[] { "Score", "Lesson", "Guess", "Problem", "Joseki", "Game Info", "Find in Comments", "Save As", "Games" })
        {
            Check.That(seen.Contains(expected), $"{expected} was not reached");
        }

        RenameAndDelete(bench, card);
    }

    /// <summary>The browser's own menu is not among the items that are explored.</summary>
    private static void RenameAndDelete(Bench bench, TestCard card)
    {
        Handheld device = bench.Device;
        Return(bench);
        device.Menu("Open");
        device.Tap("a", Keymap.LongPressMilliseconds);
        Check.That(device.TryChoose("Rename"), "Rename was not reached");

        // The usual presses alone give the name that Save As has taken.
        device.Press("a");
        UseButtons(device);
        Check.That(!card.Has(Path), "the open file was not renamed");
        device.Tap("a", Keymap.LongPressMilliseconds);
        Check.That(device.TryChoose("Delete") && device.TryChoose("Yes"), "Delete was not reached");
    }

    private static byte[] CrowdedFile()
    {
        var random = new Random(1);
        int[] moves = Games.Moves(Moves, Side);
        string[] points = [.. moves.Distinct().Select(Games.Name)];
        string markup = "LB" + string.Concat(points[..400].Select((point, n) => $"[{point}:{(n % 9 == 0 ? Prose.Chinese(1, random) : n)}]"))
            + "TR" + string.Concat(points[400..600].Select(point => $"[{point}]"))
            + "AR" + string.Concat(points[600..604].Chunk(2).Select(ends => $"[{ends[0]}:{ends[1]}]"))
            + "DD[aa:mm]N[名]TE[1]";
        string game = Games.Record(moves, Side, Extra, "GBK").Replace("PB[Black]", $"PB[{Prose.Chinese(40, random)}]GC[{Prose.Chinese(1_000, random)}]");
        return Prose.Gbk.GetBytes(game + game);

        string Extra(int move) => move == Moves - 1 ? $"{markup}C[{Prose.Chinese(1_500, random)}]" : move >= Moves - 20 ? $"C[{Prose.Chinese(200, random)}]" : "";
    }

    /// <summary>Works the open screen, and if it is a menu, chooses each item in turn.</summary>
    /// <param name="way">The items that lead to it from the main menu.</param>
    private static void Explore(Bench bench, string[] way, HashSet<string> seen)
    {
        Handheld device = bench.Device;
        bench.Fill();
        seen.Add(new string(device.Screen?.Title ?? device.Parts.Activities.Mode?.Label));
        if (device.Screen is not ListScreen { IsField: false } || way.Length == MenuDepth)
        {
            UseButtons(device);
            return;
        }

        foreach (string item in device.Items.Take(ItemsTried).Where(item => item != "Quit"))
        {
            Return(bench);
            device.Press("menu");
            if (way.Append(item).All(device.TryChoose))
            {
                Explore(bench, [.. way, item], seen);
            }
        }
    }

    private static void UseButtons(Handheld device)
    {
        Type? screen = device.Screen?.GetType();
        string[] presses = device.Screen switch
        {
            { IsField: true } => ["a", "down", "a", "select", "right", "a", "up", "up", "a", "start"],
            null => ["left", "a", "left", "a"],
            _ => ["down", "right", "right", "left"],
        };
        foreach (string button in presses.TakeWhile(_ => device.Screen?.GetType() == screen))
        {
            device.Press(button);
        }

        // A mode has its own items in the context menu.
        if (device.Parts.Activities.Mode != null && device.Screen == null)
        {
            device.Tap("a", Keymap.LongPressMilliseconds);
            device.Press("a");
        }
    }

    /// <summary>Goes back to the crowded node with the music on, whatever the last item did.</summary>
    private static void Return(Bench bench)
    {
        Handheld device = bench.Device;
        bench.ReturnTo(Path);
        if (device.Parts.Music.State != PlayState.Playing)
        {
            device.Menu("Playback Control", "Play/Pause");
            device.BackToBoard();
        }

        device.Press("menu+start");
    }
}
