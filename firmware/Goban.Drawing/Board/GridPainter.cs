namespace Goban.Drawing;

/// <summary>Paints the lines and the star point of an empty tile.</summary>
/// <remarks>In one bit the inner lines are dotted, so that the ring of a white stone stands out from them.</remarks>
internal sealed class GridPainter(Theme theme, Wood wood)
{
    private readonly ushort _edge = theme.Pick(0x503814, Rgb.Black, Rgb.Black);
    private readonly ushort _dim = theme.Pick(0xB89450, Rgb.DarkGrey, Rgb.Black);

    /// <param name="place">The edge and star bits of a <see cref="Look"/>.</param>
    /// <param name="gap">How far from the centre the lines begin, to leave room for a mark.</param>
    public void Paint(ushort[] pixels, int size, int place, int gap, bool dimmed)
    {
        wood.Paint(pixels, size, size, 0);
        int half = (size - 1) >> 1;
        int centre = (half * size) + half;
        bool onSide = (place & (Look.LeftEdge | Look.RightEdge)) != 0;
        bool onEnd = (place & (Look.TopEdge | Look.BottomEdge)) != 0;

        // Where points are tiny, lines would leave no wood between them.
        bool onlyDots = theme.Depth <= 2 && (size < 5 || dimmed);
        int far = size - 1 - half;
        Line(pixels, centre, 1, (place & Look.LeftEdge) != 0 ? 0 : half, (place & Look.RightEdge) != 0 ? 0 : far, gap, onEnd, dimmed, onlyDots);
        Line(pixels, centre, size, (place & Look.TopEdge) != 0 ? 0 : half, (place & Look.BottomEdge) != 0 ? 0 : far, gap, onSide, dimmed, onlyDots);
        if (gap == 0 && (onSide || onEnd) && !dimmed)
        {
            pixels[centre] = _edge;
        }

        if (gap == 0 && (place & Look.Star) != 0)
        {
            PaintStar(pixels, size, centre, dimmed);
        }
    }

    private void Line(ushort[] pixels, int centre, int step, int before, int after, int gap, bool isEdge, bool dimmed, bool onlyDots)
    {
        ushort colour = dimmed ? _dim : isEdge ? _edge : theme.Grid;
        if (onlyDots && (dimmed || !isEdge))
        {
            before = 0;
            after = 0;
        }

        int pitch = theme.Depth == 1 && !isEdge ? 2 : 1;
        int first = (gap + pitch - 1) / pitch * pitch * step;
        int stride = pitch * step;
        for (int at = centre + first, last = centre + (after * step); at <= last; at += stride)
        {
            pixels[at] = colour;
        }

        for (int at = centre - first, last = centre - (before * step); at >= last; at -= stride)
        {
            pixels[at] = colour;
        }
    }

    private void PaintStar(ushort[] pixels, int size, int centre, bool dimmed)
    {
        ushort colour = dimmed ? _dim : _edge;
        if (size < 5)
        {
            pixels[centre] = colour;
            pixels[centre + 1] = theme.Depth == 1 ? colour : pixels[centre + 1];
            return;
        }

        int reach = size < 17 ? 1 : 2;
        for (int y = -reach; y <= reach; y++)
        {
            for (int x = -reach; x <= reach; x++)
            {
                int at = centre + (y * size) + x;
                int outside = (x * x) + (y * y) - (reach * reach);
                pixels[at] = outside <= 0 || (outside == 1 && theme.Depth <= 2 && size >= 9) ? colour
                    : outside == 1 && theme.Depth > 2 ? Rgb.Mix(pixels[at], colour, size < 9 ? 6 : 11)
                    : pixels[at];
            }
        }
    }
}
