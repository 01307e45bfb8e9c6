using System.Device.Adc;
using System.Device.Gpio;
using Goban.Esp32.Buttons;
using Goban.Esp32.Power;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;
using nanoFramework.UI;

namespace Goban.Esp32.Boards;

/// <summary>Hardkernel's ODROID-GO. Its speaker hangs on the DAC, through which nanoFramework cannot stream.</summary>
internal sealed class OdroidGo() : Board(Keymaps.odroid_go, new Wiring
{
    CardSelect = 22,
    LcdSelect = 5,
    LcdDataCommand = 21,
    Backlight = 14,
    Orientation = DisplayOrientation.Landscape180,
    Mute = 25,
    Wake = Sleep.WakeupGpioPin.Pin39,
})
{
    private readonly AdcController _adc = new();

    public static void Main() => Firmware.Run(new OdroidGo());

    public override IButtons[] OpenButtons(GpioController gpio) =>
    [
        new LadderButtons(_adc.OpenChannel(7), firstBit: 0),
        new LadderButtons(_adc.OpenChannel(6), firstBit: 2),
        new GpioButtons(gpio, firstBit: 4, [32, 33, 27, 39, 13, 0]),
    ];

    public override IBattery OpenBattery() => new DividerBattery(_adc.OpenChannel(0));

    /// <summary>Outputs float in deep sleep, which could light the backlight and start the amplifier. A pull-down stays on.</summary>
    public override void PrepareForSleep(GpioController gpio)
    {
        gpio.OpenPin(Wiring.Backlight, PinMode.InputPullDown);
        gpio.ClosePin(Wiring.Mute);
        gpio.OpenPin(Wiring.Mute, PinMode.InputPullDown);
    }
}
