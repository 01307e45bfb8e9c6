using Goban.Esp32.Display;
using nanoFramework.Hardware.Esp32;
using nanoFramework.UI;

namespace Goban.Esp32;

/// <summary>The GPIO numbers that every board has. The LCD and the card share one SPI bus.</summary>
internal sealed class Wiring
{
    public const int SpiBus = 1;
    public const int I2cBus = 1;
    public const int NoPin = -1;

    public int Mosi { get; init; } = 23;

    public int Miso { get; init; } = 19;

    public int Clock { get; init; } = 18;

    public int CardSelect { get; init; }

    public int LcdSelect { get; init; }

    public int LcdDataCommand { get; init; }

    public int LcdReset { get; init; } = NoPin;

    public int Backlight { get; init; }

    public PanelController Panel { get; init; } = PanelController.Ili9341;

    public DisplayOrientation Orientation { get; init; } = DisplayOrientation.Landscape;

    /// <summary>A pin to hold low, so that an unused amplifier stays silent.</summary>
    public int Mute { get; init; } = NoPin;

    /// <summary>The button that ends deep sleep. It needs a pull-up resistor, since the internal ones are off by then.</summary>
    public Sleep.WakeupGpioPin Wake { get; init; }
}
