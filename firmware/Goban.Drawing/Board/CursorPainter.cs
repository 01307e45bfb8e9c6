using Goban.Platform;

namespace Goban.Drawing;

/// <summary>
/// Draws the cursor over the points already on the LCD: red corners in colour, and elsewhere a black frame in a white
/// one, which shows against any stones. On small points it stands outside the point, and hides nothing of it.
/// </summary>
internal sealed class CursorPainter(Canvas canvas, Viewport view)
{
    private const int SmallestHoldingCursor = 15;
    private const int SmallestWithCorners = 9;
    private const int Thickness = 2;

    private readonly bool _isColour = canvas.Theme.Depth > 2;
    private readonly Box _area = view.Area;

    /// <summary>How many pixels the cursor reaches beyond its point.</summary>
    public int Spill => !_isColour ? 2 : view.Cell < SmallestHoldingCursor ? 1 : 0;

    /// <summary>Draws it at a column and row of the view.</summary>
    public void Draw(int column, int row)
    {
        int size = view.Cell;
        int spill = Spill;
        int left = view.Grid.X + (column * size) - spill;
        int top = view.Grid.Y + (row * size) - spill;
        int side = ((size - 1) | 1) + spill + spill;
        if (!_isColour)
        {
            Surround(left, top, side, 0, Rgb.White);
            Surround(left + 1, top + 1, side - 2, 0, Rgb.Black);
        }
        else
        {
            Surround(left, top, side, size < SmallestWithCorners ? 0 : (size + 3) / 3, canvas.Theme.Cursor);
        }
    }

    /// <summary>Draws thick corners with arms of a length, or for 0 a thin frame. It is squeezed to stay in the board's area.</summary>
    private void Surround(int left, int top, int side, int arm, ushort colour)
    {
        int right = left + side < _area.Width ? left + side : _area.Width;
        int bottom = top + side < _area.Height ? top + side : _area.Height;
        left = left < 0 ? 0 : left;
        top = top < 0 ? 0 : top;
        IDisplay display = canvas.Display;
        ushort[] pixels = canvas.Buffer;
        if (arm == 0)
        {
            Canvas.Flood(pixels, side, colour);
            display.Write(left, top, right - left, 1, pixels);
            display.Write(left, bottom - 1, right - left, 1, pixels);
            display.Write(left, top, 1, bottom - top, pixels);
            display.Write(right - 1, top, 1, bottom - top, pixels);
            return;
        }

        Canvas.Flood(pixels, arm * Thickness, colour);
        display.Write(left, top, arm, Thickness, pixels);
        display.Write(left, top, Thickness, arm, pixels);
        display.Write(right - arm, top, arm, Thickness, pixels);
        display.Write(right - Thickness, top, Thickness, arm, pixels);
        display.Write(left, bottom - Thickness, arm, Thickness, pixels);
        display.Write(left, bottom - arm, Thickness, arm, pixels);
        display.Write(right - arm, bottom - Thickness, arm, Thickness, pixels);
        display.Write(right - Thickness, bottom - arm, Thickness, arm, pixels);
    }
}
