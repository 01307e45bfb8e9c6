using Goban.Platform;

namespace Goban.Tests.Esp32;

public sealed class PeripheralTests
{
    [Theory]
    [MemberData(nameof(Hardware.Boards), MemberType = typeof(Hardware))]
    public void Each_button_gives_the_bit_that_its_keymap_names(string board)
    {
        using var bench = new Bench(board);
        IHost host = bench.OpenDrivers();

        foreach ((int bit, string button) in bench.Keymap.ButtonNames().Index())
        {
            bench.Set(button, down: true);
            Assert.Equal(1 << bit, host.Buttons.Read());
            bench.Set(button, down: false);
            Assert.Equal(0, host.Buttons.Read());
        }

        Assert.Equal(bench.Keymap.HasAudio, host.Playback != null);
    }

    [Fact]
    public void A_contact_that_bounces_changes_nothing()
    {
        using var bench = new Bench(Hardware.DevKit);
        IButtons buttons = bench.OpenDrivers().Buttons;
        bench.Set("up", down: true);
        buttons.Read();

        bench.Set("up", down: false);
        bench.Set("a", down: true);
        bench.DuringSleep = () =>
        {
            bench.Set("up", down: true);
            bench.Set("a", down: false);
        };

        Assert.Equal(1, buttons.Read());
    }

    [Theory]
    [InlineData(Hardware.OdroidGo)]
    [InlineData(Hardware.DevKit)]
    public void Pins_are_read_only_after_one_has_changed(string board)
    {
        using var bench = new Bench(board).Boot().Press("a");
        int polls = bench.Chip.Polls;

        Assert.Equal(polls, bench.Wait(5000).Chip.Polls);
    }

    [Fact]
    public void The_generic_driver_is_given_the_panels_power_and_gamma_settings()
    {
        using var bench = new Bench(Hardware.DevKit);
        bench.OpenDrivers();

        Assert.True(bench.Chip.IsLcdTuned);
    }

    [Fact]
    public void A_ladder_on_its_way_up_is_not_read_as_down()
    {
        using var bench = new Bench(Hardware.OdroidGo);
        IButtons buttons = bench.OpenDrivers().Buttons;

        bench.Set("down", down: true);
        bench.DuringSleep = () => bench.Set("up", down: true);

        Assert.Equal([0, 1], [buttons.Read(), buttons.Read()]);
    }

    [Fact]
    public void A_gamepad_that_is_unplugged_presses_nothing()
    {
        using var bench = new Bench(Hardware.M5Stack);
        bench.Chip.Gamepad = -1;

        Assert.Equal(0, bench.OpenDrivers().Buttons.Read());
    }

    [Theory]
    [InlineData(Hardware.OdroidGo, 2430, 100)]
    [InlineData(Hardware.OdroidGo, 2183, 50)]
    [InlineData(Hardware.OdroidGo, 1900, 0)]
    [InlineData(Hardware.OdroidGo, 0, -1)]
    [InlineData(Hardware.M5Stack, 0x00, 100)]
    [InlineData(Hardware.M5Stack, 0xE3, 25)]
    [InlineData(Hardware.M5Stack, 0xF0, 0)]
    [InlineData(Hardware.M5Stack, -1, -1)]
    [InlineData(Hardware.DevKit, 2183, -1)]
    [InlineData(Hardware.TDeck, 2183, 50)]
    public void The_battery_is_read_where_there_is_a_gauge(string board, int reading, int percent)
    {
        using var bench = new Bench(board);
        bench.Chip.Analog[board == Hardware.TDeck ? 3 : 0] = bench.Chip.Charger = reading;

        Assert.Equal(percent, bench.OpenDrivers().Power.BatteryPercent);
    }

    [Theory]
    [InlineData(8_000, 1)]
    [InlineData(22_050, 1)]
    [InlineData(44_100, 2)]
    [InlineData(48_000, 2)]
    public void Audio_that_fills_its_room_neither_stalls_nor_runs_dry(int rate, int channels)
    {
        using var bench = new Bench(Hardware.DevKit);
        IPlayback playback = bench.OpenDrivers().Playback!;
        var random = new Random(rate);
        var samples = new byte[32_768];

        Assert.True(playback.Start(16_000, 2) && playback.Start(rate, channels));
        while (bench.Chip.Milliseconds < 600_000)
        {
            playback.Write(samples, 0, playback.Room);
            bench.Chip.Milliseconds += random.Next(100);
        }

        Assert.Equal(rate, bench.Chip.SampleRate);
        Assert.Equal(0, bench.Chip.Underruns);
        Assert.InRange(bench.Chip.AudioBytes / (2 * channels * rate), 597, 600);
    }

    [Theory]
    [InlineData(96_000, 2)]
    [InlineData(44_100, 6)]
    public void A_format_that_the_amplifier_cannot_play_is_refused(int rate, int channels)
    {
        using var bench = new Bench(Hardware.DevKit);
        IPlayback playback = bench.OpenDrivers().Playback!;

        Assert.False(playback.Start(rate, channels));
        Assert.Equal(0, playback.Room);
    }
}
