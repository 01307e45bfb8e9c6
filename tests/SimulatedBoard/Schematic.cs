namespace Goban.Tests.SimulatedBoard;

/// <summary>Where a simulated board's parts are soldered. A part works only if the driver uses these pins.</summary>
public sealed class Schematic
{
    /// <summary>An ESP32-S3 with the <see cref="DeckParts"/>.</summary>
    public bool IsDeck { get; set; }

    public int Mosi { get; set; } = 23;

    public int Miso { get; set; } = 19;

    public int Clock { get; set; } = 18;

    public int I2cData { get; set; } = 21;

    public int I2cClock { get; set; } = 22;

    public int I2sBitClock { get; set; } = 26;

    public int I2sWordSelect { get; set; } = 25;

    public int I2sData { get; set; } = 27;

    public int CardSelect { get; set; }

    public int LcdSelect { get; set; }

    public int LcdDataCommand { get; set; }

    public int LcdReset { get; set; } = -1;

    public int Backlight { get; set; }

    /// <summary>The value of the panel's register 0x36 that shows the picture the right way up.</summary>
    public int MemoryAccess { get; set; }

    /// <summary>The panel's controller, as its number.</summary>
    public int Panel { get; set; } = 9341;

    /// <summary>Whether the firmware has a driver for that controller, and so ignores command tables.</summary>
    public bool HasFixedDriver { get; set; }

    /// <summary>Pins that switch something on if they float in deep sleep.</summary>
    public int[] OnWhenFloating { get; set; } = [];

    /// <summary>Whether the board has the pull-ups that a card needs. Otherwise its lines must be in <see cref="PulledUp"/>.</summary>
    public bool HasCardPullUps { get; set; } = true;

    /// <summary>The pins that have a resistor of their own. The others float unless the chip pulls them up.</summary>
    public int[] PulledUp { get; set; } = [];
}
