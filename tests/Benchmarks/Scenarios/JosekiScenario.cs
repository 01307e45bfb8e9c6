using Goban.Benchmarks.Inputs;
using Goban.Benchmarks.Metering;
using Goban.Rules;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>Looks up every corner of games at move 250, each of which opens with a line of the dictionary under another symmetry.</summary>
internal static class JosekiScenario
{
    public const string Path = "/sgf/joseki.sgf";

    private const int Side = 19;
    private const int Lines = 32;
    private const int UnsavedMoves = 20;

    private static readonly string[] Corners = ["pd", "dd", "dp", "pp"];

    public static void Lean(Bench bench) => Run(bench, "joseki", Lines / 4);

    public static void Full(Bench bench) => Run(bench, "fullJoseki", Lines);

    private static void Run(Bench bench, string figure, int count)
    {
        Handheld device = bench.Insert(new TestCard { [Path] = bench.Dictionary });
        device.Menu("Review", "Look Up Joseki");
        var random = new Random(1);

        // Every other line stops early, where the forks are wide and the comments long.
        int[][] lines = [.. Enumerable.Range(0, count).Select(index => Walk(device, random, index % 2 == 0 ? index / 6 : int.MaxValue))];
        device.Menu("Context Menu", "Leave Joseki");
        foreach (var (index, line) in lines.Index())
        {
            Record(bench, index, [.. line.Select(point => Symmetry.Apply(index / 2 % Symmetry.SwapColours, point, Side, Side))]);
            foreach (string corner in Corners)
            {
                LookUp(bench, figure, corner);
            }
        }
    }

    private static int[] Walk(Handheld device, Random random, int most)
    {
        List<int> line = [];
        device.Menu("Review", "Start");
        while (line.Count < Math.Min(most, Games.Length / 2))
        {
            int[] next = Meter.Ignoring<int[]>(() => [.. device.Session.Branches.Next().Cast<int>().Where(point => point != Point.Pass)]);
            if (next.Length == 0)
            {
                break;
            }

            line.Add(next[random.Next(next.Length)]);
            device.PlayAt(Games.Name(line[^1]));
        }

        return [.. line];
    }

    /// <summary>Opens a game that plays a line and then keeps out of its corner, and adds the last moves as edits. In half of them White begins.</summary>
    private static void Record(Bench bench, int index, int[] line)
    {
        Handheld device = bench.Device;
        int first = line.FirstOrDefault(Point.At(15, 3));
        bool IsFar(int point) => (Point.X(point) > 9) != (Point.X(first) > 9) || (Point.Y(point) > 9) != (Point.Y(first) > 9);
        int[] others = [.. Enumerable.Range(1, 3).SelectMany(seed => Games.Moves(Games.Length, seed: index + seed)).Where(IsFar)];
        int[] moves = [.. others[..(index / 4 % 2)].Concat(line).Concat(others[1..]).Take(Games.Length)];
        string path = $"/sgf/game{index}.sgf";
        device.Card.With(path, Games.Record(moves[..^UnsavedMoves]));
        device.Open(path);
        device.Press("menu+start");
        device.Menu("Context Menu", "Force Play Mode");
        foreach (int point in moves[^UnsavedMoves..])
        {
            device.PlayAt(Games.Name(point));
        }

        bench.Rest();
    }

    private static void LookUp(Bench bench, string figure, string corner)
    {
        Handheld device = bench.Device;
        device.PutCursor(corner);
        device.Menu("Review");
        device.Select("Look Up Joseki");
        bench.Report.AtLeast(figure + "Ops", bench.Arrive("look up", "a", () => device.IsBusy).Ops);
        Check.That(device.Parts.Activities.Mode?.Label == "Joseki", "the dictionary is not on the board");
        device.Menu("Context Menu");
        device.Select("Leave Joseki");
        bench.Report.AtLeast(figure + "LeaveOps", bench.Arrive("leave", "a", () => device.IsDrawing).Ops);
        Check.That(device.Move == Games.Length && device.Session.Unsaved, "the game did not come back");
        bench.Rest();
    }
}
