using Goban.Tests.SimulatedBoard;

// Test doubles of nanoFramework.System.Device.Gpio.
namespace System.Device.Gpio;

internal enum PinMode
{
    Input,
    InputPullDown,
    InputPullUp,
    Output,
}

internal readonly struct PinValue(bool high)
{
    private readonly bool _high = high;

    public static implicit operator PinValue(bool value) => new(value);

    public static explicit operator bool(PinValue value) => value._high;
}

internal enum PinEventTypes
{
    Rising = 1,
    Falling = 2,
}

internal delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

internal sealed class PinValueChangedEventArgs(PinEventTypes changeType)
{
    public PinEventTypes ChangeType => changeType;
}

internal sealed class GpioController
{
    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        Chip chip = Chip.Current;
        chip.Expect(pinNumber < 34 || chip.Schematic.IsDeck || mode == PinMode.Input, "GPIO 34 to 39 are plain inputs");
        return chip.Pins[pinNumber] = chip.Reserve(pinNumber) ? new GpioPin(pinNumber, mode) : throw new InvalidOperationException();
    }

    public void ClosePin(int pinNumber)
    {
        Chip.Current.Pins[pinNumber] = Chip.Current.Pins[pinNumber] == null ? throw new InvalidOperationException() : null;
        Chip.Current.Reserved[pinNumber] = Chip.Current.DrivenHigh[pinNumber] = false;
    }

    public PinValue Read(int pinNumber) => (Chip.Current.Pins[pinNumber] ?? throw new InvalidOperationException()).Read();
}

internal sealed class GpioPin(int pin, PinMode mode)
{
    private readonly Chip _chip = Chip.Current;

    public event PinValueChangedEventHandler? ValueChanged;

    public PinMode Mode => mode;

    private bool IsPulledUp => mode == PinMode.InputPullUp || Array.IndexOf(_chip.Schematic.PulledUp, pin) >= 0;

    /// <summary>A pin that nothing pulls up reads low, like a button that is stuck.</summary>
    public PinValue Read()
    {
        _chip.Polls++;
        return IsPulledUp && !_chip.Grounded[pin];
    }

    public void Write(PinValue value)
    {
        bool isHigh = mode == PinMode.Output && (bool)value;
        if (_chip.Schematic.IsDeck && pin == _chip.Schematic.Backlight && isHigh != _chip.DrivenHigh[pin])
        {
            _chip.Deck.DriveBacklight(isHigh);
        }

        _chip.DrivenHigh[pin] = isHigh;
    }

    public void Toggle() => Write(!_chip.DrivenHigh[pin]);

    internal void RaiseEdge()
    {
        if (IsPulledUp)
        {
            ValueChanged?.Invoke(this, new PinValueChangedEventArgs(_chip.Grounded[pin] ? PinEventTypes.Falling : PinEventTypes.Rising));
        }
    }
}
