using System.Device.Adc;
using System.Device.Gpio;
using Goban.Esp32.Buttons;
using Goban.Esp32.Display;
using Goban.Esp32.Power;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;

namespace Goban.Esp32.Boards;

/// <summary>LilyGo's T-Deck and T-Deck Plus, with an ESP32-S3. The T-Deck V2 is wired differently.</summary>
internal sealed class TDeck() : Board(Keymaps.t_deck, new Wiring
{
    Mosi = 41,
    Miso = 38,
    Clock = 40,
    CardSelect = 39,
    LcdSelect = 12,
    LcdDataCommand = 11,
    Backlight = 42,
    Panel = PanelController.St7789,
    Wake = Sleep.WakeupGpioPin.Pin0,
})
{
    private const int PowerPin = 10;
    private const int RadioSelect = 9;

    // The panel has no reset pin, and resets itself as its power comes.
    private const int PowerMilliseconds = 150;

    // GPIO 4.
    private const int BatteryChannel = 3;

    private GpioPin? _power;

    public static void Main() => Firmware.Run(new TDeck());

    public override void PowerUp(GpioController gpio, IClock clock)
    {
        _power = gpio.OpenPin(PowerPin, PinMode.Output);
        _power.Write(true);

        // The LoRa radio shares the SPI bus.
        gpio.OpenPin(RadioSelect, PinMode.Output).Write(true);
        clock.Sleep(PowerMilliseconds);
        Configuration.SetPinFunction(18, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(8, DeviceFunction.I2C1_CLOCK);
    }

    public override IBacklight OpenBacklight(GpioController gpio, IClock clock) => new PulsedBacklight(gpio.OpenPin(Wiring.Backlight, PinMode.Output), clock);

    public override IButtons[] OpenButtons(GpioController gpio) => [new GpioButtons(gpio, firstBit: 4, [0])];

    public override IButtons AddPulses(IButtons debounced, GpioController gpio) => new Trackball(gpio, [3, 15, 1, 2], debounced);

    public override IKeyboard OpenKeyboard() => new I2cKeyboard(address: 0x55);

    public override ITouchScreen OpenTouchScreen(GpioController gpio) => new Gt911TouchScreen(gpio.OpenPin(16, PinMode.Input));

    public override IBattery OpenBattery() => new DividerBattery(new AdcController().OpenChannel(BatteryChannel));

    public override IPlayback OpenPlayback(IClock clock) => new I2sPlayback(clock, bitClock: 7, wordSelect: 5, data: 6);

    public override void PrepareForSleep(GpioController gpio) => _power?.Write(false);
}
