using Goban.Platform;

namespace Goban.Input;

/// <summary>Lays the player's own bindings over a keymap's, leaving out each line that is bad or would lock them out.</summary>
internal sealed class Overrides(Keymap keymap)
{
    public const string Path = "/sgf/keymap.cfg";
    private const int MaxBytes = 8192;
    private const int MaxRules = 100;
    private const int MaxLineLength = 80;
    private const int MaxFaultsTold = 3;

    private int[] _rules = new int[0];
    private int[] _lineNumbers = new int[0];
    private int _count;
    private int _faults;

    /// <summary>What to tell the player, or null if all is well.</summary>
    public string? Report;

    public RuleTable Load(Card card)
    {
        try
        {
            if (!card.Exists(Path))
            {
                return keymap.Rules;
            }

            Read(card);
        }
        catch (CardException)
        {
            // The game reports a missing card, and the device's own bindings serve meanwhile.
            return keymap.Rules;
        }

        RuleTable table = Apply();
        while (DropLockout(table))
        {
            table = Apply();
        }

        if (_faults > MaxFaultsTold)
        {
            Report += "; and " + (_faults - MaxFaultsTold).ToString() + " more";
        }

        return table;
    }

    /// <summary>Says whether the player cannot get about, or out, without a command.</summary>
    private static bool IsVital(InputContext context, Command command) => command switch
    {
        Command.Up or Command.Down or Command.Play => context != InputContext.Tree,
        Command.Left or Command.Right => context is InputContext.Board or InputContext.Text,
        Command.Menu => context is InputContext.Board or InputContext.Tree,
        Command.Cancel => context is InputContext.Menu or InputContext.Text,
        _ => false,
    };

    private void Read(Card card)
    {
        _rules = new int[MaxRules];
        _lineNumbers = new int[MaxRules];
        var parser = new RuleParser(keymap);
        var line = new char[MaxLineLength];
        byte[] block = card.Block;
        int length = 0;
        int number = 1;
        for (int position = 0; position < MaxBytes; position += block.Length)
        {
            int count = card.Read(Path, position, block, 0, block.Length);
            for (int i = 0; i < count; i++)
            {
                int c = block[i];
                if (c == '\n')
                {
                    Take(parser, new string(line, 0, length), number++);
                    length = 0;
                }
                else if (c != 0 && c < 0x7F && length < MaxLineLength && (c > ' ' || length > 0))
                {
                    // Keeping to ASCII drops a byte order mark, and reads UTF-16 too.
                    line[length++] = c < ' ' ? ' ' : (char)c;
                }
            }
        }

        if (card.Length(Path) > MaxBytes)
        {
            Tell(number, "the file is read only up to 8 KB");
        }
        else
        {
            Take(parser, new string(line, 0, length), number);
        }

        card.Close(Path);
    }

    private void Take(RuleParser parser, string text, int number)
    {
        string line = RuleParser.Bare(text).ToLower();
        if (line.Length == 0 || line == Keymap.FormatLine)
        {
            return;
        }

        int rule = parser.Parse(line);
        if (parser.Fault != null || (rule != 0 && _count == MaxRules))
        {
            Tell(number, parser.Fault ?? "more than 100 bindings");
        }
        else if (rule != 0)
        {
            _rules[_count] = rule;
            _lineNumbers[_count++] = number;
        }
    }

    private RuleTable Apply()
    {
        RuleTable table = keymap.Rules.Copy();
        for (int i = 0; i < _count; i++)
        {
            if (_rules[i] != 0)
            {
                table.Add(_rules[i]);
            }
        }

        table.Finish();
        return table;
    }

    // The whole file is judged, not each line as it comes, so that two buttons can be swapped. A chord does not count
    // as a way to give a vital command, because some cannot be pressed: left with right, or two cells of a touch screen.
    private bool DropLockout(RuleTable table)
    {
        for (InputContext context = InputContext.Board; context <= InputContext.Text; context++)
        {
            int given = CommandsOnSingleButtons(table, context);
            for (Command command = Command.Up; command <= Command.Cancel; command++)
            {
                if (IsVital(context, command) && (given & (1 << (int)command)) == 0 && DropTaker(context, command))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static int CommandsOnSingleButtons(RuleTable table, InputContext context)
    {
        int inContext = Rule.In(context);
        int commands = 0;
        foreach (int rule in table.All())
        {
            if ((rule & inContext) != 0 && Rule.Held(rule) < 0 && Rule.CommandOf(rule) <= Command.Cancel)
            {
                commands |= 1 << (rule & Rule.CommandMask);
            }
        }

        return commands;
    }

    /// <summary>Leaves out the last line that took a command's own gesture.</summary>
    private bool DropTaker(InputContext context, Command command)
    {
        int own = keymap.Rules.Find(context, command);
        for (int i = _count - 1; i >= 0 && own != 0; i--)
        {
            if (((_rules[i] ^ own) & Rule.Gesture) == 0 && (_rules[i] & Rule.In(context)) != 0)
            {
                _rules[i] = 0;
                Tell(_lineNumbers[i], "no button would be left for '" + Commands.Names()[(int)command] + "'");
                return true;
            }
        }

        return false;
    }

    private void Tell(int number, string fault)
    {
        if (_faults++ < MaxFaultsTold)
        {
            Report = (Report == null ? "keymap.cfg line " : Report + "; line ") + number.ToString() + ": " + fault;
        }
    }
}
