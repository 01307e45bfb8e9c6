using System;
using Goban.Platform;

namespace Goban.Drawing;

/// <summary>Stands in for the upper left of the LCD, and keeps what is sent to it.</summary>
internal sealed class Picture(int pictureWidth, int pictureHeight) : IDisplay
{
    private readonly ushort[] _pixels = new ushort[pictureWidth * pictureHeight];

    public void SendTo(IDisplay display) => display.Write(0, 0, pictureWidth, pictureHeight, _pixels);

    public void Write(int x, int y, int width, int height, ushort[] pixels)
    {
        ushort[] kept = _pixels;
        int stride = pictureWidth;
        for (int from = 0, end = width * height, to = (y * stride) + x; from < end; from += width, to += stride)
        {
            Array.Copy(pixels, from, kept, to, width);
        }
    }

    public void SetBacklight(int percent)
    {
    }
}
