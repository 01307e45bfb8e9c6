using Goban.Platform;

namespace Goban.Simulator.Hardware;

/// <summary>The LCD's own memory, which holds whatever was last sent to each pixel.</summary>
internal sealed class Lcd(int width, int height) : IDisplay
{
    private readonly ushort[] _pixels = new ushort[width * height];

    /// <summary>Raised after every change, also in the middle of a long save.</summary>
    public event Action? Changed;

    public int Width => width;

    public int Height => height;

    public int Backlight { get; private set; } = 100;

    public long PixelsSent { get; private set; }

    void IDisplay.Write(int x, int y, int width, int height, ushort[] pixels)
    {
        for (int row = 0; row < height; row++)
        {
            pixels.AsSpan(row * width, width).CopyTo(_pixels.AsSpan((y + row) * Width, Width)[x..]);
        }

        PixelsSent += width * height;
        Changed?.Invoke();
    }

    public void SetBacklight(int percent)
    {
        Backlight = percent;
        Changed?.Invoke();
    }

    /// <summary>The picture as three bytes a pixel: red, green and blue.</summary>
    public byte[] ToRgb()
    {
        byte[] rgb = new byte[_pixels.Length * 3];
        for (int at = 0; at < _pixels.Length; at++)
        {
            int red = _pixels[at] >> 11, green = (_pixels[at] >> 5) & 63, blue = _pixels[at] & 31;
            rgb[at * 3] = (byte)((red << 3) | (red >> 2));
            rgb[(at * 3) + 1] = (byte)((green << 2) | (green >> 4));
            rgb[(at * 3) + 2] = (byte)((blue << 3) | (blue >> 2));
        }

        return rgb;
    }
}
