using Goban.Game;
using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>A menu with items that act on the board, and so close every menu first.</summary>
internal abstract class BoardMenu(Shell shell, string title, Activities activities) : Menu(shell, title)
{
    protected readonly Activities Activities = activities;

    /// <summary>Null unless the menu opens on the item last used.</summary>
    protected MenuMemory? Memory;

    private int _place;

    /// <summary>Whether an item that fits the moment heads the menu, and is to be selected whatever was used last.</summary>
    protected bool HasUrgentItem { get; set; }

    /// <summary>Has the menu open on the item that was last chosen in it, and note the next.</summary>
    /// <param name="place">One of the constants of <see cref="MenuMemory"/>.</param>
    public virtual BoardMenu Remember(MenuMemory memory, int place)
    {
        Memory = memory;
        _place = place;
        if (memory.Chosen[place] != "" && Count > 0 && !HasUrgentItem)
        {
            StartOn(memory.Chosen[place]);
        }

        return this;
    }

    public override void Choose(int index)
    {
        Memory?.Chosen[_place] = RowAt(index).Label;
        base.Choose(index);
    }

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
        if (Memory != null && command is not (Command.Start or Command.End or Command.MainLine or Command.Autoplay or Command.Pass))
        {
            Memory.Chosen[MenuMemory.Main] = label;
            Memory.Again = command;
        }

        Shell.CloseAll();
        Activities.BeforeEdit(command);
        board.Perform(command);
    });

    protected void AddCounting(ICatalogue catalogue)
    {
        AddMode("Auto Score", ActivityKind.AutoScore, catalogue);
        AddMode("Score", ActivityKind.Score, catalogue);
    }

    /// <summary>Adds what heads a menu at the end of a game: a rematch against the computer, or the count after two passes. Problem Mode does, while it is offered.</summary>
    protected void AddEnding(CurrentNode here, ICatalogue catalogue)
    {
        if (Activities.Find(ActivityKind.Match) is Match { IsOver: true } match)
        {
            Terms terms = match.Rematch;
            terms.Time = (Activities.Find(ActivityKind.Clock) as GameClock)?.Control;
            HasUrgentItem = true;
            AddStep("Rematch", terms.Summary, () => catalogue.StartMatch(terms));
        }

        if (Activities.Find(ActivityKind.ProblemOffer) != null)
        {
            HasUrgentItem = true;
            AddMode("Problem Mode", ActivityKind.Problem, catalogue);
        }

        if (here.EndsInTwoPasses)
        {
            HasUrgentItem = true;
            AddCounting(catalogue);
        }
    }

    /// <summary>Adds the items of the game's clock, while it has one.</summary>
    protected void AddClock(ICatalogue catalogue)
    {
        if (Activities.Find(ActivityKind.Clock) is GameClock { IsOver: false } clock)
        {
            bool isRunning = clock.IsRunning;
            AddAction(ClockLabel(isRunning), () =>
            {
                clock.Run(!isRunning);
                Memory?.Chosen[_place] = ClockLabel(!isRunning);
            });
            if (Activities.Find(ActivityKind.Match) == null)
            {
                AddAction(ClockFace.Label, () => catalogue.Open(Page.ClockFace));
            }
        }
    }

    protected void CloseForEdit()
    {
        Shell.CloseAll();
        Activities.BeforeEdit();
    }

    private static string ClockLabel(bool isRunning) => isRunning ? "Pause Clock" : "Resume Clock";
}
