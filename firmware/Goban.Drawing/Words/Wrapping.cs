using Goban.Text;

namespace Goban.Drawing;

/// <summary>Decides where a line of text ends.</summary>
internal static class Wrapping
{
    private const char FirstEastAsian = '\u2E80';

    /// <summary>Returns where the line from <paramref name="start"/> ends: at a line break, after the last word that fits, or else where the width is full.</summary>
    /// <param name="end">Where the text ends. A line that gets there may go on, if there is more to read.</param>
    public static int LineEnd(Font font, char[] text, int start, int end, int width, Breaks breaks)
    {
        // Every character of a comment passes here, so the common ones take no call.
        byte[] widths = font.Widths;
        int full = start;
        for (; full < end; full++)
        {
            int character = text[full];
            if (character == '\n')
            {
                return full;
            }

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
            if (last is <= '/' or >= FirstEastAsian && MayBreak(last, text[end], breaks))
            {
                return end;
            }
        }

        return full > start ? full : full + 1;
    }

    private static bool MayBreak(char last, char next, Breaks breaks) => last switch
    {
        ' ' => true,
        '-' => (breaks & Breaks.AfterHyphen) != 0,
        '/' => (breaks & Breaks.AfterSlash) != 0,
        < FirstEastAsian => false,
        _ => (breaks & Breaks.AroundEastAsian) != 0 || ((breaks & Breaks.AfterIdeograph) != 0 && last is < '\uA000' or >= '\uF900' && !IsStop(next)),
    };

    private static bool IsStop(char character) => character is '、' or '。' or '，' or '？' or '！' or '）' or '」' or '：' or '；';
}
