namespace Goban.Tests.Ui;

public class ContextMenuTests
{
    // Black has just taken the ko at cb.
    private const string Ko = "(;SZ[5]AB[ba][ab][bc]AW[ca][bb][db][cc];B[cb])";

    [Fact]
    public void The_menu_holds_the_manuals_items() => Assert.Equal(
        [
            "Play Mode", "Add Black Mode", "Add White Mode", "Erase Stone Mode", "Pass", "Next Variation", "Force Play Mode",
            "Mark Mode", "Circle Mode", "Square Mode", "Triangle Mode", "Label Mode", "Add/Edit Comment", "Done",
        ],
        new Player().Tap("context").State.Items);

    [Fact]
    public void Play_Mode_follows_a_variation_by_its_first_move_even_an_illegal_one()
    {
        var player = Player.WithGame("(;SZ[5]AW[bb](;B[dd])(;B[bb]C[Found]))").PlayAt("bb");

        Assert.Equal(("Found", false), (player.State.Comment, player.State.Unsaved));
    }

    [Theory]
    [InlineData("bb", "ko")]
    [InlineData("aa", "suicide")]
    [InlineData("cb", "occupied")]
    public void An_illegal_move_is_refused_in_Play_Mode_and_played_in_Force_Play_Mode(string point, string reason)
    {
        var player = Player.WithGame(Ko).Tap("forward").PlayAt(point);

        Assert.Contains(reason, player.TakeNotices());
        Assert.Equal(1, player.State.Move);
        Assert.Contains($";W[{point}]", player.Tap("context").Pick("Force Play Mode").Tap("play").Saved());
    }

    [Fact]
    public void Play_Mode_is_the_default_after_loading_or_creating_a_game()
    {
        var player = Player.WithGame("(;SZ[9])").Context("Label Mode");

        Assert.Equal("Label", player.Wait(2).Restart().State.Tool);
        player = Player.WithGame("(;SZ[9])").Context("Label Mode");
        Assert.Equal("Play", player.Open("/sgf/game.sgf").State.Tool);
        Assert.Equal(1, player.Context("Label Mode").Menu("New", "Start").Tap("play").State.Move);
    }

    [Theory]
    [InlineData("Add Black Mode", "AW[aa]AB[ba]", "ab ba / aa")]
    [InlineData("Add White Mode", "AB[aa]AW[ba]", "aa / ab ba")]
    public void Added_stones_are_not_moves_and_do_not_capture(string tool, string setup, string stones)
    {
        var player = Player.WithGame($"(;SZ[5]{setup})").Tap("context").Pick(tool).PlayAt("ab");

        Assert.Equal((stones, 0, 0, 0), (player.Stones(), player.State.Move, player.State.CapturedByBlack, player.State.CapturedByWhite));
    }

    [Fact]
    public void An_added_stone_is_no_ko_threat()
    {
        var player = Player.WithGame(Ko).Tap("forward").Tap("context").Pick("Add White Mode").PlayAt("ee").Tap("context").Pick("Play Mode");

        Assert.Contains("ko", player.PlayAt("bb").TakeNotices());
    }

    [Fact]
    public void An_erased_stone_is_no_prisoner_and_setup_shares_no_node_with_a_move()
    {
        var player = Player.WithGame("(;SZ[5];B[cc])").Tap("forward").Tap("context").Pick("Erase Stone Mode").Tap("play");

        Assert.Equal(("/", 0), (player.Stones(), player.State.CapturedByWhite));
        Assert.Matches(@";B\[cc]\s*;AE\[cc]", player.Saved());
    }

    [Fact]
    public void Pass_plays_one_pass_and_keeps_the_mode()
    {
        var player = Player.WithGame("(;SZ[9])").Tap("context").Pick("Circle Mode").Tap("context").Pick("Pass");

        Assert.Equal(("board", 1, "W", "Circle"), (player.State.Screen, player.State.Move, player.State.ToPlay, player.State.Tool));
        Assert.Equal("Black passes", player.State.Notice);
    }

    [Fact]
    public void Next_Variation_reaches_one_that_starts_with_setup()
    {
        var player = Player.WithGame("(;SZ[9](;B[aa])(;AW[ee]))").Tap("forward").Tap("context").Pick("Next Variation");

        Assert.Equal(("board", "/ ee"), (player.State.Screen, player.Stones()));
    }

    [Theory]
    [InlineData("Mark Mode", "MA")]
    [InlineData("Circle Mode", "CR")]
    [InlineData("Square Mode", "SQ")]
    [InlineData("Triangle Mode", "TR")]
    public void A_mark_tool_adds_its_mark_and_removes_it(string tool, string mark)
    {
        var player = new Player().Tap("context").Pick(tool);

        Assert.Equal(("pd=" + mark, true), (player.Tap("play").Marks(), player.State.Unsaved));
        Assert.Equal("", player.Tap("play").Marks());
    }

    [Fact]
    public void A_label_starts_at_a_and_cycles_until_it_disappears()
    {
        var player = new Player().Tap("context").Pick("Label Mode");

        Assert.Equal(
            ["pd=LB:a", "pd=LB:b", "pd=LB:c", "pd=LB:d", "pd=LB:e", "pd=LB:f", ""],
            Enumerable.Range(0, 7).Select(_ => player.Tap("play").Marks()).ToList());
    }

    [Fact]
    public void A_comment_is_added_and_edited_and_its_brackets_stay_text()
    {
        var player = new Player().Tap("context").Pick("Add/Edit Comment").Type(@"a]b\c:d");

        Assert.Equal(("board", "C"), (player.State.Screen, player.State.Markers));
        player.Tap("context").Pick("Add/Edit Comment").Tap("play").Tap("accept");
        Assert.Equal(("board", @"a]b\c:da"), (player.State.Screen, player.State.Comment));
        Assert.Contains(@"C[a\]b\\c:da]", player.Saved());
    }

    [Fact]
    public void Done_goes_back_to_the_previous_screen()
    {
        Assert.Equal("board", new Player().Tap("context").Pick("Done").State.Screen);
        Assert.Equal("Main Menu", new Player().PickFromMenu("Context Menu", "Done").State.Title);
    }
}
