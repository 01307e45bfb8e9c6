using Goban.Game;
using Goban.Platform;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>
/// Draws the cursor over the points already on the LCD: red in colour, and elsewhere black, with a white lining among
/// black stones. It takes nothing from its neighbours: outside its point it lies in the gap that an even size leaves, or on their black rims.
/// </summary>
internal sealed class CursorPainter(Canvas canvas, Diagram diagram, Viewport view)
{
    private const int SmallestLined = 5;
    private const int SmallestWithOwnFrame = 7;
    private const int SmallestHoldingCursor = 11;
    private const int SmallestWithBrackets = 19;
    private const int Thickness = 2;

    private readonly bool _isColour = canvas.Theme.Depth > 2;
    private readonly Box _area = view.Area;

    /// <summary>How many pixels the cursor reaches beyond its point.</summary>
    public int Spill => !_isColour || view.Cell < SmallestWithOwnFrame || (view.Cell < SmallestHoldingCursor && view.Cell % 2 == 0) ? 1 : 0;

    /// <summary>Draws it on a point, at this column and row of the view.</summary>
    public void Draw(int point, int column, int row)
    {
        int size = view.Cell;
        int left = view.Grid.X + (column * size);
        int top = view.Grid.Y + (row * size);
        int side = (size - 1) | 1;
        if (Spill > 0)
        {
            DrawAround(point, left, top, side);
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
            if (size >= SmallestHoldingCursor)
            {
                SendToCorners(left, top, side, Thickness, Thickness);
            }
        }
    }

    private void DrawAround(int point, int left, int top, int side)
    {
        Stone[] stones = diagram.Stones;
        int blacks = (stones[point - 1] == Stone.Black ? 1 : 0) + (stones[point + 1] == Stone.Black ? 1 : 0)
            + (stones[point - Point.Stride] == Stone.Black ? 1 : 0) + (stones[point + Point.Stride] == Stone.Black ? 1 : 0);
        bool hasRoom = side >= SmallestHoldingCursor || (side >= SmallestLined && diagram.MarkAt(point) != Mark.Label);
        bool isDark = stones[point] == Stone.Black || blacks >= 2 || (canvas.Theme.Depth == 2 && stones[point] == Stone.None && diagram.Marks[point] == 0);
        if (!_isColour && hasRoom && (isDark || side >= SmallestHoldingCursor))
        {
            Frame(left, top, side, isDark ? Rgb.White : Rgb.Black);
        }

        // The smallest stones fill their points, and leave no room for a lining.
        Canvas.Flood(canvas.Buffer, side + 2, !_isColour && side < SmallestLined && blacks >= 2 ? Rgb.White : canvas.Theme.Cursor);
        DrawSide(point - Point.Stride, left - 1, top - 1, side + 2, 1);
        DrawSide(point + Point.Stride, left - 1, top + side, side + 2, 1);
        DrawSide(point - 1, left - 1, top - 1, 1, side + 2);
        DrawSide(point + 1, left + side, top - 1, 1, side + 2);
    }

    /// <summary>Sends a side of the frame, or only its ends where the rest would cover some of the point beyond it.</summary>
    private void DrawSide(int beyond, int x, int y, int width, int height)
    {
        int size = view.Cell;
        Stone stone = diagram.Stones[beyond];
        bool lacksRim = _isColour ? stone == Stone.Black || stone == Stone.White : stone == Stone.White && canvas.Theme.Depth == 2 && size < SmallestWithOwnFrame;
        if (size % 2 == 0 || size < SmallestLined || !(lacksRim || diagram.MarkAt(beyond) == Mark.Label))
        {
            Send(x, y, width, height);
            return;
        }

        int arm = size < SmallestHoldingCursor ? 2 : 3;
        int across = width == 1 ? 1 : arm;
        int down = height == 1 ? 1 : arm;
        Send(x, y, across, down);
        Send(x + width - across, y + height - down, across, down);
    }

    /// <summary>Sends a line of the buffer's colour, squeezed to stay in the board's area.</summary>
    private void Send(int x, int y, int width, int height)
    {
        int right = x + width < _area.Width ? x + width : _area.Width;
        int bottom = y + height < _area.Height ? y + height : _area.Height;
        x = x < 0 ? 0 : x < right ? x : right - 1;
        y = y < 0 ? 0 : y < bottom ? y : bottom - 1;
        canvas.Display.Write(x, y, right > x ? right - x : 1, bottom > y ? bottom - y : 1, canvas.Buffer);
    }

    /// <summary>Draws a thin frame within a point. Its colour is left in the buffer.</summary>
    private void Frame(int left, int top, int side, ushort colour)
    {
        IDisplay display = canvas.Display;
        ushort[] pixels = canvas.Buffer;
        Canvas.Flood(pixels, side, colour);
        display.Write(left, top, side, 1, pixels);
        display.Write(left, top + side - 1, side, 1, pixels);
        display.Write(left, top, 1, side, pixels);
        display.Write(left + side - 1, top, 1, side, pixels);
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
