using System.Device.Gpio;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>A ball whose four sensors each pulse a pin as it rolls. A pulse is a button that is down for one reading.</summary>
internal sealed class Trackball : IButtons
{
    // A flick during long work must not send the cursor on long after the ball has stopped.
    private const int MostWaiting = 6;

    private readonly IButtons _others;

    // Only nanoFramework's event thread counts the pulses, and only the plugin's thread counts those taken.
    private readonly int[] _pulses;
    private readonly int[] _taken;
    private bool _mayHavePulses;
    private bool _wasDown;

    /// <param name="pins">The sensors, which are bits 0 and up.</param>
    /// <param name="others">The other buttons, among them the one under the ball.</param>
    public Trackball(GpioController gpio, int[] pins, IButtons others)
    {
        _others = others;
        _pulses = new int[pins.Length];
        _taken = new int[pins.Length];
        for (int i = 0; i < pins.Length; i++)
        {
            int sensor = i;
            gpio.OpenPin(pins[i], PinMode.InputPullUp).ValueChanged += (_, edge) =>
            {
                _pulses[sensor] += edge.ChangeType == PinEventTypes.Falling ? 1 : 0;
                _mayHavePulses = true;
            };
        }
    }

    public int Read()
    {
        int down = _others.Read();
        if (_wasDown || !_mayHavePulses)
        {
            _wasDown = false;
            return down;
        }

        _mayHavePulses = false;
        for (int sensor = 0; sensor < _pulses.Length; sensor++)
        {
            int pulses = _pulses[sensor];

            // Pressing the ball rolls it a little, which must not move the cursor off its point.
            int waiting = down != 0 ? 0 : pulses - _taken[sensor];
            _taken[sensor] = pulses - (waiting < MostWaiting ? waiting : MostWaiting);
            if (waiting > 0)
            {
                _taken[sensor]++;
                _wasDown = _mayHavePulses = true;
                return 1 << sensor;
            }
        }

        return down;
    }
}
