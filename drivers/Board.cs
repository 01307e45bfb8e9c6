using System.Device.Gpio;
using Goban.Esp32.Display;
using Goban.Esp32.Power;
using Goban.Platform;

namespace Goban.Esp32;

/// <summary>One kind of handheld. Its class also holds the <c>Main</c> of its image.</summary>
internal abstract class Board(string keymap, Wiring wiring)
{
    /// <summary>The text of the board's file in <c>keymaps/</c>.</summary>
    public string Keymap => keymap;

    public Wiring Wiring => wiring;

    /// <summary>The first step, before anything uses the SPI bus.</summary>
    public virtual void PowerUp(GpioController gpio, IClock clock)
    {
    }

    public virtual IBacklight OpenBacklight(GpioController gpio, IClock clock) => new PwmBacklight(wiring.Backlight);

    /// <summary>Opens the sources of raw button levels, whose bits follow the keymap's <c>buttons</c> line.</summary>
    public abstract IButtons[] OpenButtons(GpioController gpio);

    /// <summary>Adds what gives pulses, which a debouncer would swallow.</summary>
    public virtual IButtons AddPulses(IButtons debounced, GpioController gpio) => debounced;

    public virtual IKeyboard? OpenKeyboard() => null;

    public virtual ITouchScreen? OpenTouchScreen(GpioController gpio) => null;

    /// <summary>Opens the battery gauge, after the buttons.</summary>
    public virtual IBattery? OpenBattery() => null;

    public virtual IPlayback? OpenPlayback(IClock clock) => null;

    /// <summary>The last step before deep sleep. After a fault, some of the above may not have been opened.</summary>
    public virtual void PrepareForSleep(GpioController gpio)
    {
    }
}
