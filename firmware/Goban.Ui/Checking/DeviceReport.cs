using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>What Device Check has found, and its file on the card.</summary>
internal sealed class DeviceReport
{
    public const string Path = CardPath.Games + "/device-check.txt";

    /// <summary>The buttons that have been down, a bit each.</summary>
    public int Pressed;

    private readonly IHost _host;
    private readonly Keymap _keymap;
    private readonly Card _card;

    /// <summary>Takes the measurements, which paint over the LCD and take about two seconds on a board.</summary>
    public DeviceReport(IHost host, Keymap keymap, Card card, Canvas canvas)
    {
        _host = host;
        _keymap = keymap;
        _card = card;
        var measurements = new Measurements(host.Clock);
        string lcd = measurements.Lcd(canvas);
        canvas.Text(canvas.Fonts.Medium, "Measuring...", 0, 0, canvas.Width, canvas.Height, canvas.Theme.Text, canvas.Theme.Paper, Align.Centre);
        string memory = host is IDeviceFacts facts ? (facts.FreeBytes / 1024).ToString() + " KB free" : "unknown";
        Lines = ["", "Interpreter: " + measurements.Interpreter(), "LCD: " + lcd, "Card: " + measurements.Card(card), "Memory: " + memory];
        ReadBattery();
    }

    /// <summary>The battery and then the measurements, each as <c>Name: value</c>.</summary>
    public string[] Lines { get; }

    public string[] ButtonNames => _keymap.ButtonNames();

    public string Text
    {
        get
        {
            string text = "GobanDevice version: " + VersionOf(this) + "\nCoreLibrary version: " + VersionOf("") + "\n"
                + (_host is IDeviceFacts facts ? facts.Describe() + "\n" : "")
                + "Device: " + _keymap.Name + ", " + _keymap.Width.ToString() + "x" + _keymap.Height.ToString() + ", " + _keymap.Depth.ToString() + " bits a pixel\n";
            foreach (string line in Lines)
            {
                text += line + "\n";
            }

            return text + "Buttons pressed:" + NamesOf(Pressed) + "\nButtons not pressed:" + NamesOf(~Pressed) + "\n";
        }
    }

    /// <summary>Returns the names of some buttons, each after a space.</summary>
    public string NamesOf(int buttons)
    {
        string[] names = ButtonNames;
        string text = "";
        for (int bit = 0; bit < names.Length; bit++)
        {
            text += ((buttons >> bit) & 1) != 0 ? " " + names[bit] : "";
        }

        return text;
    }

    /// <returns>Whether the reading has changed.</returns>
    public bool ReadBattery()
    {
        int percent = _host.Power.BatteryPercent;
        string before = Lines[0];
        Lines[0] = "Battery: " + (percent < 0 ? "no gauge" : percent.ToString() + "%");
        return Lines[0] != before;
    }

    /// <returns>What to tell the player.</returns>
    public string Write()
    {
        char[] text = Text.ToCharArray();
        byte[] block = _card.Block;
        int count = text.Length < block.Length ? text.Length : block.Length;
        for (int at = 0; at < count; at++)
        {
            block[at] = (byte)text[at];
        }

        try
        {
            VerifiedJob.WriteBlock(_card, Path, count);
            return "Written to " + Path;
        }
        catch (CardException fault)
        {
            return "The report was not written. " + fault.Message;
        }
    }

    private static string VersionOf(object member) => member.GetType().Assembly.GetName().Version.ToString();
}
