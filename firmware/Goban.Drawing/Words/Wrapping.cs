using System;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>Decides where a line of text ends.</summary>
internal static class Wrapping
{
    private const char FirstEastAsian = '\u2E80';

    /// <summary>Array.IndexOf is native, and would box its value on every call.</summary>
    private static readonly object LineBreak = '\n';

    /// <summary>Returns where the line from <paramref name="start"/> ends: at a line break, after the last word that fits, or else where the width is full.</summary>
    /// <param name="end">Where the text ends. A line that gets there may go on, if there is more to read.</param>
    public static int LineEnd(Font font, char[] text, int start, int end, int width, Breaks breaks)
    {
        int lineBreak = Array.IndexOf(text, LineBreak, start, end - start);
        end = lineBreak < 0 ? end : lineBreak;

        // Every character of a comment passes here, so plain ones are taken four at a time while those are likely to fit.
        byte[] widths = font.Widths;
        int full = start;
        for (int a, b, c, d, left, last = end - 3, likely = font.Height * 3 / 2;
            width > likely && full < last && ((a = text[full]) | (b = text[full + 1]) | (c = text[full + 2]) | (d = text[full + 3])) < 128
                && (left = width - widths[a] - widths[b] - widths[c] - widths[d]) >= 0;
            full += 4)
        {
            width = left;
        }

        for (; full < end; full++)
        {
            int character = text[full];
            if ((width -= character < 128 ? widths[character] : Canvas.WidthAt(font, text, full, end)) < 0)
            {
                return WordEnd(text, start, full, breaks);
            }
        }

        return end;
    }

    /// <summary>Returns where a line ends that has no room for the character at <paramref name="full"/>. It is never empty.</summary>
    public static int WordEnd(char[] text, int start, int full, Breaks breaks)
    {
        if (text[full] == ' ' || (text[full] >= FirstEastAsian && (breaks & Breaks.AroundEastAsian) != 0))
        {
            return full;
        }

        for (int end = full; end > start; end--)
        {
            char last = text[end - 1];
            if ((last <= '/' || last >= FirstEastAsian) && (last == ' ' || MayBreak(last, text[end], breaks)))
            {
                return end;
            }
        }

        return full > start ? full : full + 1;
    }

    private static bool MayBreak(char last, char next, Breaks breaks) => last switch
    {
        '-' => (breaks & Breaks.AfterHyphen) != 0,
        '/' => (breaks & Breaks.AfterSlash) != 0,
        < FirstEastAsian => false,
        _ => (breaks & Breaks.AroundEastAsian) != 0 || ((breaks & Breaks.AfterIdeograph) != 0 && last is < '\uA000' or >= '\uF900' && !IsStop(next)),
    };

    private static bool IsStop(char character) => character is '、' or '。' or '，' or '？' or '！' or '）' or '」' or '：' or '；';
}
