using Goban.Text;

namespace Goban.Game;

/// <summary>Between strings of UTF-16 and code points.</summary>
internal static class Strings
{
    /// <summary>The most characters that <see cref="Read"/> returns. Longer text is read from its source.</summary>
    public const int MaxLength = 160;

    private const int HighSurrogate = 0xD800;
    private const int LowSurrogate = 0xDC00;
    private const int FirstPaired = 0x10000;

    /// <summary>Returns the start of a text.</summary>
    public static string Read(ITextSource source)
    {
        var characters = new char[(source.End < MaxLength ? source.End : MaxLength) + 2];
        int count = 0;
        source.Position = 0;
        for (int next; count < MaxLength && (next = source.Read()) >= 0;)
        {
            if (next >= FirstPaired)
            {
                characters[count++] = (char)(HighSurrogate + ((next - FirstPaired) >> 10));
                next = LowSurrogate + (next & 0x3FF);
            }

            characters[count++] = (char)next;
        }

        return count == 0 ? "" : new string(characters, 0, count);
    }

    /// <summary>Returns the code point at <paramref name="index"/>, and moves that past it.</summary>
    public static int Next(char[] text, int count, ref int index)
    {
        int first = text[index++];
        if ((first & 0xF800) != HighSurrogate)
        {
            return first;
        }

        return first < LowSurrogate && index < count && (text[index] & 0xFC00) == LowSurrogate
            ? FirstPaired + ((first - HighSurrogate) << 10) + text[index++] - LowSurrogate
            : Charsets.Replacement;
    }
}
