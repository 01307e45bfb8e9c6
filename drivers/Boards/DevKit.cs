using System.Device.Gpio;
using Goban.Esp32.Buttons;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;

namespace Goban.Esp32.Boards;

/// <summary>An ESP32 board wired as in docs/hardware.md. It leaves GPIO 16 and 17 to the PSRAM.</summary>
internal sealed class DevKit() : Board(Keymaps.devkit, new Wiring
{
    CardSelect = 4,
    LcdSelect = 5,
    LcdDataCommand = 21,
    Backlight = 22,
    Wake = Sleep.WakeupGpioPin.Pin39,
})
{
    public static void Main() => Firmware.Run(new DevKit());

    public override IButtons[] OpenButtons(GpioController gpio) => [new GpioButtons(gpio, firstBit: 0, [32, 33, 13, 14, 39, 36, 34, 35])];

    public override IPlayback OpenPlayback(IClock clock) => new I2sPlayback(clock, bitClock: 26, wordSelect: 25, data: 27);
}
