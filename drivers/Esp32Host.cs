using System;
using System.Device.Gpio;
using Goban.Esp32.Buttons;
using Goban.Esp32.Display;
using Goban.Esp32.Power;
using Goban.Esp32.Storage;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;

namespace Goban.Esp32;

/// <summary>A board's drivers, as the plugin's host.</summary>
internal sealed class Esp32Host : IHost, IPower, ISpareMemory, IDeviceFacts, IKeyboard, ITouchScreen
{
    private const int ReleaseMilliseconds = 3000;
    private const int PollMilliseconds = 20;

    private readonly Board _board;
    private readonly GpioController _gpio = new();
    private Lcd? _lcd;
    private IKeyboard? _keyboard;
    private ITouchScreen? _touchScreen;
    private IBattery? _battery;

    /// <summary>Touches no hardware, so that there is a host to switch off whatever fails.</summary>
    public Esp32Host(Board board)
    {
        _board = board;
        Card = new SdStorage(Wiring.SpiBus, (uint)board.Wiring.CardSelect, Clock);
        Buttons = new Debouncer(Clock, []);
    }

    public SdStorage Card { get; }

    public bool HasDisplay => _lcd != null;

    public IDisplay Display => _lcd!;

    public IButtons Buttons { get; private set; }

    public IStorage Storage => Card;

    public IChecksum Checksum { get; } = new NativeChecksum();

    public IClock Clock { get; } = new SystemClock();

    public IPower Power => this;

    public IPlayback? Playback { get; private set; }

    /// <summary>About half of the heap that PSRAM gives.</summary>
    public int SpareBytes => 1536 * 1024;

    public int BatteryPercent => _battery == null ? IBattery.Unknown : _battery.Percent;

    public int FreeBytes => (int)(nanoFramework.Runtime.Native.GC.Run(false) & int.MaxValue);

    public string Describe()
    {
        // Open files and the names in a folder come from internal RAM alone, so that is what runs out first.
        NativeMemory.GetMemoryInfo(NativeMemory.MemoryType.Internal, out _, out uint free, out _);
        return "nanoFramework version: " + SystemInfo.Version.ToString() + "\nTarget: " + SystemInfo.TargetName + "\nInternal RAM: " + free.ToString() + " bytes free";
    }

    /// <summary>Starts the hardware, the LCD first, so that it can show what else fails.</summary>
    public void Open()
    {
        _board.PowerUp(_gpio, Clock);
        OpenDisplay();
        Card.OpenSlot();
        Buttons = _board.AddPulses(new Debouncer(Clock, _board.OpenButtons(_gpio)), _gpio);
        _keyboard = _board.OpenKeyboard();
        _touchScreen = _board.OpenTouchScreen(_gpio);
        _battery = _board.OpenBattery();
        Playback = _board.OpenPlayback(Clock);
    }

    public int ReadKey() => _keyboard == null ? 0 : _keyboard.ReadKey();

    public bool ReadTouch(out int x, out int y)
    {
        x = y = 0;
        return _touchScreen != null && _touchScreen.ReadTouch(out x, out y);
    }

    /// <summary>Waits until a button or a key is down, or until none is.</summary>
    /// <returns>False if the time ran out.</returns>
    public bool AwaitButtons(bool down, int milliseconds)
    {
        int start = Clock.Milliseconds;
        while ((Buttons.Read() | ReadKey()) != 0 != down)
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
        try
        {
            Playback?.Close();
            _lcd?.SetBacklight(0);
            Card.Eject();

            // The button that chose Quit may be the one that wakes.
            AwaitButtons(down: false, ReleaseMilliseconds);
            _board.PrepareForSleep(_gpio);
        }
        catch (Exception fault)
        {
            // Staying awake would drain the battery.
            Console.WriteLine(fault.ToString());
        }

        Sleep.EnableWakeupByPin(_board.Wiring.Wake, 0);
        Sleep.StartDeepSleep();
    }

    // The card can join a bus that is running. On firmware from before June 2026 the LCD cannot, and stays dark.
    private void OpenDisplay()
    {
        Wiring wiring = _board.Wiring;
        Configuration.SetPinFunction(wiring.Mosi, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(wiring.Miso, DeviceFunction.SPI1_MISO);
        Configuration.SetPinFunction(wiring.Clock, DeviceFunction.SPI1_CLOCK);
        if (wiring.Mute != Wiring.NoPin)
        {
            _gpio.OpenPin(wiring.Mute, PinMode.Output).Write(false);
        }

        _gpio.OpenPin(wiring.CardSelect, PinMode.Output).Write(true);
        _lcd = new Lcd(wiring, _board.OpenBacklight(_gpio, Clock), Clock);
        _gpio.ClosePin(wiring.CardSelect);
    }
}
