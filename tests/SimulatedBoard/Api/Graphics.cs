using System;
using Goban.Tests.SimulatedBoard;
using nanoFramework.Hardware.Esp32;

// Test doubles of nanoFramework.Graphics, with the generic panel driver or a fixed one.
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
    private const int RefreshOrder = 0x10;

    private static readonly int[] Registers = new int[256];
    private static GraphicDriver _driver = new();
    private static bool _wired;

    /// <summary>As on the device, a select pin that is still open throws nothing and leaves the panel dark.</summary>
    public static uint Initialize(SpiConfiguration spi, ScreenConfiguration screen, uint bufferSize)
    {
        Chip chip = Chip.Current;
        chip.Expect(bufferSize > 0, "The graphics heap cannot be empty");
        chip.Require("DisplayControl");
        chip.Expect(chip.IsMounted || chip.DrivenHigh[chip.Schematic.CardSelect], "The card listens to the LCD's start");
        _driver = chip.Schematic.HasFixedDriver ? FixedDriver(chip.Schematic.Panel) : screen.GraphicDriver;
        _wired = Configuration.IsSpiWired && spi.Matches(chip.Schematic) && chip.Reserve(spi.ChipSelect) && screen.IsWholePanel
            && !(chip.IsOldFirmware && chip.IsSpiStarted);
        chip.DrivenHigh[spi.ChipSelect] = true;
        Array.Clear(Registers, 0, Registers.Length);
        Send(_driver.InitializationSequence);
        chip.IsLcdTuned = chip.Schematic.HasFixedDriver || (Registers[0xC0] != 0 && Registers[0xC5] != 0 && Registers[0xE1] != 0);
        ChangeOrientation(_driver.DefaultOrientation);
        return bufferSize;
    }

    public static bool ChangeOrientation(DisplayOrientation orientation)
    {
        Send(orientation == DisplayOrientation.Landscape ? _driver.OrientationLandscape : _driver.OrientationLandscape180);
        Chip.Current.IsLcdOn = _wired
            && _driver is { SetColumnAddress: 0x2A, SetRowAddress: 0x2B, MemoryWrite: 0x2C, SetWindowType: SetWindowType.X16bitsY16Bit }
            && Registers[0x11] != 0 && Registers[0x29] != 0 && Registers[0x3A] == 0x55 && (Registers[0x36] & ~RefreshOrder) == Chip.Current.Schematic.MemoryAccess
            && (Registers[0x21] != 0) == (Chip.Current.Schematic.Panel != 9341);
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

        chip.Drew?.Invoke();
    }

    /// <summary>What the firmware's own drivers send, as far as it decides whether there is a picture.</summary>
    private static GraphicDriver FixedDriver(int panel) => new()
    {
        InitializationSequence = [1, 2, 0x3A, 0x55, 1, 1, 0x11, 1, 1, 0x29, 1, 1, (byte)(panel == 9341 ? 0x20 : 0x21)],
        OrientationLandscape = [1, 2, 0x36, (byte)(panel == 9341 ? 0x28 : 0x18)],
        OrientationLandscape180 = [1, 2, 0x36, (byte)(panel == 9341 ? 0xE8 : 0x18)],
        SetColumnAddress = 0x2A,
        SetRowAddress = 0x2B,
        MemoryWrite = 0x2C,
        SetWindowType = SetWindowType.X16bitsY16Bit,
    };

    /// <summary>Notes each command's last argument, or 1 for a command that has none.</summary>
    private static void Send(byte[] table)
    {
        for (int at = 0; at < table.Length; at += 2 + table[at + 1])
        {
            Chip.Current.Expect(table[at] == (byte)GraphicDriverCommandType.Command, "A pause in a command table does not wait");
            Registers[table[at + 2]] = table[at + 1] > 1 ? table[at + 1 + table[at + 1]] : 1;
        }
    }
}
