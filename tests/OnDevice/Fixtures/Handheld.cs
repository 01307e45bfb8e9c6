using System;
using Goban.Esp32;
using Goban.Esp32.Storage;
using Goban.Input;
using Goban.Platform;
using Goban.Ui;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>The plugin on a host in memory, and a player's hands. Making one is a power-on, and dropping it a power cut.</summary>
internal sealed class Handheld : IHost, IDisplay, IButtons, IClock, IPower, ISpareMemory
{
    public const string Game = "/sgf/game.sgf";

    private readonly ushort[] _pixels;
    private int _down;

    public Handheld(MemoryCard card, string keymap = Keymaps.odroid_go)
    {
        Card = card;
        Keymap = Keymap.Parse(keymap);
        _pixels = new ushort[Keymap.Width * Keymap.Height];
        Plugin = new GobanPlugin(this, Keymap);
        Plugin.Noticed += text => Notices += text + " ";
        Plugin.Start(null);
    }

    /// <summary>Whether the devices that are made now grant spare memory.</summary>
    public static bool AreFull { get; set; }

    public MemoryCard Card { get; }

    public Keymap Keymap { get; }

    public GobanPlugin Plugin { get; }

    public string Notices { get; private set; } = "";

    public Snapshot State => Plugin.Remote.Snapshot();

    public IDisplay Display => this;

    public IButtons Buttons => this;

    public IStorage Storage => Card;

    public IChecksum Checksum { get; } = new NativeChecksum();

    public IClock Clock => this;

    public IPower Power => this;

    public IPlayback? Playback => null;

    public int Milliseconds { get; private set; }

    public int Today => 0;

    public int BatteryPercent => 80;

    /// <summary>One byte short of what lets the computer play, so that a random press that asks it is refused in the same words as when lean.</summary>
    public int SpareBytes => AreFull ? MemoryGrant.Full - 1 : 0;

    public static Handheld Opening(string sgf, string keymap = Keymaps.odroid_go) => Opening(Samples.Bytes(sgf), Game, keymap);

    public static Handheld Opening(byte[] file, string path = Game, string keymap = Keymaps.odroid_go)
    {
        var handheld = new Handheld(new MemoryCard { [path] = file }, keymap);
        return handheld.Done(handheld.Plugin.Remote.Open(path));
    }

    /// <summary>Carries out actions, which are separated by spaces.</summary>
    public Handheld Do(string actions)
    {
        foreach (string action in actions.Split(' '))
        {
            Done(Plugin.Remote.Do(action));
        }

        return this;
    }

    public Handheld Play(string point) => Done(Plugin.Remote.Cursor(point)).Do("play");

    public Handheld Choose(string label) => Done(Plugin.Remote.Choose(label));

    public Handheld Type(string text) => Done(Plugin.Remote.Type(text));

    public Handheld Hold(int buttons, int milliseconds)
    {
        _down = buttons;
        return Wait(milliseconds);
    }

    public Handheld Wait(int milliseconds)
    {
        const int Step = 100;
        for (int left = milliseconds; left > 0 && Plugin.IsRunning; left -= Step)
        {
            Sleep(left < Step ? left : Step);
            Plugin.Poll();

            // A notch of a wheel is read once.
            _down &= ~Keymap.WheelMask;
            for (int turns = 0; Plugin.IsRunning && Plugin.IsBusy; turns++)
            {
                Assert.IsTrue(turns < 20_000, "The device stays busy");
                Plugin.Poll();
            }
        }

        return this;
    }

    /// <summary>Leaves the device alone until it sleeps, by when it has made all that spare memory is to hold.</summary>
    public void Rest()
    {
        for (int turns = 0; Plugin.IsRunning && Plugin.Poll() == 0; turns++)
        {
            Assert.IsTrue(turns < 10_000, "The device does not come to rest");
        }
    }

    public int LcdChecksum()
    {
        int hash = 0;
        foreach (ushort pixel in _pixels)
        {
            hash = (hash * 31) + pixel;
        }

        return hash;
    }

    public void Write(int x, int y, int width, int height, ushort[] pixels)
    {
        Assert.IsTrue(x >= 0 && x + width <= Keymap.Width, "A rectangle lies off the screen");
        for (int row = 0; row < height; row++)
        {
            Array.Copy(pixels, row * width, _pixels, ((y + row) * Keymap.Width) + x, width);
        }
    }

    public void SetBacklight(int percent)
    {
        // No test here looks at the light.
    }

    public int Read() => _down;

    public void Sleep(int milliseconds) => Milliseconds += milliseconds;

    public void PowerOff()
    {
        // Returning ends the plugin, as Quit does.
    }

    private Handheld Done(string? refusal)
    {
        Assert.IsTrue(refusal == null, refusal ?? "");
        return this;
    }
}
