namespace Goban.Text;

/// <summary>Between code points and the characters of a string.</summary>
internal static class CodePoints
{
    /// <summary>The most characters that <see cref="Beginning"/> returns unless told otherwise.</summary>
    public const int BeginningLength = 160;

    private const int FirstHigh = 0xD800;
    private const int FirstLow = 0xDC00;
    private const int FirstPair = 0x10000;

    public static bool IsLow(int character) => (character & 0xFC00) == FirstLow;

    /// <summary>Returns the code point at <paramref name="index"/>, and moves that past it. Half a pair reads as a replacement.</summary>
    public static int Next(char[] characters, int count, ref int index)
    {
        int first = characters[index++];
        if ((first & 0xF800) != FirstHigh)
        {
            return first;
        }

        return !IsLow(first) && index < count && IsLow(characters[index])
            ? FirstPair + ((first - FirstHigh) << 10) + characters[index++] - FirstLow
            : Charsets.Replacement;
    }

    public static int Length(int codePoint) => codePoint < FirstPair ? 1 : 2;

    /// <returns>The index after what was written.</returns>
    public static int Put(int codePoint, char[] characters, int at)
    {
        if (codePoint >= FirstPair)
        {
            characters[at++] = (char)(FirstHigh + ((codePoint - FirstPair) >> 10));
            codePoint = FirstLow + (codePoint & 0x3FF);
        }

        characters[at] = (char)codePoint;
        return at + 1;
    }

    /// <summary>Does as <see cref="ITextSource.Read"/>, but passes over the characters that a screen is to leave out.</summary>
    public static int ReadShown(ITextSource source)
    {
        int next = source.Read();
        while (next > '~' && Repertoire.IsIgnorable(next))
        {
            next = source.Read();
        }

        return next;
    }

    /// <summary>Says whether anything that shows follows a source's position, and moves that up to it or else to the end.</summary>
    public static bool HasMore(ITextSource source)
    {
        int position;
        int next;
        do
        {
            position = source.Position;
            next = source.Read();
        }
        while (next > '~' && Repertoire.IsIgnorable(next));

        if (next >= 0)
        {
            source.Position = position;
        }

        return next >= 0;
    }

    /// <summary>Reads what shows from a source's position on, for as long as there is room for a pair.</summary>
    /// <returns>The index after what was written.</returns>
    public static int Fill(ITextSource source, char[] characters, int at, int end)
    {
        int next;
        while (at + 1 < end && (next = source.Read()) >= 0)
        {
            at = next > '~' && Repertoire.IsIgnorable(next) ? at : Put(next, characters, at);
            at = next <= '~' ? source.ReadPlain(characters, at, end - 1) : at;
        }

        if (at + 1 >= end && source.Position < source.End)
        {
            HasMore(source);
        }

        return at;
    }

    public static void Skip(ITextSource source, int characters)
    {
        while (characters > 0)
        {
            characters -= Length(source.Read());
        }
    }

    /// <summary>Counts the characters before a position.</summary>
    public static int Count(ITextSource source, int to)
    {
        int count = 0;
        int next;
        source.Position = 0;
        while (source.Position < to && (next = source.Read()) >= 0)
        {
            count += Length(next);
        }

        return count;
    }

    /// <summary>Holds all of a text in memory. Only a host has room for a long one.</summary>
    public static string ReadAll(ITextSource source)
    {
        char[] characters = new char[Count(source, int.MaxValue) + 1];
        int count = 0;
        source.Position = 0;
        for (int next; count + 1 < characters.Length && (next = source.Read()) >= 0;)
        {
            count = Put(next, characters, count);
        }

        return new string(characters, 0, count);
    }

    /// <summary>Returns the start of a text as it shows, in about so many characters at most.</summary>
    public static string Beginning(ITextSource source, int limit = BeginningLength)
    {
        char[] characters = new char[limit + 1];
        source.Position = 0;
        return new string(characters, 0, Fill(source, characters, 0, characters.Length));
    }

    /// <summary>Returns the start of a text, up to a line break and in fewer than so many characters.</summary>
    public static string FirstLine(ITextSource source, int limit)
    {
        string text = Beginning(source, limit - 1).Trim();
        int end = text.IndexOf('\n');
        return end < 0 ? text : text.Substring(0, end);
    }
}
