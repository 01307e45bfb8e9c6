using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Finds the keywords that problem sites put in a comment. They are ASCII capitals, and may be glued to the text and to
/// each other, as in <c>sekiCHOICERIGHT</c>. Offsets are positions of the comment's <see cref="ValueText"/>.
/// </summary>
internal sealed class Keywords(NodePool nodes, SgfText text)
{
    private const int Shortest = 5;
    private const int LongestKeyword = 9;
    private const int Longest = 32;
    private const int MaxSpans = 6;
    private const int TailLength = 48;
    private const Signs Hidden = Signs.Keyword | Signs.Choice | Signs.NotThis | Signs.Force;

    /// <summary>The start and the end of each part of the comment that is not for reading, in order.</summary>
    public readonly int[] Spans = new int[2 * MaxSpans];
    public int SpanCount;

    // Every keyword has one of these letters.
    private readonly LetterSearch _r = new(text, 'R');
    private readonly LetterSearch _h = new(text, 'H');
    private int _origin;
    private int _start;
    private int _end;

    public Signs Scan(int node)
    {
        Signs signs = Signs.None;
        SpanCount = 0;
        _origin = -1;
        PropertyReader reader = nodes.Read(node);
        while (reader.Find(Property.C))
        {
            do
            {
                signs |= reader.ValueEnd > reader.ValueStart ? ScanValue(reader.ValueStart, reader.ValueEnd) : Signs.None;
            }
            while (reader.NextValue());
        }

        return signs;
    }

    /// <summary>Returns an offset near the end of the comment last scanned at which a character starts in any encoding.</summary>
    public int FindTail()
    {
        int address = _end - _start > TailLength ? _end - TailLength : _start;
        while (address < _end && At(address) > ' ')
        {
            address++;
        }

        return address - _origin;
    }

    private static Signs SignOf(string word) => word switch
    {
        "RIGHT" => Signs.Keyword,
        "CHOICE" => Signs.Choice,
        "FORCE" => Signs.Force,
        "NOTTHIS" => Signs.NotThis,
        "CORRECT" => Signs.Right,
        "WRONG" or "INCORRECT" => Signs.Wrong,
        _ => Signs.None,
    };

    private static bool IsCapital(int next) => next is >= 'A' and <= 'Z';

    private static bool IsSmall(int next) => next is >= 'a' and <= 'z';

    private int At(int address) => address >= _start && address < _end ? text.ByteAt(address) : '\n';

    private Signs ScanValue(int start, int end)
    {
        _start = start;
        _end = end;
        Signs signs = Signs.None;
        if (_origin < 0)
        {
            _origin = start;
            signs = ScanPlus();
        }

        for (int r = _r.Next(start, end), h = _h.Next(start, end); r < end || h < end;)
        {
            int from = r < h ? r : h;
            int to = from + 1;
            while (IsCapital(At(from - 1)))
            {
                from--;
            }

            while (IsCapital(At(to)))
            {
                to++;
            }

            Signs found = to - from < Shortest ? Signs.None : ScanCapitals(from, to);

            // The last capital may start a sentence: RIGHTBlack lives.
            signs |= found == Signs.None && to - from > Shortest && IsSmall(At(to)) ? ScanCapitals(from, to - 1) : found;
            r = r < to ? _r.Next(to, end) : r;
            h = h < to ? _h.Next(to, end) : h;
        }

        return signs;
    }

    private Signs ScanPlus()
    {
        int address = PastSpace(_start);
        if (At(address) != '+')
        {
            return Signs.None;
        }

        if (At(address + 1) is >= '0' and <= '9')
        {
            return Signs.PlusNumber;
        }

        while (At(address) == '+')
        {
            address++;
        }

        Hide(_start, address);
        return Signs.Plus;
    }

    /// <summary>Takes keywords off the end of a run of capitals.</summary>
    private Signs ScanCapitals(int from, int to)
    {
        Signs signs = Signs.None;
        string run = Between(to - from > Longest ? to - Longest : from, to);
        int left = run.Length;
        for (int length = LongestKeyword; length >= Shortest; length--)
        {
            Signs sign = length > left ? Signs.None : SignOf(run.Substring(left - length, length));
            if (sign != Signs.None)
            {
                signs |= sign;
                left -= length;
                length = LongestKeyword + 1;
            }
        }

        // A site appends its keywords, so capitals that they are glued to end the comment. COPYRIGHT is none.
        int first = to - run.Length + left;
        if (signs == Signs.None || (left > 0 && (At(to) >= ' ' || run.Substring(0, left) is "COPY" or "AL")))
        {
            return Signs.None;
        }

        string before = WordBefore(first);
        if (before is "NOT" or "not" or "Not" or "ALMOST")
        {
            return (signs & (Signs.Keyword | Signs.Right)) != 0 ? Signs.Wrong : Signs.None;
        }

        if (before is "THE" or "the" or "UPPER" or "upper" or "LOWER" or "lower" or "TOP" or "BOTTOM" or "TO" or "OR")
        {
            return Signs.None;
        }

        if ((signs & Hidden) != 0 || (signs == Signs.Wrong && first == _start && At(to) < ' '))
        {
            Hide(first, to);
        }

        return signs;
    }

    private string WordBefore(int address)
    {
        int end = address - 1;
        int start = end;
        while (At(end) == ' ' && end - start < Longest && IsSmall(At(start - 1) | 0x20))
        {
            start--;
        }

        return Between(start, end);
    }

    private string Between(int from, int to)
    {
        char[] characters = new char[to - from];
        for (int index = 0; index < characters.Length; index++)
        {
            characters[index] = (char)At(from + index);
        }

        return new string(characters);
    }

    private int PastSpace(int address)
    {
        while (address < _end && At(address) <= ' ')
        {
            address++;
        }

        return address;
    }

    /// <summary>Adds a span, with the spaces and the punctuation that only served to set it off.</summary>
    private void Hide(int from, int to)
    {
        if (SpanCount > 0 && Spans[SpanCount - 1] + _origin >= from)
        {
            SpanCount -= 2;
            from = Spans[SpanCount] + _origin;
        }

        while (At(from - 1) < ' ' && At(to) is '.' or ',' or ':' or ';' or '!')
        {
            to++;
        }

        to = At(from - 1) <= ' ' || PastSpace(to) == _end ? PastSpace(to) : to;
        while (to == _end && from > _start && At(from - 1) <= ' ')
        {
            from--;
        }

        if (SpanCount < Spans.Length)
        {
            Spans[SpanCount++] = from - _origin;
            Spans[SpanCount++] = to - _origin;
        }
    }
}
