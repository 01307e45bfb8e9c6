namespace Goban.Tests.Ui;

public class TryMovesTests
{
    private const string Game = "(;SZ[9];B[cc]C[A start];W[gg];B[gc])";

    private static Player Trying(string device = Player.DefaultDevice) => Player.WithGame(Game, device).Do("forward").Menu("Review", "Try Moves");

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void Tried_stones_are_numbered_and_leaving_restores_the_board_and_leaves_the_file_unedited(string device)
    {
        var player = Player.WithGame(Game, device).Do("forward").Cursor("ef");
        ushort[] before = player.Picture();

        player.PickFromMenu("Review", "Try Moves").PlayAt("dd ee ef");

        Assert.Equal("cc ee / dd ef", player.Stones());
        Assert.Equal("dd=LB:1 ee=LB:2 ef=LB:3", player.Marks());
        Assert.False(player.State.Unsaved);
        Assert.False(player.State.OnMainLine);

        player.Tap("context").Pick("Leave Try Moves");

        Assert.Equal(before, player.Do("cancel").Wait(3).Picture());
        Assert.Equal(["gg"], player.State.Next);
        Assert.Equal(Game, player.Saved());
    }

    [Fact]
    public void A_kept_thought_is_one_edit_and_a_variation_that_shares_the_moves_of_the_game()
    {
        var player = Trying().Play("gg dd ee").Context("Keep as Variation");

        Assert.Equal("(;SZ[9];B[cc]C[A start];W[gg](;B[gc])(;B[dd];W[ee]))", player.Saved().Replace("\n", ""));
        Assert.Equal(4, player.State.Move);
        Assert.Equal(Game, player.Do("undo").Saved());
    }

    [Fact]
    public void Back_and_Forward_walk_the_thought_and_stop_at_its_ends()
    {
        var player = Trying().Play("dd ee").Do("back", 5);
        Assert.Equal("cc /", player.Stones());

        Assert.Equal("cc ee / dd", player.Do("forward", 5).Stones());
        Assert.Equal("cc ff / dd", player.Do("undo").Play("ff").Do("forward").Stones());
    }

    [Fact]
    public void Captures_count_and_are_given_back_and_an_illegal_move_is_refused()
    {
        var player = Trying().Play("aa ab").Context("Pass").Play("ba aa");

        Assert.Contains("suicide", player.TakeNotices());
        Assert.Equal("ab=LB:2 ba=LB:4", player.Marks());
        Assert.Equal(1, player.State.CapturedByBlack);
        Assert.Equal(0, player.Context("Leave Try Moves").State.CapturedByBlack);
        Assert.False(player.State.Unsaved);
    }

    [Fact]
    public void A_long_thought_outlasts_a_save_and_a_power_cut_and_can_still_be_dropped()
    {
        string points = string.Join(' ', Enumerable.Range(0, 19).SelectMany(x => new[] { $"{(char)('a' + x)}e", $"{(char)('a' + x)}h" }));
        var player = Player.WithGame("(;SZ[19])").Play("aa").Menu("Review", "Try Moves").Play(points);
        string stones = player.Stones();

        Assert.Equal("(;SZ[19];B[aa])", player.Saved().Replace("\n", ""));
        player = player.Wait(2).Restart();

        Assert.Equal(stones, player.Stones());
        Assert.Equal("aa /", player.Context("Leave Try Moves").Wait(2).Restart().Stones());
    }

    [Fact]
    public void Delete_Variation_and_Make_Main_Line_are_about_the_thought_and_not_the_game_under_it()
    {
        var player = Trying().Play("dd ee").Menu("Edit", "Delete Variation");

        Assert.Equal(("cc /", false), (player.Stones(), player.State.Unsaved));
        Assert.Contains("(;W[dd];B[ee])(;W[gg];B[gc])", Trying().Play("dd ee").Menu("Edit", "Make Main Line").Saved().Replace("\n", ""));
    }

    [Fact]
    public void Another_game_ends_the_thought()
    {
        var player = Trying().Play("dd ee").Menu("New", "Start");

        Assert.Equal("/", player.Stones());
        Assert.True(player.Play("dd").State.Unsaved);
    }

    [Fact]
    public void An_edit_from_a_menu_is_made_to_the_game_without_the_tried_stones()
    {
        var player = Trying().Play("dd ee").Context("Add White Mode").Play("ee");

        Assert.Equal("cc / ee", player.Stones());
    }
}
