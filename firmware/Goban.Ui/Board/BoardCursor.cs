using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>The cursor on the board, which is both shown and remembered.</summary>
internal sealed class BoardCursor(Session session, BoardScreen view, LabelReader labels)
{
    private readonly Diagram _diagram = session.Game.Diagram;
    private readonly ViewState _remembered = session.View;

    public int At => view.Cursor;

    public void Put(int point) => view.Cursor = _remembered.Cursor = point;

    /// <summary>Takes the cursor to a point at the player's wish, and spells out a long label there.</summary>
    public void MoveTo(int point)
    {
        view.Cursor = _remembered.Cursor = point;
        if ((_diagram.Marks[point] & Diagram.MarkMask) == (int)Mark.Label)
        {
            labels.Read(point, view.PointSize);
        }
    }

    /// <summary>Goes to a point if zooming has left it out of view.</summary>
    public void BringIntoView(int point)
    {
        if (view.Zoom > 0 && !view.IsInView(point))
        {
            Put(point);
        }
    }

    /// <returns>False if the command is not one that moves the cursor.</returns>
    public bool Move(Command command)
    {
        int point = CursorMoves.From(view.Cursor, command, _diagram);
        if (point != Point.None)
        {
            MoveTo(point);
        }

        return point != Point.None;
    }

    /// <summary>Finds the cursor a place in another game: where it was, or else where games usually begin.</summary>
    public void EnterGame()
    {
        Diagram board = _diagram;
        int point = _remembered.Cursor;
        bool hasStars = board.Width >= 7 && board.Height >= 7;
        view.Cursor = point >= Point.Origin && Point.X(point) < board.Width && Point.Y(point) < board.Height ? point
            : hasStars ? Point.At(board.Width - 4, 3)
            : Point.At(board.Width / 2, board.Height / 2);
    }
}
