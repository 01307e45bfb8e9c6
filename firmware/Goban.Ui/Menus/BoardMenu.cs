using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>A menu with items that act on the board, and so close every menu first.</summary>
internal abstract class BoardMenu(Desk desk, string title) : Menu(desk.Shell, title)
{
    protected readonly Desk Desk = desk;

    /// <summary>Adds an item that returns to the board and acts there, in whatever mode has it.</summary>
    public void AddAction(string label, Act act) => AddAction(label, "", act);

    public void AddAction(string label, string value, Act act) => Add(label, value, () =>
    {
        Shell.CloseAll();
        act();
    });

    /// <summary>Adds an item that moves in the game or edits it, which also ends any mode.</summary>
    protected void AddStep(string label, string value, Act act) => Add(label, value, () =>
    {
        LeaveMode();
        act();
    });

    protected void AddStep(string label, Act act) => AddStep(label, "", act);

    /// <summary>Adds an item for a command, beside the gesture that does the same from the board.</summary>
    protected void AddCommand(string label, Command command) => Add(label, Hint(command), () =>
    {
        LeaveMode();
        Desk.Board.Perform(command);
    });

    protected void AddScore() => AddStep("Score", () => ScoreMode.Start(Desk));

    protected void LeaveMode()
    {
        Shell.CloseAll();
        Desk.SetMode(null);
    }

    // A narrow LCD needs its width for the labels.
    private string Hint(Command command) =>
        Shell.Canvas.Width < 200 || Desk.Mapper.InTreeMode ? "" : Desk.Mapper.Gesture(InputContext.Board, command) ?? "";
}
