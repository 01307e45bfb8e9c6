using Goban.Input;

namespace Goban.Tests.Input;

public class ButtonMapperTests
{
    private readonly Pad _pad = new("odroid-go");

    [Fact]
    public void A_plain_button_acts_as_it_goes_down()
    {
        Assert.Equal([Command.Left], _pad.Down("left"));
        Assert.Empty(_pad.Up("left"));
    }

    [Fact]
    public void A_button_with_a_long_press_acts_as_it_comes_up()
    {
        Assert.Empty(_pad.Down("a"));
        Assert.Empty(_pad.Wait(Keymap.LongPressMilliseconds - 50));
        Assert.Equal([Command.Play], _pad.Up("a"));
    }

    [Fact]
    public void A_long_press_acts_once_while_held_and_not_again_on_release()
    {
        _pad.Down("a");

        Assert.Equal([Command.Context], _pad.Wait(3000));
        Assert.Empty(_pad.Up("a"));
    }

    [Fact]
    public void A_held_direction_repeats_after_a_pause_and_ever_faster()
    {
        _pad.Down("right");

        Assert.Empty(_pad.Wait(250));
        int early = _pad.Wait(500).Count;
        int late = _pad.Wait(500).Count;
        Assert.InRange(early, 3, 6);
        Assert.True(late >= early * 2);
        Assert.Equal(early + late, _pad.Mapper.Repeats);
        Assert.Empty(_pad.Up("right").Concat(_pad.Wait(500)));
    }

    [Fact]
    public void Holding_a_direction_crosses_the_board_in_a_second_and_a_half() =>
        Assert.InRange(_pad.Down("down").Count + _pad.Wait(1500).Count, 18, 24);

    [Fact]
    public void A_chord_acts_in_place_of_both_its_buttons()
    {
        Assert.Empty(_pad.Down("b"));
        Assert.Equal([Command.StarLeft], _pad.Make("left"));
        Assert.Equal([Command.StarUp], _pad.Make("up"));
        Assert.Empty(_pad.Up("b"));
    }

    [Fact]
    public void The_buttons_of_a_chord_may_go_down_together()
    {
        Assert.Equal([Command.StarLeft], _pad.Down("b", "left"));
        Assert.Empty(_pad.Up("b").Concat(_pad.Up("left")));
    }

    [Fact]
    public void A_chord_stops_repeating_when_its_first_button_comes_up()
    {
        _pad.Down("b");
        _pad.Down("left");

        Assert.NotEmpty(_pad.Wait(500));
        Assert.Empty(_pad.Up("b").Concat(_pad.Wait(500)));
    }

    [Fact]
    public void A_chord_forestalls_the_long_press_of_its_first_button()
    {
        var pad = new Pad("ipod-4g");
        pad.Down("select");

        Assert.Equal([Command.Undo], pad.Down("scrollback"));
        Assert.Empty(pad.Wait(2000).Concat(pad.Up("select")));
    }

    [Fact]
    public void Rolling_from_one_button_to_the_next_loses_neither() =>
        Assert.Equal([Command.Play, Command.Right], [.. _pad.Down("a"), .. _pad.Down("right"), .. _pad.Up("a"), .. _pad.Up("right")]);

    [Fact]
    public void Two_directions_pressed_together_both_act() =>
        Assert.Equal([Command.Up, Command.Left], [.. _pad.Down("up", "left"), .. _pad.Wait(50)]);

    [Fact]
    public void Each_reading_of_a_wheel_is_a_notch()
    {
        var pad = new Pad("sansa-e200");

        Assert.Equal([Command.Forward, Command.Forward], [.. pad.Down("scrollfwd"), .. pad.Down("scrollfwd"), .. pad.Wait(1000)]);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("down")]
    public void A_press_does_not_carry_over_into_another_screen(string button)
    {
        _pad.Down(button);
        _pad.Context = InputContext.Menu;

        Assert.Empty(_pad.Wait(1000).Concat(_pad.Up(button)));
    }

    [Fact]
    public void The_button_that_woke_the_device_does_nothing()
    {
        _pad.Mapper.Ignore(1 << _pad.Keymap.FindButton("start"));

        Assert.Empty(_pad.Down("start").Concat(_pad.Wait(1000)).Concat(_pad.Up("start")));
        Assert.Equal([Command.Forward], _pad.Make("start"));
    }

    [Fact]
    public void A_bit_that_is_no_button_of_the_keymap_does_nothing() =>
        Assert.Equal(Command.None, _pad.Mapper.Map(int.MinValue, 0, InputContext.Board));

    [Fact]
    public void A_gesture_is_described_by_the_easiest_way_to_make_it()
    {
        Assert.Equal("Long Select", new Pad("ipod-4g").Mapper.Gesture(InputContext.Board, Command.Menu));
        Assert.Equal("Power", new Pad("gigabeat").Mapper.Gesture(InputContext.Board, Command.Undo));
        Assert.Equal("Ok+Left", new Pad("vibe500").Mapper.Gesture(InputContext.Board, Command.Back));
        Assert.Null(_pad.Mapper.Gesture(InputContext.Board, Command.SwitchTreeMode));
    }
}
