using Goban.Drawing;
using Goban.Rules;

namespace Goban.Tests.Ui;

public class ClockTests
{
    private static Player Timed(string kind, int main, string device = Player.DefaultDevice, params (string Label, int Number)[] overtime)
    {
        var player = new Player(device: device).Menu("New", "Clock", kind).Choose("Main Time").Type($"{main}");
        return overtime.Aggregate(player, (_, term) => player.Choose(term.Label).Type($"{term.Number}")).Choose("Start");
    }

    private static (int Black, int White) Left(Player player) => (player.State.BlackSeconds, player.State.WhiteSeconds);

    [Fact]
    public void A_game_without_a_clock_has_no_times() => Assert.Equal((-1, -1), Left(new Player().Play("dd")));

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void The_movers_time_runs_also_under_menus_and_is_written_with_the_move(string device)
    {
        var player = Timed("Absolute", 600, device).Wait(5).Play("dd").Tap("menu").Wait(13);

        Assert.Equal((595, 587), Left(player));
        Assert.EndsWith("TM[600];B[dd]BL[595];W[pp]WL[587])", player.Do("cancel").Play("pp").Saved().Replace("\n", ""));
    }

    [Fact]
    public void A_period_of_byo_yomi_is_used_up_only_by_a_move_that_takes_all_of_it()
    {
        var player = Timed("Byo-yomi", 10, overtime: [("Periods", 3), ("Period Time", 20)]).Wait(25).Play("dd pp").Wait(21);
        Assert.Equal((19, 10), Left(player));

        Assert.EndsWith("TM[10]OT[3x20 byo-yomi];B[dd]BL[20]OB[3];W[pp]WL[10];B[dp]BL[20]OB[2])", player.Play("dp").Saved().Replace("\n", ""));
    }

    [Fact]
    public void A_Canadian_period_starts_again_once_its_stones_are_played()
    {
        var player = Timed("Canadian", 0, overtime: [("Stones", 2), ("Period Time", 60)]).Wait(10).Play("dd pp").Wait(10).Play("dp");

        Assert.EndsWith("OT[2/60 Canadian];B[dd]BL[50]OB[1];W[pp]WL[60]OW[1];B[dp]BL[60]OB[2])", player.Saved().Replace("\n", ""));
    }

    [Fact]
    public void Fischer_adds_to_a_move_once_however_often_it_is_corrected()
    {
        var player = Timed("Fischer", 60, overtime: ("Increment", 10)).Wait(4).Play("dd").Wait(1).Do("back").Wait(1).Play("de");

        Assert.Equal((66, 58), Left(player));
        Assert.Equal((63, 58), Left(player.Do("undo", 2).Wait(3)));
    }

    [Fact]
    public void A_move_that_is_undone_and_played_again_is_counted_once()
    {
        Assert.Equal((70, 70), Left(Timed("Fischer", 60).Play("dd pp").Do("undo", 2).Wait(0).Play("de pq")));
        Assert.EndsWith(";B[de]BL[300]OB[24])", Timed("Canadian", 0).Play("dd").Do("undo").Wait(0).Play("de").Saved().Replace("\n", ""));
    }

    [Fact]
    public void Nobody_loses_on_time_during_the_count()
    {
        var player = Timed("Absolute", 60).Play("dd").Menu("Finish Game", "Score").Wait(70);

        Assert.Equal((60, 60), Left(player));
    }

    [Fact]
    public void The_quick_game_takes_the_clock_and_the_computers_move_does_not_end_a_pause()
    {
        var player = ComputerTests.Start().Menu("New", "Clock", "Absolute", "9x9 vs Computer").Play("ee").Menu("Pause Clock");
        Assert.True(player.State.Thinking);

        Assert.Equal((2, (600, 600)), (player.Wait(20).State.Move, Left(player)));
    }

    [Fact]
    public void Menu_and_Play_resume_a_clock_that_was_just_paused() =>
        Assert.Equal((595, 600), Left(Timed("Absolute", 600).Menu("Pause Clock").Wait(9).Tap("menu").Tap("play").Wait(5)));

