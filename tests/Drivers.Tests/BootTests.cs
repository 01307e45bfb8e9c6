namespace Goban.Tests.Esp32;

/// <summary>Each board from its <c>Main</c>: levels on pins go in, and pixels and files come out.</summary>
public sealed class BootTests
{
    private const string Autosave = "/sgf/gbn_def.sgf";
    private const int Minute = 60_000;

    [Theory]
    [MemberData(nameof(Hardware.GamePads), MemberType = typeof(Hardware))]
    public void A_board_boots_plays_and_autosaves(string board)
    {
        using var bench = new Bench(board).Boot();
        ushort[] empty = bench.Picture;

        bench.Press("a right a down a").Wait(31_000);

        Assert.NotEqual(empty, bench.Picture);
        Assert.InRange(bench.Chip.Backlight, 0.01, 1);
        Assert.Matches(@";B\[pd\]\s*;W\[qd\]\s*;B\[qe\]", bench.Card.Text(Autosave));
    }

    [Theory]
    [MemberData(nameof(Hardware.GamePads), MemberType = typeof(Hardware))]
    public void A_power_cut_returns_to_the_same_picture(string board)
    {
        using var bench = new Bench(board).Boot().Press("a left a select").Wait(10_000);
        ushort[] before = bench.Picture;

        Assert.Contains(before, pixel => pixel != before[0]);
        Assert.Equal(before, bench.CutPowerAndBoot().Wait(10_000).Picture);
    }

    [Theory]
    [InlineData(Hardware.OdroidGo, "start")]
    [InlineData(Hardware.M5Stack, "btn-a")]
    [InlineData(Hardware.DevKit, "a")]
    public void An_idle_board_sleeps_and_its_wake_button_resumes_the_game(string board, string wake)
    {
        using var bench = new Bench(board).Boot().Press("a up a").Wait(15 * Minute);
        Assert.True(bench.Chip.IsAsleep);
        Assert.Equal(0, bench.Chip.Backlight);
        Assert.False(bench.Chip.IsMounted);

        Assert.True(bench.Press("down").Chip.IsAsleep);
        bench.Press(wake).Press("up a").Wait(31_000);

        Assert.Matches(@";B\[pd\]\s*;W\[pc\]\s*;B\[pb\]", bench.Card.Text(Autosave));
    }

    [Fact]
    public void Quit_saves_and_sleeps_once_the_wake_button_is_up()
    {
        using var bench = new Bench(Hardware.DevKit).Boot().Press("a b up a").Wait(1000);

        Assert.True(bench.Chip.IsAsleep);
        Assert.Contains(";B[pd]", bench.Card.Text(Autosave));
    }

    [Fact]
    public void A_battery_that_runs_out_saves_first()
    {
        using var bench = new Bench(Hardware.OdroidGo);
        bench.Chip.Analog[0] = 2300;
        bench.Boot().Press("a");

        bench.Chip.Analog[0] = 1900;

        Assert.True(bench.Wait(25_000).Chip.IsAsleep);
        Assert.Contains(";B[pd]", bench.Card.Text(Autosave));
    }

    [Theory]
    [MemberData(nameof(Hardware.GamePads), MemberType = typeof(Hardware))]
    public void Without_a_card_a_message_shows_and_a_button_retries(string board)
    {
        using var bench = new Bench(board);
        bench.PullCard();
        ushort[] message = AssertShowsText(bench.Boot());
        Assert.Equal(message, bench.Press("a").Picture);

        bench.Card.PutBack();
        bench.Press("a").Wait(1000).Press("left a").Wait(31_000);

        Assert.Matches(@"^[^;]*;[^;]*;B\[od\]\s*\)", bench.Card.Text(Autosave));
    }

    [Fact]
    public void A_message_that_nobody_answers_ends_in_sleep()
    {
        using var bench = new Bench(Hardware.OdroidGo);
        bench.PullCard();

        Assert.True(bench.Boot().Wait(Minute).Chip.IsAsleep);
    }

