using System.Runtime.InteropServices;
using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Tests.Input;
using Goban.Text;

namespace Goban.Tests.Drawing;

/// <summary>A board screen on a device's LCD, with a diagram that a test writes as the game would.</summary>
internal sealed class Scene
{
    private readonly Board _board = new();

    public Scene(string device, int width = 19, int height = 19)
        : this(Pad.Load(device), width, height)
    {
    }

    public Scene(Keymap keymap, int width, int height)
    {
        var card = new TestCard();
        Keymap = keymap;
        Host = new TestHost(keymap, card);
        Canvas = new Canvas(Host, keymap.Width, keymap.Height, keymap.Depth, new Fonts(new Charsets(new Card(card, new TestChecksum()))));
        Diagram = new Diagram(_board.Stones);
        Screen = new BoardScreen(Canvas, Diagram);
        Reset(width, height);
    }

    /// <summary>One device for each kind of LCD.</summary>
    public static TheoryData<string> Lcds =>
        [.. Pad.Devices.Select(Pad.Load).DistinctBy(keymap => (keymap.Width, keymap.Height, keymap.Depth)).Select(keymap => keymap.Name)];

    public Keymap Keymap { get; }

    public TestHost Host { get; }

    public Canvas Canvas { get; }

    public Diagram Diagram { get; }

    public BoardScreen Screen { get; }

    public void Reset(int width, int height)
    {
        _board.Reset(width, height);
        Diagram.ClearMarkup();
        (Diagram.Width, Diagram.Height, Diagram.AllChanged) = (width, height, true);
        Screen.ZoomToBoard();
    }

    public void Put(int point, Stone stone)
    {
        Diagram.Stones[point] = stone;
        Diagram.Touch(point);
    }

    public void Label(int point, string text) => text.CopyTo(0, Diagram.Labels, Diagram.AddLabel(point), text.Length);

    /// <returns>The pixels that it took to bring the LCD up to date.</returns>
    public long Draw()
    {
        long before = Host.PixelsSent;
        do
        {
            Screen.Draw();
        }
        while (Screen.IsBusy);

        return Host.PixelsSent - before;
    }

    /// <summary>Draws, and returns the whole picture in a form that can be compared.</summary>
    public string Picture()
    {
        Draw();
        return new string(MemoryMarshal.Cast<ushort, char>(Host.Pixels));
    }
}
