using Goban.Tests.Drawing;

namespace Goban.Tests.Ui;

public class PanelTests
{
    private const string Forked = "(;SZ[9]PB[Honinbo Shusaku]BR[4d]RE[B+2];B[aa]BL[50](;W[bb]C[The game];B[ee])(;W[cc];B[dd];W[ff])(;W[gg]))";
    private const int BoardWidth = 230;

    private static IEnumerable<ushort> Part(Player player, bool isBoard) =>
        [.. player.Wait(0).Host.Pixels.Where((_, index) => index % player.Keymap.Width < BoardWidth == isBoard)];

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void The_same_position_looks_different_inside_a_variation(string device)
    {
        var main = Player.WithGame("(;SZ[9];B[aa](;W[bb];B[cc];W[dd];B[ee];W[ff];B[gg];W[hh];B[ii])(;W[ia]))", device);
        var side = Player.WithGame("(;SZ[9];B[aa](;W[ia])(;W[bb];B[cc];W[dd];B[ee];W[ff];B[gg];W[hh];B[ii]))", device);

        Assert.NotEqual(main.Play("aa bb cc dd ee ff gg hh").Picture(), side.Play("aa bb cc dd ee ff gg hh").Picture());
        Assert.Equal(main.Picture(), side.Menu("Edit", "Make Main Line").Menu("Save").Picture());
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void After_any_steps_and_notices_the_screen_is_as_if_drawn_afresh(string device)
    {
        var random = new Random(1);
        var player = Player.WithGame(Forked, device).Wait(1);
        string[] actions = ["forward", "forward", "back", "next-variation", "undo", "play", "right", "end"];
        for (int step = 0; step < 60; step++)
        {
            ushort[] shown = [.. player.Do(actions[random.Next(actions.Length)]).Wait(step % 2).Do("cancel", 2).Wait(0).Host.Pixels];

            Assert.Equal(shown, player.Do("menu").Picture());
        }
    }

    [Fact]
    public void On_a_large_LCD_even_a_long_notice_covers_no_stone_and_leaves_no_trace()
    {
        var player = Player.WithGame(Forked).Do("forward", 2).Do("cancel").Wait(1);
        var (board, panel) = (Part(player, true), Part(player, false));

        player.Menu("Options", "Idle Autosave Time").Type("0").Do("cancel", 2).Menu("Review", "Find").Type(new string('x', 150));

        Assert.Equal(board, Part(player, true));
        Assert.NotEqual(panel, Part(player, false));
        Assert.Equal(panel, Part(player.Do("cancel"), false));
    }

    [Fact]
    public void A_button_that_is_held_from_power_on_does_not_keep_the_device_busy()
    {
        var player = new Player();
        player.Host.ButtonsDown = 1;
        for (int turn = 0; turn < 100; turn++)
        {
            player.Plugin.Poll();
        }

        Assert.False(player.Plugin.IsBusy);
    }

    [Fact]
    public void The_count_stays_in_the_panel_after_its_notice_has_gone()
    {
        static IEnumerable<ushort> Counted(string komi) => Part(Player.WithGame($"(;SZ[9]KM[{komi}]AB[aa])").Menu("Finish Game", "Score").Do("left"), false);

        Assert.NotEqual(Counted("0.5"), Counted("6.5"));
    }

    [Fact]
    public void The_result_shows_at_the_end_of_the_game_and_not_before()
    {
        static ushort[] After(int moves, string result) => Player.WithGame($"(;SZ[9]RE[{result}];B[aa];W[bb])").Do("forward", moves).Picture();

        Assert.Equal(After(1, "B+R"), After(1, "W+3.5"));
        Assert.NotEqual(After(2, "B+R"), After(2, "W+3.5"));
    }
}
