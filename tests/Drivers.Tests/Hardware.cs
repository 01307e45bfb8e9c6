namespace Goban.Tests.Esp32;

/// <summary>The boards as their schematics give them, written down apart from the drivers that they check.</summary>
internal static class Hardware
{
    public const string OdroidGo = "odroid-go";
    public const string M5Stack = "m5stack-faces";
    public const string DevKit = "devkit";
    public const string TDeck = "t-deck";

    private static readonly string[] FacesBits = ["up", "down", "left", "right", "a", "b", "select", "start"];

    private static readonly Dictionary<string, Dictionary<string, int>> Pins = new()
    {
        [OdroidGo] = new() { ["a"] = 32, ["b"] = 33, ["menu"] = 13, ["select"] = 27, ["start"] = 39, ["volume"] = 0 },
        [M5Stack] = new() { ["btn-a"] = 39, ["btn-b"] = 38, ["btn-c"] = 37 },
        [DevKit] = new() { ["up"] = 32, ["down"] = 33, ["left"] = 13, ["right"] = 14, ["a"] = 39, ["b"] = 36, ["select"] = 34, ["start"] = 35 },
        [TDeck] = new() { ["up"] = 3, ["down"] = 15, ["left"] = 1, ["right"] = 2, ["click"] = 0 },
    };

    public static TheoryData<string> Boards => [OdroidGo, M5Stack, DevKit, TDeck];

    /// <summary>Those with a direction pad, A, B, Select and Start.</summary>
    public static TheoryData<string> GamePads => [OdroidGo, M5Stack, DevKit];

    public static Schematic SchematicOf(string board) => board switch
    {
        OdroidGo => new() { CardSelect = 22, LcdSelect = 5, LcdDataCommand = 21, Backlight = 14, MemoryAccess = 0xE8, HasFixedDriver = true, PulledUp = [0, 39], OnWhenFloating = [14, 25] },
        M5Stack => new() { CardSelect = 4, LcdSelect = 14, LcdDataCommand = 27, LcdReset = 33, Backlight = 32, MemoryAccess = 0x08, Panel = 9342, HasFixedDriver = true, PulledUp = [37, 38, 39] },
        TDeck => new()
        {
            IsDeck = true,
            Mosi = 41,
            Miso = 38,
            Clock = 40,
            CardSelect = 39,
            LcdSelect = 12,
            LcdDataCommand = 11,
            Backlight = 42,
            Panel = 7789,
            MemoryAccess = 0x60,
            I2cData = 18,
            I2cClock = 8,
            I2sBitClock = 7,
            I2sWordSelect = 5,
            I2sData = 6,
            PulledUp = [0, 16],
        },
        _ => new() { CardSelect = 4, LcdSelect = 5, LcdDataCommand = 21, Backlight = 22, MemoryAccess = 0x28, HasCardPullUps = false, PulledUp = DocumentedPullUps() },
    };

    /// <summary>Changes the levels that a button changes.</summary>
    public static void Set(Chip chip, string board, string button, bool down)
    {
        if (Pins[board].TryGetValue(button, out int pin))
        {
            chip.Ground(pin, down);
        }
        else if (board == M5Stack)
        {
            int bit = 1 << Array.IndexOf(FacesBits, button);
            chip.Gamepad = down ? chip.Gamepad & ~bit : chip.Gamepad | bit;
        }
        else
        {
            chip.Analog[button is "up" or "down" ? 7 : 6] = !down ? 0 : button is "up" or "left" ? 4095 : 1900;
        }
    }

    /// <summary>The devkit has the resistors that its wiring table asks for, and no others.</summary>
    private static int[] DocumentedPullUps() =>
    [
        .. File.ReadLines(Path.Combine(Repository.Root, "docs", "hardware.md"))
            .Select(line => line.Split('|'))
            .Where(cells => cells is [_, _, _, _, string note, _] && note.Contains("10 kΩ") && note.Contains("to 3.3 V"))
            .SelectMany(cells => cells[3].Split(',').Select(int.Parse)),
    ];
}
