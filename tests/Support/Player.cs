using System.Reflection;
using Goban.Input;
using Goban.Platform;
using Goban.Ui;
using StbImageWriteSharp;

namespace Goban.Tests.Support;

/// <summary>Someone at a device that was just switched on. The steps are those of a script, and throw where a script would stop.</summary>
internal sealed class Player
{
    public const string DefaultDevice = "odroid-go";

    private const int Tap = 30;
    private const int WaitStep = 250;

    private readonly List<string> _notices = [];

    public Player(TestCard? card = null, string device = DefaultDevice, string? path = null, Func<TestHost, IPlayback>? playback = null, int spareBytes = 0)
    {
        Card = card ?? new TestCard();
        Keymap = Keymap.Parse(File.ReadAllText(Path.Combine(Repository.Root, "keymaps", device + ".cfg")));
        Host = new TestHost(Keymap, Card) { SpareBytes = spareBytes };
        Host.Playback = playback?.Invoke(Host);
        Plugin = new GobanPlugin(Host, Keymap);
        Plugin.Noticed += _notices.Add;
        Plugin.Start(path);
    }

    public static IEnumerable<string> Devices =>
        Directory.GetFiles(Path.Combine(Repository.Root, "keymaps"), "*.cfg").Select(path => Path.GetFileNameWithoutExtension(path)).Order();

    public TestCard Card { get; }

    public Keymap Keymap { get; }

    public TestHost Host { get; }

    public GobanPlugin Plugin { get; }

    /// <summary>The buttons, wheel notches and keys pressed so far. A chord is two.</summary>
    public int Presses { get; private set; }

    public Parts Parts => (Parts)typeof(GobanPlugin).GetField("_parts", BindingFlags.NonPublic | BindingFlags.Instance)!.GetValue(Plugin)!;

    public Snapshot State => Plugin.Remote.Snapshot();

    /// <summary>Switches on with this game open as <c>/sgf/game.sgf</c>.</summary>
    public static Player WithGame(string sgf, string device = DefaultDevice) =>
        new(new TestCard().With("/sgf/game.sgf", sgf), device, "/sgf/game.sgf");

    /// <summary>Returns what the player was told since the last call.</summary>
    public string TakeNotices()
    {
        string all = string.Join('\n', _notices);
        _notices.Clear();
        return all;
    }

    /// <param name="buttons">A button's name, or a chord such as <c>ok+left</c>.</param>
    public Player Press(string buttons, int times = 1) => Repeat(times, () => Hold(buttons, 0));

    public Player Hold(string buttons, int milliseconds = Keymap.LongPressMilliseconds)
    {
        int[] bits = [.. buttons.Split('+').Select(name => Keymap.FindButton(name) is >= 0 and int bit
            ? 1 << bit
            : throw new InvalidOperationException($"{Keymap.Name} has no button '{name}'"))];
        foreach (int bit in bits)
        {
            Presses++;
            Host.ButtonsDown |= bit;
            Turn(Tap);
            Host.ButtonsDown &= ~Keymap.WheelMask;
        }

        for (int held = 0; held < milliseconds; held += Tap)
        {
            Turn(Tap);
        }

        foreach (int bit in bits.Reverse())
        {
            Host.ButtonsDown &= ~bit;
            Turn(Tap);
        }

        return this;
    }

    /// <summary>Types on the device's own keyboard.</summary>
    public Player Key(string keys)
    {
        foreach (char key in keys)
        {
            Presses++;
            Host.Typed.Enqueue(key);
            Turn(Tap);
        }

        return this;
    }

    /// <summary>Puts a finger down, drags it through any further pixels, and lifts it.</summary>
    public Player Touch(params (int X, int Y)[] path)
    {
        foreach (var finger in path.Select(pixel => ((int, int)?)pixel).Append(null))
        {
            Host.Finger = finger;
            Turn(Tap);
        }

        return this;
    }

    public Player Do(string action, int times = 1) => Repeat(times, () => Check(Plugin.Remote.Do(action)));

    public Player Cursor(string point) => Check(Plugin.Remote.Cursor(point));

    /// <summary>Uses the tool on each of some points, given with spaces between them.</summary>
    public Player Play(string points) => points.Split(' ').Aggregate(this, (_, point) => Cursor(point).Do("play"));

    /// <summary>Chooses each label in turn.</summary>
    public Player Choose(params string[] labels) => labels.Aggregate(this, (_, label) => Check(Plugin.Remote.Choose(label)));

    public Player Menu(params string[] labels) => Do("menu").Choose(labels);

    public Player Context(params string[] labels) => Do("context").Choose(labels);

    public Player Type(string text) => Check(Plugin.Remote.Type(text));

    public Player Open(string path) => Check(Plugin.Remote.Open(path));

    /// <summary>Lets time pass and background work finish.</summary>
    public Player Wait(double seconds)
    {
        for (int left = (int)(seconds * 1000); Plugin.IsRunning; left -= WaitStep)
        {
            do
            {
                Plugin.Poll();
            }
            while (Plugin.IsRunning && Plugin.IsBusy);

            if (left <= 0)
            {
                break;
            }

            Host.Now += Math.Min(left, WaitStep);
        }

        return this;
    }

    /// <summary>Saves, and returns the text of the file.</summary>
    public string Saved() => Card.Text(Menu("Save").State.File);

    /// <summary>Cuts the power, and switches on again.</summary>
    public Player Restart() => new(Card.PowerCycle(), Keymap.Name, spareBytes: Host.SpareBytes);

    public Player Screenshot(string path)
    {
        byte[] rgb = [.. Host.Pixels.SelectMany(pixel => new[] { (byte)((pixel >> 11) * 255 / 31), (byte)(((pixel >> 5) & 63) * 255 / 63), (byte)((pixel & 31) * 255 / 31) })];
        using var file = File.Create(path);
        new ImageWriter().WritePng(rgb, Keymap.Width, Keymap.Height, ColorComponents.RedGreenBlue, file);
        return this;
    }

    private void Turn(int milliseconds)
    {
        Plugin.Poll();
        Host.Now += milliseconds;
    }

    private Player Repeat(int times, Action step)
    {
        for (int done = 0; done < times; done++)
        {
            step();
        }

        return this;
    }

    private Player Check(string? failure) => failure == null ? this : throw new InvalidOperationException(failure);
}
