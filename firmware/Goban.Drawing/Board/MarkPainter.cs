using Goban.Game;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Paints a <see cref="Mark"/> over a tile: from pixel art where it is tiny, and from its outline elsewhere.</summary>
internal sealed class MarkPainter(Theme theme)
{
    /// <summary>The distance from a shape at which nothing of it shows, in sixteenths of a pixel.</summary>
    private const int Far = 64;

    /// <summary>So few sixteenths of a pixel, of ink or of what is under it, only blur a mark and are not worth mixing.</summary>
    private const int Negligible = 3;

    /// <summary>Returns how many pixels a mark reaches from the centre of its point.</summary>
    public static int Reach(Mark mark, int size, bool onStone)
    {
        int odd = (size - 1) | 1;
        int reach = mark switch
        {
            Mark.BlackTerritory or Mark.WhiteTerritory or Mark.LastMove => (odd + 1) / 6,
            Mark.BlackChild or Mark.WhiteChild => onStone ? (odd + 1) / 6 : (odd + 6) / 5,
            _ => onStone ? (odd * 3 / 10) - (odd == 7 ? 1 : 0) : (odd + 1) * 3 / 10,
        };
        return reach < 1 ? 1 : reach;
    }

    /// <summary>Returns the colour of marks and labels on a stone or on the wood.</summary>
    public ushort InkOn(Stone stone, bool dimmed) =>
        stone == Stone.Black && !(dimmed && theme.Depth != 2) ? Rgb.White
        : stone == Stone.None ? theme.Lettering
        : Rgb.Black;

    public void Paint(ushort[] pixels, int size, Mark mark, Stone stone, bool dimmed)
    {
        int reach = Reach(mark, size, stone != Stone.None);
        ushort ink = InkOn(stone, dimmed);
        bool isWhite = mark is Mark.WhiteTerritory or Mark.WhiteChild;
        ushort colour = mark switch
        {
            Mark.LastMove => theme.Pick(stone == Stone.Black ? 0xFF5838 : 0xE02810, ink, ink),
            Mark.Selected => theme.Pick(stone == Stone.Black ? 0x40D070 : 0x089038, ink, ink),
            Mark.WhiteTerritory or Mark.WhiteChild => Rgb.White,
            Mark.BlackTerritory or Mark.BlackChild => theme.Pick(0x202020, Rgb.Black, Rgb.Black),
            _ => ink,
        };

        // A solid mark that would vanish into what is under it gets a rim.
        bool isSolid = mark is Mark.BlackTerritory or Mark.BlackChild || isWhite;
        bool hasRim = isSolid && (isWhite ? stone == Stone.White || theme.Depth <= 2 : ink == Rgb.White);
        ushort rim = isWhite ? Rgb.Black : Rgb.White;
        if (size < 5)
        {
            // A stone of three pixels has room for a dot, which must differ from its middle.
            pixels[size + 1] = stone == Stone.None && theme.Depth <= 2 ? theme.Wood : hasRim ? rim : colour;
            if (stone == Stone.None)
            {
                pixels[0] = pixels[2] = pixels[2 * size] = pixels[(2 * size) + 2] = hasRim ? rim : colour;
            }

            return;
        }

        int centre = ((size - 1) >> 1) * (size + 1);
        if (dimmed && theme.Depth == 1 && stone != Stone.None)
        {
            ClearBehind(pixels, size, centre, reach + 1);
        }

        int art = reach == 1 ? SmallArt(mark, size) : reach == 2 ? MediumArt(mark) : 0;
        // Every mark has a left like its right, and most a top like their bottom.
        bool isMirrored = mark is not (Mark.Triangle or Mark.BlackChild or Mark.WhiteChild);
        int stroke = reach < 5 || (theme.Depth <= 2 && mark != Mark.Circle) ? 9 : 13;
        int faintest = theme.Depth > 2 ? Negligible : 8;
        for (int y = isMirrored ? 0 : -reach; y <= reach; y++)
        {
            // Near its tip a triangle is narrow.
            int fromTip = mark == Mark.Triangle ? reach + y : reach - y;
            for (int x = isMirrored || fromTip >= reach ? reach : (fromTip * 4 / 7) + 1; x >= 0; x--)
            {
                int cover = art == 0 ? 8 - Distance(mark, x * 16, y * 16, reach * 16, stroke) : ArtAt(art, reach, x, y) * Rgb.Whole;
                if (cover > faintest)
                {
                    bool onRim = hasRim && (art == 0 ? cover < 24 : IsArtRim(art, reach, x, y));
                    Plot(pixels, centre + (y * size), x, onRim ? rim : colour, cover);
                    if (isMirrored && y > 0)
                    {
                        Plot(pixels, centre - (y * size), x, onRim ? rim : colour, cover);
                    }
                }
            }
        }
    }

