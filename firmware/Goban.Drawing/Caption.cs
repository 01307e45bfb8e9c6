namespace Goban.Drawing;

/// <summary>A few characters, such as a number or a coordinate, put together without allocating.</summary>
internal sealed class Caption
{
    public const int LetteredColumns = 25;

    public readonly char[] Text = new char[12];
    public int Count;

    public Caption Clear()
    {
        Count = 0;
        return this;
    }

    public Caption Add(char character)
    {
        Text[Count++] = character;
        return this;
    }

    /// <summary>Adds a number that is not negative.</summary>
    public Caption Add(int number)
    {
        int end = Count + 1;
        for (int rest = number; rest >= 10; rest /= 10)
        {
            end++;
        }

        for (int at = end - 1; at >= Count; at--, number /= 10)
        {
            Text[at] = (char)('0' + (number % 10));
        }

        Count = end;
        return this;
    }

    /// <summary>Adds a column's letter, of which there is no I; or its number, on a board too wide for the alphabet.</summary>
    public Caption AddColumn(int column, int boardWidth) =>
        boardWidth > LetteredColumns ? Add(column + 1) : Add((char)('A' + column + (column >= 'I' - 'A' ? 1 : 0)));
}
