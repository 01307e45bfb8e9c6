using System;

namespace Goban.Drawing;

/// <summary>Paints the board's straight grain, which repeats with the points so that one tile serves them all.</summary>
internal sealed class Wood(Theme theme)
{
    /// <summary>How much darker each column of the largest point is.</summary>
    private const string Grain = "10101200110020101100210";

    /// <summary>Two periods, so that one can be copied from any phase.</summary>
    private readonly ushort[] _row = new ushort[Viewport.MaxCell * 2];
    private int _period;

    public void SetPeriod(int period)
    {
        _period = period;
        for (int x = 0; x < period; x++)
        {
            int shade = theme.Depth > 2 ? Grain[x] - '0' : 0;
            _row[x] = _row[x + period] = (ushort)(theme.Wood - (shade == 2 ? 0x0841 : shade * 0x0020));
        }
    }

    /// <param name="phase">How far right of a point's left side the pixels begin.</param>
    public void Paint(ushort[] pixels, int width, int height, int phase)
    {
        int done = _period < width ? _period : width;
        Array.Copy(_row, ((phase % _period) + _period) % _period, pixels, 0, done);
        for (; done < width; done += done)
        {
            Array.Copy(pixels, 0, pixels, done, done + done < width ? done : width - done);
        }

        int count = width * height;
        for (done = width; done < count; done += done)
        {
            Array.Copy(pixels, 0, pixels, done, done + done < count ? done : count - done);
        }
    }
}
