using System;

namespace Goban.Input;

/// <summary>A device as its keymap file describes it: the LCD, the buttons and their bindings.</summary>
public sealed class Keymap
{
    /// <summary>How long a button is held to make a long press.</summary>
    public const int LongPressMilliseconds = 600;

    internal const string FormatLine = "format 1";
    private const int MaxButtons = 31;
    private const int MinWidth = 112;
    private const int MinHeight = 64;
    private const int MaxLongSide = 320;
    private const int MaxShortSide = 240;
    private const string TouchCells =
        "topleft topmiddle topright midleft center midright bottomleft bottommiddle bottomright";

    private string _buttons = "";
    private string _aliases = "";

    private Keymap()
    {
    }

    /// <summary>The name that selects the device, such as <c>odroid-go</c>.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The device's name for a person to read.</summary>
    public string Title { get; private set; } = "";

    /// <summary>The LCD's width in pixels.</summary>
    public int Width { get; private set; }

    /// <summary>The LCD's height in pixels.</summary>
    public int Height { get; private set; }

    /// <summary>Bits a pixel: 1, 2 or 16. An LCD of 1 or 2 is sent only black, white and the two greys between.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether the device can play music.</summary>
    public bool HasAudio { get; private set; }

    /// <summary>Whether the device has a keyboard, which its host offers as an <c>IKeyboard</c>.</summary>
    public bool HasKeyboard { get; private set; }

    /// <summary>Whether the device has a touch screen that gives pixels, which its host offers as an <c>ITouchScreen</c>.</summary>
    public bool HasTouch { get; private set; }

    /// <summary>The bits of the buttons that are notches of a wheel: first the one that turns back, then forward.</summary>
    public int WheelMask { get; private set; }

    internal RuleTable Rules { get; private set; } = new(0);

    /// <summary>The bits of the two buttons that a trackball gives as it rolls sideways.</summary>
    internal int SidewaysMask { get; private set; }

    /// <summary>Reads the text of a keymap file.</summary>
    /// <exception cref="ArgumentException">The text is not a keymap; the message names the line.</exception>
    public static Keymap Parse(string text)
    {
        var keymap = new Keymap();
        RuleParser? parser = null;
        string[] lines = Words.Split(text, '\n');
        for (int i = 0; i < lines.Length; i++)
        {
            string line = RuleParser.Bare(lines[i]);
            if (line.Length == 0)
            {
                continue;
            }

            if (parser == null && line[0] == '[')
            {
                parser = new RuleParser(keymap);
                keymap.Rules = new RuleTable(keymap.HasKeyboard ? Keys.End : keymap.ButtonNames().Length);
            }

            string? fault = parser == null ? keymap.Declare(line) : keymap.Bind(parser, line);
            if (fault != null)
            {
                throw new ArgumentException("Keymap line " + (i + 1).ToString() + ": " + fault);
            }
        }

        if (keymap.Name.Length == 0 || keymap.Depth == 0 || parser == null)
        {
            throw new ArgumentException("A keymap needs a name, an lcd, buttons and bindings");
        }

        keymap.Rules.Finish();
        return keymap;
    }

    /// <summary>Returns the buttons' names. The nth is bit n of what the host reads.</summary>
    public string[] ButtonNames() => Words.Split(_buttons, ' ');

    /// <summary>Finds a button by its name or an alias, without regard to case or hyphens.</summary>
    /// <returns>Its bit number, or -1.</returns>
    public int FindButton(string name)
    {
        name = Words.Without(name.ToLower(), '-');
        string[] aliases = Words.Split(_aliases, ' ');
        for (int i = 0; i + 1 < aliases.Length; i += 2)
        {
            name = aliases[i] == name ? aliases[i + 1] : name;
        }

        return Words.IndexOf(Words.Split(Words.Without(_buttons, '-'), ' '), name);
    }

    /// <summary>Finds a key of the keyboard by its name: a letter, <c>enter</c>, <c>backspace</c> or <c>space</c>.</summary>
    /// <returns>The character that it types, or 0.</returns>
    public int FindKey(string name) => HasKeyboard && Keys.Named(name.ToLower()) is >= 0 and int key ? Keys.CharacterOf(key) : 0;

