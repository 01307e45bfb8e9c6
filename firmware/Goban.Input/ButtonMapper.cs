using Goban.Platform;

namespace Goban.Input;

/// <summary>Turns readings of the buttons into commands: short and long presses, accelerating repeats and chords.</summary>
/// <remarks>
/// A button acts as it goes down, unless it also has a long press or starts a chord: then it acts as it comes up, if
/// neither happened. A press belongs to the context in which it began.
/// </remarks>
internal sealed class ButtonMapper(Keymap keymap)
{
    private const int FirstRepeat = 300;
    private const int SlowestRepeat = 130;
    private const int FastestRepeat = 40;
    private const int RepeatGain = 15;

    private readonly int _wheel = keymap.WheelMask;
    private RuleTable _table = keymap.Rules;
    private int _down;

    // The press that is still being followed: its buttons (0 for none), its rules, and when it next acts.
    private int _active;
    private int _shortRule;
    private int _longRule;
    private bool _waitsForRelease;
    private int _due;
    private InputContext _context;

    /// <summary>The board takes its bindings from <see cref="InputContext.Tree"/>.</summary>
    public bool InTreeMode;

    /// <summary>Set while the screen over the board has no context menu.</summary>
    public bool IgnoresContext;

    /// <summary>How many times the last command had come before, in the same press.</summary>
    public int Repeats;

    public Keymap Keymap => keymap;

    /// <summary>Takes one reading. Of buttons that go down together, one acts now and the others on later readings.</summary>
    /// <param name="context">The screen's context: never <see cref="InputContext.Tree"/>, which is chosen here.</param>
    public Command Map(int buttons, int now, InputContext context)
    {
        if ((buttons | _down) == 0)
        {
            return Command.None;
        }

        if (context == InputContext.Board && InTreeMode)
        {
            context = InputContext.Tree;
        }

        int rule = _active == 0 ? 0 : Follow(buttons, now, context);
        _down &= buttons;
        if (rule == 0 && buttons != _down)
        {
            rule = Press(buttons, now, context);
        }

        var command = (Command)(rule & Rule.CommandMask);
        return command == Command.SwitchTreeMode ? SwitchMode() : command;
    }

    /// <summary>Takes a character from a keyboard, whose keys have only short presses.</summary>
    public Command MapKey(int codePoint, InputContext context)
    {
        int key = Keys.Typing(codePoint);
        _active = 0;
        Choose(key < 0 ? Keys.End : key, 0, Rule.In(context == InputContext.Board && InTreeMode ? InputContext.Tree : context));
        Command command = Rule.CommandOf(_shortRule);
        return command == Command.SwitchTreeMode ? SwitchMode() : command;
    }

    /// <summary>Makes the buttons that are down do nothing more until they are pressed anew.</summary>
    public void Ignore(int buttons)
    {
        _down = buttons & ~_wheel;
        _active = 0;
    }

    /// <summary>Applies the player's <c>/sgf/keymap.cfg</c>, if the card has one.</summary>
    /// <returns>What to tell the player about the lines that were left out, or null.</returns>
    public string? LoadOverrides(Card card)
    {
        var overrides = new Overrides(keymap);
        _table = overrides.Load(card);
        return overrides.Report;
    }

    /// <summary>Returns the bindings now in force in a context, in the order of their commands.</summary>
    public Binding[] Bindings(InputContext context) => keymap.Bindings(context, _table);

    /// <returns>The easiest gesture for a command, such as "Long Select", or null if it has none.</returns>
    public string? Gesture(InputContext context, Command command)
    {
        int rule = _table.Find(context, command);
        return rule == 0 ? null : new Binding(keymap, context, rule).Gesture;
    }

    // Tree mode is not entered where no gesture would leave it.
    private Command SwitchMode()
    {
        if (!InTreeMode && _table.Find(InputContext.Tree, Command.SwitchTreeMode) == 0)
        {
            return Command.None;
        }

        InTreeMode = !InTreeMode;
        return Command.SwitchTreeMode;
    }

    private int Follow(int buttons, int now, InputContext context)
    {
        if ((buttons & _active) != _active || context != _context)
        {
            _active = 0;
            return _waitsForRelease && context == _context ? _shortRule : 0;
        }

        if (now - _due < 0 || buttons != _down)
        {
            return 0;
        }

        if (_waitsForRelease)
        {
            _active = _longRule == 0 ? _active : 0;
            return _longRule;
        }

        int interval = SlowestRepeat - (RepeatGain * Repeats++);
        _due = now + (interval < FastestRepeat ? FastestRepeat : interval);
        return _shortRule;
    }

    private int Press(int buttons, int now, InputContext context)
    {
        int modifiers = _table.Modifiers[(int)context];
        int fresh = buttons & ~_down;
        int candidates = (fresh & ~modifiers) != 0 ? fresh & ~modifiers : fresh;
        int button = 0;
        while ((candidates & (1 << button)) == 0)
        {
            button++;
        }

        int bit = 1 << button;
        int waiting = _active != 0 && _waitsForRelease ? _shortRule : 0;
        int held = Choose(button, buttons & ~bit, 1 << (Rule.ContextShift + (int)context));
        if (waiting != 0 && held == 0)
        {
            // A quick thumb has rolled on to the next button before letting go of the last, which acts first.
            _active = 0;
            return waiting;
        }

        if (context >= InputContext.Menu && Rule.CommandOf(_longRule) == Command.Context && (IgnoresContext || (_shortRule & Rule.Repeats) != 0))
        {
            // A long press that would do nothing must not delay the short one, nor take the repeat that a player gave it.
            _longRule = 0;
        }

        _down |= (bit | held) & ~_wheel;
        _context = context;

        // A ball strays sideways as it rolls down a menu, where a fresh press to a side would choose or leave.
        Repeats = (bit & keymap.SidewaysMask) == 0 ? 0 : 1;
        _waitsForRelease = held == 0 && (_longRule != 0 || (modifiers & bit) != 0);
        _active = (_waitsForRelease || (_shortRule & Rule.Repeats) != 0) && (bit & _wheel) == 0 ? bit | held : 0;
        _due = now + (_waitsForRelease ? Keymap.LongPressMilliseconds : FirstRepeat);
        return _waitsForRelease ? 0 : _shortRule;
    }

    /// <summary>Sets the short and long rule of a button that goes down while others are held.</summary>
    /// <returns>The bit of the held button with which it makes a chord, or 0.</returns>
    private int Choose(int button, int others, int context)
    {
        _shortRule = 0;
        _longRule = 0;
        int[]?[] byButton = _table.ByButton;
        int[]? rules = button < byButton.Length ? byButton[button] : null;
        for (int i = rules == null ? -1 : rules.Length - 1; i >= 0; i--)
        {
            int rule = rules![i];
            if ((rule & context) == 0)
            {
                continue;
            }

            if (rule >> Rule.HeldShift != 0)
            {
                int held = 1 << ((rule >> Rule.HeldShift) - 1);
                if ((others & held) != 0)
                {
                    _shortRule = rule;
                    return held;
                }
            }
            else if ((rule & Rule.Long) != 0)
            {
                _longRule = rule;
            }
            else
            {
                _shortRule = rule;
            }
        }

        return 0;
    }
}
