namespace Goban.Tests.Ui;

/// <summary>The Edit and Finish Game menus.</summary>
public class RecordingTests
{
    // Black holds the left two columns. The stone at gc is dead.
    private const string Finished = "AB[ca:ci][gc]AW[da:di])";

    [Fact]
    public void A_hundred_edits_are_undone_and_redone_with_one_gesture_each()
    {
        var player = Player.WithGame("(;SZ[19])");
        for (int move = 0; move < 100; move++)
        {
            player.Play($"{(char)('a' + (move % 10 * 2))}{(char)('a' + (move / 10 * 2))}");
        }

        Assert.Equal("(;SZ[19])", player.Tap("undo", 100).Saved());
        Assert.Equal(100, player.Tap("redo", 100).State.Move);
        Assert.Equal(99, player.PickFromMenu("Edit", "Undo").State.Move);
        Assert.Equal(100, player.PickFromMenu("Edit", "Redo").State.Move);
    }

    [Fact]
    public void Delete_Variation_removes_the_node_and_what_follows()
    {
        var player = Player.WithGame("(;SZ[9](;B[aa];W[bb])(;B[cc]))").Tap("forward").PickFromMenu("Edit", "Delete Variation");

        Assert.Equal((0, 1), (player.State.Move, player.State.Children));
        Assert.Equal("cc /", player.Wait(2).Restart().Tap("end").Stones());
    }

    [Fact]
    public void Make_Main_Line_puts_the_current_line_first() => Assert.Matches(
        @"(?s)B\[cc].*B\[aa]",
        Player.WithGame("(;SZ[9];B[aa])").PlayAt("cc").PickFromMenu("Edit", "Make Main Line").Saved());

    [Fact]
    public void Move_Stone_corrects_an_earlier_move_and_keeps_what_follows()
    {
        var player = Player.WithGame("(;SZ[9];B[cc];W[gg];B[cg])").Tap("end").PickFromMenu("Edit", "Move Stone");

        Assert.Contains("Pick a stone", player.PlayAt("ee").TakeNotices());
        Assert.Equal(("cg dc / gg", "Play"), (player.PlayAt("gg cc dc").Stones(), player.State.Tool));
        Assert.Matches(@";B\[dc]\s*;W\[gg]\s*;B\[cg]", player.Saved());
    }

    [Fact]
    public void Insert_Moves_adds_a_forgotten_exchange()
    {
        var player = Player.WithGame("(;SZ[9];B[cc];W[gg])").Tap("forward").PickFromMenu("Edit", "Insert Moves").PlayAt("dd de").Tap("forward");

        Assert.Equal((4, "Play"), (player.State.Move, player.State.Tool));
        Assert.Matches(@";B\[cc]\s*;W\[dd]\s*;B\[de]\s*;W\[gg]", player.Saved());
    }

    [Fact]
    public void Who_plays_next_can_be_set() => Assert.Equal("/ pd", new Player().PickFromMenu("Edit", "Who Plays Next").Tap("play").Stones());

    [Fact]
    public void Two_passes_offer_Score_without_leaving_the_board()
    {
        var player = new Player().Tap("pass", 2);

        Assert.Equal("board", player.State.Screen);
        Assert.Contains("Score", player.State.Notice);
        Assert.Equal("Score", player.Tap("menu").Tap("play").State.Tool);
    }

    [Theory]
    [InlineData("RU[Japanese]KM[6.5]", "W+34.5")]
    [InlineData("RU[Chinese]KM[7.5]", "W+34.5")]
    [InlineData("RU[Chinese]KM[0.5]HA[2]", "W+29.5")]
    public void Score_counts_by_the_ruleset_and_writes_the_result_and_the_territory(string terms, string result)
    {
        var player = Player.WithGame($"(;SZ[9]{terms}{Finished}").PickFromMenu("Finish Game", "Score").PlayAt("gc");

        Assert.Contains(result, player.State.Notice);
        player.PlayAt("hc").Pick("Show the Count");
        Assert.Contains("territory 45", player.State.Text);
        player.Tap("cancel").Pick("Accept Score");
        Assert.Equal((result, "Play"), (player.Info("RE"), player.State.Tool));
        Assert.Equal((18, 45), (player.State.Marks.Count(mark => mark.Value == "TB"), player.State.Marks.Count(mark => mark.Value == "TW")));
    }

    [Fact]
    public void Leaving_Score_changes_nothing()
    {
        var player = Player.WithGame("(;SZ[9]" + Finished).Cursor("gc");
        ushort[] before = player.Picture();

        Assert.NotEqual(before, player.PickFromMenu("Finish Game", "Score").Tap("play").Picture());
        Assert.Equal(before, player.Tap("menu").Tap("play").Pick("Leave Score").Picture());
        Assert.False(player.State.Unsaved);
    }

    [Fact]
    public void Opening_a_larger_board_ends_Score() =>
        Assert.Equal("Play", Player.WithGame("(;SZ[9]" + Finished).Menu("Finish Game", "Score").Menu("New", "Start").State.Tool);

    [Fact]
    public void The_player_whose_turn_it_is_resigns() => Assert.Equal("B+R", new Player().Tap("play").PickFromMenu("Finish Game", "Resign").Info("RE"));
}
