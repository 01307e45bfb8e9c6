namespace Goban.Tests.Ui;

/// <summary>Counts the presses of everyday errands through the menus. A notch of a wheel is a press.</summary>
public class ErrandTests
{
    private const string Game = "(;SZ[9];B[aa]C[One];W[bb](;B[cc]C[Two];W[ee]C[Three])(;B[dd];W[ff]))";

    public static TheoryData<string> Devices => [.. Player.Devices];

    private static int Presses(Player player, string label)
    {
        var state = player.Tap("menu").State;
        int rows = Math.Abs(Array.IndexOf(state.Items, label) - state.Selected);
        player.Pick(label);
        return rows + 2;
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void Passing_and_returning_to_the_main_line_take_at_most_four_presses_whatever_was_used_last(string device)
    {
        var player = Player.WithGame(Game, device).Play("aa bb dd ff").Menu("Options").Do("cancel", 2);

        Assert.InRange(Presses(player, "Pass"), 2, 4);
        Assert.Equal(5, player.State.Move);
        Assert.InRange(Presses(player.Menu("Game Info").Do("cancel", 2), "Back to Main Line"), 2, 4);
        Assert.Equal(2, player.State.Move);
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void The_next_comment_once_more_takes_two_presses(string device)
    {
        var player = Player.WithGame(Game, device).PickFromMenu("Review", "Next Comment");

        Assert.Equal("Two", player.Tap("menu").Tap("play").State.Comment);
        Assert.Equal("Three", player.Tap("menu").Tap("play").State.Comment);
    }

    [Fact]
    public void Once_the_item_last_used_has_gone_Menu_and_Play_do_not_pass()
    {
        var player = Player.WithGame(Game).Play("aa bb dd").Menu("Back to Main Line").Tap("menu");

        Assert.Equal(["Review", "Pass"], player.State.Items[..2]);
    }

    [Fact]
    public void Only_a_pass_that_is_played_asks_for_the_count()
    {
        Assert.Equal("White passes", Player.WithGame("(;SZ[9]RE[W+6.5];B[];W[])").Do("end").State.Notice);
        Assert.StartsWith("Both passed", new Player().Menu("Pass").Menu("Pass").State.Notice);
    }

    [Fact]
    public void Each_menu_opens_on_the_item_last_used()
    {
        var player = Player.WithGame(Game).Menu("Edit", "Who Plays Next").Context("Circle Mode");

        Assert.Equal("Circle Mode", Selected(player.Do("context")));
        Assert.Equal("Edit", Selected(player.Do("cancel").Do("menu")));
        Assert.Equal("Who Plays Next", Selected(player.Do("play")));

        static string Selected(Player player) => player.State.Items[player.State.Selected];
    }

    [Fact]
    public void The_main_menu_starts_with_New_on_an_empty_board_and_with_Review_in_a_record()
    {
        Assert.Equal("New", new Player().Do("menu").State.Items[0]);
        Assert.Equal("Review", Player.WithGame(Game).Do("menu").State.Items[0]);
    }

    [Fact]
    public void The_main_menu_keeps_its_order_while_it_is_open()
    {
        var player = new Player().Do("menu");
        string[] items = player.State.Items;

        Assert.Equal(items, player.Choose("Options").Do("cancel").State.Items);
    }
}
