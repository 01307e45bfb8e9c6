using System;

namespace Goban.Sgf;

/// <summary>Finds where a game starts in text that may be mail, HTML or anything else with parentheses in it.</summary>
internal sealed class GameFinder(SgfText text)
{
    public const int NotYet = -1;

    /// <summary>How far into a file its first game must start, so that what is not SGF is refused quickly.</summary>
    public const int FirstGameWithin = 48 * 1024;

    private const int LookAhead = 200;

    private readonly object _parenthesis = (byte)'(';

    /// <summary>Where <see cref="Search"/> is to go on after returning <see cref="NotYet"/>.</summary>
    public int Resume { get; private set; }

    /// <returns>The address of the first game's parenthesis, or -1.</returns>
    public int FindFirst()
    {
        int found = NotYet;
        for (Resume = 0; found == NotYet && Resume < text.Length && Resume < FirstGameWithin;)
        {
            found = Search(Resume);
        }

        return found;
    }

    /// <summary>Looks at the next parenthesis within a page of <paramref name="from"/>.</summary>
    public int Search(int from)
    {
        int first = text.Locate(from);
        int at = Array.IndexOf(text.Window, _parenthesis, first, text.Limit - first);
        Resume = from + (at < 0 ? text.Limit : at + 1) - first;
        return at >= 0 && StartsGame(Resume - 1) ? Resume - 1 : NotYet;
    }

    private int At(int address) => address < text.Length ? text.ByteAt(address) : -1;

    private bool StartsGame(int open)
    {
        int address = open + 1;
        int limit = open + LookAhead;
        bool hasNode = false;
        for (; address < limit && (Grammar.IsSpace(At(address)) || At(address) == ';' || (hasNode && At(address) == '(')); address++)
        {
            hasNode |= At(address) == ';';
        }

        int nameStart = address;
        int capitals = 0;
        for (; address < limit && Grammar.IsLetter(At(address)); address++)
        {
            capitals += Grammar.IsUpper(At(address)) ? 1 : 0;
        }

        int letters = address - nameStart;
        while (address < limit && Grammar.IsSpace(At(address)))
        {
            address++;
        }

        if (At(address) == '[')
        {
            // Oro and the Nihon Ki-in leave out the first semicolon.
            return hasNode ? capitals > 0 || letters == 0 : capitals == 2 && letters == 2;
        }

        // Without a property to go by, only a parenthesis that stands apart from other text opens a game.
        return hasNode && (open == 0 || At(open - 1) is '\n' or '\r' or ')' or 0xBF);
    }
}
