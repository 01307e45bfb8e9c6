using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Sgf;
using Goban.Tests.Support;
using Goban.Ui;
using Goban.Widgets;

namespace Goban.Benchmarks.Scenarios;

/// <summary>What spare memory is to make quick on the screen: a redraw, the menus, and every step through a dictionary.</summary>
internal static class FullDrawingScenarios
{
    private const string Path = "/sgf/game.sgf";
    private const int IdleMilliseconds = 3_000;
    private const int FilesInFolder = 20;
    private const int GamesInFile = 30;

    private const string Info = "PB[Honinbo Shusaku]BR[4d]PW[Gennan Inseki]WR[8d]RE[B+2]DT[1846-09-11]EV[Ten-game match]PC[Osaka]RO[2]TM[7200]";

    /// <summary>Comes back from the menu to move 250.</summary>
    public static void Redraw(Bench bench)
    {
        Handheld device = bench.Open(Path, Games.Record(Games.Moves(Games.Length)));
        device.Press("menu+start");
        Check.Equal(Games.Length, device.Move, "the move at the end");
        bench.Rest(IdleMilliseconds);
        device.Press("menu");
        Usage redraw = bench.Press("redraw", "b");
        Check.That(redraw.Pixels >= Handheld.Width * Handheld.Height, "leaving the menu did not draw the whole screen");
        bench.Report.AtLeast("fullRedrawOps", redraw.Ops);
    }

    /// <summary>Opens every list that the main menu leads to, at a fork of a game in a collection, and turns all its pages.</summary>
    /// <remarks>It does each twice: pressing as soon as the list is filled in, and with time for the device to read ahead.</remarks>
    public static void Menus(Bench bench)
    {
        string game = Games.Record(Games.Moves(Games.Length)).Replace("PB[Black]", "PB[Honinbo Shusaku]").Replace("PW[White]", "PW[Gennan Inseki]");
        string fork = "(;B[aa]C[The usual answer, which keeps sente.])(;B[ab]C[A mistake.])(;B[ac])(;B[ad]C[Also possible.])";
        var card = new TestCard { ["/music/track.wav"] = MusicScenario.Track(seconds: 1) }
            .With(Path, game.TrimEnd()[..^1] + fork + ")" + string.Concat(Enumerable.Repeat($"(;SZ[19]{Info};B[pd])", GamesInFile - 1)));
        var random = new Random(1);
        string[] players = ["Shusaku", "Go Seigen", "Kitani", "Cho Chikun", "Lee Sedol", "Takemiya"];
        string[] files = [.. Enumerable.Range(1, FilesInFolder - 1).Select(day => $"/sgf/2024-{random.Next(1, 13):00}-{day:00} {players[day % players.Length]}.sgf")];
        Array.ForEach(files, file => card.With(file, game));
        Handheld device = bench.Insert(card);
        Array.ForEach(files[..12], device.Open);
        Arrive(bench);
        bench.Rest(IdleMilliseconds);
        HashSet<string> seen = [];
        Explore(bench, [], seen);
        foreach (string expected in new[] { "Main Menu", "Context Menu", "Main Menu > /sgf", "Recent Files", "Game Info", "Games", "Variations", "On the Board" })
        {
            Check.That(seen.Any(way => way.EndsWith(expected, StringComparison.Ordinal)), $"{expected} was not reached");
        }
    }

    /// <summary>Visits every node of the dictionary, by Forward, Next Variation and Back, and after each press waits until the device sleeps.</summary>
    public static void EveryNode(Bench bench)
    {
        Handheld device = bench.Insert(new TestCard { [Path] = bench.Dictionary });
        device.Open(Path);
        bench.Rest(IdleMilliseconds);
        int nodes = 1;
        var siblingsLeft = new Stack<int>();
        do
        {
            int children = device.Session.Game.Here.Children;
            if (children > 0)
            {
                // Forward takes the variation that was taken last, which on a first visit is the first.
                siblingsLeft.Push(children - 1);
                Step(bench, "start");
                nodes++;
                continue;
            }

            while (siblingsLeft.TryPop(out int left))
            {
                if (left > 0)
                {
                    siblingsLeft.Push(left - 1);
                    Step(bench, "b");
                    nodes++;
                    break;
                }

                Step(bench, "select");
            }
        }
        while (siblingsLeft.Count > 0);

        NodePool pool = device.Session.Game.Document.Nodes;
        int inTree = 0;
        for (int node = device.Session.Game.RootNode; node != Node.None; node = pool.Following(node, device.Session.Game.RootNode))
        {
            inTree++;
        }

        Check.Equal(inTree, nodes, "the number of nodes visited");
        bench.Report.AtLeast("fullWholeStepNodes", nodes);
    }

    private static void Step(Bench bench, string button)
    {
        Usage step = bench.Arrive("step", button, () => bench.Device.IsBusy);
        bench.Report.AtLeast("fullWholeStepOps", step.Ops);
        bench.Report.AtLeast("stepAllocations", step.Allocations);
        bench.Settle();
    }

    private static void Arrive(Bench bench)
    {
        Handheld device = bench.Device;
        bench.ReturnTo(Path);
        if (device.Move != Games.Length)
        {
            device.Press("menu+start");
            device.Press("select");
        }
    }

    /// <param name="way">The items that lead from the main menu to a list, or to something else.</param>
    private static void Explore(Bench bench, string[] way, HashSet<string> seen)
    {
        if (Open(bench, way, seen, pauses: false) is not { } list)
        {
            return;
        }

        Open(bench, way, [], pauses: true);

        // Choosing a dictionary would change where the way leads next time.
        string[] items = way is [.., "Look Up Joseki"] ? [] : bench.Device.Items;
        foreach (string item in items.Where(item => !list.IsField && list is not EncodingChoice && list.Below?.Title != "Controls" && item != "Quit" && !char.IsDigit(item[0])))
        {
            Explore(bench, [.. way, item], seen);
        }
    }

    /// <returns>The list that was opened and turned, or null if the way leads to none that is new.</returns>
    private static ListScreen? Open(Bench bench, string[] way, HashSet<string> seen, bool pauses)
    {
        Handheld device = bench.Device;
        Arrive(bench);
        if (way.Length > 0)
        {
            device.Menu(way[..^1]);
            device.Select(way[^1]);
        }

        Screen? before = device.Screen;
        string manner = pauses ? " after a pause" : "";
        Usage opening = Press(bench, "open " + string.Join(" > ", way.Prepend("the menu")) + manner, way.Length == 0 ? "menu" : "a", pauses);
        if (device.Screen is not ListScreen list || list == before || !seen.Add($"{list.Below?.Title} > {list.Title}"))
        {
            return null;
        }

        Note(bench, list, opening);
        foreach (string button in new[] { "start", "select" })
        {
            for (int selected = -1; selected != list.Selected && list.Count > 2;)
            {
                selected = list.Selected;
                Note(bench, list, Press(bench, "turn " + list.Title + manner, button, pauses));
            }
        }

        return list;
    }

    private static Usage Press(Bench bench, string activity, string button, bool pauses)
    {
        if (pauses)
        {
            bench.Settle();
        }

        return bench.Press(activity, button);
    }

    private static void Note(Bench bench, ListScreen list, Usage press)
    {
        bench.Report.AtLeast("fullMenuOps", press.Ops);
        bench.Report.AtLeast("fullMenuCompleteOps", press.Ops + bench.Measure("fill " + list.Title, bench.Fill).Ops);
    }
}