    [Fact]
    public void An_exception_shows_a_message_and_the_retry_resumes_the_game()
    {
        using var bench = new Bench(Hardware.OdroidGo).Boot().Press("a").Wait(2000);

        bench.Chip.Fault = new InvalidOperationException("A fault that nobody foresaw");
        AssertShowsText(bench.Press("right"));
        bench.Press("b").Wait(1000).Press("up a").Wait(31_000);

        Assert.Matches(@";B\[pd\]\s*;W\[.c\]", bench.Card.Text(Autosave));
    }

    [Theory]
    [MemberData(nameof(Hardware.Boards), MemberType = typeof(Hardware))]
    public void Firmware_that_starts_the_SPI_bus_only_once_gives_a_picture_too(string board)
    {
        using var bench = new Bench(board);
        bench.Chip.IsOldFirmware = true;

        Assert.True(bench.Boot().Chip is { IsLcdOn: true, IsMounted: true });
    }

    [Fact]
    public void A_card_slot_that_cannot_be_opened_is_named_on_the_LCD()
    {
        using var bench = new Bench(Hardware.DevKit);
        bench.Chip.Lacks = "SDCard";

        AssertShowsText(bench.Boot());
        Assert.True(bench.Wait(Minute).Chip.IsAsleep);
    }

    [Theory]
    [MemberData(nameof(Hardware.Boards), MemberType = typeof(Hardware))]
    public void A_board_whose_LCD_cannot_be_opened_sleeps_and_spares_its_battery(string board)
    {
        using var bench = new Bench(board);
        bench.Chip.Lacks = "DisplayControl";

        Assert.True(bench.Boot().Wait(2 * Minute).Chip.IsAsleep);
    }

    [Fact]
    public void The_Fires_charger_is_told_to_stay_on_in_sleep()
    {
        using var bench = new Bench(Hardware.M5Stack);
        bench.Chip.Charger = 0;

        Assert.True(bench.Boot().Wait(15 * Minute).Chip.IsAsleep);
        Assert.Equal(0x37, bench.Chip.ChargerControl);
    }

    [Fact]
    public void Play_goes_on_while_the_card_is_out_and_is_saved_when_it_is_back()
    {
        using var bench = new Bench(Hardware.M5Stack).Boot().Press("a").Wait(2000);

        bench.PullCard();
        bench.Press("right a").Wait(3000).Card.PutBack();
        bench.Press("right a").Wait(40_000);

        Assert.Matches(@";B\[pd\]\s*;W\[qd\]\s*;B\[rd\]", bench.Card.Text(Autosave));
    }

    [Fact]
    public void Music_from_the_card_reaches_the_amplifier_without_a_gap()
    {
        using var bench = new Bench(Hardware.DevKit, new TestCard { ["/music/tone.wav"] = Wav.Of(new short[160_000], sampleRate: 16_000) });

        bench.Boot().Press("b up up a a").Wait(5000);

        Assert.Equal((16_000, 0), (bench.Chip.SampleRate, bench.Chip.Underruns));
        Assert.InRange(bench.Chip.AudioBytes, 4 * 32_000, 6 * 32_000);
    }

    [Fact]
    public void The_program_for_large_files_adds_its_comment()
    {
        using var bench = new Bench(Hardware.DevKit, new TestCard().With("/sgf/large.sgf", "(;SZ[9];B[aa];W[bb]C[Last])"));

        Drivers.RunLargeFile();

        Assert.Equal("(;SZ[9];B[aa]C[Edited on nanoCLR];W[bb]C[Last])", bench.Card.Text("/sgf/large.sgf"));
    }

    /// <summary>A page of text is lit, and nearly all paper, which a board is not.</summary>
    private static ushort[] AssertShowsText(Bench bench)
    {
        ushort[] body = bench.Picture[(32 * Chip.LcdWidth)..];
        Assert.Equal(1, bench.Chip.Backlight);
        Assert.InRange(body.Count(pixel => pixel != body[0]), 500, body.Length / 8);
        return bench.Picture;
    }
}
