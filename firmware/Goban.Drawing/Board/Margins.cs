using System;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Draws what lies around the points in view: the rim of the wood, the coordinates, and the table beyond.</summary>
internal sealed class Margins(Canvas canvas, Viewport view, Wood wood)
{
    /// <summary>Less table than this beside the board looks like a mistake, and is given to the wood.</summary>
    private const int LeastTable = 14;

    // A coordinate is a square of this size, which keeps clear of the cursor.
    private const int LabelSize = Fonts.TinyHeight;
    private const int LabelArea = LabelSize * LabelSize;
    private const int Clearance = Viewport.Margin - LabelSize;

    private readonly Font _font = canvas.Fonts.Tiny;
    private readonly Caption _label = new();
    private readonly Box _slab = new();

    /// <summary>Draws all of the margins that lies in a box, and whole any coordinate that meets it.</summary>
    public void Draw(Box clip)
    {
        Box area = view.Area;
        Box grid = view.Grid;
        int rim = view.RowLabelSides > 0 ? Viewport.Margin + 2 : 3;
        int left = grid.X - rim < LeastTable ? 0 : grid.X - rim;
        int top = grid.Y - rim < LeastTable ? 0 : grid.Y - rim;
        _slab.Set(left, top, (left == 0 ? area.Width : grid.Right + rim) - left, (top == 0 ? area.Height : grid.Bottom + rim) - top);
        FillBetween(area, _slab, clip, false);
        DrawWood(clip);
        DrawCoordinates(clip);
    }

    /// <summary>Draws the bare wood in a box, which is all there is within the cursor's reach of the points.</summary>
    public void DrawWood(Box clip) => FillBetween(_slab, view.Grid, clip, true);

    public void DrawCoordinates(Box clip)
    {
        if (view.RowLabelSides == 0)
        {
            return;
        }

        Box grid = view.Grid;
        int size = view.Cell;
        int half = (size - 1) >> 1;
        Ink ink = canvas.InkFor(canvas.Theme.Lettering, canvas.Theme.Wood);
        int inset = half - (LabelSize / 2) + 1;
        int near = grid.Y - Viewport.Margin;
        int far = view.ColumnLabelSides > 1 ? grid.Bottom + Clearance : near;
        if (clip.Y < near + LabelSize || clip.Bottom > far)
        {
            PrepareBlank(inset);
            for (int i = 0, x = grid.X + inset; i < view.Columns; i++, x += size)
            {
                if (x < clip.X + clip.Width && x + LabelSize > clip.X)
                {
                    Write(_label.Clear().AddColumn(view.FirstColumn + i, view.BoardWidth), ink, x, near, x, far);
                }
            }
        }

        near = grid.X - Viewport.Margin;
        far = view.RowLabelSides > 1 ? grid.Right + Clearance : near;
        if (clip.X < near + LabelSize || clip.Right > far)
        {
            PrepareBlank(-Viewport.Margin);
            for (int i = 0, y = grid.Y + half - _font.CapTop - (_font.CapHeight / 2); i < view.Rows; i++, y += size)
            {
                if (y < clip.Y + clip.Height && y + LabelSize > clip.Y)
                {
                    Write(_label.Clear().Add(view.BoardHeight - view.FirstRow - i), ink, near, y, far, y);
                }
            }
        }
    }

    /// <summary>Keeps a square of wood in the buffer, behind the one in which each coordinate is written.</summary>
    private void PrepareBlank(int phase)
    {
        wood.Paint(canvas.Buffer, LabelSize, LabelSize, phase);
        Array.Copy(canvas.Buffer, 0, canvas.Buffer, LabelArea, LabelArea);
    }

    /// <summary>Writes a coordinate once, and sends it to both sides of the board.</summary>
    private void Write(Caption label, Ink ink, int x, int y, int otherX, int otherY)
    {
        ushort[] pixels = canvas.Buffer;
        Array.Copy(pixels, LabelArea, pixels, 0, LabelArea);
        char first = label.Text[0];
        int at = _font.Draw(first, ink, pixels, label.Count == 1 ? (LabelSize - _font.Widths[first]) >> 1 : 0, LabelSize);
        if (label.Count > 1)
        {
            _font.Draw(label.Text[1], ink, pixels, at, LabelSize);
        }

        canvas.Display.Write(x, y, LabelSize, LabelSize, pixels);
        if (otherX != x || otherY != y)
        {
            canvas.Display.Write(otherX, otherY, LabelSize, LabelSize, pixels);
        }
    }

    private void FillBetween(Box outer, Box inner, Box clip, bool isWood)
    {
        int top = inner.Y;
        int bottom = top + inner.Height;
        int left = outer.X;
        int right = left + outer.Width;
        Fill(left, outer.Y, right, top, clip, isWood);
        Fill(left, bottom, right, outer.Y + outer.Height, clip, isWood);
        Fill(left, top, inner.X, bottom, clip, isWood);
        Fill(inner.X + inner.Width, top, right, bottom, clip, isWood);
    }

    private void Fill(int left, int top, int right, int bottom, Box clip, bool isWood)
    {
        if (right <= clip.X || bottom <= clip.Y || left >= clip.X + clip.Width || top >= clip.Y + clip.Height || left == right || top == bottom)
        {
            return;
        }

        left = left > clip.X ? left : clip.X;
        top = top > clip.Y ? top : clip.Y;
        int width = (right < clip.X + clip.Width ? right : clip.X + clip.Width) - left;
        int height = (bottom < clip.Y + clip.Height ? bottom : clip.Y + clip.Height) - top;
        if (isWood)
        {
            wood.Paint(canvas.Buffer, width, Canvas.RowsHeld(width, height), left - view.Grid.X);
            canvas.Repeat(left, top, width, height);
        }
        else
        {
            canvas.Fill(left, top, width, height, canvas.Theme.Table);
        }
    }
}
