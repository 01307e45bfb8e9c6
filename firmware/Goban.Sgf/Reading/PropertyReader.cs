namespace Goban.Sgf;

/// <summary>Walks the properties and values of one node, and passes over whatever is neither. Members are addresses.</summary>
internal sealed class PropertyReader(SgfText text, ValueScanner values)
{
    public readonly SgfText Text = text;

    public Property Name;
    public int NameStart;

    /// <summary>The first byte after the opening bracket.</summary>
    public int ValueStart;

    /// <summary>The closing bracket, or the end of the text if the value is cut off.</summary>
    public int ValueEnd;

    /// <summary>Just after the last value read; once there are no more properties, the end of the node.</summary>
    public int Position;

    private int _end;
    private bool _inProperty;

    public bool IsValueCutOff => ValueEnd == _end;

    /// <param name="end">Where the text that holds the node ends.</param>
    public void Begin(int start, int end)
    {
        _end = end;
        _inProperty = false;
        ValueEnd = -1;
        Position = start < end && Text.ByteAt(start) == ';' ? start + 1 : start;
    }

    /// <summary>Moves to the next property, whose first value is then current.</summary>
    public bool NextProperty()
    {
        if (TakePlainName())
        {
            return _inProperty = true;
        }

        while (_inProperty)
        {
            SkipShortValues();
            NextValue();
        }

        int name = 0;
        int nameStart = -1;
        bool inName = false;
        int address = Position;
        for (int end = _end; address < end; address++)
        {
            int next = Text.ByteAt(address);
            if (next == '[')
            {
                Name = name > 0xFFFF ? Property.Unknown : (Property)name;
                NameStart = nameStart < 0 ? address : nameStart;
                ReadValue(address + 1);
                return _inProperty = true;
            }

            if ((uint)((next | 0x20) - 'a') < 26)
            {
                if (!inName)
                {
                    name = 0;
                    nameStart = address;
                    inName = true;
                }

                // Before FF[4] a name could hold small letters, which do not count.
                if (next <= 'Z' && name <= 0xFFFF)
                {
                    name = (name << 8) | next;
                }
            }
            else if (next == ';' || next == '(' || next == ')')
            {
                break;
            }
            else
            {
                inName = false;
            }
        }

        Position = address;
        return false;
    }

    /// <summary>Moves to the current property's next value.</summary>
    public bool NextValue()
    {
        for (int address = Position; address < _end; address++)
        {
            int next = Text.ByteAt(address);
            if (next == '[')
            {
                ReadValue(address + 1);
                return true;
            }

            if (next > ' ')
            {
                break;
            }
        }

        return _inProperty = false;
    }

    /// <summary>Moves on to the next property of this name.</summary>
    public bool Find(Property name)
    {
        while (NextProperty())
        {
            if (Name == name)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns the last index into the text's window from which nine bytes of this node's text can be read.</summary>
    /// <param name="at">Where <paramref name="address"/> lies in the window.</param>
    public int LastShortLabel(int at, int address) => (Text.Limit - at < _end - address ? Text.Limit : at + _end - address) - 9;

    /// <summary>Says whether the text from <see cref="Position"/> on is too plainly SGF to be taken for part of a value before it.</summary>
    public bool IsAtPlainSgf()
    {
        values.End = _end;
        return values.IsSgfAt(Position);
    }

    /// <summary>Returns the first byte of the current value that is not white space, or -1.</summary>
    public int FirstByte()
    {
        for (int address = ValueStart; address < ValueEnd; address++)
        {
            if (Text.ByteAt(address) > ' ')
            {
                return Text.ByteAt(address);
            }
        }

        return -1;
    }

    /// <summary>Returns a whole number in the current value, or -1. Colons separate the parts of a composed value.</summary>
    public int Number(int part)
    {
        const int Ceiling = 1000000;
        int number = -1;
        for (int address = ValueStart; address < ValueEnd && address < ValueStart + 32 && part >= 0; address++)
        {
            int next = Text.ByteAt(address);
            if (next == ':')
            {
                part--;
            }
            else if (part == 0 && (uint)(next - '0') < 10 && number < Ceiling)
            {
                number = (number < 0 ? 0 : number * 10) + next - '0';
            }
            else if (part == 0 && (next > ' ' || number >= 0))
            {
                break;
            }
        }

        return number;
    }

    /// <summary>Returns the start of the current value, trimmed, with a byte for a character. It suits names and numbers.</summary>
    public string ShortValue()
    {
        var characters = new char[ValueEnd - ValueStart < 32 ? ValueEnd - ValueStart : 32];
        for (int i = 0; i < characters.Length; i++)
        {
            int next = Text.ByteAt(ValueStart + i);
            characters[i] = next <= ' ' ? ' ' : (char)next;
        }

        return new string(characters).Trim();
    }

    // Nearly always, one or two capitals and a bracket follow at once.
    private bool TakePlainName()
    {
        int start = Position;
        int at = start + 2 < _end ? Text.Locate(start) : Text.Limit;
        byte[] bytes = Text.Window;
        int name;
        if (at + 2 >= Text.Limit || (uint)((name = bytes[at]) - 'A') >= 26)
        {
            return false;
        }

        int second = bytes[at + 1];
        if (second != '[' && ((uint)(second - 'A') >= 26 || bytes[at + 2] != '['))
        {
            return false;
        }

        Name = (Property)(second == '[' ? name : (name << 8) | second);
        NameStart = start;
        ReadValue(second == '[' ? start + 2 : start + 3);
        return true;
    }

    // Lists of points and labels are most of the values that nobody asked for.
    private void SkipShortValues()
    {
        if (Position + 6 <= _end)
        {
            int first = Text.Locate(Position);
            int last = (Text.Limit - first < _end - Position ? Text.Limit : first + _end - Position) - 6;
            byte[] bytes = Text.Window;
            int at = first;
            for (int length; at <= last && bytes[at] == '[' && ((length = Grammar.ShortValueLength(bytes, at)) > 0 || (at + 3 <= last && (length = Grammar.ShortLabelLength(bytes, at)) > 0));)
            {
                at += length;
            }

            Position += at - first;
        }
    }

    private void ReadValue(int start)
    {
        ValueStart = start;
        int open = Text.Locate(start - 1);
        int length = open + 6 <= Text.Limit && start + 5 <= _end ? Grammar.ShortValueLength(Text.Window, open) : 0;
        values.End = _end;
        int close = ValueEnd = length > 0 ? start + length - 2 : values.FindClose(start);
        Position = close < _end ? close + 1 : close;
    }
}
