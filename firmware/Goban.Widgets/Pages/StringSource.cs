using Goban.Text;

namespace Goban.Widgets;

/// <summary>Text in memory, read as text on the card is. A position is an index into the characters.</summary>
internal sealed class StringSource(char[] characters, int length) : ITextSource
{
    private int _position;

    public int End { get; } = length;

    public int Position
    {
        get => _position;
        set => _position = value;
    }

    public static StringSource Of(string text)
    {
        char[] characters = text.ToCharArray();
        return new StringSource(characters, characters.Length);
    }

    public int Read() => _position < End ? CodePoints.Next(characters, End, ref _position) : -1;

    public int ReadPlain(char[] into, int at, int end) => at;
}
