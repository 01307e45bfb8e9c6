using Goban.Rules;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Names the cursor's point in the panel. Column and row are drawn apart, since a move changes only one.</summary>
internal sealed class CursorReadout(Canvas canvas, BoardLayout layout, Viewport view, Caption caption)
{
    /// <summary>Stands for a cursor that is hidden.</summary>
    private const int Hidden = -1;

    private readonly Box _box = layout.Cursor;
    private int _column;
    private int _row;
    private int _boardWidth;
    private int _columnWidth;
    private int _rowWidth;
    private int _left;
    private Font _font = layout.Font;

    /// <returns>Whether anything was sent.</returns>
    public bool Draw(int cursor, bool all)
    {
        if (all || _boardWidth != view.BoardWidth)
        {
            Arrange();
            all = true;
        }

        int column = (cursor - Point.Origin) % Point.Stride;
        int row = view.BoardHeight - ((cursor - Point.Origin) / Point.Stride);
        if (cursor < Point.Origin || column >= _boardWidth || row < 1)
        {
            column = row = Hidden;
        }

        bool sends = all || column != _column || row != _row;
        if (all || column != _column)
        {
            _column = column;
            caption.Clear();
            if (column != Hidden)
            {
                caption.AddColumn(column, _boardWidth);
            }

            if (column != Hidden && _boardWidth > Caption.LetteredColumns)
            {
                caption.Add(',');
            }

            Write(_left, _columnWidth, Align.Right);
        }

        if (all || row != _row)
        {
            _row = row;
            _ = row == Hidden ? caption.Clear() : caption.Clear().Add(row);
            Write(_left + _columnWidth, _rowWidth, Align.Left);
        }

        return sends;
    }

    private void Arrange()
    {
        _boardWidth = view.BoardWidth;
        bool isLettered = _boardWidth <= Caption.LetteredColumns;
        _font = isLettered ? layout.Font : canvas.Fonts.Tiny;
        _rowWidth = 2 * _font.Widths['0'];
        _columnWidth = isLettered ? _font.Widths['W'] : _rowWidth + _font.Widths[','];
        _left = _box.X == layout.Tool.X ? _box.X : _box.Right - _columnWidth - _rowWidth;
        canvas.Fill(_box, canvas.Theme.Panel);
    }

    private void Write(int x, int width, Align align) =>
        canvas.Text(_font, caption.Text, 0, caption.Count, x, _box.Y, width, _box.Height, canvas.Theme.Text, canvas.Theme.Panel, align);
}
