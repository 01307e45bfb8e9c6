using Goban.Game;
using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>A menu with items that act on the board, and so close every menu first.</summary>
internal abstract class BoardMenu(Shell shell, string title, Activities activities) : Menu(shell, title)
{
    protected readonly Activities Activities = activities;

    /// <summary>Adds an item that returns to the board and acts there, in whatever mode has it.</summary>
    public void AddAction(string label, Act act) => AddAction(label, "", act);

    public void AddAction(string label, string value, Act act) => Add(label, value, () =>
    {
        Shell.CloseAll();
        act();
    });

    /// <summary>Adds an item that moves in the game or edits it, which also ends the activities that cannot bear that.</summary>
    protected void AddStep(string label, string value, Act act) => Add(label, value, () =>
    {
        CloseForEdit();
        act();
    });

    protected void AddStep(string label, Act act) => AddStep(label, "", act);

    protected void AddMode(string label, ActivityKind kind, ICatalogue catalogue) => AddStep(label, () => catalogue.Start(kind));

    /// <summary>Adds an item for a command, beside the gesture that does the same from the board. A narrow LCD needs its width for the labels.</summary>
    protected void AddCommand(string label, Command command, BoardControl board) => Add(label, Shell.Canvas.Width < 200 ? "" : board.GestureOf(command), () =>
    {
        CloseForEdit();
        board.Perform(command);
    });

    protected void AddCounting(ICatalogue catalogue)
    {
        AddMode("Auto Score", ActivityKind.AutoScore, catalogue);
        AddMode("Score", ActivityKind.Score, catalogue);
    }

    /// <summary>Adds what heads a menu at the end of a game: a rematch against the computer, or the count after two passes.</summary>
    protected void AddEnding(CurrentNode here, ICatalogue catalogue)
    {
        if (Activities.Find(ActivityKind.Match) is Match { IsOver: true } match)
        {
            Terms terms = match.Rematch;
            AddStep("Rematch", terms.Summary, () => catalogue.StartMatch(terms));
        }

        if (here.EndsInTwoPasses)
        {
            AddCounting(catalogue);
        }
    }

    protected void CloseForEdit()
    {
        Shell.CloseAll();
        Activities.BeforeEdit();
    }
}
