using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// Lets a host do what a player does, through the same screens. Each step counts as activity and is drawn, and none does
/// background work. A step returns null when it was carried out, and otherwise why it could not be; what the plugin
/// itself refuses, such as an illegal move, is a notice.
/// </summary>
public sealed class RemoteControl
{
    private readonly Parts _parts;
    private readonly MainLoop _loop;

    internal RemoteControl(Parts parts, MainLoop loop)
    {
        _parts = parts;
        _loop = loop;
    }

    private delegate string? Step();

    /// <summary>Whether a field is open, so that a real keyboard's characters should go to <see cref="Key"/>.</summary>
    public bool IsTyping => _parts.Power.IsOn && Top != null && Top.IsField;

    private Screen? Top => _parts.Shell.Top;

    /// <summary>Carries out an action of the keymaps, such as <c>next-variation</c>, on the open screen.</summary>
    /// <remarks><c>menu</c> and <c>context</c> open their menu from any screen. In the file browser, <c>context</c> opens the menu of the selected file.</remarks>
    public string? Do(string action) => Run(() =>
    {
        Command command = Commands.Parse(action);
        if (command is Command.None or Command.SwitchTreeMode)
        {
            return "there is no action '" + action + "'";
        }

        if (command == Command.Menu || (command == Command.Context && Top is not { HasContextMenu: true }))
        {
            LeaveScreens();
        }

        _loop.Handle(command);
        return null;
    });

    /// <summary>Puts the cursor on an SGF point such as <c>pd</c>.</summary>
    public string? Cursor(string point) => Run(() =>
    {
        Diagram board = _parts.Session.Game.Diagram;
        int x = point.Length == 2 ? Grammar.Coordinate(point[0]) : -1;
        int y = point.Length == 2 ? Grammar.Coordinate(point[1]) : -1;
        if (x < 0 || y < 0 || x >= board.Width || y >= board.Height)
        {
            return "'" + point + "' is not a point of this board";
        }

        _parts.Cursor.MoveTo(Point.At(x, y));
        return null;
    });

    /// <summary>Clicks on a pixel of the LCD: plays on a point, chooses a row or a key, opens the menu from the panel, or leaves a screen by its title.</summary>
    public string? Click(int x, int y) => Run(() =>
    {
        if (x < 0 || y < 0 || x >= _parts.Shell.Canvas.Width || y >= _parts.Shell.Canvas.Height)
        {
            return "that is not a pixel of the LCD";
        }

        new KeysAndTouch(_parts, _loop, null, null).Click(x, y);
        return null;
    });

    /// <summary>Chooses an item of the open menu by its label, without regard to case or a closing question mark.</summary>
    public string? Choose(string label) => Run(() => Reach(label, true));

    /// <summary>Moves the open menu's selection to an item that is named as for <see cref="Choose"/>, without choosing it.</summary>
    public string? Select(string label) => Run(() => Reach(label, false));

    /// <summary>Replaces the contents of the open field, and accepts.</summary>
    public string? Type(string text) => Run(() =>
    {
        if (!IsTyping)
        {
            return "no field is open to type in";
        }

        Top!.Submit(text);
        return null;
    });

    /// <summary>Types one character in the open field. Backspace erases, line feed accepts, return breaks the line and escape cancels.</summary>
    public void Key(int codePoint) => Run(() =>
    {
        if (IsTyping)
        {
            _parts.Shell.Touch();
            Top!.Key(codePoint);
            _parts.Shell.RunChosen();
        }

        return null;
    });

    /// <summary>Opens a file or a folder of games on the card, as the file browser would.</summary>
    public string? Open(string path) => Run(() =>
    {
        LeaveScreens();
        string full = "/" + path.Trim(['/']);
        if (!FolderListing.IsGame(full) && !_parts.Card.Exists(full) && new FolderListing(_parts.Card, full).Count > 0)
        {
            _parts.Shell.Push(new FileBrowser(_parts.Shell, _parts.Card, _parts.Files, full, null));
        }
        else
        {
            _parts.Files.Open(full);
        }

        return null;
    });

    /// <summary>Shows the host's own notice.</summary>
    public void Notify(string text) => Run(() =>
    {
        _parts.Tell(text);
        return null;
    });

    /// <summary>Draws now what the plugin had left for later turns, as before taking a picture of the LCD.</summary>
    public void FinishDrawing()
    {
        _loop.TakeInFork();
        while (_parts.Power.IsOn && _parts.Presenter.LearnHints())
        {
            _loop.Draw();
        }

        // A card that keeps failing keeps the drawing unfinished, so this does not wait for ever.
        for (int drawn = 0; drawn < 100 && _parts.Power.IsOn && (_loop.IsDrawing || _parts.Shell.IsFilling);)
        {
            if (_loop.IsDrawing)
            {
                _loop.Draw();
                drawn++;
            }
            else
            {
                _loop.Fill();
                drawn = 0;
            }
        }
    }

    /// <summary>Returns the bindings in force on the open screen.</summary>
    public Binding[] Bindings() =>
        _parts.Mapper.Bindings(Top != null ? Top.Context : _parts.Mapper.InTreeMode ? InputContext.Tree : InputContext.Board);

    /// <summary>Describes the game and the open screen. It may read the card, but does no background work.</summary>
    public Snapshot Snapshot()
    {
        _loop.TakeInFork();
        return new Snapshot(_parts);
    }

    private string? Reach(string label, bool chooses)
    {
        if (Top is not ListScreen list)
        {
            return "no menu is open to " + (chooses ? "choose" : "select") + " '" + label + "' from";
        }

        int index = list.Find(label);
        if (index < 0)
        {
            return "there is no item '" + label + "' in " + list.Title;
        }

        if (chooses)
        {
            list.Choose(index);
            _parts.Shell.RunChosen();
        }
        else
        {
            list.Selected = index;
            _parts.Shell.Touch();
        }

        return null;
    }

    // Each screen is cancelled in turn, so that a preview is put back.
    private void LeaveScreens()
    {
        while (Top != null)
        {
            Top.Cancel();
        }

        _parts.Notices.Clear();
    }

    private string? Run(Step step)
    {
        if (!_parts.Power.IsOn)
        {
            return "the device is off";
        }

        string? failure = null;
        _parts.Power.Wake(_parts.Clock.Milliseconds);
        _loop.BeginStep(0, false);
        try
        {
            failure = step();
        }
        catch (CardException fault)
        {
            _loop.Recover(fault);
        }

        FinishDrawing();
        return failure;
    }
}
