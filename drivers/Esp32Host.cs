using System.Device.Gpio;
using Goban.Esp32.Buttons;
using Goban.Esp32.Power;
using Goban.Esp32.Storage;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;

namespace Goban.Esp32;

/// <summary>A board's drivers, as the plugin's host.</summary>
internal sealed class Esp32Host : IHost, IPower, ISpareMemory
{
    private const int ReleaseMilliseconds = 3000;
    private const int PollMilliseconds = 20;

    private readonly Board _board;
    private readonly GpioController _gpio = new();
    private IBattery? _battery;

    /// <summary>Starts the SPI bus and the LCD, which is all that it takes to show a fault.</summary>
    public Esp32Host(Board board)
    {
        _board = board;
        Wiring wiring = board.Wiring;
        Configuration.SetPinFunction(wiring.Mosi, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(wiring.Miso, DeviceFunction.SPI1_MISO);
        Configuration.SetPinFunction(wiring.Clock, DeviceFunction.SPI1_CLOCK);
        if (wiring.Mute != Wiring.NoPin)
        {
            _gpio.OpenPin(wiring.Mute, PinMode.Output).Write(false);
        }

        // Until it is mounted a card takes any traffic on the bus for its own, so it goes first, with the LCD deselected.
        _gpio.OpenPin(wiring.LcdSelect, PinMode.Output).Write(true);
        Card = new SdStorage(Wiring.SpiBus, (uint)wiring.CardSelect, Clock);
        Card.TryMount();
        _gpio.ClosePin(wiring.LcdSelect);
        Display = new Lcd(wiring, Clock);
        Buttons = new Debouncer(Clock, []);
    }

    public SdStorage Card { get; }

    public IDisplay Display { get; }

    public IButtons Buttons { get; private set; }

    public IStorage Storage => Card;

    public IChecksum Checksum { get; } = new NativeChecksum();

    public IClock Clock { get; } = new SystemClock();

    public IPower Power => this;

    public IPlayback? Playback { get; private set; }

    /// <summary>About half of the heap that PSRAM gives.</summary>
    public int SpareBytes => 1536 * 1024;

    public int BatteryPercent => _battery == null ? IBattery.Unknown : _battery.Percent;

    public void OpenPeripherals()
    {
        Buttons = new Debouncer(Clock, _board.OpenButtons(_gpio));
        _battery = _board.OpenBattery();
        Playback = _board.OpenPlayback(Clock);
    }

    /// <summary>Waits until a button is down, or until none is.</summary>
    /// <returns>False if the time ran out.</returns>
    public bool AwaitButtons(bool down, int milliseconds)
    {
        int start = Clock.Milliseconds;
        while (Buttons.Read() != 0 != down)
        {
            if (Clock.Milliseconds - start >= milliseconds)
            {
                return false;
            }

            Clock.Sleep(PollMilliseconds);
        }

        return true;
    }

    /// <summary>Enters deep sleep, and does not return. Waking starts <c>Main</c> again.</summary>
    public void PowerOff()
    {
        Playback?.Close();
        Display.SetBacklight(0);
        Card.Eject();

        // The button that chose Quit may be the one that wakes.
        AwaitButtons(down: false, ReleaseMilliseconds);
        Sleep.EnableWakeupByPin(_board.Wiring.Wake, 0);
        Sleep.StartDeepSleep();
    }
}
