using System.Device.Pwm;
using nanoFramework.Hardware.Esp32;

namespace Goban.Esp32.Display;

/// <summary>A backlight behind a transistor.</summary>
internal sealed class PwmBacklight : IBacklight
{
    private const int Hertz = 20_000;

    private readonly PwmChannel _channel;

    public PwmBacklight(int pin)
    {
        Configuration.SetPinFunction(pin, DeviceFunction.PWM1);
        _channel = PwmChannel.CreateFromPin(pin, Hertz, 0);
        _channel.Start();
    }

    public void SetBrightness(int percent) => _channel.DutyCycle = percent / 100.0;
}
