using System;

namespace Goban.Sgf;

/// <summary>
/// Finds the bracket that closes a value. Beyond the specification's escapes it copes with two things, both by looking
/// at what follows a bracket: one that the writer did not escape, and a 0x5C or 0x5D that is the second byte of a
/// Shift_JIS, GBK or Big5 character. So a file's structure never depends on a guess at its encoding.
/// </summary>
internal sealed class ValueScanner(SgfText text)
{
    public const int NotYet = -1;

    /// <summary>How far back the pairing of bytes is traced. Beyond that, any byte outside UTF-8 may be a first half.</summary>
    public const int LookBack = 48;

    private const int LookAhead = 200;

    /// <summary>The address at which the text ends: the file's length, or the end of an edited node.</summary>
    public int End;

    /// <summary>Where <see cref="Search"/> is to go on after returning <see cref="NotYet"/>.</summary>
    public int Resume;

    /// <summary>The address of the last unescaped bracket that was taken for text.</summary>
    public int StrayBracket = -1;

    /// <summary>Array.IndexOf is the interpreter's only native scanner, and would box its value on every call.</summary>
    public readonly object Bracket = (byte)']';

    private enum Sequel
    {
        /// <summary>More properties, nodes or variations, or the end of the game.</summary>
        Sgf,

        /// <summary>A closing bracket before any opening one.</summary>
        ClosingBracket,
        Other,
    }

    /// <summary>Returns the address of the bracket that closes the value at <paramref name="start"/>, or <see cref="End"/>.</summary>
    public int FindClose(int start)
    {
        int close = Search(start, start);
        while (close == NotYet)
        {
            close = Search(start, Resume);
        }

        return close;
    }

    /// <summary>Does one bounded step of <see cref="FindClose"/>.</summary>
    public int Search(int start, int from)
    {
        int end = End;
        if (from >= end)
        {
            return end;
        }

        int first = text.Locate(from);
        byte[] bytes = text.Window;
        int origin = from - first;
        int limit = text.Limit;
        if (origin + limit > end)
        {
            limit = end - origin;
        }

        int at = Array.IndexOf(bytes, Bracket, first, limit - first);
        if (at < 0)
        {
            Resume = origin + limit;
            return NotYet;
        }

        int close = origin + at;
        int before = at > first ? bytes[at - 1] : 0x80;
        if (before == '\\' && at - 1 > first && bytes[at - 2] < 0x80 && bytes[at - 2] != '\\')
        {
            Resume = close + 1;
            return NotYet;
        }

        // Nearly every value ends in plain ASCII and is followed by SGF within the window.
        if (before < 0x80 && before != '\\')
        {
            at += at + 4 < limit && BitConverter.ToInt16(bytes, at + 1) == Grammar.CrLf ? 2 : 0;
            while (++at < limit)
            {
                int next = bytes[at];
                if (next > ' ' && (uint)(next - 'A') >= 26)
                {
                    if (next == '[' || next == ';' || next == ')' || (next == '(' && at + 1 < limit && bytes[at + 1] == ';'))
                    {
                        return close;
                    }

                    break;
                }
            }
        }

        Resume = close + 1;
        return Closes(start, close) ? close : NotYet;
    }

    /// <summary>Says whether a bracket just before an address closes its value even after the first byte of a two-byte character.</summary>
    public bool IsSgfAt(int address) => SequelAt(address) == Sequel.Sgf;

    private int At(int address) => address < End ? text.ByteAt(address) : -1;

    private bool Closes(int start, int close)
    {
        int before = close - 1;
        while (before >= start && text.ByteAt(before) == '\\')
        {
            before--;
        }

        int backslashes = close - 1 - before;
        if (before >= start && text.ByteAt(before) > 0x80)
        {
            bool sgfFollows = SequelAt(close + 1) == Sequel.Sgf;
            if ((sgfFollows && backslashes == 0) || MayLead(start, before))
            {
                return sgfFollows;
            }
        }

        if ((backslashes & 1) != 0)
        {
            return false;
        }

        // Whatever Grammar.ShortValueLength accepts must close here too.
        bool isPoint = (close - start == 2 || (close - start == 4 && At(start + 2) == ':')) && At(start) >= 'A' && At(start + 1) >= 'A';
        if (isPoint || StartsLikeSgf(close + 1) || SequelAt(close + 1) != Sequel.ClosingBracket)
        {
            return true;
        }

        StrayBracket = close;
        return false;
    }

    // This accepts all that the shortcut in Search does, so that a page's edge never changes the outcome.
    private bool StartsLikeSgf(int address)
    {
        int next = At(address);
        while (Grammar.IsSpace(next) || Grammar.IsUpper(next))
        {
            next = At(++address);
        }

        if (next != '(')
        {
            return next is '[' or ';' or ')' or -1;
        }

        do
        {
            next = At(++address);
        }
        while (Grammar.IsSpace(next));

        return next == ';';
    }

    private Sequel SequelAt(int from)
    {
        bool grammatical = true;
        bool gameEnded = false;
        bool named = false;
        bool inName = false;
        int last = 0;
        for (int address = from; address < from + LookAhead; address++)
        {
            int next = At(address);
            if (next == ']')
            {
                return Sequel.ClosingBracket;
            }

            if (next is '[' or -1)
            {
                grammatical &= next == -1 || (named && !IsQuotedPoint(address + 1)) || (last == 0 && StartsWithPoint(address + 1));
                break;
            }

            if (Grammar.IsLetter(next))
            {
                grammatical &= inName || !Grammar.IsLetter(last);
                named |= Grammar.IsUpper(next);
            }
            else if (next is ';' or '(' or ')')
            {
                grammatical &= !Grammar.IsLetter(last);
            }
            else
            {
                gameEnded |= grammatical && last == ')' && next is '\n' or '\r';
                grammatical &= Grammar.IsSpace(next);
            }

            inName = Grammar.IsLetter(next);
            last = Grammar.IsSpace(next) ? last : next;
        }

        return grammatical || gameEnded ? Sequel.Sgf : Sequel.Other;
    }

    private bool StartsWithPoint(int address) =>
        Grammar.IsLetter(At(address)) && Grammar.IsLetter(At(address + 1)) && At(address + 2) is ':' or ']';

    // B[dp\] is a move that a comment quotes.
    private bool IsQuotedPoint(int address) =>
        At(address + 2) == '\\' && At(address + 3) == ']' && Grammar.IsLetter(At(address)) && Grammar.IsLetter(At(address + 1))
        && At(address - 2) is 'B' or 'W' && !Grammar.IsLetter(At(address - 3));

    /// <summary>Says whether the byte at <paramref name="last"/> could be the first of a legacy two-byte character.</summary>
    private bool MayLead(int start, int last)
    {
        // No second byte lies below 0x40, so a character starts after such a byte.
        int first = last;
        while (first > start && last - first < LookBack && text.ByteAt(first - 1) >= 0x40)
        {
            first--;
        }

        bool anchored = last - first < LookBack;

        // Only half-width katakana make Shift_JIS pair its bytes otherwise, and its rarest kanji do not follow those.
        return !Utf8Shape.IsValid(text, anchored ? first : Utf8Shape.NextStart(text, first, last), last + 1, false)
            && (!anchored || Leads(first, last, false) || (text.ByteAt(last) < 0xA0 && Leads(first, last, true)));
    }

    private bool Leads(int address, int last, bool isShiftJis)
    {
        while (address < last)
        {
            int next = text.ByteAt(address);
            address += next <= 0x80 || (isShiftJis && next is >= 0xA1 and <= 0xDF) ? 1 : 2;
        }

        return address == last;
    }
}
