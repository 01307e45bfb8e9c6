namespace Goban.Tests.Ui;

public class BoardTests
{
    private const string Fork = "(;SZ[9];B[cc](;W[gg]C[Solid];B[gc])(;W[gc])(;AW[ee]))";

    [Fact]
    public void A_first_start_is_an_empty_board_that_says_how_to_reach_the_menu()
    {
        var player = new Player(device: "ipod-4g");

        Assert.Equal(("board", 19, 19, "/", "pd"), (player.State.Screen, player.State.Width, player.State.Height, player.Stones(), player.State.Cursor));
        Assert.Equal("For the menu, hold Select.", player.TakeNotices());
    }

    [Fact]
    public void The_first_notice_names_the_tutorial_and_is_not_repeated()
    {
        var player = new Player(new TestCard().With("/sgf/tutorial.sgf", "(;)"));

        Assert.Contains("tutorial.sgf", player.TakeNotices());
        Assert.Equal("", player.PlayAt("pd").Wait(2).Restart().TakeNotices());
    }

    [Theory]
    [InlineData("up", 4, "fi")]
    [InlineData("down", 6, "fa")]
    [InlineData("left", 6, "id")]
    [InlineData("right", 4, "ad")]
    [InlineData("star-left", 1, "ed")]
    [InlineData("star-down", 3, "fc")]
    public void The_cursor_moves_and_wraps(string action, int times, string point) =>
        Assert.Equal(point, Player.WithGame("(;SZ[9])").Tap(action, times).State.Cursor);

    [Fact]
    public void Two_jumps_cross_the_board_from_star_point_to_star_point() =>
        Assert.Equal("dp", new Player().Tap("star-left", 2).Tap("star-down", 2).State.Cursor);

    [Fact]
    public void A_held_direction_repeats() => Assert.InRange(new Player().Hold("left", 1000).State.Cursor[0], 'b', 'j');

    [Theory]
    [InlineData(1, "aa")]
    [InlineData(5, "cc")]
    public void A_small_board_starts_with_the_cursor_in_its_centre(int size, string point) =>
        Assert.Equal(point, Player.WithGame($"(;SZ[{size}])").Tap("star-up", 3).State.Cursor);

    [Fact]
    public void The_markers_tell_of_later_nodes_siblings_and_a_comment()
    {
        var player = Player.WithGame(Fork);

        Assert.Equal("+", player.Tap("forward").State.Markers);
        Assert.Equal("+*C", player.Tap("forward").State.Markers);
        Assert.Equal("", player.Tap("forward").State.Markers);
        Assert.Equal(1, player.Tap("back", 2).State.Move);
    }

    [Fact]
    public void The_variation_button_goes_round_the_siblings_and_says_which()
    {
        var player = Player.WithGame(Fork).Tap("forward", 2);

        Assert.Equal(("cc / gc", "2 of 3"), (player.Tap("next-variation").Stones(), player.State.Notice));
        Assert.Equal("cc / gg", player.Tap("next-variation", 2).Stones());
    }

    [Fact]
    public void The_Ondio_steps_with_left_and_right_in_tree_mode()
    {
        var player = Player.WithGame(Fork, "ondio").Press("off");

        Assert.Equal(("Tree mode", 2), (player.State.Notice, player.Press("right", 2).State.Move));
        Assert.Equal(1, player.Press("left").State.Move);
        string cursor = player.State.Cursor;
        Assert.Equal(1, player.Press("off").Press("left").State.Move);
        Assert.NotEqual(cursor, player.State.Cursor);
    }

    [Fact]
    public void A_step_to_a_move_out_of_view_takes_the_cursor_along() =>
        Assert.Equal("as", Player.WithGame("(;SZ[19];B[as])", "sansa-clip").Tap("forward").State.Cursor);

    [Fact]
    public void A_notice_swallows_no_key_and_leaves_no_trace()
    {
        var player = Player.WithGame("(;SZ[9];B[fd])").Tap("forward");
        ushort[] before = player.Picture();

        Assert.Contains("occupied", player.Tap("play").TakeNotices());
        Assert.NotEqual(before, player.Host.Pixels);
        Assert.Equal("gd", player.Tap("right").State.Cursor);
        Assert.Equal(before, player.Tap("left").Host.Pixels);
    }

    [Fact]
    public void A_short_notice_goes_by_itself() => Assert.Equal("", new Player().Context("Pass").Wait(3).State.Notice);

    [Fact]
    public void Cancel_does_nothing_on_the_board() => Assert.Equal("Score", new Player().Menu("Finish Game", "Score").Do("cancel").State.Tool);

    [Theory]
    [InlineData("TE[1]", "Good move")]
    [InlineData("BM[2]", "Very bad move")]
    [InlineData("N[The hinge]", "The hinge")]
    public void Judgements_and_node_names_are_shown(string property, string words)
    {
        var player = Player.WithGame($"(;SZ[9];B[cc]{property})").Tap("forward");

        Assert.NotEqual(Player.WithGame("(;SZ[9];B[cc])").Tap("forward").Picture(), player.Picture());
        Assert.Equal(words, player.Tap("read-comment").State.Text.Trim());
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void Cursor_moves_and_steps_allocate_nothing(string device)
    {
        var keymap = new Player(device: device).Keymap;
        var card = new TestCard().With("/sgf/a.sgf", "(;SZ[9](;B[cc]C[A comment to show]TE[1]N[Name];W[];B[])(;B[dd]LB[aa:x]))");
        var host = new TestHost(keymap, card);
        var plugin = new Goban.Ui.GobanPlugin(host, keymap);
        plugin.Start("/sgf/a.sgf");
        string[] actions = ["left", "forward", "next-variation", "next-variation", "forward", "forward", "back", "back", "back", "right"];
        var bindings = plugin.Remote.Bindings();
        int[] masks = [.. actions.Select(action => 1 << bindings.First(binding => binding.Action == action && binding.HeldButton < 0).Button)];
        long allocated = 0;
        plugin.Remote.FinishDrawing();

        // The first round fills the caches.
        for (int round = 0; round < 2; round++)
        {
            allocated = GC.GetAllocatedBytesForCurrentThread();
            foreach (int mask in masks)
            {
                for (int turn = 0; turn < 4; turn++)
                {
                    host.ButtonsDown = turn == 0 ? mask : 0;
                    plugin.Poll();
                }
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        }

        Assert.Equal(0, allocated);
        Assert.Equal("dd", plugin.Remote.Do("forward") ?? plugin.Remote.Do("next-variation") ?? plugin.Remote.Snapshot().LastMove);
    }
}
