using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>The running activities, of which at most one is the mode that has the board. It asks each what concerns it.</summary>
internal sealed class Activities(Session session, Settings settings)
{
    private const int UsuallyNumbered = 10;

    /// <summary>The first of those that run, the mode included, or null. <see cref="Activity.Next"/> leads to the others.</summary>
    public Activity? First;

    /// <summary>What has the board, or null.</summary>
    public BoardMode? Mode;

    /// <summary>Grows whenever the current node is painted afresh for a mode or an option.</summary>
    public int Version;

    private enum Trait
    {
        IsBusy,
        KeepsPowerOn,
        KeepsAwake,
        HasLabel,
        HasFigure,
    }

    public bool IsBusy => FirstThat(Trait.IsBusy) != null;

    public bool KeepsPowerOn => FirstThat(Trait.KeepsPowerOn) != null;

    public bool KeepsAwake => FirstThat(Trait.KeepsAwake) != null;

    /// <summary>What the mode, or else another activity, has the panel show in place of the tool; or null.</summary>
    public string? PanelLabel => Mode?.PanelLabel ?? FirstThat(Trait.HasLabel)?.PanelLabel;

    /// <summary>The one whose figures the panel shows, or null. A mode starts after a clock, and so comes before it.</summary>
    public Activity? WithFigures => FirstThat(Trait.HasFigure);

    public Activity? Find(ActivityKind kind)
    {
        Activity? activity = First;
        while (activity != null && activity.Memory.Kind != kind)
        {
            activity = activity.Next;
        }

        return activity;
    }

    /// <returns>Whether the mode or another activity took the command.</returns>
    public bool Handle(Command command)
    {
        bool isTaken = Mode != null && Mode.Handle(command);
        for (Activity? activity = First; activity != null && !isTaken; activity = activity.Next)
        {
            isTaken = activity != Mode && activity.Handle(command);
        }

        return isTaken;
    }

    public bool WasRunning(ActivityKind kind) => new ActivityMemory(session.View.Activities, kind).IsUsed;

    public void Start(ActivityKind kind, Activity activity)
    {
        if (Mode != null && activity is BoardMode && Mode.Memory.Kind != kind && !Mode.YieldsTheBoard())
        {
            return;
        }

        Prepare(kind, activity);
        if (activity.Begin())
        {
            Add(activity);
        }
    }

    public void Resume(ActivityKind kind, Activity activity)
    {
        Prepare(kind, activity);
        activity.Resume(activity.Memory);
        Add(activity);
    }

    public void Stop(Activity activity)
    {
        if (!Remove(activity))
        {
            return;
        }

        activity.Leave();
        activity.Memory.Forget(activity.Tags);
        if (activity == Mode)
        {
            Mode = null;
            Repaint();
        }
    }

    /// <summary>Stops those that belong to the game, and keeps what they stored. They go on as at power-on.</summary>
    public void SetAside()
    {
        for (Activity? activity = First; activity != null; activity = activity.Next)
        {
            if (activity.EndsWithGame)
            {
                activity.Store(activity.Memory);
                Remove(activity);
                activity.Leave();
            }
        }
    }

    public void StopMode()
    {
        if (Mode != null && Mode.YieldsTheBoard())
        {
            Stop(Mode);
        }
    }

    /// <summary>Lets an activity that has itself gone on to another game stay for that one.</summary>
    public void Keep(Activity activity) => activity.GameNumber = session.Game.GamesShown;

    /// <summary>Must precede a menu's edit of the game, or its move in it.</summary>
    public void BeforeEdit(Command command = Command.None)
    {
        for (Activity? activity = First; activity != null; activity = activity.Next)
        {
            if (activity.EndsOnEdit && !activity.Outlasts(command))
            {
                Stop(activity);
            }
        }
    }

    /// <summary>Ends those whose game has gone, and has the others store what they keep.</summary>
    public void CatchUp()
    {
        for (Activity? activity = First; activity != null; activity = activity.Next)
        {
            if (activity.GameNumber != session.Game.GamesShown && activity.EndsWithGame)
            {
                Stop(activity);
            }
            else
            {
                activity.Store(activity.Memory);
            }
        }
    }

    /// <returns>Whether any changed what is shown or stored.</returns>
    public bool Tick(int now)
    {
        bool hasChanged = false;
        for (Activity? activity = First; activity != null; activity = activity.Next)
        {
            hasChanged |= activity.Tick(now);
        }

        return hasChanged;
    }

    public void KeepUp()
    {
        for (Activity? activity = First; activity != null; activity = activity.Next)
        {
            activity.KeepUp();
        }
    }

    public void PowerOff()
    {
        for (Activity? activity = First; activity != null; activity = activity.Next)
        {
            activity.PowerOff();
        }
    }

    /// <summary>Paints the current node's marks afresh, as the mode and the options want them.</summary>
    public void Repaint()
    {
        Version++;
        ChooseMarks();
        session.Game.Ready();
        session.Game.Refresh();
    }

    public void ChooseMarks()
    {
        Markup markup = session.Game.Markup;
        int numbered = Mode == null ? 0 : Mode.NumberedMoves;
        markup.ShowsChildren = settings.IsOn(Setting.ShowChildren) && (Mode == null || !Mode.HidesAnswers);
        markup.NumberedMoves = numbered == 0 && settings.IsOn(Setting.ShowMoveNumbers) ? UsuallyNumbered : numbered;
    }

    private Activity? FirstThat(Trait trait)
    {
        Activity? activity = First;
        while (activity != null && !(trait switch
        {
            Trait.IsBusy => activity.IsBusy,
            Trait.KeepsPowerOn => activity.KeepsPowerOn,
            Trait.KeepsAwake => activity.KeepsAwake,
            Trait.HasLabel => activity.PanelLabel != null,
            _ => activity.FigureOf(Stone.Black) != 0,
        }))
        {
            activity = activity.Next;
        }

        return activity;
    }

    private void Prepare(ActivityKind kind, Activity activity)
    {
        for (Activity? other = First; other != null; other = other.Next)
        {
            if (other.Memory.Kind == kind || (other == Mode && activity is BoardMode))
            {
                Stop(other);
            }
        }

        activity.Owner = this;
        activity.Memory = new ActivityMemory(session.View.Activities, kind);
    }

    private void Add(Activity activity)
    {
        Keep(activity);
        activity.Next = First;
        First = activity;
        if (activity is BoardMode mode)
        {
            Mode = mode;
            Repaint();
        }
    }

    // It keeps its own link, so that a walk of the list can go on from it.
    private bool Remove(Activity activity)
    {
        if (First == activity)
        {
            First = activity.Next;
            return true;
        }

        Activity? before = First;
        while (before != null && before.Next != activity)
        {
            before = before.Next;
        }

        before?.Next = activity.Next;
        return before != null;
    }
}
