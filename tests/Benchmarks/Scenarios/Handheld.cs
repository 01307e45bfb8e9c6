using System.Runtime.CompilerServices;
using Goban.Benchmarks.Metering;
using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Simulator.Hardware;
using Goban.Tests.Support;
using Goban.Ui;
using Goban.Widgets;

namespace Goban.Benchmarks.Scenarios;

/// <summary>An ODROID-GO with an amplifier, running the real plugin on a clock that moves only when told to.</summary>
internal sealed class Handheld(TestCard card, bool isFull) : IHost, IButtons, IPower, ISpareMemory
{
    public const int Width = 320;
    public const int Height = 240;

    private static readonly string KeymapText =
        File.ReadAllText(Directory.GetFiles(Path.Combine(Repository.Root, "keymaps"), "odroid-go.*").Single()).Replace("audio no", "audio yes");

    private readonly Lcd _lcd = new(Width, Height);
    private readonly Clock _clock = new(isReal: false);
    private readonly MeteredCard _storage = new(card);
    private readonly Dictionary<string, int> _buttons = [];
    private GobanPlugin _plugin = null!;
    private int _down;

    public TestCard Card => card;

    public IDisplay Display => _lcd;

    public IButtons Buttons => this;

    public IStorage Storage => _storage;

    public IChecksum Checksum { get; } = new TestChecksum();

    public IClock Clock => _clock;

    public IPower Power => this;

    public IPlayback? Playback => field ??= new SilentPlayback(_clock);

    public int BatteryPercent => 80;

    public int SpareBytes => isFull ? MemoryGrant.Full : 0;

    public bool IsBusy => _plugin.IsBusy;

    /// <summary>The plugin's parts, to look at between measurements without disturbing its caches.</summary>
    public Parts Parts => PartsOf(_plugin);

    public bool IsDrawing => LoopOf(_plugin).IsDrawing;

    public bool IsFilling => Parts.Shell.IsFilling;

    public int Move => Session.Game.Position.MoveNumber;

    public Session Session => Parts.Session;

    /// <summary>What is open over the board, or null.</summary>
    public Screen? Screen => Parts.Shell.Top;

    /// <summary>The labels of the open menu. The device itself never lists them all, so they do not count towards the heap.</summary>
    public string[] Items => Screen is ListScreen list
        ? Meter.Ignoring<string[]>(() => [.. Enumerable.Range(0, list.Count).Select(index => new string(list.RowAt(index).Label.AsSpan()))])
        : [];

    public Usage Totals() =>
        new(Meter.Ops, Meter.Allocations, _lcd.PixelsSent, card.BytesRead, card.BytesWritten, card.Operations, _storage.Opens, _storage.Seeks);

    public int Read() => _down;

    public void PowerOff()
    {
    }

    /// <summary>Does all that the device does between reset and its first board.</summary>
    public void PowerOn()
    {
        LiveHeap.PowerOn();
        var keymap = Keymap.Parse(KeymapText);
        _plugin = new GobanPlugin(this, keymap);
        LiveHeap.SetRoot(_plugin);
        _plugin.Start();
        FinishDrawing();
        foreach (var (bit, name) in KeymapText.Split('\n').Single(line => line.StartsWith("buttons ", StringComparison.Ordinal)).Split(' ')[1..].Index())
        {
            _buttons[name.Trim()] = 1 << bit;
        }
    }

    /// <summary>Runs one turn of the loop.</summary>
    /// <returns>The milliseconds that the plugin wants to sleep.</returns>
    public int Poll() => _plugin.Poll();

    public void Skip(int milliseconds) => _clock.Skip(milliseconds);

    /// <summary>Presses and lets go of a button or a chord such as <c>menu+start</c>, and turns the loop until all is drawn.</summary>
    public void Press(string gesture)
    {
        Tap(gesture);
        FinishDrawing();
    }

    /// <summary>As <see cref="Press"/>, but with only one turn for each button that goes down and one for the release.</summary>
    public void Tap(string gesture, int milliseconds = 0)
    {
        foreach (string button in gesture.Split('+'))
        {
            _down |= _buttons[button];
            Poll();
        }

        if (milliseconds > 0)
        {
            Skip(milliseconds);
            Poll();
        }

        _down = 0;
        Poll();
    }

    /// <summary>Moves the selection of the open menu to an item.</summary>
    public void Select(string label) => Check.That(TrySelect(label), $"the open screen has no item {label}");

    /// <returns>False if the open screen has no such item.</returns>
    public bool TryChoose(string label)
    {
        bool isThere = TrySelect(label);
        if (isThere)
        {
            Press("a");
        }

        return isThere;
    }

    /// <summary>Chooses a way through the main menu.</summary>
    public void Menu(params string[] labels)
    {
        Press("menu");
        Check.That(labels.All(TryChoose), $"the main menu does not lead to {string.Join(", ", labels)}");
    }

    public void BackToBoard()
    {
        for (int presses = 0; Screen != null; presses++)
        {
            Check.That(presses < 10, $"the {Screen.Title} screen cannot be left");
            Press(Screen.IsField ? "menu" : "b");
        }
    }

    // The rest are short cuts for getting ready, which would take hundreds of presses.
    public void Open(string path) => Require(_plugin.Remote.Open(path));

    public void Do(string action) => Require(_plugin.Remote.Do(action));

    /// <summary>Closes the open field with a text, and leaves what follows to the loop.</summary>
    public void Submit(string text)
    {
        LoopOf(_plugin).BeginStep(0, false);
        Screen!.Submit(text);
    }

    public void PutCursor(string point) => Require(_plugin.Remote.Cursor(point));

    public void PlayAt(string point)
    {
        PutCursor(point);
        Press("a");
    }

    private bool TrySelect(string label)
    {
        while (IsFilling)
        {
            Poll();
        }

        int index = Array.IndexOf(Items, label);
        int rows = index < 0 ? 0 : index - ((ListScreen)Screen!).Selected;
        for (int presses = Math.Abs(rows); presses > 0; presses--)
        {
            Press(rows > 0 ? "down" : "up");
        }

        return index >= 0;
    }

    private void FinishDrawing()
    {
        while (IsDrawing)
        {
            Poll();
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_parts")]
    private static extern ref Parts PartsOf(GobanPlugin plugin);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_loop")]
    private static extern ref MainLoop LoopOf(GobanPlugin plugin);

    private static void Require(string? fault) => Check.That(fault == null, fault!);
}
