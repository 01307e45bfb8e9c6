using Goban.Simulator.Hardware;
using Goban.Simulator.Window;

namespace Goban.Tests.Window;

public sealed class ControlsTests
{
    public static TheoryData<string> AllDevices => [.. Devices.Names];

    [Theory]
    [MemberData(nameof(AllDevices))]
    public void Every_button_has_a_key_and_a_gamepad_button_of_its_own(string device)
    {
        var keymap = Devices.Load(device);
        var controls = new Controls(keymap);
        var buttons = Enumerable.Range(0, keymap.ButtonNames().Length);

        Assert.Distinct(buttons.Select(button => controls.Captions(button, onGamepad: false).First()));
        Assert.Distinct(buttons.Select(button => controls.Captions(button, onGamepad: true).First()));
    }

    [Theory]
    [MemberData(nameof(AllDevices))]
    public void The_window_has_room_for_the_LCD_and_for_every_chord(string device)
    {
        var keymap = Devices.Load(device);
        var layout = new Layout(keymap, Layout.DesignWidth, Layout.DesignHeight, lcdOnly: false);

        Assert.True(layout.Lcd.Width > keymap.Width && layout.Lcd.Width % keymap.Width == 0 && layout.Case.Right < layout.Legend.X);
        Assert.All(Enum.GetValues<Input.InputContext>(), context =>
            Assert.InRange(keymap.Bindings(context).Count(binding => binding.HeldButton >= 0), 0, Layout.MostChords));
    }
}
