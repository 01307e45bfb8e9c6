using Goban.Text;

namespace Goban.Drawing;

/// <summary>Draws what lies around the points in view: the rim of the wood, the coordinates, and the table beyond.</summary>
internal sealed class Margins(Canvas canvas, Viewport view)
{
    /// <summary>Less table than this beside the board looks like a mistake, and is given to the wood.</summary>
    private const int LeastTable = 14;

    private readonly Font _font = canvas.Fonts.Tiny;
    private readonly Caption _label = new();
    private readonly Box _wood = new();

    /// <summary>Draws all of the margins that lies in a box, and whole any coordinate that meets it.</summary>
    public void Draw(Box clip)
    {
        Arrange();
        FillBetween(view.Area, _wood, clip, canvas.Theme.Table);
        DrawWood(clip);
        DrawCoordinates(clip);
    }

    /// <summary>Draws only the wood in a box that is within a pixel or two of the points, where nothing else is.</summary>
    public void DrawWood(Box clip) => FillBetween(_wood, view.Grid, clip, canvas.Theme.Wood);

    private void Arrange()
    {
        Box area = view.Area;
        Box grid = view.Grid;
        int rim = view.RowLabelSides > 0 ? Viewport.Margin + 2 : 3;
        int left = grid.X - rim < LeastTable ? 0 : grid.X - rim;
        int top = grid.Y - rim < LeastTable ? 0 : grid.Y - rim;
        _wood.Set(left, top, (left == 0 ? area.Width : grid.Right + rim) - left, (top == 0 ? area.Height : grid.Bottom + rim) - top);
    }

    public void DrawCoordinates(Box clip)
    {
        Box grid = view.Grid;
        int size = view.Cell;
        int stone = (size - 1) | 1;
        int height = _font.Height;
        int baseline = _font.CapTop + _font.CapHeight;
        for (int side = 0; side < view.ColumnLabelSides; side++)
        {
            int y = side == 0 ? grid.Y - height - 2 : grid.Bottom + 2;
            for (int i = 0; i < view.Columns; i++)
            {
                int x = grid.X + (i * size);
                if (clip.Meets(x, y, size, height))
                {
                    Write(_label.Clear().AddColumn(view.FirstColumn + i, view.BoardWidth), x + 1, y, stone - 1);
                }
            }
        }

        for (int side = 0; side < view.RowLabelSides; side++)
        {
            int x = side == 0 ? grid.X - Viewport.Margin : grid.Right + 2;
            for (int i = 0; i < view.Rows; i++)
            {
                int y = grid.Y + (i * size) + ((stone + _font.CapHeight) >> 1) - baseline;
                if (clip.Meets(x, y, Viewport.Margin - 2, height))
                {
                    Write(_label.Clear().Add(view.BoardHeight - view.FirstRow - i), x, y, Viewport.Margin - 2);
                }
            }
        }
    }

    private void Write(Caption label, int x, int y, int width) =>
        canvas.Text(_font, label.Text, 0, label.Count, x, y, width, _font.Height, canvas.Theme.Coordinates, canvas.Theme.Wood, Align.Centre);

    private void FillBetween(Box outer, Box inner, Box clip, ushort colour)
    {
        int top = inner.Y;
        int bottom = inner.Y + inner.Height;
        int left = outer.X;
        int right = outer.X + outer.Width;
        Fill(left, outer.Y, right, top, clip, colour);
        Fill(left, bottom, right, outer.Y + outer.Height, clip, colour);
        Fill(left, top, inner.X, bottom, clip, colour);
        Fill(inner.X + inner.Width, top, right, bottom, clip, colour);
    }

    private void Fill(int left, int top, int right, int bottom, Box clip, ushort colour)
    {
        top = top > clip.Y ? top : clip.Y;
        bottom = bottom < clip.Y + clip.Height ? bottom : clip.Y + clip.Height;
        if (top < bottom)
        {
            left = left > clip.X ? left : clip.X;
            right = right < clip.X + clip.Width ? right : clip.X + clip.Width;
            if (left < right)
            {
                canvas.Fill(left, top, right - left, bottom - top, colour);
            }
        }
    }
}
