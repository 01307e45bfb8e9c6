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
    public static void Menus(Bench bench)
    {
        string game = Games.Record(Games.Moves(Games.Length)).Replace("PB[Black]", "PB[Honinbo Shusaku]").Replace("PW[White]", "PW[Gennan Inseki]");
        string fork = "(;B[aa]C[The usual answer, which keeps sente.])(;B[ab]C[A mistake.])(;B[ac])(;B[ad]C[Also possible.])";
        var card = new TestCard { ["/music/track.wav"] = MusicScenario.Track(seconds: 1) }
            .With(Path, game.TrimEnd()[..^1] + fork + ")" + string.Concat(Enumerable.Repeat($"(;SZ[19]{Info};B[pd])", GamesInFile - 1)));
        var random = new Random(1);
        string[] players = ["Shusaku", "Go Seigen", "Kitani", "Cho Chikun", "Lee Sedol", "Takemiya"];
        string[] files = [.. Enumerable.Range(1, FilesInFolder - 1).Select(day => $"/sgf/2024-{random.Next(1, 13):00}-{day:00} {players[day % players.Length]}.sgf")];
        Array.ForEach(files, file => card.With(file, "(;SZ[19])"));
        Handheld device = bench.Insert(card);
        Array.ForEach(files[..8], device.Open);
        Arrive(bench);
        bench.Rest(IdleMilliseconds);
        HashSet<string> seen = [];
        Explore(bench, [], seen);
        foreach (string expected in new[] { "Main Menu", "Context Menu", "/sgf", "Recent Files", "Game Info", "Games", "Variations", "On the Board" })
        {
            Check.That(seen.Contains(expected), $"{expected} was not reached");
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
        device.BackToBoard();
        if (device.Parts.Activities.Mode != null || device.Session.View.Tool != 0)
        {
            device.Menu("Context Menu", "Play Mode");
        }

        if (device.Session is not { Path: Path, Unsaved: false, Games.Current: 0 })
        {
            device.Open(Path);
            bench.Finish();
        }

        if (device.Move != Games.Length)
        {
            device.Press("menu+start");
            device.Press("select");
        }
    }

    /// <param name="way">The items that lead from the main menu to a list, or to something else.</param>
    private static void Explore(Bench bench, string[] way, HashSet<string> seen)
    {
        Handheld device = bench.Device;
        Arrive(bench);
        if (way.Length > 0)
        {
            device.Menu(way[..^1]);
            device.Select(way[^1]);
        }

        Screen? before = device.Screen;
        string name = "open " + string.Join(" > ", way.Prepend("the menu"));
        Usage opening = bench.Press(name, way.Length == 0 ? "menu" : "a");
        if (device.Screen is not ListScreen list || list == before || !seen.Add(list.Title))
        {
            return;
        }

        Note(bench, list, opening);
        string[] items = device.Items;
        foreach (string button in new[] { "start", "select" })
        {
            for (int selected = -1; selected != list.Selected && list.Count > 2;)
            {
                selected = list.Selected;
                Note(bench, list, bench.Press("turn " + list.Title, button));
            }
        }

        foreach (string item in items.Where(item => !list.IsField && list is not EncodingChoice && list.Below?.Title != "Controls" && item != "Quit" && !char.IsDigit(item[0])))
        {
            Explore(bench, [.. way, item], seen);
        }
    }

    private static void Note(Bench bench, ListScreen list, Usage usage)
    {
        bench.Report.AtLeast("fullMenuOps", usage.Ops);
        if (list is not (FileBrowser or RecentMenu or GameInfoMenu or GamesList or VariationList))
        {
            // All but the lists whose rows are read from the card.
            bench.Report.AtLeast("fullFixedMenuOps", usage.Ops);
        }
    }
}
