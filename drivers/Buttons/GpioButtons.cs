using System.Device.Gpio;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>Push buttons that each pull a pin to ground.</summary>
internal sealed class GpioButtons : IButtons
{
    // GPIO 34 to 39 have no pull-ups of their own.
    private const int FirstInputOnlyPin = 34;

    private readonly GpioPin[] _pins;
    private readonly int _firstBit;

    public GpioButtons(GpioController gpio, int firstBit, int[] pins)
    {
        _firstBit = firstBit;
        _pins = new GpioPin[pins.Length];
        for (int i = 0; i < pins.Length; i++)
        {
            _pins[i] = gpio.OpenPin(pins[i], pins[i] < FirstInputOnlyPin ? PinMode.InputPullUp : PinMode.Input);
        }
    }

    public int Read()
    {
        int down = 0;
        for (int i = 0; i < _pins.Length; i++)
        {
            if (!(bool)_pins[i].Read())
            {
                down |= 1 << i;
            }
        }

        return down << _firstBit;
    }
}