    /// <summary>Makes a hole in a dithered stone, where a mark would be lost.</summary>
    private static void ClearBehind(ushort[] pixels, int size, int centre, int reach)
    {
        for (int y = -reach; y <= reach; y++)
        {
            int half = y == reach || y == -reach ? reach - 1 : reach;
            for (int x = -half; x <= half; x++)
            {
                pixels[centre + (y * size) + x] = Rgb.White;
            }
        }
    }

    private int SmallArt(Mark mark, int size) => mark switch
    {
        Mark.Cross => 0b101_010_101,
        Mark.Circle => 0b010_101_010,
        Mark.Square => 0b111_101_111,
        Mark.Triangle => 0b010_010_111,
        Mark.Selected => 0b101_000_101,
        Mark.LastMove when size < 7 && theme.Depth <= 2 => 0b000_010_000,
        Mark.LastMove => 0b010_111_010,
        Mark.BlackChild or Mark.WhiteChild => 0b111_111_010,
        Mark.Label => 0b000_111_000,
        _ => 0b111_111_111,
    };

    private static int MediumArt(Mark mark) => mark switch
    {
        Mark.Cross => 0b10001_01010_00100_01010_10001,
        Mark.Circle => 0b01110_10001_10001_10001_01110,
        Mark.Square => 0b11111_10001_10001_10001_11111,
        Mark.Triangle => 0b00100_01010_01010_10001_11111,
        Mark.Selected => 0b11011_10001_00000_10001_11011,
        Mark.BlackChild or Mark.WhiteChild => 0b00000_11111_11111_01110_00100,
        Mark.Label => 0b00000_00000_01110_00000_00000,
        _ => 0,
    };

    private static int ArtAt(int art, int reach, int x, int y) =>
        x > reach || y > reach || y < -reach ? 0 : (art >> (((reach - y) * (reach + reach + 1)) + reach - x)) & 1;

    private static bool IsArtRim(int art, int reach, int x, int y) =>
        ArtAt(art, reach, x + 1, y) + ArtAt(art, reach, x, y - 1) + ArtAt(art, reach, x, y + 1) < 3;

    /// <summary>Returns how far outside a mark's ink a place in its right half is. All is in sixteenths of a pixel.</summary>
    private int Distance(Mark mark, int x, int y, int reach, int stroke)
    {
        // A variation's mark is a solid arrowhead, which no star point or stone resembles.
        if (mark is Mark.Triangle or Mark.BlackChild or Mark.WhiteChild)
        {
            y = mark == Mark.Triangle ? y : -y;
            int slope = ((x * 14) - ((y + reach) * 8)) / 16;
            int foot = y - ((reach * 11 / 16) & ~15);
            int outside = slope > foot ? slope : foot;
            return mark == Mark.Triangle ? Outline(outside, stroke - 1) : outside - 8;
        }

        int down = y < 0 ? -y : y;
        int box = x > down ? x : down;
        int side = (reach * 7 / 8) & ~15;
        switch (mark)
        {
            case Mark.Cross:
                return box > side + 8 && reach > 48 ? Far : Outline((x - down) * 11 / 16, stroke);
            case Mark.Circle:
                return Outline(FromCircle(x, y, theme.Depth > 2 ? reach + 7 - stroke : reach + 1), stroke - 1);
            case Mark.Square:
                return Outline(box - side + stroke - 9, stroke - 1);
            case Mark.Selected:
                return x < side / 2 || down < side / 2 ? Far : Outline(box - side + 8, 16);
            case Mark.Label:
                return x < reach && down <= (reach > 64 ? 16 : 0) ? -8 : Far;
            case Mark.BlackTerritory or Mark.WhiteTerritory:
                return box - reach - 8;
            default:
                return FromCircle(x, y, reach + (theme.Depth > 2 ? 3 : 6));
        }
    }

    private static int FromCircle(int x, int y, int radius) => ((x * x) + (y * y) - (radius * radius)) / (radius + radius);

    private static int Outline(int distance, int stroke) => (distance < 0 ? -distance : distance) - stroke;

    /// <summary>Paints the two pixels that are <paramref name="x"/> from the middle of a row. They are alike enough to share one mix.</summary>
    private void Plot(ushort[] pixels, int middle, int x, ushort colour, int cover) =>
        pixels[middle - x] = pixels[middle + x] =
            cover >= Rgb.Whole - Negligible || theme.Depth <= 2 ? colour : Rgb.Mix(pixels[middle + x], colour, cover);
}
