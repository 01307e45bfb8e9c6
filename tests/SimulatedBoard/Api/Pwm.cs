using Goban.Tests.SimulatedBoard;
using nanoFramework.Hardware.Esp32;

namespace System.Device.Pwm;

/// <summary>Test double of nanoFramework.System.Device.Pwm.</summary>
internal sealed class PwmChannel(int pin)
{
    private bool _started;

    public double DutyCycle
    {
        get;
        set
        {
            field = value is >= 0 and <= 1 ? value : throw new ArgumentException("A duty cycle lies between 0 and 1.");
            Drive();
        }
    }

    /// <returns>Null for a pin that was not given a PWM function first.</returns>
    public static PwmChannel CreateFromPin(int pin, int frequency, double dutyCyclePercentage) =>
        frequency > 0 && Configuration.GetFunctionPin(DeviceFunction.PWM1) == pin ? new PwmChannel(pin) { DutyCycle = dutyCyclePercentage } : null!;

    public void Start()
    {
        _started = true;
        Drive();
    }

    private void Drive()
    {
        if (_started && pin == Chip.Current.Schematic.Backlight)
        {
            Chip.Current.Backlight = DutyCycle;
        }
    }
}
