using Goban.Drawing;
using Goban.Game;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>The part of the board that a problem is about: the stones that hang together around its first move.</summary>
internal sealed class ProblemArea
{
    /// <summary>A stone or an edge this near to the area is part of it.</summary>
    private const int Reach = 3;

    private readonly Diagram _board;
    private int _left;
    private int _top;
    private int _right = -1;
    private int _bottom = -1;

    /// <param name="firstMove">Anything but a point of the board takes in every stone.</param>
    public ProblemArea(Diagram board, int firstMove)
    {
        _board = board;
        _left = board.Width;
        _top = board.Height;
        if (firstMove > Point.Pass)
        {
            Include(Point.X(firstMove), Point.Y(firstMove));
        }

        // A move far from every stone must not be given away by the view.
        if (firstMove <= Point.Pass || !Grow(Reach))
        {
            Grow(2 * Point.MaxSide);
        }

        while (Grow(Reach))
        {
            // Each stone that joins may bring others within reach.
        }
    }

    public int Middle => _right < 0 ? Point.At(_board.Width / 2, _board.Height / 2) : Point.At((_left + _right) / 2, (_top + _bottom) / 2);

    public void Show(BoardScreen view)
    {
        if (_right < 0)
        {
            view.ZoomToBoard();
        }
        else
        {
            view.ZoomTo(Near(_left), Near(_top), Far(_right, _board.Width), Far(_bottom, _board.Height));
        }
    }

    private static int Near(int line) => line <= Reach ? 0 : line;

    private static int Far(int line, int lines) => line >= lines - 1 - Reach ? lines - 1 : line;

    /// <summary>Takes in the stones within reach, and says whether that widened the area.</summary>
    private bool Grow(int reach)
    {
        int size = _right - _left + _bottom - _top;
        for (int y = 0; y < _board.Height; y++)
        {
            for (int x = 0, row = Point.At(0, y); x < _board.Width && y >= _top - reach && y <= _bottom + reach; x++)
            {
                if (_board.Stones[row + x] != Stone.None && x >= _left - reach && x <= _right + reach)
                {
                    Include(x, y);
                }
            }
        }

        return _right - _left + _bottom - _top != size;
    }

    private void Include(int x, int y)
    {
        _left = x < _left ? x : _left;
        _right = x > _right ? x : _right;
        _top = y < _top ? y : _top;
        _bottom = y > _bottom ? y : _bottom;
    }
}
