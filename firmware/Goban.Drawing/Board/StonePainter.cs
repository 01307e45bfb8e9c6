using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Paints a stone over a square tile: smooth and shaded in colour, a disc or a ring in one or two bits.</summary>
/// <remarks>In a tile of even size the stone is a pixel smaller, so that it is centred on its lines.</remarks>
internal static class StonePainter
{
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
    private static void PaintShaded(ushort[] pixels, int size, bool isBlack, bool dimmed)
    {
        int centre = ((size - 1) >> 1) * 16;
        int radius = centre + ((size & 1) == 0 ? 9 : size < 13 ? 7 : 4);
        int square = radius * radius;
        int drop = size < 6 ? 0 : 6 + (size >> 1);
        int light = radius * 3 / 8;
        int at = 0;
        for (int y = -centre, end = (size * 16) - centre; y < end; y += 16)
        {
            for (int x = -centre; x < end; x += 16, at++)
            {
                int cover = ((square - (x * x) - (y * y)) / (radius + radius)) + 8;
                if (cover < Rgb.Whole && !dimmed && drop > 0)
                {
                    int shadow = ((square - ((x - drop) * (x - drop)) - ((y - drop) * (y - drop))) / (radius * 5)) + 3;
                    pixels[at] = shadow <= 0 ? pixels[at] : Rgb.Mix(pixels[at], 0x28C0, shadow > 7 ? 7 : shadow);
                }

                if (cover > 0)
                {
                    // From 0 at the highlight to about 120 on the far rim.
                    int away = (((x + light) * (x + light)) + ((y + light) * (y + light))) * 52 / square;
                    int grey = isBlack ? 1 + (190 / (away + (size < 9 ? 22 : 13))) : 31 - (away * (away + 60) / (size < 9 ? 5000 : 2300));
                    int colour = isBlack ? (grey * 0x841) + 0x21 : (grey * 0x841) + 0x20;
                    cover = cover > Rgb.Whole ? Rgb.Whole : cover;
                    pixels[at] = cover == Rgb.Whole && !dimmed ? (ushort)colour : Rgb.Mix(pixels[at], colour, dimmed ? cover * (isBlack ? 7 : 9) >> 4 : cover);
                }
            }
        }
    }

    private static void PaintFlat(ushort[] pixels, int size, bool isBlack, bool dimmed, int depth)
    {
        int half = (size - 1) >> 1;
        int limit = (half * half) + half - (half is 1 or 3 ? 1 : 0) + (half == 1 && isBlack ? 1 : 0);
        ushort rim = depth == 1 || (isBlack && !dimmed) ? Rgb.Black : Rgb.DarkGrey;
        for (int y = -half; y <= half; y++)
        {
            for (int x = -half; x <= half; x++)
            {
                int across = x < 0 ? -x : x;
                int down = y < 0 ? -y : y;
                int distance = (x * x) + (y * y);
                if (distance <= limit)
                {
                    bool onRim = distance + (2 * (across > down ? across : down)) + 1 > limit;
                    bool isGap = dimmed && ((x + y) & 1) == 0 && (depth == 1 || !isBlack);
                    bool isGlint = depth == 2 && half >= 3 && !dimmed && x == y && x == -(half >> 1);
                    pixels[((y + half) * size) + x + half] =
                        isGap || !(isBlack || onRim) ? Rgb.White : isBlack && isGlint ? Rgb.DarkGrey : rim;
                }
            }
        }
    }
}
