namespace Goban.Input;

/// <summary>One gesture of a keymap and what it does in one context, for a host to show.</summary>
public sealed class Binding
{
    private readonly Keymap _keymap;
    private readonly InputContext _context;
    private readonly int _rule;

    internal Binding(Keymap keymap, InputContext context, int rule)
    {
        _keymap = keymap;
        _context = context;
        _rule = rule;
    }

    /// <summary>The bit number of the button that is pressed, or -1 if it is a <see cref="Key"/>.</summary>
    public int Button => Rule.Button(_rule) < Keys.First ? Rule.Button(_rule) : -1;

    /// <summary>The character that the keyboard's key types, or 0 if a button is pressed.</summary>
    public int Key => Button < 0 ? Keys.CharacterOf(Rule.Button(_rule)) : 0;

    /// <summary>In a chord, the bit number of the button that is held first; otherwise -1.</summary>
    public int HeldButton => Rule.Held(_rule);

    /// <summary>Whether the button is held for <see cref="Keymap.LongPressMilliseconds"/>.</summary>
    public bool IsLong => (_rule & Rule.Long) != 0;

    /// <summary>The action as a keymap names it, such as <c>next-variation</c>.</summary>
    public string Action => Commands.Names()[(int)Command];

    /// <summary>The action for a player to read, such as "Next Variation".</summary>
    public string Label => Commands.Label(_context, Rule.CommandOf(_rule));

    /// <summary>The gesture for a player to read, such as "Long Select" or "Ok+Left".</summary>
    public string Gesture
    {
        get
        {
            int button = Rule.Button(_rule);
            if (button >= Keys.First)
            {
                return Words.Capitalized(Keys.NameOf(button));
            }

            string[] names = _keymap.ButtonNames();
            string name = Words.Capitalized(names[button]);
            int held = Rule.Held(_rule);
            return (_rule & Rule.Long) != 0 ? "Long " + name : held >= 0 ? Words.Capitalized(names[held]) + "+" + name : name;
        }
    }

    internal Command Command => Rule.CommandOf(_rule);
}
