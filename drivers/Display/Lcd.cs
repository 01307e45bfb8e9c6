using System;
using Goban.Platform;
using nanoFramework.UI;

namespace Goban.Esp32.Display;

/// <summary>A 320x240 SPI panel and its backlight. Pixels go straight to the wire, with no bitmap in between.</summary>
internal sealed class Lcd : IDisplay
{
    public const ushort Width = 320;
    public const ushort Height = 240;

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
    private const byte PowerControl1 = 0xC0;
    private const byte PowerControl2 = 0xC1;
    private const byte VcomControl1 = 0xC5;
    private const byte VcomControl2 = 0xC7;
    private const byte PositiveGamma = 0xE0;
    private const byte NegativeGamma = 0xE1;
    private const byte SixteenBits = 0x55;

    // Bits of the MemoryAccess register.
    private const int BlueFirst = 0x08;
    private const int ExchangeAxes = 0x20;
    private const int MirrorColumns = 0x40;
    private const int MirrorBothAxes = 0xC0;

    private readonly IBacklight _backlight;

    /// <summary>Starts the panel, dark. The SPI pins must be set.</summary>
    public Lcd(Wiring wiring, IBacklight backlight, IClock clock)
    {
        _backlight = backlight;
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

    public void SetBacklight(int percent) => _backlight.SetBrightness(percent);

    /// <summary>The command tables for firmware with the generic panel driver. Other firmware ignores them.</summary>
    private static GraphicDriver Describe(Wiring wiring)
    {
        bool isIli9341 = wiring.Panel == PanelController.Ili9341;
        byte access = (byte)(wiring.Panel == PanelController.St7789 ? ExchangeAxes | MirrorColumns : BlueFirst | (isIli9341 ? ExchangeAxes : 0));
        access ^= (byte)(wiring.Orientation == DisplayOrientation.Landscape180 ? MirrorBothAxes : 0);
        byte[] orient = [Send, 2, MemoryAccess, access];
        byte[] tuning = isIli9341 ? Ili9341Tuning() : [];

        // A pause in a table does not wait, so the one command that needs a pause after it comes last.
        byte[] start =
        [
            Send, 2, PixelFormat, SixteenBits,
            Send, 2, MemoryAccess, access,
            Send, 1, isIli9341 ? InversionOff : InversionOn,
            Send, 1, DisplayOn,
            Send, 1, SleepOut,
        ];
        var sequence = new byte[tuning.Length + start.Length];
        Array.Copy(tuning, sequence, tuning.Length);
        Array.Copy(start, 0, sequence, tuning.Length, start.Length);
        return new GraphicDriver
        {
            InitializationSequence = sequence,
            OrientationLandscape = orient,
            OrientationLandscape180 = orient,
            DefaultOrientation = wiring.Orientation,
            SetColumnAddress = ColumnAddress,
            SetRowAddress = RowAddress,
            MemoryWrite = MemoryWrite,
            SetWindowType = SetWindowType.X16bitsY16Bit,
        };
    }

    /// <summary>The voltages and gamma curves that nanoFramework sets for this panel. Without them its colours may be pale.</summary>
    private static byte[] Ili9341Tuning() =>
    [
        Send, 2, PowerControl1, 0x26,
        Send, 2, PowerControl2, 0x11,
        Send, 3, VcomControl1, 0x35, 0x3E,
        Send, 2, VcomControl2, 0xBE,
        Send, 16, PositiveGamma, 0x1F, 0x1A, 0x18, 0x0A, 0x0F, 0x06, 0x45, 0x87, 0x32, 0x0A, 0x07, 0x02, 0x07, 0x05, 0x00,
        Send, 16, NegativeGamma, 0x00, 0x25, 0x27, 0x05, 0x10, 0x09, 0x3A, 0x78, 0x4D, 0x05, 0x18, 0x0D, 0x38, 0x3A, 0x1F,
    ];
}
