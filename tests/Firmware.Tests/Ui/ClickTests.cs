namespace Goban.Tests.Ui;

public class ClickTests
{
    public static TheoryData<string> Devices => [.. Player.Devices];

    private static Player Click(Player player, int x, int y)
    {
        Assert.Null(player.Plugin.Remote.Click(x, y));
        return player;
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void One_click_plays_on_a_point_opens_the_menu_chooses_a_row_or_leaves_by_the_title(string device)
    {
        var player = Player.WithGame("(;SZ[9])", device).Do("cancel");
        var (width, height) = (player.Keymap.Width, player.Keymap.Height);
        var board = new Goban.Drawing.BoardLayout(width, height, new Drawing.Scene(device).Canvas.Fonts).Board;

        var state = Click(player, board.Width / 2, board.Height / 2).State;
        Assert.Equal(("ee", "ee"), (state.Cursor, Assert.Single(state.Black)));
        Assert.Equal("Main Menu", Click(player, width - 1, height - 1).State.Title);
        Assert.Equal("board", Click(player, width / 2, 1).State.Screen);

        string[] tools = player.Do("context").State.Items;
        int y = Enumerable.Range(0, height).First(y => Click(player.Do("context"), width / 2, y).State.Tool != "Play");
        Assert.Equal(("Add Black Mode", "Add Black"), (tools[1], player.State.Tool));
        Assert.InRange(y, 8, height / 2);
    }

    [Fact]
    public void A_click_beside_the_grid_plays_nothing_and_one_beside_the_LCD_is_refused()
    {
        var player = Click(Player.WithGame("(;SZ[5])"), 3, 3);

        Assert.Equal(("board", 0), (player.State.Screen, player.State.Move));
        Assert.NotNull(player.Plugin.Remote.Click(320, 0));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("ipod-4g")]
    [InlineData("sansa-clip")]
    public void Clicks_type_on_the_keyboard_of_the_LCD_and_accept(string device)
    {
        var player = Player.WithGame("(;SZ[9])", device).Context("Add/Edit Comment");
        var (width, height) = (player.Keymap.Width, player.Keymap.Height);
        int digits = Enumerable.Range(height / 2, height / 2).First(y => Click(player, 2, y).State.Text.EndsWith('1'));

        Click(Click(player, width - 2, digits), width - 2, height - 1);

        Assert.EndsWith("10", player.State.Comment);
    }
}
