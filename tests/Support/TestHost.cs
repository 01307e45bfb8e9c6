using Goban.Input;
using Goban.Platform;

namespace Goban.Tests.Support;

/// <summary>A device in memory whose buttons, clock and battery a test sets. Its LCD refuses what a real one could not show.</summary>
internal sealed class TestHost(Keymap keymap, TestCard card) : IHost, IDisplay, IButtons, IClock, IPower, ISpareMemory, IKeyboard, ITouchScreen
{
    private static readonly ushort[] Greys = [0x0000, 0xFFFF, Drawing.Rgb.DarkGrey, Drawing.Rgb.LightGrey];

    public ushort[] Pixels { get; } = new ushort[keymap.Width * keymap.Height];

    public long PixelsSent { get; private set; }

    public int Backlight { get; private set; }

    public int ButtonsDown { get; set; }

    public Queue<int> Typed { get; } = [];

    public (int X, int Y)? Finger { get; set; }

    /// <summary>Buttons that go down at a moment, even in the middle of a long call.</summary>
    public (int At, int Buttons) Interruption { get; set; }

    public int Now { get; set; } = 1000;

    /// <summary>How long each call of the storage port takes, for tests of what happens during long work.</summary>
    public int MillisecondsPerCardCall { get; set; }

    public int Milliseconds => Now + (card.Operations * MillisecondsPerCardCall);

    public int Today { get; set; } = 20260531;

    public int BatteryPercent { get; set; } = -1;

    public int SpareBytes { get; init; }

    public bool IsPoweredOff { get; private set; }

    public IPlayback? Playback { get; set; }

    public IDisplay Display => this;

    public IButtons Buttons => this;

    public IStorage Storage => card;

    public IChecksum Checksum { get; } = new TestChecksum();

    public IClock Clock => this;

    public IPower Power => this;

    public void Write(int x, int y, int width, int height, ushort[] pixels)
    {
        if (x < 0 || y < 0 || width <= 0 || height <= 0 || x + width > keymap.Width || y + height > keymap.Height)
        {
            throw new InvalidOperationException($"{width}x{height} at {x},{y} is not on the LCD");
        }

        if (keymap.Depth < 16 && pixels.AsSpan(0, width * height).ContainsAnyExcept(Greys.AsSpan(0, 1 << keymap.Depth)))
        {
            throw new InvalidOperationException($"A colour at {x},{y} cannot be shown in {keymap.Depth} bits");
        }

        for (int row = 0; row < height; row++)
        {
            pixels.AsSpan(row * width, width).CopyTo(Pixels.AsSpan(((y + row) * keymap.Width) + x));
        }

        PixelsSent += width * height;
    }

    public void SetBacklight(int percent) => Backlight = percent;

    public int Read() => ButtonsDown | (Milliseconds >= Interruption.At ? Interruption.Buttons : 0);

    public int ReadKey() => Typed.TryDequeue(out int key) ? key : 0;

    public bool ReadTouch(out int x, out int y)
    {
        (x, y) = Finger ?? default;
        return Finger != null;
    }

    public void Sleep(int milliseconds) => Now += milliseconds;

    public void PowerOff() => IsPoweredOff = true;
}
