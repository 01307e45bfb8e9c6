namespace Goban.Tests.Esp32;

/// <summary>The T-Deck from its <c>Main</c>.</summary>
public sealed class TDeckTests : IDisposable
{
    private const int Minute = 60_000;

    private readonly Bench _bench = new(Hardware.TDeck);

    private string Saved => _bench.Wait(31_000).Card.Text("/sgf/gbn_def.sgf").ReplaceLineEndings("");

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_ball_moves_and_plays_and_letters_are_short_cuts()
    {
        _bench.Boot().Press("click right click down click").Type("up");

        Assert.EndsWith(";B[pd];W[qd];B[])", Saved);
    }

    [Fact]
    public void Pulses_between_two_readings_all_count_but_not_a_long_backlog_nor_those_of_a_click()
    {
        Roll(_bench.Boot(), "left", 3).Wait(200).Press("click");
        Roll(_bench, "down", 50).Wait(200).Set("click", down: true);
        Roll(_bench.Wait(50), "up", 2).Wait(50).Set("click", down: false);

        Assert.EndsWith(";B[md];W[mj])", Saved);
    }

    [Fact]
    public void The_keyboard_types_a_name_and_Enter_accepts_it()
    {
        _bench.Boot().Press("click").Type("m").Press("down down down down down down down").Type("\r\b\b\b\b\b\bMy gamx\be\u0003\r").Wait(1000);

        Assert.Contains(";B[pd]", _bench.Card.Text("/sgf/My game.sgf"));
    }

    [Theory]
    [InlineData(0x5D)]
    [InlineData(0x14)]
    public void A_touch_too_brief_to_be_polled_picks_a_point_and_a_second_plays(int address)
    {
        _bench.Chip.Deck.TouchAddress = address;
        _bench.Boot();

        // The panel is upright: this is near the lower left of the picture.
        for (int touch = 0; touch < 2; touch++)
        {
            _bench.Chip.Deck.Touch(true, across: 2, down: 2);
            _bench.Chip.Deck.Touch(false, 0, 0);
            _bench.Wait(200);
        }

        Assert.EndsWith(";B[as])", Saved);
    }

    [Fact]
    public void The_backlight_dims_in_steps_and_a_key_brightens_it()
    {
        Assert.Equal(1, _bench.Boot().Chip.Backlight);
        Assert.Equal(3 / 16.0, _bench.Wait(Minute).Chip.Backlight);
        Assert.Equal(1, _bench.Type("q").Chip.Backlight);
    }

    [Fact]
    public void It_sleeps_with_its_parts_off_and_a_click_resumes_the_game()
    {
        _bench.Boot().Press("click").Wait(15 * Minute);
        Assert.True(_bench.Chip is { IsAsleep: true, Backlight: 0, Deck.HasPower: false });

        _bench.Press("click").Press("up click");

        Assert.EndsWith(";B[pd];W[pc])", Saved);
    }

    [Fact]
    public void Without_a_card_a_key_tries_again()
    {
        _bench.PullCard();
        _bench.Boot().Card.PutBack();

        Assert.True(_bench.Type("x").Wait(1000).Chip.IsMounted);
    }

    [Fact]
    public void Music_reaches_the_speaker_without_a_gap()
    {
        _bench.Card["/music/tone.wav"] = Wav.Of(new short[220_500], sampleRate: 22_050);

        _bench.Boot().Type("m").Press("up up").Type("\r\r").Wait(5000);

        Assert.Equal((22_050, 0), (_bench.Chip.SampleRate, _bench.Chip.Underruns));
        Assert.InRange(_bench.Chip.AudioBytes, 4 * 44_100, 6 * 44_100);
    }

    private static Bench Roll(Bench bench, string direction, int pulses)
    {
        for (int edge = 0; edge < 2 * pulses; edge++)
        {
            bench.Set(direction, down: edge % 2 == 0);
        }

        return bench;
    }
}
