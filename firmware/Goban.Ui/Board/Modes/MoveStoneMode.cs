using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Picks up a stone that was played in the wrong place, and puts it down in the right one.</summary>
internal sealed class MoveStoneMode(Desk desk) : BoardMode
{
    private int _picked;

    public override string Label => "Move";

    public static void Start(Desk desk)
    {
        desk.SetMode(new MoveStoneMode(desk));
        desk.Tell("Pick the stone to move");
    }

    public override bool Handle(Command command)
    {
        if (command != Command.Play)
        {
            desk.SetMode(null);
            return false;
        }

        int point = desk.View.Cursor;
        if (desk.Session.Game.Diagram.Stones[point] != Stone.None || _picked == Point.None)
        {
            Pick(point);
        }
        else if (desk.Session.Moves.MoveStone(_picked, point))
        {
            _picked = Point.None;
            desk.SetMode(null);
        }

        return true;
    }

    public override void Decorate()
    {
        if (_picked != Point.None)
        {
            desk.Session.Game.Diagram.SetMark(_picked, Mark.Triangle);
        }
    }

    private void Pick(int point)
    {
        bool canMove = desk.Session.Moves.CanMoveStone(point);
        _picked = canMove ? point : Point.None;
        desk.Tell(canMove ? "Now pick its new point" : "Pick a stone that was played as a move");
        desk.ShowNode();
    }
}
