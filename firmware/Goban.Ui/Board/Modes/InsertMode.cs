using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Plays moves before those that follow the current node, until the player moves on.</summary>
internal sealed class InsertMode(Desk desk) : BoardMode
{
    public override string Label => "Insert";

    public static void Start(Desk desk)
    {
        desk.SetMode(new InsertMode(desk));
        desk.Tell("Play the missing moves, then step on to finish");
    }

    public override bool Handle(Command command)
    {
        if (command is Command.Play or Command.Pass)
        {
            desk.Session.Moves.Insert(command == Command.Play ? desk.View.Cursor : Point.Pass);
            return true;
        }

        if (command is not (Command.Undo or Command.Redo or Command.ReadComment))
        {
            desk.SetMode(null);
        }

        return false;
    }

    public override void AddItems(BoardMenu menu) => menu.AddAction("Insert a Pass", () => Handle(Command.Pass));
}
