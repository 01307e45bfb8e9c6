using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Picks up a stone that was played in the wrong place, and puts it down in the right one.</summary>
internal sealed class MoveStoneMode(Session session, BoardCursor cursor, Notices notices) : BoardMode("Move")
{
    private int _picked;

    public override bool Begin()
    {
        notices.Tell("Pick the stone to move");
        return true;
    }

    public override bool Handle(Command command)
    {
        if (command != Command.Play)
        {
            End();
            return false;
        }

        int point = cursor.At;
        if (session.Game.Diagram.Stones[point] != Stone.None || _picked == Point.None)
        {
            Pick(point);
        }
        else if (session.Moves.MoveStone(_picked, point))
        {
            _picked = Point.None;
            End();
        }

        return true;
    }

    public override void Decorate()
    {
        if (_picked != Point.None)
        {
            session.Game.Diagram.SetMark(_picked, Mark.Triangle);
        }
    }

    private void Pick(int point)
    {
        bool canMove = session.Moves.CanMoveStone(point);
        _picked = canMove ? point : Point.None;
        notices.Tell(canMove ? "Now pick its new point" : "Pick a stone that was played as a move");
        Repaint();
    }
}
