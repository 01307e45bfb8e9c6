using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

internal sealed class EditMenu(Desk desk) : BoardMenu(desk, "Edit")
{
    private Stone ToPlay => Desk.Session.Game.Position.ToPlay;

    protected override void Build()
    {
        AddCommand("Undo", Command.Undo);
        AddCommand("Redo", Command.Redo);
        AddStep("Delete Variation", () => Confirm(Desk.Session.Moves.DeleteVariation(), "Deleted; Undo restores it"));
        AddStep("Make Main Line", () => Confirm(Desk.Session.Moves.MakeMainLine(), "This is now the main line"));
        AddStep("Move Stone", () => MoveStoneMode.Start(Desk));
        AddStep("Insert Moves", () => InsertMode.Start(Desk));
        AddStep("Who Plays Next", Colours.Name(ToPlay), SwitchTurn);
    }

    private void SwitchTurn() =>
        Confirm(Desk.Session.Setup.SetTurn(ToPlay == Stone.Black ? Stone.White : Stone.Black), Colours.Name(ToPlay) + " to play");

    private void Confirm(bool isDone, string notice) => Desk.Tell(isDone ? notice : null);
}
