using System.Device.Pwm;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;
using nanoFramework.UI;

namespace Goban.Esp32;

/// <summary>A 320x240 SPI panel and its backlight. Pixels go straight to the wire, with no bitmap in between.</summary>
internal sealed class Lcd : IDisplay
{
    private const ushort Width = 320;
    private const ushort Height = 240;
    private const int BacklightHertz = 20_000;
    private const int WakeMilliseconds = 120;

    // No bitmap is ever made, but the graphics heap cannot be empty.
    private const int GraphicsHeapBytes = 1024;

    private const byte Send = (byte)GraphicDriverCommandType.Command;
    private const byte SleepOut = 0x11;
    private const byte InversionOff = 0x20;
    private const byte InversionOn = 0x21;
    private const byte DisplayOn = 0x29;
    private const byte ColumnAddress = 0x2A;
    private const byte RowAddress = 0x2B;
    private const byte MemoryWrite = 0x2C;
    private const byte MemoryAccess = 0x36;
    private const byte PixelFormat = 0x3A;
    private const byte SixteenBits = 0x55;

    // Bits of the MemoryAccess register.
    private const int BlueFirst = 0x08;
    private const int ExchangeAxes = 0x20;
    private const int MirrorBothAxes = 0xC0;

    private readonly PwmChannel _backlight;

    /// <summary>Starts the panel, dark. The SPI pins must be set, and the LCD's select pin closed.</summary>
    public Lcd(Wiring wiring, IClock clock)
    {
        Configuration.SetPinFunction(wiring.Backlight, DeviceFunction.PWM1);
        _backlight = PwmChannel.CreateFromPin(wiring.Backlight, BacklightHertz, 0);
        _backlight.Start();

        DisplayControl.Initialize(
            new SpiConfiguration(Wiring.SpiBus, wiring.LcdSelect, wiring.LcdDataCommand, wiring.LcdReset, Wiring.NoPin),
            new ScreenConfiguration(0, 0, Width, Height, Describe(wiring)),
            GraphicsHeapBytes);

        // Native code points into the tables without keeping them alive, so this cannot wait.
        DisplayControl.ChangeOrientation(wiring.Orientation);
        clock.Sleep(WakeMilliseconds);
        DisplayControl.Clear();
    }

    public void Write(int x, int y, int width, int height, ushort[] pixels) =>
        DisplayControl.Write((ushort)x, (ushort)y, (ushort)width, (ushort)height, pixels);

    public void SetBacklight(int percent) => _backlight.DutyCycle = percent / 100.0;

    /// <summary>The command tables for firmware with the generic panel driver. Other firmware ignores them.</summary>
    private static GraphicDriver Describe(Wiring wiring)
    {
        bool upright = wiring.Panel == PanelController.Ili9341;
        byte access = (byte)(BlueFirst | (upright ? ExchangeAxes : 0) | (wiring.Orientation == DisplayOrientation.Landscape180 ? MirrorBothAxes : 0));
        byte[] orient = [Send, 2, MemoryAccess, access];
        return new GraphicDriver
        {
            // A pause in a table does not wait, so the one command that needs a pause after it comes last.
            InitializationSequence =
            [
                Send, 2, PixelFormat, SixteenBits,
                Send, 2, MemoryAccess, access,
                Send, 1, upright ? InversionOff : InversionOn,
                Send, 1, DisplayOn,
                Send, 1, SleepOut,
            ],
            OrientationLandscape = orient,
            OrientationLandscape180 = orient,
            DefaultOrientation = wiring.Orientation,
            SetColumnAddress = ColumnAddress,
            SetRowAddress = RowAddress,
            MemoryWrite = MemoryWrite,
            SetWindowType = SetWindowType.X16bitsY16Bit,
        };
    }
}