    /// <summary>Says where a button lies on a touch screen that is divided three by three.</summary>
    /// <returns>0 to 8, row after row from the upper left, or -1 if it is not a touch cell.</returns>
    public int TouchCell(int button) => Words.IndexOf(Words.Split(TouchCells, ' '), ButtonNames()[button]);

    /// <summary>Returns the bindings that hold in a context, in the order of their actions.</summary>
    public Binding[] Bindings(InputContext context) => Bindings(context, Rules);

    internal Binding[] Bindings(InputContext context, RuleTable table)
    {
        int[] rules = table.All();
        int wanted = Rule.In(context);
        int count = 0;

        // The rules of each command are chained in their order. A link is an index raised by one.
        var first = new int[Commands.Count];
        var next = new int[rules.Length + 1];
        for (int link = rules.Length; link != 0; link--)
        {
            if ((rules[link - 1] & wanted) != 0)
            {
                int command = rules[link - 1] & Rule.CommandMask;
                next[link] = first[command];
                first[command] = link;
                count++;
            }
        }

        var bindings = new Binding[count];
        for (int command = 0, at = 0; at < count; command++)
        {
            for (int link = first[command]; link != 0; link = next[link])
            {
                bindings[at++] = new Binding(this, context, rules[link - 1]);
            }
        }

        return bindings;
    }

    private static string? YesOrNo(string key, string value) => value is "yes" or "no" ? null : "expected " + key + " yes or " + key + " no";

    private string? Bind(RuleParser parser, string line)
    {
        int rule = parser.Parse(line);
        if (rule != 0)
        {
            Rules.Add(rule);
        }

        return parser.Fault;
    }

    private string? Declare(string line)
    {
        int space = line.IndexOf(' ');
        string key = space < 0 ? line : line.Substring(0, space);
        string value = space < 0 ? "" : line.Substring(space + 1).Trim();
        string[] words = Words.Split(value, ' ');
        switch (key)
        {
            case "format":
                return line == FormatLine ? null : "only " + FormatLine + " is known";
            case "name":
                Name = value;
                return null;
            case "title":
                Title = value;
                return null;
            case "audio":
                HasAudio = value == "yes";
                return YesOrNo(key, value);
            case "keyboard":
                HasKeyboard = value == "yes";
                return YesOrNo(key, value);
            case "touch":
                HasTouch = value == "yes";
                return YesOrNo(key, value);
            case "trackball":
                bool isBall = words.Length == 2 && FindButton(words[0]) >= 0 && FindButton(words[1]) >= 0;
                SidewaysMask = isBall ? (1 << FindButton(words[0])) | (1 << FindButton(words[1])) : 0;
                return isBall ? null : "expected trackball LEFT RIGHT";
            case "lcd":
                return DeclareLcd(words);
            case "buttons":
                _buttons = value;
                return words.Length <= MaxButtons && Words.IndexOf(words, "") < 0 ? null : "expected 1 to 31 buttons, one space apart";
            case "wheel":
                bool isWheel = words.Length == 2 && FindButton(words[0]) >= 0 && FindButton(words[1]) > FindButton(words[0]);
                WheelMask = isWheel ? (1 << FindButton(words[0])) | (1 << FindButton(words[1])) : 0;
                return isWheel ? null : "expected wheel BACK FORWARD, in the order of the buttons";
            case "alias":
                _aliases += Words.Without(value, '-') + " ";
                return words.Length == 2 && FindButton(words[1]) >= 0 ? null : "expected alias NAME BUTTON";
            default:
                return "no setting '" + key + "'";
        }
    }

    private string? DeclareLcd(string[] words)
    {
        if (words.Length != 3 || !int.TryParse(words[0], out int width) || !int.TryParse(words[1], out int height)
            || !int.TryParse(words[2], out int depth) || depth is not (1 or 2 or 16))
        {
            return "expected lcd WIDTH HEIGHT DEPTH, with a depth of 1, 2 or 16";
        }

        Width = width;
        Height = height;
        Depth = depth;
        bool fits = width >= MinWidth && height >= MinHeight && width <= MaxLongSide && height <= MaxLongSide
            && (width <= MaxShortSide || height <= MaxShortSide);
        return fits ? null : "the least LCD is 112 by 64, and the largest 320 by 240 either way up";
    }
}
