using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>What a keyboard, a touch screen and a host's mouse do. A device that has none of them has none of this.</summary>
internal sealed class KeysAndTouch(Parts parts, MainLoop loop, IKeyboard? keyboard, ITouchScreen? touch)
{
    // A finger that rests wavers by a pixel or two, and the view may have scrolled under it.
    private const int Waver = 3;

    private bool _isDown;
    private int _x;
    private int _y;

    // The screen and the point or row on which the touch began, and whether lifting the finger still acts on them.
    private Screen? _screen;
    private int _target;
    private bool _isTap;

    public static KeysAndTouch? For(IHost host, Keymap keymap, Parts parts, MainLoop loop) => keymap.HasKeyboard || keymap.HasTouch
        ? new KeysAndTouch(parts, loop, keymap.HasKeyboard ? host as IKeyboard : null, keymap.HasTouch ? host as ITouchScreen : null)
        : null;

    /// <returns>Whether the player did something.</returns>
    public bool Act(int now)
    {
        int key = keyboard == null ? 0 : keyboard.ReadKey();
        bool acted = key != 0 ? Type(key) : touch != null && Feel(touch);
        if (acted)
        {
            parts.Power.Wake(now);
        }

        return acted;
    }

    /// <summary>Does as a tap, except that a pointer is exact: it plays at once, and only on the grid.</summary>
    public void Click(int x, int y)
    {
        _x = x;
        _y = y;
        _screen = parts.Shell.Top;
        _target = TargetAt(_screen, x, y);
        _isTap = _screen != null || _target == Point.None || parts.View.IsOnGrid(x, y);
        if (_isTap)
        {
            Pick(_screen, _target);
            Lift();
        }
    }

    private bool Type(int key)
    {
        Shell shell = parts.Shell;
        Screen? top = shell.Top;
        if (top is DeviceCheck check)
        {
            loop.BeginStep(0, false);
            check.See("key " + (Keys.Typing(key) >= Keys.FirstNamed ? Keys.NameOf(Keys.Typing(key)) : new string((char)key, 1)));
        }

        bool isField = top != null && top.IsField;
        Command command = isField && key > ' ' ? Command.None : parts.Mapper.MapKey(key, top == null ? InputContext.Board : top.Context);
        if (command != Command.None)
        {
            Give(command);
        }
        else if (isField)
        {
            loop.BeginStep(0, false);
            shell.Touch();
            top!.Key(top.WantsCapital && key is >= 'a' and <= 'z' ? key - 'a' + 'A' : key);
            shell.RunChosen();
        }

        return true;
    }

    private bool Feel(ITouchScreen glass)
    {
        bool wasDown = _isDown;
        _isDown = glass.ReadTouch(out int x, out int y);
        if (!_isDown)
        {
            if (wasDown)
            {
                Lift();
            }

            return wasDown;
        }

        Screen? top = parts.Shell.Top;
        if (wasDown && (top != _screen || (x - _x is >= -Waver and <= Waver && y - _y is >= -Waver and <= Waver)))
        {
            return false;
        }

        _x = x;
        _y = y;
        int target = TargetAt(top, x, y);
        if (!wasDown)
        {
            // A point is narrower than a finger, so only a touch on the cursor plays.
            _screen = top;
            _target = target;
            _isTap = top != null || target == Point.None || target == parts.Cursor.At;
        }

        _isTap &= target == _target;
        Pick(top, target);
        return true;
    }

    // The keys on the LCD are all one target, so that a finger can slide to the one that it meant.
    private int TargetAt(Screen? top, int x, int y) => top == null ? parts.View.PointAt(x, y)
        : top is ListScreen list ? list.IndexAt(y)
        : top is TextField { ShownKeyboard: { } keys } && y >= keys.Top ? 0 : -1;

    private void Pick(Screen? top, int target)
    {
        if (top == null && target != Point.None && target != parts.Cursor.At)
        {
            loop.BeginStep(0, false);
            parts.Cursor.MoveTo(target);
        }
        else if (top is ListScreen list && target >= 0)
        {
            loop.BeginStep(0, false);
            list.Selected = target;
            parts.Shell.Touch();
        }
        else if (top is TextField field && target >= 0)
        {
            loop.BeginStep(0, false);
            field.ShownKeyboard!.FocusAt(_x, _y);
            parts.Shell.Touch();
        }
        else if (top is DeviceCheck check)
        {
            loop.BeginStep(0, false);
            check.See("touch " + _x.ToString() + ", " + _y.ToString());
        }
    }

    private void Lift()
    {
        Shell shell = parts.Shell;
        Screen? top = shell.Top;
        Command command = !_isTap || top != _screen ? Command.None
            : top == null ? (_target == Point.None ? Command.Menu : Command.Play)
            : _y < shell.BodyTop && !top.ShowsBoard ? Command.Cancel
            : top is ListScreen or TextField ? (_target >= 0 ? Command.Play : Command.None)
            : top.IsField ? Command.None
            : _y < shell.Canvas.Height / 2 ? Command.Back : Command.Forward;
        _screen = null;
        if (command != Command.None)
        {
            Give(command);
        }
    }

    private void Give(Command command)
    {
        loop.BeginStep(0, false);
        loop.Handle(command);
    }
}
