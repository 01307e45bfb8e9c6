using System.Device.Gpio;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>Push buttons that each pull a pin to ground.</summary>
/// <remarks>Reading a pin makes garbage, and collecting it stalls the music. So they are read only after an edge, and while one is down.</remarks>
internal sealed class GpioButtons : IButtons
{
    // GPIO 34 to 39 have no pull-ups of their own.
    private const int FirstInputOnlyPin = 34;

    private readonly GpioController _gpio;
    private readonly int[] _pins;
    private readonly int _firstBit;

    // Set from nanoFramework's event thread too.
    private bool _mayBeDown = true;

    public GpioButtons(GpioController gpio, int firstBit, int[] pins)
    {
        _gpio = gpio;
        _firstBit = firstBit;
        _pins = pins;
        foreach (int pin in pins)
        {
            gpio.OpenPin(pin, pin < FirstInputOnlyPin ? PinMode.InputPullUp : PinMode.Input).ValueChanged += (_, _) => _mayBeDown = true;
        }
    }

    public int Read()
    {
        if (!_mayBeDown)
        {
            return 0;
        }

        _mayBeDown = false;
        int down = 0;
        for (int i = 0; i < _pins.Length; i++)
        {
            // GpioPin.Read would search every assembly for the type of its result.
            if (!(bool)_gpio.Read(_pins[i]))
            {
                down |= 1 << i;
                _mayBeDown = true;
            }
        }

        return down << _firstBit;
    }
}
