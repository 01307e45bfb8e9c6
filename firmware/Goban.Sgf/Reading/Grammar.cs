using System;

namespace Goban.Sgf;

/// <summary>The classes of byte that SGF's grammar knows. Each takes -1, the end of the text, for none of them.</summary>
internal static class Grammar
{
    public const int CrLf = '\r' | ('\n' << 8);

    /// <summary>The length of a value such as [pd:A].</summary>
    public const int LetterLabel = 6;

    public static bool IsSpace(int value) => (uint)value <= ' ';

    public static bool IsUpper(int value) => (uint)(value - 'A') < 26;

    public static bool IsDigit(int value) => (uint)(value - '0') < 10;

    public static bool IsLetter(int value) => (uint)((value | 0x20) - 'a') < 26;

    /// <summary>Returns a point's letter as a number from 0 to 51, or -1.</summary>
    public static int Coordinate(int letter) =>
        (uint)(letter - 'a') < 26 ? letter - 'a' : (uint)(letter - 'A') < 26 ? letter - 'A' + 26 : -1;

    /// <summary>Knows a point such as [pd] or a label such as [pd:A] at a glance. Six bytes must be there to read.</summary>
    /// <returns>The value's length with its brackets, or 0 for any other value.</returns>
    public static int ShortValueLength(byte[] bytes, int open)
    {
        const int SmallLetters = unchecked((int)0xFFE0E0FF);
        const int Start = '[' | ('`' << 8) | ('`' << 16);
        int word = BitConverter.ToInt32(bytes, open) & SmallLetters;
        return word == (Start | (']' << 24)) ? 4
            : word == (Start | (':' << 24)) && bytes[open + 5] == ']' && ((word = bytes[open + 4]) < '\\' || (uint)(word - 'a') < 0x80 - 'a') ? 6
            : 0;
    }

    /// <summary>Knows a label such as [pd:A], or one of two or three digits that another value follows. Nine bytes must be there to read.</summary>
    /// <returns>The value's length with its brackets, or 0 for any other value.</returns>
    public static int ShortLabelLength(byte[] bytes, int open)
    {
        if (bytes[open] != '[' || bytes[open + 3] != ':' || (uint)(bytes[open + 1] - 'a') >= 26 || (uint)(bytes[open + 2] - 'a') >= 26)
        {
            return 0;
        }

        int first = bytes[open + 4];
        if (bytes[open + 5] == ']')
        {
            return (uint)(first - 'a') < 26 || (uint)(first - '0') < '[' - '0' ? LetterLabel : 0;
        }

        int close = IsDigit(bytes[open + 6]) ? open + 7 : open + 6;
        return IsDigit(first) && IsDigit(bytes[open + 5]) && bytes[close] == ']' && bytes[close + 1] == '[' ? close + 1 - open : 0;
    }

    public static int Letter(int coordinate) => coordinate < 26 ? 'a' + coordinate : 'A' + coordinate - 26;
}
