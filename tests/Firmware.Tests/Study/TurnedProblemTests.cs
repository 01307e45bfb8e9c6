using Goban.Tests.Ui;

namespace Goban.Tests.Study;

public class TurnedProblemTests
{
    // The label is on the answer, and the triangle on the stone that it takes.
    private const string Capture = "AB[ca][bb]AW[ba]TR[ba]LB[aa:A]C[Black takes White](;B[ab];W[aa])(;B[aa]C[Black is correct]))";

    [Theory]
    [InlineData("odroid-go", "9", 16)]
    [InlineData("sansa-clip", "19", 16)]
    [InlineData("odroid-go", "9:5", 8)]
    public void Each_problem_lies_its_own_way_and_all_agrees_with_the_board(string device, string size, int ways)
    {
        string file = string.Concat(Enumerable.Repeat($"(;SZ[{size}]{Capture}", 24));
        Player player = Start(file, device);
        HashSet<string> seen = [];
        for (int count = 0; count < 24; count++, player.Tap("forward"))
        {
            var state = player.State;
            bool isBlack = state.ToPlay == "B";
            seen.Add(player.Stones());
            Assert.Equal(isBlack ? "Black takes White" : "White takes Black", state.Comment);
            Assert.Equal([Marked(player, "TR")], isBlack ? state.White : state.Black);

            state = player.PlayAt(Marked(player, "LB:A")).State;
            Assert.Equal(("right", isBlack ? 1 : 0, isBlack ? 0 : 1), (state.Verdict, state.CapturedByBlack, state.CapturedByWhite));
        }

        Assert.InRange(seen.Count, ways / 2, ways - 1);
        Assert.DoesNotContain("bb ca / ba", seen);
        Assert.Equal((file, false), (player.Wait(40).Card.Text("/sgf/game.sgf"), player.State.Unsaved));
    }

    [Fact]
    public void A_turned_problem_comes_back_the_same_way_round_after_a_power_cut()
    {
        Player player = Start($"(;SZ[19]{Capture}");
        ushort[] picture = player.Wait(3).Picture();
        player = player.Restart().Wait(3);

        Assert.Equal(picture, player.Picture());
        Assert.Equal("right", player.Play(Marked(player, "LB:A")).Wait(3).Restart().State.Verdict);
    }

    [Fact]
    public void An_edit_ends_the_mode_and_is_written_as_the_file_lies()
    {
        Player player = Start($"(;SZ[9]{Capture}");

        player.Cursor(Marked(player, "TR")).Context("Circle Mode").Do("play");

        Assert.Equal("bb ca / ba", player.Stones());
        Assert.Contains("CR[ba]", player.Saved());
    }

    [Theory]
    [InlineData("Czarne zaczynają", false, true)]
    [InlineData("Black to live in the upper left", true, false)]
    [InlineData("Can Black live on the right?", true, false)]
    [InlineData("Top: Black to live", true, false)]
    [InlineData("Black to stop the connection", true, true)]
    [InlineData("黑先，上边如何做活", true, false)]
    public void A_statement_that_could_not_follow_is_kept_true(string statement, bool swaps, bool turns)
    {
        Player player = Start(string.Concat(Enumerable.Repeat($"(;SZ[9]AB[ba]C[{statement}];B[cc])", 9)));
        var states = Enumerable.Range(0, 8).Select(_ => player.Context("Next Problem").State).ToList();

        Assert.Equal((swaps, turns), (states.Any(state => state.ToPlay == "W"), states.Any(state => !state.Black.Concat(state.White).Contains("ba"))));
    }

    [Fact]
    public void The_option_acts_on_the_problem_that_is_on_the_board()
    {
        Player player = Start($"(;SZ[9]{Capture}");
        Assert.NotEqual("bb ca / ba", player.Stones());

        Assert.Equal("bb ca / ba", player.Menu("Options", "Turn Problems").Do("cancel", 2).Wait(1).Stones());
    }

    [Fact]
    public void A_card_that_fails_while_the_mode_starts_does_not_leave_the_board_turned()
    {
        string file = $"(;SZ[9]XX[{new string('x', 9000)}]GN[Long]{Capture}";
        bool wasPulled = true;
        for (int operation = 0; wasPulled; operation++)
        {
            Player player = Player.WithGame(file).Menu("Options", "Turn Problems").Do("cancel", 2).Wait(2).Menu("Study");
            player.Card.PullOutAfter(operation, operation);
            wasPulled = player.Choose("Problem Mode").Card.IsMissing;
            player.Card.PutBack();

            Assert.True(!wasPulled || player.Wait(9).State.Verdict != "" || player.Stones() == "bb ca / ba", $"operation {operation}");
        }
    }

    private static string Marked(Player player, string mark) => player.State.Marks.Single(entry => entry.Value == mark).Key;

    private static Player Start(string sgf, string device = Player.DefaultDevice) =>
        Player.WithGame(sgf, device).Menu("Options", "Turn Problems").Do("cancel", 2).Menu("Study", "Problem Mode");
}
