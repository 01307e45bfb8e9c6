using Goban.Platform;

namespace Goban.Drawing;

/// <summary>
/// Draws the cursor over the points already on the LCD: red in colour, and elsewhere a black frame in a white one,
/// which shows against any stones. On small points it stands outside the point, and hides nothing of it.
/// </summary>
internal sealed class CursorPainter(Canvas canvas, Viewport view)
{
    private const int SmallestHoldingCursor = 11;
    private const int SmallestWithBrackets = 19;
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
            Frame(left, top, side, Rgb.White);
            Frame(left + 1, top + 1, side - 2, Rgb.Black);
        }
        else if (size >= SmallestWithBrackets)
        {
            int arm = (size + 3) / 3;
            Canvas.Flood(canvas.Buffer, arm * Thickness, canvas.Theme.Cursor);
            SendToCorners(left, top, side, arm, Thickness);
            SendToCorners(left, top, side, Thickness, arm);
        }
        else
        {
            Frame(left, top, side, canvas.Theme.Cursor);
            if (spill == 0)
            {
                SendToCorners(left, top, side, Thickness, Thickness);
            }
        }
    }

    /// <summary>Draws a thin frame, squeezed to stay in the board's area. Its colour is left in the buffer.</summary>
    private void Frame(int left, int top, int side, ushort colour)
    {
        int right = left + side < _area.Width ? left + side : _area.Width;
        int bottom = top + side < _area.Height ? top + side : _area.Height;
        left = left < 0 ? 0 : left;
        top = top < 0 ? 0 : top;
        IDisplay display = canvas.Display;
        ushort[] pixels = canvas.Buffer;
        Canvas.Flood(pixels, side, colour);
        display.Write(left, top, right - left, 1, pixels);
        display.Write(left, bottom - 1, right - left, 1, pixels);
        display.Write(left, top, 1, bottom - top, pixels);
        display.Write(right - 1, top, 1, bottom - top, pixels);
    }

    private void SendToCorners(int left, int top, int side, int width, int height)
    {
        IDisplay display = canvas.Display;
        ushort[] pixels = canvas.Buffer;
        display.Write(left, top, width, height, pixels);
        display.Write(left + side - width, top, width, height, pixels);
        display.Write(left, top + side - height, width, height, pixels);
        display.Write(left + side - width, top + side - height, width, height, pixels);
    }
}
