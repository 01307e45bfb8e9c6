using Goban.Input;

namespace Goban.Ui;

/// <summary>Sends each command on the board to whoever carries it out: the cursor, a menu, the mode or the game.</summary>
internal sealed class BoardControl(BoardCursor cursor, GameCommands commands, Activities activities, ButtonMapper mapper, Notices notices, ICatalogue catalogue)
{
    public void Handle(Command command)
    {
        if (cursor.Move(command))
        {
            return;
        }

        switch (command)
        {
            case Command.Cancel:
                break;
            case Command.Menu:
                catalogue.Open(Page.MainMenu);
                break;
            case Command.Context:
                catalogue.Open(Page.ContextMenu);
                break;
            case Command.ZoomIn or Command.ZoomOut:
                catalogue.Zoom(command == Command.ZoomIn ? 1 : -1);
                break;
            case Command.SwitchTreeMode:
                notices.Tell(mapper.InTreeMode ? "Tree mode" : "Board mode");
                break;
            default:
                Perform(command);
                break;
        }
    }

    /// <summary>Carries out a command that moves in the game or edits it, unless an activity takes it.</summary>
    public void Perform(Command command)
    {
        if (activities.First == null || !activities.Handle(command))
        {
            commands.Perform(command);
        }
    }

    /// <summary>Returns the gesture that gives a command on the board, or an empty string.</summary>
    public string GestureOf(Command command) => mapper.InTreeMode ? "" : mapper.Gesture(InputContext.Board, command) ?? "";
}
