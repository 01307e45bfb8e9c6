using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The one thread's turns: a command or a slice of background work, then the activities, then the drawing.</summary>
/// <param name="wheel">The bits of the buttons that are notches of a scroll wheel.</param>
internal sealed class MainLoop(Parts parts, IButtons buttons, int wheel)
{
    private const int RestMilliseconds = 20;

    // Buttons and drawing go before background work, but a button that is held must not keep the journal waiting.
    private const int MostTurnsPutOff = 4;

    /// <summary>Null on a device with buttons alone.</summary>
    public KeysAndTouch? KeysAndTouch;

    private readonly SettingsKeeper _settings = new(parts);

    /// <summary>Whether something ran since the last drawing, or that left a part for the next turn.</summary>
    private bool _hasRun;
    private bool _toldOfTables;
    private int _lastButtons;
    private int _turnsPutOff;

    /// <summary>Whether <see cref="Draw"/> has anything to do.</summary>
    public bool IsDrawing => _hasRun || parts.Notices.HasChanged;

    /// <summary>Whether an activity has work to go on with at once.</summary>
    public bool IsActive => parts.Activities.IsBusy || (parts.Shell.Top == null && parts.Activities.Mode is { HasIdleWork: true });

    public void LoadSettings() => _settings.Load();

    /// <returns>The milliseconds that the host may sleep before the next turn.</returns>
    public int Turn()
    {
        Parts p = parts;
        bool hasMore = false;
        try
        {
            int now = p.Clock.Milliseconds;
            hasMore = Act(p, now);
            if (p.Activities.First != null)
            {
                _hasRun |= p.Activities.Tick(now);
                hasMore |= IsActive;
            }
        }
        catch (CardException fault)
        {
            Recover(fault);
        }

        if ((_hasRun || p.Notices.HasChanged) && p.Power.IsOn)
        {
            Draw();
        }

        return hasMore || IsDrawing ? 0 : RestMilliseconds;
    }

    /// <summary>Must precede whatever the player does, by a button or through a host.</summary>
    public void BeginStep(int repeats, bool fromWheel)
    {
        _hasRun = true;
        parts.Shell.Repeats = repeats;
        parts.Shell.FromWheel = fromWheel;
        parts.Notices.GiveWay();
        if (parts.Activities.First is ProblemOffer offer)
        {
            offer.Steps++;
        }
    }

    public void Handle(Command command)
    {
        Shell shell = parts.Shell;
        if (shell.Top == null)
        {
            parts.Board.Handle(command);
        }
        else
        {
            shell.Handle(command);
            shell.RunChosen();
        }
    }

    /// <summary>Takes in those variations of the current fork that a step leaves to later turns, as far as they are indexed.</summary>
    public void TakeInFork()
    {
        try
        {
            if (parts.Session.LookFurther())
            {
                _hasRun = true;
                parts.Presenter.CatchUp();
            }
        }
        catch (CardException fault)
        {
            Recover(fault);
        }
    }

    /// <summary>Does a slice of what the open screen fills in after it is painted.</summary>
    public void Fill()
    {
        try
        {
            parts.Shell.Fill();
            _hasRun |= parts.Shell.HasChanges;
        }
        catch (CardException fault)
        {
            Recover(fault);
        }
    }

    /// <summary>Brings the LCD up to date with all that has happened. It reports a card fault itself.</summary>
    public void Draw()
    {
        Parts p = parts;
        Shell shell = p.Shell;
        bool hasFailed = false;
        try
        {
            if (p.Settings.Values.Version != _settings.Applied)
            {
                _settings.ApplyAndStore();
            }

            if (p.Activities.First != null)
            {
                p.Activities.CatchUp();
            }

            p.Presenter.CatchUp();
            if (p.Notices.HasChanged)
            {
                p.Notices.Publish();
            }

            if (shell.Top != null)
            {
                shell.Draw();
            }
            else
            {
                shell.DrawBoard(p.View);
            }
        }
        catch (CardException fault)
        {
            // The next turn draws the board again, without the text that could not be read.
            Recover(fault);
            p.Presenter.GiveUpText();
            hasFailed = true;
        }

        p.LongWork.End();
        if (!_toldOfTables && p.Charsets.TablesMissing)
        {
            _toldOfTables = true;
            p.Notices.Tell("Some characters cannot be shown, but are kept. Run 'goban card' on a computer to put fonts on the card");
        }

        _hasRun = shell.Top == null && (p.View.IsBusy || hasFailed);
    }

    /// <summary>Tells the player of a card fault. The open menus may need the card, so they close; a field keeps its text.</summary>
    public void Recover(CardException fault)
    {
        _hasRun = true;
        parts.Session.Recover(fault);
        parts.View.ShowComment(null);
        parts.View.Invalidate();
        if (parts.Shell.Top is not TextField)
        {
            parts.Shell.CloseAll();
        }
    }

    /// <returns>Whether more may be waiting to be done.</returns>
    private bool Act(Parts p, int now)
    {
        int down = buttons.Read();
        Screen? top = p.Shell.Top;
        Command command = p.Mapper.Map(down, now, top == null ? InputContext.Board : top.Context);
        bool isChanging = down != _lastButtons;
        _lastButtons = down;
        if (down != 0 || isChanging)
        {
            p.Power.Wake(now);
        }

        if (isChanging && top != null)
        {
            _hasRun |= top.SeeButtons(down);
        }

        if (command != Command.None)
        {
            BeginStep(p.Mapper.Repeats, (down & wheel) != 0);
            Handle(command);
        }
        else if (KeysAndTouch != null && KeysAndTouch.Act(now))
        {
            isChanging = true;
        }
        else if (!isChanging)
        {
            Tick(p, top, now);
        }

        if (isChanging || (IsDrawing && _turnsPutOff++ < MostTurnsPutOff) || !p.Power.IsOn)
        {
            return true;
        }

        if (top != null && !_hasRun && p.Shell.IsFilling && _turnsPutOff++ < MostTurnsPutOff)
        {
            Fill();
            return true;
        }

        _turnsPutOff = 0;
        int version = p.Session.Version;
        bool wasWaiting = p.Session.IsWaitingForCard;
        if (!p.Session.Work())
        {
            _hasRun |= p.Presenter.LearnHints();
            return (top != null && p.Shell.IsFilling) || (down == 0 && !_hasRun && (p.Session.LookAhead() || p.View.Prepare(p.Shell.Font) || p.Shell.Prepare()));
        }

        if (!p.Settings.IsLoaded && !p.Session.IsWaitingForCard)
        {
            _settings.Load();
            p.Activities.Repaint();
        }

        if (wasWaiting && !p.Session.IsWaitingForCard)
        {
            // What ran on the board that stood in ends first, and the card's game then goes on as at power-on.
            p.Activities.CatchUp();
            p.Catalogue.ResumeActivities();
        }

        _hasRun |= p.Session.Version != version;
        return true;
    }

    private void Tick(Parts p, Screen? top, int now)
    {
        if (top != null)
        {
            _hasRun |= top.Tick();
        }
        else if (p.Activities.Mode != null && p.Activities.Mode.StepByItself(now))
        {
            _hasRun = true;
            p.Power.Wake(now);
        }

        if (p.Notices.IsShowing && p.Notices.HasExpired(now))
        {
            p.Notices.Clear();
        }

        _hasRun |= p.Power.Tick(now);
    }
}
