using System.Device.Gpio;
using Goban.Platform;

namespace Goban.Esp32.Display;

/// <summary>A backlight whose driver starts at the brightest of 16 steps, and goes down one at each short pulse on its pin.</summary>
internal sealed class PulsedBacklight(GpioPin pin, IClock clock) : IBacklight
{
    private const int Steps = 16;

    // The driver switches off after 3 ms, and the clock ticks in 10.
    private const int OffMilliseconds = 20;

    private int _step;

    public void SetBrightness(int percent)
    {
        int wanted = ((percent * Steps) + 99) / 100;

        // It cannot be asked where it is, so brightening starts it afresh, which also mends a miscount.
        if (wanted > _step || wanted == 0)
        {
            pin.Write(false);
            clock.Sleep(OffMilliseconds);
            pin.Write(wanted > 0);
            _step = wanted > 0 ? Steps : 0;
        }

        for (; _step > wanted; _step--)
        {
            // Write takes a lock and a struct, and might hold the pin low for too long.
            pin.Toggle();
            pin.Toggle();
        }
    }
}
