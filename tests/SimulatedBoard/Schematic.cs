namespace Goban.Tests.SimulatedBoard;

/// <summary>Where a simulated board's parts are soldered. A part works only if the driver uses these pins.</summary>
public sealed class Schematic
{
    public const int Mosi = 23;
    public const int Miso = 19;
    public const int Clock = 18;
    public const int I2cData = 21;
    public const int I2cClock = 22;
    public const int I2sBitClock = 26;
    public const int I2sWordSelect = 25;
    public const int I2sData = 27;

    public int CardSelect { get; set; }

    public int LcdSelect { get; set; }

    public int LcdDataCommand { get; set; }

    public int LcdReset { get; set; } = -1;

    public int Backlight { get; set; }

    /// <summary>The value of the panel's register 0x36 that shows the picture the right way up.</summary>
    public int MemoryAccess { get; set; }

    /// <summary>The button pins that have a resistor of their own. The others float unless the chip pulls them up.</summary>
    public int[] PulledUp { get; set; } = [];
}
