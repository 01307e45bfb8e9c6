using Goban.Tests.Ui;

namespace Goban.Tests.Joseki;

/// <summary>A dictionary of a few lines in the upper right corner, with each way of writing a tenuki.</summary>
internal static class SmallBook
{
    public const string Path = "/sgf/joseki.sgf";
    public const string Game = "/sgf/game.sgf";
    public const string Index = "/sgf/.goban/index/joseki.idx";

    public const string Text = """
        (;GM[1]SZ[19]GN[Small book]C[Corners]LB[pd:A][qd:B]
        (;B[pd]C[Star point]
          (;W[qf]C[White approaches]LB[nc:a][qh:b]
            (;B[nc]C[Black answers]TR[qf];W[rd];B[qc];W[qi]C[Settled])
            (;B[qh]C[Pincer];W[qc];B[qd];W[pc])
            (;B[]C[Tenuki];W[nc]C[Double approach];B[pf]))
          (;W[qc]C[Invasion]
            (;B[pc]C[See the other side])
            (;B[qd]C[Block];W[pc];B[oc]))
          (;W[tt];B[nc]C[Enclosure]))
        (;B[qd]C[Small point];W[oc]C[Low approach]
          (;B[pe];W[md]C[Base];B[qk]C[Extension];W[pc])
          (;B[dp];W[pe]C[Press])
          (;AB[kc];B[mc]C[With support])))
        """;

    public static TestCard Card(string moves = "", string root = "SZ[19]") => new TestCard().With(Path, Text).With(Game, $"(;{root}{Moves(moves)})");

    /// <summary>Switches on at the end of a game.</summary>
    /// <param name="moves">Points with spaces between them. Black starts.</param>
    public static Player At(string moves, string root = "SZ[19]", string device = Player.DefaultDevice) => new Player(Card(moves, root), device, Game).Do("end");

    public static Player LookUp(this Player player, string cursor)
    {
        player.Cursor(cursor).TakeNotices();
        return player.Menu("Review", "Look Up Joseki");
    }

    public static string Next(this Player player) => string.Join(' ', player.State.Next);

    /// <summary>All that tells one state of a game from another.</summary>
    public static string Summary(this Player player)
    {
        var state = player.State;
        return $"{state.File} {state.Unsaved} {state.Width} {state.Move} {state.Cursor} {state.Tool} {state.ToPlay} {player.Stones()} {player.Marks()} {state.Comment}";
    }

    private static string Moves(string points) =>
        string.Concat(points.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select((point, index) => point.Contains('[') ? ";" + point : $";{"BW"[index % 2]}[{point}]"));
}
