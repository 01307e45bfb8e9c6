using System.Collections;
using System.Device.Gpio;
using Goban.Platform;

namespace Goban.Tests.SimulatedBoard;

/// <summary>Called whenever the firmware sleeps. It is the test's turn until this returns.</summary>
public delegate void SleepHandler();

/// <summary>A test double of an ESP32 and what is wired to it, from one reset to the next. It never goes into an image.</summary>
public sealed class Chip(Schematic schematic, IStorage card, SleepHandler slept)
{
    public const int LcdWidth = 320;
    public const int LcdHeight = 240;
    private const int PinCount = 49;

    /// <summary>The chip that the doubles of the static APIs act on.</summary>
    public static Chip Current { get; set; } = null!;

    public Schematic Schematic => schematic;

    /// <summary>The card's contents. Its members throw while it is out of its slot.</summary>
    public IStorage Card => card;

    /// <summary>Calls that would hang, crash or silently do harm on the device.</summary>
    public ArrayList Misuses { get; } = [];

    public long Milliseconds { get; set; }

    /// <summary>The raw reading of each ADC channel.</summary>
    public int[] Analog { get; } = new int[8];

    /// <summary>What the gamepad at I2C address 0x08 answers, or -1 if it is unplugged.</summary>
    public int Gamepad { get; set; } = 0xFF;

    /// <summary>Register 0x78 of the charger at I2C address 0x75, or -1 if there is none.</summary>
    public int Charger { get; set; } = -1;

    /// <summary>Register 0 of the charger. Without its bit 1, the light load of deep sleep makes it cut the power.</summary>
    public int ChargerControl { get; internal set; } = 0x35;

    /// <summary>Firmware from before June 2026, on which the LCD cannot be opened on a bus that the card has started.</summary>
    public bool IsOldFirmware { get; set; }

    /// <summary>The name of a class of nanoFramework whose native part the firmware lacks, so that it throws.</summary>
    public string Lacks { get; set; } = "";

    public DeckParts Deck => field ??= new DeckParts(this);

    public Fat Fat { get; } = new();

    /// <summary>Reads of a pin and I2C transfers. Each leaves structs on nanoCLR's heap.</summary>
    public int Polls { get; internal set; }

    public ushort[] Pixels { get; } = new ushort[LcdWidth * LcdHeight];

    /// <summary>Called after each write to the LCD.</summary>
    public SleepHandler? Drew { get; set; }

    public double Backlight { get; internal set; }

    public bool IsLcdOn { get; internal set; }

    /// <summary>False from when the card is pulled until it is mounted again, even if it is back in its slot.</summary>
    public bool IsCardReady { get; set; }

    public bool IsMounted { get; internal set; }

    /// <summary>Whether the panel was given its power, VCOM and gamma settings.</summary>
    public bool IsLcdTuned { get; internal set; }

    public int Seeks { get; internal set; }

    public int SampleRate { get; internal set; }

    public int AudioBytes { get; internal set; }

    /// <summary>How often the amplifier ran out of samples after it had been given some.</summary>
    public int Underruns { get; internal set; }

    /// <summary>Thrown once, by the next write to the LCD, to stand for any fault in the firmware.</summary>
    public System.Exception? Fault { get; set; }

    public bool IsAsleep { get; internal set; }

    /// <summary>The pin that ends deep sleep when it is low, or -1.</summary>
    public int WakePin { get; internal set; } = -1;

    internal bool[] Grounded { get; } = new bool[PinCount];

    /// <summary>The pins that are open.</summary>
    internal GpioPin?[] Pins { get; } = new GpioPin?[PinCount];

    /// <summary>The T-Deck's parts are dead without their power, and its radio garbles the bus unless it is deselected.</summary>
    internal bool IsSpiFree => !schematic.IsDeck || (Deck.HasPower && DrivenHigh[DeckParts.RadioSelect]);

    internal bool IsSpiStarted { get; set; }

    internal bool[] Reserved { get; } = new bool[PinCount];

    internal bool[] DrivenHigh { get; } = new bool[PinCount];

    /// <summary>The pin of each <c>DeviceFunction</c>, or 0.</summary>
    internal int[] Functions { get; } = new int[16];

    internal int OpenFiles { get; set; }

    /// <summary>The event of an unmount is handled on another thread, which runs at the next sleep.</summary>
    internal bool IsUnmountEventPending { get; set; }

    public bool IsGrounded(int pin) => Grounded[pin];

    /// <summary>Pulls a pin to ground as a button does, or lets it go.</summary>
    public void Ground(int pin, bool down)
    {
        if (Grounded[pin] != down)
        {
            Grounded[pin] = down;
            Pins[pin]?.RaiseEdge();
        }
    }

    internal void Require(string nativeClass)
    {
        if (Lacks == nativeClass)
        {
            throw new System.NotSupportedException();
        }
    }

    internal void Sleep(int milliseconds)
    {
        Milliseconds += milliseconds;
        IsUnmountEventPending &= milliseconds == 0;
        slept();
    }

    internal void Expect(bool condition, string misuse)
    {
        if (!condition)
        {
            Misuses.Add(misuse);
        }
    }

    internal bool Reserve(int pin)
    {
        bool free = !Reserved[pin];
        Reserved[pin] = true;
        return free;
    }
}