    [Fact]
    public void Quit_forgets_none_of_the_current_moves_time() =>
        Assert.Equal((600, 580), Left(Timed("Absolute", 600).Play("dd").Wait(20).Menu("Quit").Restart()));

    [Fact]
    public void A_player_who_has_run_out_has_no_period_left()
    {
        var clock = Timed("Byo-yomi", 0).Wait(151).Parts.Activities.WithFigures!;

        Assert.Equal([0, 5], new[] { Stone.Black, Stone.White }.Select(player => Figure.Periods(clock.FigureOf(player))));
    }

    [Fact]
    public void Running_out_is_warned_of_and_recorded_as_a_loss_and_the_device_stays_bright_until_then()
    {
        var player = Timed("Absolute", 1200).Play("dd").Do("menu").Wait(1175);
        Assert.Contains("White: 30 seconds left", player.TakeNotices());
        Assert.Equal(100, player.Host.Backlight);

        player.Wait(26);

        Assert.Contains("White loses on time", player.TakeNotices());
        Assert.Equal(("B+T", (1200, 0)), (player.Info("RE"), Left(player)));
        Assert.Equal("off", player.Wait(700).State.Screen);
    }

    [Fact]
    public void A_loss_on_time_makes_the_played_line_the_main_one_and_not_a_slip_that_is_being_looked_at()
    {
        var looking = Timed("Absolute", 20).Play("aa bb").Do("back").Play("cc dd").Do("back").Do("next-variation").Wait(21);
        var playing = Timed("Absolute", 20).Play("aa bb").Do("back").Play("cc").Wait(21);

        Assert.Equal(("W+T", false), (looking.Info("RE"), looking.State.OnMainLine));
        Assert.Equal(("W+T", true), (playing.Info("RE"), playing.State.OnMainLine));
    }

    [Fact]
    public void A_paused_clock_stands_until_it_is_resumed_or_a_move_is_played()
    {
        var player = Timed("Absolute", 600).Wait(5).Context("Pause Clock").Wait(30);
        Assert.Equal((595, 600), Left(player));

        Assert.Equal((593, 600), Left(player.Menu("Resume Clock").Wait(2).Menu("Pause Clock").Wait(9)));
        Assert.Equal((593, 597), Left(player.Play("dd").Wait(3)));
    }

    [Fact]
    public void After_a_power_cut_it_is_paused_with_the_times_of_the_last_move()
    {
        var player = Timed("Byo-yomi", 5).Wait(10).Play("dd").Wait(2).Play("pp").Wait(8).Restart().Wait(60);

        Assert.Equal(("Paused", (30, 3)), (player.State.Tool, Left(player)));
        Assert.Contains("B[dp]BL[30]OB[5]", player.Play("dp").Saved());
    }

    [Fact]
    public void Two_passes_and_a_result_stop_it()
    {
        Assert.Equal((600, 600), Left(Timed("Absolute", 600).Menu("Pass").Menu("Pass").Wait(20)));
        Assert.Equal((600, 600), Left(Timed("Absolute", 600).Menu("Finish Game", "Resign").Wait(20)));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("ipod-4g")]
    [InlineData("sansa-clip")]
    public void Beside_a_real_board_Play_presses_the_clock_and_records_no_move(string device)
    {
        var player = Timed("Absolute", 600, device).PickFromMenu("Clock Only").Wait(10).Tap("play").Wait(20).Tap("down").Wait(30);

        Assert.Equal("Black 9:50\nWhite 9:40", player.State.Text);
        Assert.Equal(0, player.State.Move);
    }

    [Fact]
    public void A_clock_without_any_time_is_refused()
    {
        var player = Timed("Absolute", 0);

        Assert.Equal(("menu", "This clock needs a Main Time"), (player.State.Screen, player.State.Notice));
    }

    [Fact]
    public void The_times_of_a_recorded_game_follow_its_moves()
    {
        var player = Player.WithGame("(;SZ[9]TM[300];B[aa]BL[297.4];W[bb]WL[281];B[cc]C[None here];W[dd]WL[30]OW[5])");

        Assert.Equal([(-1, -1), (297, 300), (297, 281), (297, 281), (297, 30)], Enumerable.Range(0, 5).Select(step => Left(player.Do("forward", Math.Min(step, 1)))));
    }
}
