using System.Device.Gpio;
using Goban.Esp32.Buttons;
using Goban.Esp32.Display;
using Goban.Esp32.Power;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;

namespace Goban.Esp32.Boards;

/// <summary>An M5Stack Fire on the Faces base with its gamepad. Its speaker hangs on the DAC, so it has no music.</summary>
internal sealed class M5StackFaces() : Board(Keymaps.m5stack_faces, new Wiring
{
    CardSelect = 4,
    LcdSelect = 14,
    LcdDataCommand = 27,
    LcdReset = 33,
    Backlight = 32,
    Panel = PanelController.Ili9342,
    Mute = 25,
    Wake = Sleep.WakeupGpioPin.Pin39,
})
{
    private Ip5306Battery? _charger;

    public static void Main() => Firmware.Run(new M5StackFaces());

    public override IButtons[] OpenButtons(GpioController gpio)
    {
        Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
        return [new I2cButtons(address: 0x08, firstBit: 0), new GpioButtons(gpio, firstBit: 8, [39, 38, 37])];
    }

    public override IBattery OpenBattery() => _charger = new Ip5306Battery();

    public override void PrepareForSleep(GpioController gpio) => _charger?.KeepPowerOn();
}
