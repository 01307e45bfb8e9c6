using Goban.Input;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// The whole Go program. A host hands it the hardware and either calls <see cref="Run"/>, or calls <see cref="Start"/>
/// and then <see cref="Poll"/> from a loop of its own. An instance runs once. Card faults never leave it as exceptions.
/// </summary>
public sealed class GobanPlugin
{
    private readonly Parts _parts;
    private readonly MainLoop _loop;
    private readonly IButtons _buttons;
    private RemoteControl? _remote;

    /// <param name="keymap">Describes the host's LCD and buttons.</param>
    public GobanPlugin(IHost host, Keymap keymap)
    {
        _parts = new Parts(host, keymap);
        _buttons = host.Buttons;
        _loop = new MainLoop(_parts, _buttons, keymap.WheelMask);
        _loop.KeysAndTouch = KeysAndTouch.For(host, keymap, _parts, _loop);
    }

    /// <summary>Raised for everything that the player is told.</summary>
    public event NoticeHandler? Noticed
    {
        add => _parts.Notices.Noticed += value;
        remove => _parts.Notices.Noticed -= value;
    }

    /// <summary>True from <see cref="Start"/> until Quit or power-off.</summary>
    public bool IsRunning => _parts.Power.IsOn;

    /// <summary>Whether <see cref="Poll"/> has work to do that waits neither for a button nor for the clock.</summary>
    public bool IsBusy => IsRunning && (_parts.Session.IsBusy || _loop.IsActive || _loop.IsDrawing || _parts.Presenter.LacksHints || _parts.Shell.IsFilling);

    /// <summary>Operates the screens without the buttons.</summary>
    public RemoteControl Remote => _remote ??= new RemoteControl(_parts, _loop);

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
                _parts.Clock.Sleep(rest);
            }
        }
    }

    /// <summary>Resumes the last game and shows the board.</summary>
    /// <param name="path">A file on the card to open instead, or null.</param>
    public void Start(string? path = null)
    {
        Parts parts = _parts;
        _loop.LoadSettings();
        parts.Session.Resume();
        try
        {
            if (path != null && !CardPath.Same(path, parts.Session.Path))
            {
                parts.Files.Open(path);
            }

            parts.Catalogue.ResumeActivities();
            if (parts.Session.IsFirstStart)
            {
                Welcome(path == null);
            }
        }
        catch (CardException fault)
        {
            _loop.Recover(fault);
        }

        // The button that woke the device may still be down.
        parts.Mapper.Ignore(_buttons.Read());
        parts.Power.SwitchOn();
        _loop.Draw();
    }

    /// <summary>Takes one turn of the loop: a command or a short slice of background work, and then the drawing.</summary>
    /// <returns>The milliseconds that the host may sleep before the next.</returns>
    public int Poll() => _parts.Power.IsOn ? _loop.Turn() : 0;

    /// <summary>Saves unsaved changes to the default file, closes every file and ends, even if the card fails.</summary>
    public void Quit()
    {
        if (IsRunning)
        {
            _parts.Power.Quit(true);
        }
    }

    private void Welcome(bool offersTutorial)
    {
        string gesture = _parts.Mapper.Gesture(InputContext.Board, Command.Menu) ?? "";
        _parts.Tell("For the menu, " + (gesture.StartsWith("Long ") ? "hold " + gesture.Substring(5) : "press " + gesture) + "."
            + (offersTutorial && _parts.Card.Exists(Tutorial.Path) ? "\nTo learn, open tutorial.sgf." : ""));
    }
}
