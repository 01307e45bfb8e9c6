namespace Goban.Input;

/// <summary>Turns the section headings and binding lines of a keymap into <see cref="Rule"/>s.</summary>
internal sealed class RuleParser(Keymap keymap)
{
    private const int Board = 1 << (Rule.ContextShift + (int)InputContext.Board);
    private const int Tree = 1 << (Rule.ContextShift + (int)InputContext.Tree);
    private const int Menu = 1 << (Rule.ContextShift + (int)InputContext.Menu);
    private const int Text = 1 << (Rule.ContextShift + (int)InputContext.Text);

    private readonly string[] _commands = Commands.Names();
    private readonly string[] _buttons = keymap.ButtonNames();
    private int _contexts = Board | Tree;

    /// <summary>What was wrong with the last line, or null.</summary>
    public string? Fault;

    /// <summary>Returns a line without its comment and the space around it.</summary>
    public static string Bare(string line)
    {
        int comment = line.IndexOf('#');
        return (comment < 0 ? line : line.Substring(0, comment)).Trim();
    }

    /// <summary>Reads a line that is bare, in lower case and not empty.</summary>
    /// <returns>Its rule, or 0 for a heading or a <see cref="Fault"/>.</returns>
    public int Parse(string line)
    {
        Fault = null;
        int equals = line.IndexOf('=');
        if (equals < 0)
        {
            return line[0] == '[' ? Heading(line) : Fail("expected BUTTON = ACTION");
        }

        string action = line.Substring(equals + 1).Trim();
        int command = Words.IndexOf(_commands, action);
        if (command < 0)
        {
            return Fail("no action '" + action + "'");
        }

        int gesture = Gesture(line.Substring(0, equals).Trim());

        // In text entry a letter is typed.
        int contexts = Rule.Button(gesture) is >= Keys.First and < Keys.FirstNamed ? _contexts & ~Text : _contexts;
        return Fault == null && contexts != 0 ? gesture | contexts | command : 0;
    }

    private int Heading(string line)
    {
        _contexts = line == "[all]" ? Rule.AllContexts
            : line == "[board]" ? Board | Tree
            : line == "[tree]" ? Tree
            : line == "[menu]" ? Menu | Text
            : line == "[text]" ? Text
            : 0;
        return _contexts == 0 ? Fail("no section " + line) : 0;
    }

    private int Gesture(string text)
    {
        int kind = 0;
        int space = text.IndexOf(' ');
        if (space > 0)
        {
            string word = text.Substring(0, space);
            kind = word == "repeat" ? Rule.Repeats : word == "long" ? Rule.Long : 0;
            text = kind == 0 ? text : text.Substring(space + 1).Trim();
        }

        int plus = text.IndexOf('+');
        int held = plus < 0 ? -1 : Button(text.Substring(0, plus).Trim());
        int button = Button(plus < 0 ? text : text.Substring(plus + 1).Trim());
        if (Fault != null)
        {
            return 0;
        }

        if (held >= Keys.First || (button >= Keys.First && (plus >= 0 || kind != 0)))
        {
            return Fail("a key cannot be held, or be part of a chord");
        }

        if (plus >= 0 && (kind == Rule.Long || held == button))
        {
            return Fail("a chord is a short press of two different buttons");
        }

        if ((plus >= 0 || kind == Rule.Long) && (keymap.WheelMask & (1 << (plus < 0 ? button : held))) != 0)
        {
            return Fail("a wheel cannot be held");
        }

        return kind | (button << Rule.ButtonShift) | ((held + 1) << Rule.HeldShift);
    }

    private int Button(string name)
    {
        int button = Words.IndexOf(_buttons, name);
        button = button < 0 ? keymap.FindButton(name) : button;
        button = button < 0 && keymap.HasKeyboard ? Keys.Named(name) : button;
        return button < 0 ? Fail("no button '" + name + "'") : button;
    }

    private int Fail(string fault)
    {
        Fault = fault;
        return 0;
    }
}
