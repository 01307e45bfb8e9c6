namespace Goban.Tests.Ui;

public class PowerTests
{
    private const string Default = "/sgf/gbn_def.sgf";

    [Fact]
    public void An_idle_device_dims_and_then_saves_and_switches_off()
    {
        var player = new Player().Menu("Options", "Idle Autosave Time", "30 min").Tap("menu").PlayAt("pd");

        Assert.InRange(player.Wait(590).Host.Backlight, 1, 50);
        Assert.False(player.Card.Has(Default));
        Assert.Equal(("off", true), (player.Wait(11).State.Screen, player.Host.IsPoweredOff));
        Assert.Contains(";B[pd]", player.Card.Text(Default));
    }

    [Fact]
    public void The_key_that_brightens_the_LCD_also_acts()
    {
        var player = new Player().Wait(100).Tap("play");

        Assert.Equal((100, 1), (player.Host.Backlight, player.State.Move));
    }

    [Fact]
    public void Idle_poweroff_can_be_disabled() =>
        Assert.True(new Player().PickFromMenu("Options", "Disable Idle Poweroff?").Wait(1300).Plugin.IsRunning);

    [Fact]
    public void An_idle_device_sleeps_and_touches_neither_card_nor_LCD()
    {
        var player = Player.WithGame("(;SZ[9]C[Text])").PlayAt("cc").Wait(35);
        var before = (player.Card.Operations, player.Host.PixelsSent);

        Assert.Equal(before, (player.Wait(500).Card.Operations, player.Host.PixelsSent));
        Assert.True(player.Plugin.Poll() >= 20);
    }

    [Fact]
    public void The_timers_work_where_the_clock_wraps()
    {
        var player = new Player();
        player.Host.Now = int.MaxValue - 10_000;

        Assert.True(player.Tap("play").Wait(31).Card.Has(Default));
        Assert.True(player.Plugin.IsRunning);
    }

    [Fact]
    public void Power_on_returns_to_the_same_node_cursor_and_unsaved_edits()
    {
        var player = Player.WithGame("(;SZ[9](;B[aa])(;B[bb]))").PlayAt("bb cc").Tap("left").Wait(2).Restart();

        Assert.Equal(("/sgf/game.sgf", "bb / cc", "bc", true), (player.State.File, player.Stones(), player.State.Cursor, player.State.Unsaved));
    }

    [Fact]
    public void A_cursor_that_was_never_moved_comes_back_where_it_was() =>
        Assert.Equal("pd", Player.WithGame("(;SZ[19];B[dd])").Tap("forward").Wait(2).Restart().State.Cursor);

    [Fact]
    public void Naming_the_resumed_file_at_the_start_keeps_its_unsaved_edits()
    {
        var card = Player.WithGame("(;SZ[9])").PlayAt("cc").Wait(2).Card.PowerCycle();

        Assert.Equal("cc /", new Player(card, path: "/sgf/game.sgf").Stones());
    }

    [Fact]
    public void An_edit_reaches_the_card_while_a_button_is_held() =>
        Assert.Equal("pd /", new Player().Tap("play").Hold("left", 2000).Restart().Stones());

    [Fact]
    public void A_comment_being_typed_is_kept_when_the_device_switches_off() =>
        Assert.Equal("aa", new Player().Context("Add/Edit Comment").Tap("play", 2).Wait(601).Restart().State.Comment);

    [Fact]
    public void The_game_is_saved_before_the_battery_runs_out()
    {
        var player = new Player().Menu("Options", "Idle Autosave Time", "Off").Tap("menu").Tap("play");
        player.Host.BatteryPercent = 9;

        Assert.Contains("battery is low", player.Wait(6).TakeNotices());
        Assert.Contains(";B[pd]", player.Card.Text(Default));
        player.Host.BatteryPercent = 2;
        Assert.True(player.PlayAt("pe").Wait(16).Host.IsPoweredOff);
        Assert.Equal("pd / pe", player.Restart().Stones());
    }

    [Fact]
    public void A_board_that_always_reads_an_empty_battery_stays_on()
    {
        var player = new Player();
        player.Host.BatteryPercent = 0;

        Assert.True(player.Wait(60).Plugin.IsRunning);
    }

    [Fact]
    public void Without_a_card_play_goes_on_and_the_device_will_not_drop_the_game()
    {
        var player = new Player().Wait(2);
        player.Card.PullOut();

        Assert.Contains("Not saved", player.PlayAt("pd").PickFromMenu("Save").TakeNotices());
        Assert.Contains("card", player.PickFromMenu("Open").TakeNotices());
        Assert.Equal("board", player.PlayAt("pe").Wait(700).State.Screen);
        Assert.Contains("Quit again", player.PickFromMenu("Quit").TakeNotices());
        player.Card.PutBack();
        Assert.Matches(@";B\[pd]\s*;W\[pe]", player.Saved());
    }

    [Fact]
    public void A_second_Quit_leaves_even_without_a_card()
    {
        var player = new Player();
        player.Card.PullOut();

        Assert.Equal("off", player.Tap("play").PickFromMenu("Quit").PickFromMenu("Quit").State.Screen);
    }

    [Fact]
    public void Buttons_answer_while_a_large_file_is_indexed()
    {
        var player = Player.WithGame("(;SZ[19]" + string.Concat(Enumerable.Repeat("(;B[aa]C[Some words];W[bb])", 5000)) + ")");

        Assert.Equal(1, player.Tap("forward").State.Move);
        Assert.True(player.Plugin.IsBusy);
        Assert.Equal(5000, player.Tap("back").Wait(0).State.Children);
    }

    [Theory]
    [InlineData(false, "cc")]
    [InlineData(true, "")]
    public void A_move_whose_variation_is_not_indexed_yet_waits_for_it_unless_a_button_is_pressed(bool interrupts, string move)
    {
        var player = Player.WithGame($"(;SZ[9](;B[aa]{string.Concat(Enumerable.Repeat(";W[bb];B[dd]", 20_000))})(;B[cc]C[Far]))").Cursor("cc");
        player.Host.MillisecondsPerCardCall = 1;
        player.Host.Interruption = (player.Host.Milliseconds + 30, interrupts ? 1 : 0);

        Assert.Equal((move, false), (player.Do("play").State.LastMove, player.State.Unsaved));
    }

    [Fact]
    public void A_slow_save_shows_its_progress_and_leaves_no_trace()
    {
        Player Save(int millisecondsPerCall, out long pixels)
        {
            var player = Player.WithGame($"(;SZ[9];B[aa]C[{new string('x', 100_000)}])").Wait(0).Play("cc").Do("menu");
            player.Host.MillisecondsPerCardCall = millisecondsPerCall;
            pixels = player.Host.PixelsSent;
            pixels = player.Choose("Save").Host.PixelsSent - pixels;
            return player;
        }

        Assert.Equal(Save(0, out long quick).Picture(), Save(20, out long slow).Picture());
        Assert.True(slow > quick + 10_000);
    }
}
