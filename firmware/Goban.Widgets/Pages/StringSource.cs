using Goban.Text;

namespace Goban.Widgets;

/// <summary>Text in memory, read as text on the card is. A position is an index into the characters.</summary>
internal sealed class StringSource(char[] characters, int length) : ITextSource
{
    public int End { get; set; } = length;

    public int Position { get; set; }

    public static StringSource Of(string text)
    {
        char[] characters = text.ToCharArray();
        return new StringSource(characters, characters.Length);
    }

    public int Read()
    {
        if (Position >= End)
        {
            return -1;
        }

        int first = characters[Position++];
        return Utf16.IsHigh(first) && Position < End ? Utf16.Combine(first, characters[Position++]) : first;
    }
}
