using Goban.Input;
using Goban.Platform;
using Goban.Simulator.Storage;
using Goban.Ui;

namespace Goban.Simulator.Hardware;

/// <summary>The simulated device with the plugin running on it. The window, the terminal and scripts each operate one.</summary>
internal sealed class Handheld : IHost, IButtons, IPower, ISpareMemory, IKeyboard, ITouchScreen
{
    private const int TapMilliseconds = 30;

    private readonly List<string> _notices = [];
    private readonly HashSet<string> _warnedOf = [];
    private readonly IPlayback? _playback;
    private readonly Queue<int> _typed = [];
    private GobanPlugin _plugin;
    private (int X, int Y)? _finger;

    /// <param name="speaker">Where music goes if the device has audio; null for nowhere.</param>
    public Handheld(Keymap keymap, FolderCard card, Clock clock, IPlayback? speaker = null)
    {
        Keymap = keymap;
        Card = card;
        Clock = clock;
        Lcd = new Lcd(keymap.Width, keymap.Height);
        _playback = keymap.HasAudio ? speaker ?? new SilentPlayback(clock) : null;
        _plugin = NewPlugin();
    }

    public Keymap Keymap { get; }

    public FolderCard Card { get; }

    public Clock Clock { get; }

    public Lcd Lcd { get; }

    public RemoteControl Remote => _plugin.Remote;

    /// <summary>The buttons that are down, a bit each.</summary>
    public int Down { get; private set; }

    public bool IsOn => _plugin.IsRunning;

    /// <summary>Whether it switched itself off for being idle, which is not the player's Quit.</summary>
    public bool IsAsleep { get; private set; }

    public bool HasQuit => !IsOn && !IsAsleep;

    IDisplay IHost.Display => Lcd;

    IButtons IHost.Buttons => this;

    IStorage IHost.Storage => Card;

    IChecksum IHost.Checksum { get; } = new Checksum();

    IClock IHost.Clock => Clock;

    IPower IHost.Power => this;

    IPlayback? IHost.Playback => _playback;

    int ISpareMemory.SpareBytes => 1536 * 1024;

    int IPower.BatteryPercent => -1;

    /// <summary>Resumes the last game, and then opens <paramref name="path"/> on the card if it is given.</summary>
    public void PowerOn(string? path = null)
    {
        if (IsAsleep)
        {
            (_plugin, IsAsleep, Down, _finger) = (NewPlugin(), false, 0, null);
        }

        _plugin.Start(path);
        Remote.FinishDrawing();
    }

    /// <summary>Does what the Quit item does.</summary>
    /// <returns>What the player was told meanwhile, such as that the card failed, with no screen left to read it on.</returns>
    public string Quit()
    {
        _notices.Clear();
        _plugin.Quit();
        return TakeNotices();
    }

    /// <summary>Gives the plugin one turn of its loop.</summary>
    /// <returns>The milliseconds that may pass before the next.</returns>
    public int Poll()
    {
        WarnOfName();
        return IsOn ? _plugin.Poll() : int.MaxValue;
    }

    /// <summary>Says once of the open file that a real board may not open it, although the simulator can.</summary>
    public void WarnOfName()
    {
        string? path = Card.RiskyPath;
        Card.RiskyPath = null;
        if (path != null && IsOn && !_warnedOf.Contains(path) && Card.Uncounted(Remote.Snapshot).File == path)
        {
            _warnedOf.Add(path);
            Remote.Notify("A real device may not open this name, which is not ASCII. 'goban card DIR --add' copies games under names that it can");
        }
    }

    /// <summary>Changes some buttons and lets the plugin see it, so that even the briefest press counts.</summary>
    public void Set(int buttons, bool down)
    {
        Down = down ? Down | buttons : Down & ~buttons;
        Poll();
    }

    /// <summary>Puts buttons down one after another, as fingers make a chord, and lets go in the opposite order.</summary>
    public void Press(IReadOnlyList<int> buttons, bool isLong)
    {
        foreach (int button in buttons)
        {
            Set(button, down: true);
            if ((button & Keymap.WheelMask) != 0)
            {
                Set(button, down: false);
            }

            Clock.Skip(TapMilliseconds);
        }

        if (isLong)
        {
            Pass(Keymap.LongPressMilliseconds, finishWork: false);
        }

        foreach (int button in buttons.Reverse())
        {
            Set(button, down: false);
            Clock.Skip(TapMilliseconds);
        }

        Remote.FinishDrawing();
    }

    /// <summary>Presses a key of the device's own keyboard.</summary>
    public void Type(int codePoint)
    {
        _typed.Enqueue(codePoint);
        while (IsOn && Keymap.HasKeyboard && _typed.Count > 0)
        {
            Poll();
        }

        _typed.Clear();
        Remote.FinishDrawing();
    }

    /// <summary>Puts a finger on a pixel of the touch screen, moves it there, or with null lifts it.</summary>
    public void Touch((int X, int Y)? finger)
    {
        _finger = finger;
        Poll();
        Remote.FinishDrawing();
    }

    /// <summary>Puts the clock forward, and lets all background work finish.</summary>
    public void Wait(long milliseconds) => Pass(milliseconds, finishWork: true);

    /// <summary>Returns what the player was told since the last call.</summary>
    public string TakeNotices()
    {
        string all = string.Join('\n', _notices);
        _notices.Clear();
        return all;
    }

    int IButtons.Read() => Down;

    int IKeyboard.ReadKey() => _typed.TryDequeue(out int key) ? key : 0;

    bool ITouchScreen.ReadTouch(out int x, out int y)
    {
        (x, y) = _finger ?? default;
        return _finger != null;
    }

    void IPower.PowerOff() => IsAsleep = true;

    private GobanPlugin NewPlugin()
    {
        var plugin = new GobanPlugin(this, Keymap);
        plugin.Noticed += _notices.Add;
        return plugin;
    }

    private void Pass(long milliseconds, bool finishWork)
    {
        long end = Clock.Elapsed + milliseconds;
        while (true)
        {
            int rest = Poll();
            if (finishWork && IsOn && _plugin.IsBusy)
            {
                continue;
            }

            if (Clock.Elapsed >= end)
            {
                return;
            }

            Clock.Skip(Math.Min(Math.Max(rest, TapMilliseconds), end - Clock.Elapsed));
        }
    }
}
