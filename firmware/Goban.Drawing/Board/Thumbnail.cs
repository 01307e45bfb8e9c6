using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Paints a position into a small square, a slice at a time: the wood, then Black's stones, then White's.</summary>
internal sealed class Thumbnail(Canvas canvas, Board board, int left, int top, int side)
{
    private const int LargestCell = 10;
    private const int SmallestLinedCell = 3;
    private const int PointsPerSlice = 200;

    private Stone _colour;
    private int _row;

    /// <returns>True once all is painted.</returns>
    public bool Step()
    {
        int cell = side / (board.Width > board.Height ? board.Width : board.Height);
        cell = cell < LargestCell ? cell : LargestCell;
        int x = left + ((side - (cell * board.Width)) / 2);
        int y = top + ((side - (cell * board.Height)) / 2);
        if (_colour == Stone.None)
        {
            PaintBoard(cell, x, y);
        }
        else
        {
            PaintStones(cell, x, y);
        }

        if (_colour == Stone.None || _row == board.Height)
        {
            _colour++;
            _row = 0;
        }

        return _colour > Stone.White;
    }

    private void PaintBoard(int cell, int x, int y)
    {
        Theme theme = canvas.Theme;
        int middle = (cell - 1) / 2;
        canvas.Fill(left, top, side, side, theme.Wood);
        if (cell < SmallestLinedCell)
        {
            return;
        }

        Canvas.Flood(canvas.Buffer, side, theme.Grid);
        for (int row = 0; row < board.Height; row++)
        {
            canvas.Display.Write(x + middle, y + middle + (row * cell), ((board.Width - 1) * cell) + 1, 1, canvas.Buffer);
        }

        for (int column = 0; column < board.Width; column++)
        {
            canvas.Display.Write(x + middle + (column * cell), y + middle, 1, ((board.Height - 1) * cell) + 1, canvas.Buffer);
        }
    }

    private void PaintStones(int cell, int x, int y)
    {
        ushort[] tile = canvas.Buffer;
        Stone[] stones = board.Stones;
        Stone colour = _colour;
        int width = board.Width;
        Canvas.Flood(tile, cell * cell, canvas.Theme.Wood);
        StonePainter.Paint(tile, cell, colour, false, canvas.Theme.Depth);
        for (int points = 0; points < PointsPerSlice && _row < board.Height; points += width, _row++)
        {
            for (int column = 0, first = Point.At(0, _row); column < width; column++)
            {
                if (stones[first + column] == colour)
                {
                    canvas.Display.Write(x + (column * cell), y + (_row * cell), cell, cell, tile);
                }
            }
        }
    }
}
