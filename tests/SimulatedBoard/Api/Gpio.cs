using Goban.Tests.SimulatedBoard;

// Test doubles of nanoFramework.System.Device.Gpio.
namespace System.Device.Gpio;

internal enum PinMode
{
    Input,
    InputPullUp,
    Output,
}

internal readonly struct PinValue(bool high)
{
    private readonly bool _high = high;

    public static implicit operator PinValue(bool value) => new(value);

    public static explicit operator bool(PinValue value) => value._high;
}

internal sealed class GpioController
{
    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        Chip.Current.Expect(pinNumber < 34 || mode == PinMode.Input, "GPIO 34 to 39 are plain inputs");
        return Chip.Current.Reserve(pinNumber) ? new GpioPin(pinNumber, mode) : throw new InvalidOperationException();
    }

    public void ClosePin(int pinNumber) => Chip.Current.Reserved[pinNumber] = false;
}

internal sealed class GpioPin(int pin, PinMode mode)
{
    /// <summary>A pin that nothing pulls up reads low, like a button that is stuck.</summary>
    public PinValue Read() =>
        !Chip.Current.Grounded[pin] && (mode == PinMode.InputPullUp || Array.IndexOf(Chip.Current.Schematic.PulledUp, pin) >= 0);

    public void Write(PinValue value) => Chip.Current.DrivenHigh[pin] = mode == PinMode.Output && (bool)value;
}
