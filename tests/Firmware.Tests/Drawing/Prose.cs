using Goban.Text;

namespace Goban.Tests.Drawing;

/// <summary>A comment that counts how much of it is read.</summary>
internal sealed class Prose(string text) : ITextSource
{
    private readonly int[] _codePoints = [.. text.EnumerateRunes().Select(rune => rune.Value)];

    public int End => _codePoints.Length;

    public int Position { get; set; }

    public int Reads { get; private set; }

    public int Read()
    {
        Reads++;
        return Position < End ? _codePoints[Position++] : -1;
    }

    public int ReadPlain(char[] characters, int at, int end) => at;
}
