using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Paints a stone over a square tile: smooth and shaded in colour, a disc or a ring in one or two bits.</summary>
/// <remarks>In a tile of even size the stone is a pixel smaller, so that it is centred on its lines.</remarks>
internal static class StonePainter
{
    // In RGB565: a brown shadow, the darkest of a black stone, and one step lighter in all three channels.
    private const int Shadow = 0x28C0;
    private const int Slate = 0x0862;
    private const int GreyStep = 0x0841;

    public static void Paint(ushort[] pixels, int size, Stone stone, bool dimmed, int depth)
    {
        if (depth > 2)
        {
            PaintShaded(pixels, size, stone == Stone.Black, dimmed);
        }
        else
        {
            PaintFlat(pixels, size, stone == Stone.Black, dimmed, depth);
        }
    }

    // Lengths are in sixteenths of a pixel. Near a circle of radius r, the distance from it is (r*r - d*d) / 2r.
    // The light comes from the upper left, so each pixel above the diagonal has a twin below it.
    private static void PaintShaded(ushort[] pixels, int size, bool isBlack, bool dimmed)
    {
        int centre = ((size - 1) >> 1) * 16;
        int radius = centre + ((size & 1) == 0 ? 9 : size < 13 ? 7 : 4);
        int square = radius * radius;
        int drop = 6 + (size >> 1);
        int light = radius * 3 / 8;
        int softness = isBlack ? (size < 9 ? 22 : 13) : (size < 9 ? 5000 : 2300);
        int opacity = !dimmed ? Rgb.Whole : isBlack ? 7 : 9;
        int end = (size * 16) - centre;
        for (int y = -centre, diagonal = 0; y < end; y += 16, diagonal += size + 1)
        {
            for (int x = y, at = diagonal, twin = diagonal; x < end; x += 16, at++, twin += size)
            {
                int cover = ((square - (x * x) - (y * y)) / (radius + radius)) + 8;
                if (cover < Rgb.Whole && !dimmed && size >= 6)
                {
                    int shadow = ((square - ((x - drop) * (x - drop)) - ((y - drop) * (y - drop))) / (radius * 5)) + 3;
                    if (shadow > 0)
                    {
                        pixels[twin] = pixels[at] = Rgb.Mix(pixels[at], Shadow, shadow > 7 ? 7 : shadow);
                    }
                }

                if (cover > 0)
                {
                    // From 0 at the highlight to about 120 on the far rim.
                    int away = (((x + light) * (x + light)) + ((y + light) * (y + light))) * 52 / square;
                    int colour = isBlack
                        ? Slate + (190 / (away + softness) * GreyStep)
                        : Rgb.White - (away * (away + 60) / softness * GreyStep);
                    int share = cover > Rgb.Whole ? opacity : (cover * opacity) >> 4;
                    pixels[twin] = pixels[at] = share == Rgb.Whole ? (ushort)colour : Rgb.Mix(pixels[at], colour, share);
                }
            }
        }
    }

    private static void PaintFlat(ushort[] pixels, int size, bool isBlack, bool dimmed, int depth)
    {
        int half = (size - 1) >> 1;
        int limit = (half * half) + half - (half is 1 or 3 ? 1 : 0) + (half == 1 && isBlack ? 1 : 0);
        ushort gap = depth == 1 ? Rgb.White : Rgb.LightGrey;
        ushort rim = depth == 1 || (isBlack && !dimmed) ? Rgb.Black : Rgb.DarkGrey;

        // On grey wood a small white stone is clearer without a rim, which would run into the lines.
        bool hasRim = depth == 1 || half >= 3;
        for (int y = -half; y <= half; y++)
        {
            for (int x = -half; x <= half; x++)
            {
                int across = x < 0 ? -x : x;
                int down = y < 0 ? -y : y;
                int distance = (x * x) + (y * y);
                if (distance <= limit)
                {
                    bool onRim = hasRim && distance + (2 * (across > down ? across : down)) + 1 > limit;
                    bool isGlint = isBlack && depth == 2 && half >= 3 && x == y && x == -(half >> 1);
                    bool isGap = dimmed && (depth == 1 || !isBlack) && ((x + y) & 1) == (isBlack ? 1 : half & 1);
                    pixels[((y + half) * size) + x + half] =
                        isGap ? gap : isGlint ? Rgb.DarkGrey : isBlack || onRim ? rim : Rgb.White;
                }
            }
        }
    }
}
