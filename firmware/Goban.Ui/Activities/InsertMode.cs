using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Plays moves before those that follow the current node, until the player moves on.</summary>
internal sealed class InsertMode(Session session, BoardCursor cursor, Notices notices) : BoardMode("Insert")
{
    public override bool Begin()
    {
        notices.Tell("Play the missing moves, then step on to finish");
        return true;
    }

    public override bool Handle(Command command)
    {
        if (command is Command.Play or Command.Pass)
        {
            session.Moves.Insert(command == Command.Play ? cursor.At : Point.Pass);
            return true;
        }

        if (command is not (Command.Undo or Command.Redo or Command.ReadComment))
        {
            End();
        }

        return false;
    }

    public override void AddItems(BoardMenu menu) => menu.AddAction("Insert a Pass", () => Handle(Command.Pass));
}
