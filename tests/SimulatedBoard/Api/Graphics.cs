using System;
using Goban.Tests.SimulatedBoard;
using nanoFramework.Hardware.Esp32;

// Test doubles of nanoFramework.Graphics, on firmware with the generic panel driver.
namespace nanoFramework.UI;

internal enum DisplayOrientation
{
    Landscape,
    Landscape180,
}

internal enum GraphicDriverCommandType
{
    Sleep,
    Command,
}

internal enum SetWindowType
{
    NoWindowing,
    X16bitsY16Bit,
}

internal sealed class GraphicDriver
{
    public byte[] InitializationSequence { get; set; } = [];

    public byte[] OrientationLandscape { get; set; } = [];

    public byte[] OrientationLandscape180 { get; set; } = [];

    public DisplayOrientation DefaultOrientation { get; set; }

    public byte SetColumnAddress { get; set; }

    public byte SetRowAddress { get; set; }

    public byte MemoryWrite { get; set; }

    public SetWindowType SetWindowType { get; set; }
}

internal readonly struct SpiConfiguration(byte spiBus, int chipselect, int dataCommand, int reset, int backLight)
{
    public int ChipSelect => chipselect;

    public bool Matches(Schematic board) =>
        spiBus == 1 && chipselect == board.LcdSelect && dataCommand == board.LcdDataCommand && reset == board.LcdReset && backLight == -1;
}

internal readonly struct ScreenConfiguration(ushort x, ushort y, ushort width, ushort height, GraphicDriver graphicDriver)
{
    public GraphicDriver GraphicDriver => graphicDriver;

    public bool IsWholePanel => x == 0 && y == 0 && width == Chip.LcdWidth && height == Chip.LcdHeight;
}

internal static class DisplayControl
{
    private static readonly int[] Registers = new int[256];
    private static GraphicDriver _driver = new();
    private static bool _wired;

    /// <summary>As on the device, a select pin that is still open throws nothing and leaves the panel dark.</summary>
    public static uint Initialize(SpiConfiguration spi, ScreenConfiguration screen, uint bufferSize)
    {
        Chip chip = Chip.Current;
        chip.Expect(bufferSize > 0, "The graphics heap cannot be empty");
        _driver = screen.GraphicDriver;
        _wired = Configuration.IsSpiWired && spi.Matches(chip.Schematic) && chip.Reserve(spi.ChipSelect) && screen.IsWholePanel;
        chip.DrivenHigh[spi.ChipSelect] = true;
        Array.Clear(Registers, 0, Registers.Length);
        Send(_driver.InitializationSequence);
        ChangeOrientation(_driver.DefaultOrientation);
        return bufferSize;
    }

    public static bool ChangeOrientation(DisplayOrientation orientation)
    {
        Send(orientation == DisplayOrientation.Landscape ? _driver.OrientationLandscape : _driver.OrientationLandscape180);
        Chip.Current.IsLcdOn = _wired
            && _driver is { SetColumnAddress: 0x2A, SetRowAddress: 0x2B, MemoryWrite: 0x2C, SetWindowType: SetWindowType.X16bitsY16Bit }
            && Registers[0x11] != 0 && Registers[0x29] != 0 && Registers[0x3A] == 0x55 && Registers[0x36] == Chip.Current.Schematic.MemoryAccess;
        return true;
    }

    public static void Clear() => Array.Clear(Chip.Current.Pixels, 0, Chip.Current.Pixels.Length);

    public static void Write(ushort x, ushort y, ushort width, ushort height, ushort[] colors)
    {
        Chip chip = Chip.Current;
        if (chip.Fault is { } fault)
        {
            chip.Fault = null;
            throw fault;
        }

        bool fits = width > 0 && height > 0 && x + width <= Chip.LcdWidth && y + height <= Chip.LcdHeight && colors.Length >= width * height;
        chip.Expect(fits, "The firmware checks neither the rectangle nor the array");
        for (int row = 0; fits && chip.IsLcdOn && row < height; row++)
        {
            Array.Copy(colors, row * width, chip.Pixels, ((y + row) * Chip.LcdWidth) + x, width);
        }
    }

    /// <summary>Notes each command's first argument, or 1 for a command that has none.</summary>
    private static void Send(byte[] table)
    {
        for (int at = 0; at < table.Length; at += 2 + table[at + 1])
        {
            Chip.Current.Expect(table[at] == (byte)GraphicDriverCommandType.Command, "A pause in a command table does not wait");
            Registers[table[at + 2]] = table[at + 1] > 1 ? table[at + 3] : 1;
        }
    }
}
