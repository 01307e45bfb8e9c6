using Goban.Game;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>The part of the panel that shows a heading with its summary, or else a sketch of the tree near the current node.</summary>
internal static class Chart
{
    /// <summary>Three rows of nodes, or two lines of the smallest font, need this many pixels.</summary>
    public const int LeastHeight = 2 * Fonts.TinyHeight;

    /// <param name="heading">Null if it is there already.</param>
    public static void DrawHeading(Canvas canvas, Box box, char[]? heading, char[] summary)
    {
        Theme theme = canvas.Theme;
        bool isStacked = box.Height >= LeastHeight;
        int width = isStacked ? box.Width : box.Width / 2;
        int height = isStacked ? box.Height / 2 : box.Height;
        Font font = height >= Fonts.MediumHeight ? canvas.Fonts.Medium : canvas.Fonts.Tiny;
        if (heading != null)
        {
            canvas.Fill(box, theme.Panel);
            Lettering.Write(canvas, font, heading, heading.Length, box.X, box.Y, width, height, theme.Accent, theme.Panel, Align.Left);
        }

        Lettering.Write(canvas, font, summary, summary.Length, box.Right - width, box.Bottom - height, width, height, theme.Text, theme.Panel, Align.Left);
    }

    /// <summary>
    /// Draws the columns in which a <see cref="Branches.Sketch"/> differs from the last. The current line runs along the middle,
    /// with earlier variations above it and later ones below.
    /// </summary>
    /// <param name="shown">0 if the box is blank.</param>
    public static void DrawSketch(Canvas canvas, Box box, int sketch, int shown)
    {
        int width = box.Width / Branches.Columns;
        int reach = box.Height >= 21 ? 7 : 5;
        int middle = box.Y + (box.Height >> 1);
        ushort ink = canvas.Theme.DimText;
        for (int column = 0, x = box.X + ((Branches.Columns - 1) * width); sketch != shown; column++, x -= width)
        {
            int parts = sketch & Branches.ColumnMask;
            int before = shown & Branches.ColumnMask;
            sketch >>= Branches.ColumnBits;
            shown >>= Branches.ColumnBits;
            if (parts == before)
            {
                continue;
            }

            if (before != 0)
            {
                canvas.Fill(x, box.Y, width, box.Height, canvas.Theme.Panel);
            }

            if ((parts & Branches.IsAside) != 0)
            {
                canvas.Fill(x, middle - reach, width, 1, ink);
            }

            if ((parts & Branches.HasEarlier) != 0)
            {
                canvas.Fill(x + 1, middle - reach, 1, reach, ink);
                DrawNode(canvas, x + 1, middle - reach, width - 1);
            }

            if ((parts & Branches.HasLater) != 0)
            {
                canvas.Fill(x + 1, middle, 1, reach, ink);
                DrawNode(canvas, x + 1, middle + reach, width - 1);
            }

            if (parts != 0)
            {
                DrawNode(canvas, x, middle, width);
            }

            if (parts != 0 && column == 1)
            {
                canvas.Fill(x + width - 5, middle - 2, 5, 5, canvas.Theme.Accent);
            }
        }
    }

    // A line with a node at its end.
    private static void DrawNode(Canvas canvas, int x, int y, int width)
    {
        canvas.Fill(x, y, width, 1, canvas.Theme.DimText);
        canvas.Fill(x + width - 4, y - 1, 3, 3, canvas.Theme.DimText);
    }
}
