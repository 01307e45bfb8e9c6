using Goban.Input;
using Goban.Music;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// The whole Go program. A host hands it the hardware and either calls <see cref="Run"/>, or calls <see cref="Start"/>
/// and then <see cref="Poll"/> from a loop of its own. An instance runs once. Card faults never leave it as exceptions.
/// </summary>
public sealed class GobanPlugin
{
    private const string Tutorial = CardPath.Games + "/tutorial.sgf";
    private const int RestMilliseconds = 20;

    // Buttons and drawing go before background work, but a button that is held must not keep the journal waiting.
    private const int MostTurnsPutOff = 4;

    private readonly Desk _desk;
    private readonly IButtons _buttons;
    private readonly int _wheel;
    private RemoteControl? _remote;
    private int _lastButtons;
    private int _turnsPutOff;

    /// <param name="keymap">Describes the host's LCD and buttons.</param>
    public GobanPlugin(IHost host, Keymap keymap)
    {
        _desk = new Desk(host, keymap);
        _buttons = host.Buttons;
        _wheel = keymap.WheelMask;
    }

    /// <summary>Raised for everything that the player is told.</summary>
    public event NoticeHandler? Noticed
    {
        add => _desk.Notices.Noticed += value;
        remove => _desk.Notices.Noticed -= value;
    }

    /// <summary>True from <see cref="Start"/> until Quit or power-off.</summary>
    public bool IsRunning => _desk.Power.IsOn;

    /// <summary>Whether <see cref="Poll"/> has work to do that waits neither for a button nor for the clock.</summary>
    public bool IsBusy => IsRunning && (_desk.Session.IsBusy || _desk.IsDrawing);

    /// <summary>Operates the screens without the buttons.</summary>
    public RemoteControl Remote => _remote ??= new RemoteControl(_desk);

    /// <summary>Runs until the player quits or the device switches off.</summary>
    /// <param name="path">A file on the card to open, or null to go on with the last game.</param>
    public void Run(string? path = null)
    {
        Start(path);
        while (IsRunning)
        {
            int rest = Poll();
            if (rest > 0)
            {
                _desk.Clock.Sleep(rest);
            }
        }
    }

    /// <summary>Resumes the last game and shows the board.</summary>
    /// <param name="path">A file on the card to open instead, or null.</param>
    public void Start(string? path = null)
    {
        Desk desk = _desk;
        LoadPreferences();
        desk.Session.Resume();
        try
        {
            desk.Presenter.Sync();
            if (path != null && !CardPath.Same(path, desk.Session.Path))
            {
                desk.Files.Open(path);
            }

            StudyMemory.Resume(desk);
            if (desk.Session.IsFirstStart)
            {
                Welcome(path == null);
            }
        }
        catch (CardException fault)
        {
            desk.Recover(fault);
        }

        // The button that woke the device may still be down.
        desk.Mapper.Ignore(_buttons.Read());
        desk.Power.SwitchOn();
        desk.Draw();
    }

    /// <summary>Takes one turn of the loop: a command or a short slice of background work, and then the drawing.</summary>
    /// <returns>The milliseconds that the host may sleep before the next.</returns>
    public int Poll()
    {
        Desk desk = _desk;
        if (!desk.Power.IsOn)
        {
            return 0;
        }

        bool hasMore = false;
        try
        {
            hasMore = Turn(desk);
        }
        catch (CardException fault)
        {
            desk.Recover(fault);
        }

        if (desk.IsDrawing && desk.Power.IsOn)
        {
            desk.Draw();
        }

        if (desk.Music.State == PlayState.Playing)
        {
            desk.Tell(desk.Music.Pump());
            hasMore |= desk.Music.IsBehind;
        }

        return hasMore || desk.IsDrawing ? 0 : RestMilliseconds;
    }

    /// <summary>Saves unsaved changes to the default file, closes every file and ends, even if the card fails.</summary>
    public void Quit()
    {
        if (IsRunning)
        {
            _desk.Power.Quit(true);
        }
    }

    /// <returns>Whether more may be waiting to be done.</returns>
    private bool Turn(Desk desk)
    {
        int now = desk.Clock.Milliseconds;
        int buttons = _buttons.Read();
        Shell shell = desk.Shell;
        Screen? top = shell.Top;
        Command command = desk.Mapper.Map(buttons, now, top == null ? InputContext.Board : top.Context);
        bool isChanging = buttons != _lastButtons;
        _lastButtons = buttons;
        if (buttons != 0 || isChanging)
        {
            desk.Power.Wake(now);
        }

        if (command != Command.None)
        {
            shell.Repeats = desk.Mapper.Repeats;
            shell.FromWheel = (buttons & _wheel) != 0;
            desk.BeginStep();
            desk.Handle(command);
        }
        else if (!isChanging)
        {
            Tick(desk, top, now);
        }

        if (isChanging || (desk.IsDrawing && _turnsPutOff++ < MostTurnsPutOff) || !desk.Power.IsOn)
        {
            return true;
        }

        _turnsPutOff = 0;
        if (!desk.Session.Work())
        {
            return false;
        }

        if (!desk.Settings.IsLoaded && !desk.Session.IsWaitingForCard)
        {
            LoadPreferences();
        }

        if (desk.Session.HasNews)
        {
            desk.IsDrawing = desk.Presenter.HasNewStatus = true;
        }

        return true;
    }

    private static void Tick(Desk desk, Screen? top, int now)
    {
        if (top != null)
        {
            desk.IsDrawing |= top.Tick();
        }
        else
        {
            desk.Mode?.Tick(now);
        }

        if (desk.Notices.IsShowing && desk.Notices.HasExpired(now))
        {
            desk.Notices.Clear();
            desk.IsDrawing = true;
        }

        desk.Power.Tick(now);
    }

    private void LoadPreferences()
    {
        try
        {
            _desk.Tell(_desk.Settings.Load());
            _desk.Tell(_desk.Mapper.LoadOverrides(_desk.Card));
        }
        catch (CardException)
        {
            // The defaults apply. Resuming meets the same fault, and tells the player.
        }

        _desk.ApplySettings();
        _desk.View.Zoom = _desk.Settings.Zoom;
    }

    private void Welcome(bool offersTutorial)
    {
        string gesture = _desk.Mapper.Gesture(InputContext.Board, Command.Menu) ?? "";
        _desk.Tell("For the menu, " + (gesture.StartsWith("Long ") ? "hold " + gesture.Substring(5) : "press " + gesture) + "."
            + (offersTutorial && _desk.Card.Exists(Tutorial) ? "\nTo learn, open tutorial.sgf." : ""));
    }
}
