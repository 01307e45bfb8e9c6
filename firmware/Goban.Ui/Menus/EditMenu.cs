using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class EditMenu(Shell shell, Activities activities, BoardControl board, Session session, ICatalogue catalogue)
    : BoardMenu(shell, "Edit", activities)
{
    private Stone ToPlay => session.Game.Position.ToPlay;

    protected override void Build()
    {
        AddCommand("Undo", Command.Undo, board);
        AddCommand("Redo", Command.Redo, board);

        // Tried moves are the variation that the player sees. By the time that these act, the mode has ended.
        var tried = session.Game.Position.Tried > 0 ? Activities.Mode as TryMode : null;
        AddStep("Delete Variation", () => Confirm(tried != null || session.Moves.DeleteVariation(), tried != null ? "The tried moves are dropped" : "Deleted; Undo restores it"));
        AddStep("Make Main Line", () =>
        {
            tried?.Keep();
            Confirm(session.Moves.MakeMainLine(), "This is now the main line");
        });
        AddMode("Move Stone", ActivityKind.MoveStone, catalogue);
        AddMode("Insert Moves", ActivityKind.Insert, catalogue);
        AddStep("Who Plays Next", Colours.Name(ToPlay), SwitchTurn);
    }

    private void SwitchTurn() =>
        Confirm(session.Setup.SetTurn(ToPlay == Stone.Black ? Stone.White : Stone.Black), Colours.Name(ToPlay) + " to play");

    private void Confirm(bool isDone, string notice)
    {
        if (isDone)
        {
            Shell.Tell(notice);
        }
    }
}
