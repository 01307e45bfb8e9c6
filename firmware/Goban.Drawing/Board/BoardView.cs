using Goban.Game;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Keeps the board's area of the LCD up to date: the points, the margins and the cursor, which the view follows.</summary>
/// <param name="tileBytes">The spare memory for tiles.</param>
internal sealed class BoardView(Canvas canvas, Diagram diagram, Viewport view, Wood wood, int tileBytes)
{
    private readonly PointGrid _points = new(canvas, diagram, view, wood, tileBytes);
    private readonly CursorPainter _cursorPainter = new(canvas, diagram, view);
    private readonly Margins _margins = new(canvas, view, wood);
    private readonly Box _clip = new();
    private BoardCopy? _copy;
    private int _cursor;

    // Where in the view the cursor is drawn; the column is -1 where it is hidden.
    private int _column;
    private int _row;

    /// <summary>The row that the cursor left, if the last draw did no more than move it; otherwise -1.</summary>
    private int _onlyLeft;
    private bool _isArranged;
    private bool _isOnScreen;

    /// <summary>Something else has painted over all of it.</summary>
    public void Invalidate() => _isOnScreen = false;

    /// <summary>The zoom or the region has changed.</summary>
    public void Rearrange() => _isArranged = false;

    /// <param name="cursor">Any that is not a point of the board is hidden.</param>
    /// <returns>Whether anything was sent.</returns>
    public bool Draw(int cursor)
    {
        _points.HasSent = false;
        _onlyLeft = -1;
        if (!_isArranged || diagram.Width != view.BoardWidth || diagram.Height != view.BoardHeight)
        {
            _copy?.Forget();
            view.Arrange(diagram.Width, diagram.Height, cursor);
            wood.SetPeriod(view.Cell);
            _isArranged = true;
            _isOnScreen = false;
        }

        bool moved = cursor != _cursor;
        _cursor = cursor;
        if (!_isOnScreen)
        {
            DrawAll();
        }
        else
        {
            if (diagram.ChangedCount != 0 || diagram.AllChanged)
            {
                _points.DrawChanged();

                // A cursor that stands outside its point takes its shape from the stones around it.
                if (!moved && _column >= 0 && _points.HasSent && _cursorPainter.Spill > 0 && HasChangedBeside(cursor))
                {
                    EraseCursor(_column, _row);
                }
            }

            if (moved)
            {
                MoveCursor();
            }
        }

        diagram.Drawn();
        if (!moved && !_points.HasSent)
        {
            return false;
        }

        DrawCursor();
        return true;
    }

    /// <summary>Does a slice of the work that makes later drawing quick: a tile, or a part of the board's copy.</summary>
    /// <returns>False if there is none to do now.</returns>
    public bool Prepare(bool keepsCopy)
    {
        // Under a menu the game can be ahead of what was drawn.
        if (!_isArranged || diagram.ChangedCount != 0 || diagram.AllChanged)
        {
            return false;
        }

        return _points.PrepareTile() || (keepsCopy && (_copy ??= new BoardCopy(canvas, view, _points, _margins)).CatchUp());
    }

    /// <summary>Says whether what the last draw sent can have reached a box.</summary>
    public bool MayHaveDrawnIn(Box box) => _onlyLeft < 0 || IsNearRow(box, _onlyLeft) || IsNearRow(box, _row);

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

    private void DrawAll()
    {
        bool hasMoved = Follow();
        if (!hasMoved && !diagram.AllChanged && _copy != null && _copy.Send())
        {
            _points.DrawChanged();
            _points.HasSent = true;
        }
        else
        {
            _copy?.Forget();
            _margins.Draw(view.Area);
            _points.DrawAll();
        }

        _isOnScreen = true;
    }

    private bool HasChangedBeside(int point)
    {
        bool hasChanged = diagram.AllChanged;
        for (int index = diagram.ChangedCount - 1; index >= 0 && !hasChanged; index--)
        {
            hasChanged = diagram.Changed[index] - point is 1 or -1 or (Point.Stride) or (-Point.Stride);
        }

        return hasChanged;
    }

    private bool IsNearRow(Box box, int row) => box.Meets(0, view.Grid.Y + ((row - 1) * view.Cell), view.Area.Width, 3 * view.Cell);

    /// <returns>Whether the view moved.</returns>
    private bool Follow()
    {
        int x = (_cursor - Point.Origin) % Point.Stride;
        int y = (_cursor - Point.Origin) / Point.Stride;
        if (_cursor < Point.Origin || x >= view.BoardWidth || y >= view.BoardHeight)
        {
            _column = -1;
            return false;
        }

        bool moved = (view.Columns < view.BoardWidth || view.Rows < view.BoardHeight) && view.Follow(x, y);
        _column = x - view.FirstColumn;
        _row = y - view.FirstRow;
        return moved;
    }

    private void MoveCursor()
    {
        if (_column >= 0)
        {
            _onlyLeft = _points.HasSent ? -1 : _row;
            EraseCursor(_column, _row);
        }

        if (Follow())
        {
            _onlyLeft = -1;
            _copy?.Forget();
            _margins.DrawCoordinates(view.Area);
            _points.DrawView(false);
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
        if (_column >= 0)
        {
            _cursorPainter.Draw(_cursor, _column, _row);
        }
    }
}
