using Goban.Platform;

namespace Goban.Drawing;

/// <summary>
/// Draws the cursor over the points already on the LCD: red corners in colour, and elsewhere a black frame in a white
/// one, which shows against any stones. On small points it stands outside the point, and hides nothing of it.
/// </summary>
internal sealed class CursorPainter(Canvas canvas, Viewport view)
{
    private const int SmallestHoldingCursor = 15;

    /// <summary>How many pixels the cursor reaches beyond its point.</summary>
    public int Spill => canvas.Theme.Depth <= 2 ? 2 : view.Cell < SmallestHoldingCursor ? 1 : 0;

    /// <summary>Draws it at a column and row of the view.</summary>
    public void Draw(int column, int row)
    {
        int size = view.Cell;
        int x = view.Grid.X + (column * size);
        int y = view.Grid.Y + (row * size);
        int stone = (size - 1) | 1;
        if (canvas.Theme.Depth <= 2)
        {
            Surround(x, y, stone, 2, 1, false, Rgb.White);
            Surround(x, y, stone, 1, 1, false, Rgb.Black);
        }
        else
        {
            Surround(x, y, stone, Spill, size < 9 ? 1 : 2, size >= 9, canvas.Theme.Cursor);
        }
    }

    private void Surround(int x, int y, int size, int outset, int thickness, bool cornersOnly, ushort colour)
    {
        Box area = view.Area;
        int left = x - outset < area.X ? area.X : x - outset;
        int top = y - outset < area.Y ? area.Y : y - outset;
        int right = x + size + outset > area.Right ? area.Right : x + size + outset;
        int bottom = y + size + outset > area.Bottom ? area.Bottom : y + size + outset;
        int across = cornersOnly ? (size + 2) / 3 : right - left;
        int down = cornersOnly ? across : bottom - top;

        IDisplay display = canvas.Display;
        ushort[] pixels = canvas.Buffer;
        Canvas.Flood(pixels, (across > down ? across : down) * thickness, colour);
        display.Write(left, top, across, thickness, pixels);
        display.Write(left, bottom - thickness, across, thickness, pixels);
        display.Write(left, top, thickness, down, pixels);
        display.Write(right - thickness, top, thickness, down, pixels);
        if (cornersOnly)
        {
            display.Write(right - across, top, across, thickness, pixels);
            display.Write(right - across, bottom - thickness, across, thickness, pixels);
            display.Write(left, bottom - down, thickness, down, pixels);
            display.Write(right - thickness, bottom - down, thickness, down, pixels);
        }
    }
}
