namespace Goban.Drawing;

/// <summary>Paints the wood, the lines and the star point of an empty tile.</summary>
internal sealed class GridPainter(Theme theme, Wood wood)
{
    /// <summary>On fewer pixels than this, lines of black or grey would leave no wood between them.</summary>
    private const int SmallestWithLines = 5;

    private readonly ushort _edge = theme.Pick(0x503814, Rgb.Black, Rgb.Black);
    private readonly ushort _dim = theme.Pick(0xB89450, Rgb.DarkGrey, Rgb.Black);

    /// <param name="place">The edge and star bits of a <see cref="Look"/>.</param>
    /// <param name="gap">How far from the centre the lines begin, to leave room for a mark.</param>
    public void Paint(ushort[] pixels, int size, int place, int gap, bool dimmed)
    {
        wood.Paint(pixels, size, size, 0);
        bool onSide = (place & (Look.LeftEdge | Look.RightEdge)) != 0;
        bool onEnd = (place & (Look.TopEdge | Look.BottomEdge)) != 0;
        int centre = ((size - 1) >> 1) * (size + 1);
        if (gap < size)
        {
            PaintLine(pixels, size, 1, place, gap, onEnd, dimmed);
            PaintLine(pixels, size, size, place / Look.TopEdge, gap, onSide, dimmed);
        }

        if (gap == 0 && (onSide || onEnd) && !dimmed)
        {
            pixels[centre] = _edge;
        }

        // The one point of a 1x1 board has no lines, and only a dot to show it.
        if (gap == 0 && ((place & Look.Star) != 0 || place == Look.Edges))
        {
            PaintStar(pixels, size, centre, dimmed ? _dim : _edge);
        }
    }

    /// <param name="step">From one of its pixels to the next.</param>
    /// <param name="ends">Its lowest two bits say whether the line stops at the centre, going back and going on.</param>
    private void PaintLine(ushort[] pixels, int size, int step, int ends, int gap, bool isEdge, bool dimmed)
    {
        int half = (size - 1) >> 1;
        int centre = half * (size + 1);
        bool isDot = theme.Depth <= 2 && (dimmed || (size < SmallestWithLines && !isEdge));
        int first = isDot || (ends & 1) != 0 ? centre : centre - (half * step);
        int last = isDot || (ends & 2) != 0 ? centre : centre + ((size - 1 - half) * step);
        ushort colour = dimmed ? _dim : isEdge ? _edge : theme.Grid;

        // With few shades only a dotted line is faint. Grey needs it on small points, where just 6 spaces the dots evenly.
        if (!isEdge && (theme.Depth == 1 || (theme.Depth == 2 && size == 6)))
        {
            gap = (gap + 1) >> 1;
            step += step;
        }

        for (int at = centre + (gap * step); at <= last; at += step)
        {
            pixels[at] = colour;
        }

        for (int at = centre - (gap * step); at >= first; at -= step)
        {
            pixels[at] = colour;
        }
    }

    private void PaintStar(ushort[] pixels, int size, int centre, ushort colour)
    {
        if (size < SmallestWithLines)
        {
            pixels[centre] = colour;
            pixels[centre + 1] = theme.Depth == 1 ? colour : pixels[centre + 1];
            return;
        }

        int reach = size < 17 ? 1 : 2;
        int rim = theme.Depth > 2 ? (size < 9 ? 6 : 11) : (size < 9 ? 0 : Rgb.Whole);
        for (int y = -reach; y <= reach; y++)
        {
            for (int x = -reach; x <= reach; x++)
            {
                int at = centre + (y * size) + x;
                int outside = (x * x) + (y * y) - (reach * reach);
                pixels[at] = outside <= 0 ? colour : outside == 1 ? Rgb.Mix(pixels[at], colour, rim) : pixels[at];
            }
        }
    }
}
