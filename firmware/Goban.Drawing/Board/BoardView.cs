using Goban.Game;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Keeps the board's area of the LCD up to date: the points, the margins and the cursor, which the view follows.</summary>
internal sealed class BoardView(Canvas canvas, Diagram diagram, Viewport view)
{
    private readonly PointGrid _points = new(canvas, diagram, view);
    private readonly CursorPainter _cursorPainter = new(canvas, view);
    private readonly Margins _margins = new(canvas, view);
    private readonly Box _clip = new();
    private int _cursor;
    private bool _isArranged;
    private bool _isOnScreen;

    /// <summary>Something else has painted over all of it.</summary>
    public void Invalidate() => _isOnScreen = false;

    /// <summary>The zoom or the region has changed.</summary>
    public void Rearrange() => _isArranged = false;

    /// <param name="cursor">A point of the board, or <see cref="Point.None"/>.</param>
    /// <returns>Whether anything was sent.</returns>
    public bool Draw(int cursor)
    {
        _points.HasSent = false;
        if (!_isArranged || diagram.Width != view.BoardWidth || diagram.Height != view.BoardHeight)
        {
            view.Arrange(diagram.Width, diagram.Height, cursor);
            _isArranged = true;
            _isOnScreen = false;
        }

        bool moved = cursor != _cursor;
        if (!_isOnScreen)
        {
            Follow(cursor);
            _margins.Draw(view.Area);
            _points.DrawAll();
            _isOnScreen = true;
        }
        else
        {
            if (diagram.ChangedCount != 0 || diagram.AllChanged)
            {
                _points.DrawChanged();
            }

            if (moved)
            {
                MoveCursor(cursor);
            }
        }

        diagram.Drawn();
        _cursor = cursor;
        if (!moved && !_points.HasSent)
        {
            return false;
        }

        DrawCursor();
        return true;
    }

    /// <summary>Draws again what a box covered. The rest must be up to date.</summary>
    public void Restore(Box box)
    {
        _margins.Draw(box);
        int size = view.Cell;
        Box grid = view.Grid;
        if (grid.Meets(box.X, box.Y, box.Width, box.Height))
        {
            _points.Redraw((box.X - grid.X) / size, (box.Y - grid.Y) / size, (box.Right - 1 - grid.X) / size, (box.Bottom - 1 - grid.Y) / size);
        }

        DrawCursor();
    }

    private bool Follow(int cursor) =>
        cursor != Point.None && (view.Columns < view.BoardWidth || view.Rows < view.BoardHeight) && view.Follow(Point.X(cursor), Point.Y(cursor));

    private void MoveCursor(int cursor)
    {
        if (_cursor != Point.None)
        {
            EraseCursor(Point.X(_cursor) - view.FirstColumn, Point.Y(_cursor) - view.FirstRow);
        }

        if (Follow(cursor))
        {
            _margins.DrawCoordinates(view.Area);
            _points.DrawScrolled();
        }
    }

    private void EraseCursor(int column, int row)
    {
        int spill = _cursorPainter.Spill;
        int around = spill > 0 ? 1 : 0;
        _points.Redraw(column - around, row - around, column + around, row + around);
        if (spill > 0 && (column == 0 || row == 0 || column == view.Columns - 1 || row == view.Rows - 1))
        {
            int size = view.Cell;
            _clip.Set(view.Grid.X + (column * size) - spill, view.Grid.Y + (row * size) - spill, size + spill + spill, size + spill + spill);
            _margins.DrawWood(_clip);
        }
    }

    private void DrawCursor()
    {
        if (_cursor != Point.None)
        {
            _cursorPainter.Draw(Point.X(_cursor) - view.FirstColumn, Point.Y(_cursor) - view.FirstRow);
        }
    }
}
