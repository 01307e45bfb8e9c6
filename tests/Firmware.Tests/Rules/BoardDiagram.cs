using Goban.Rules;

namespace Goban.Tests.Rules;

/// <summary>Boards as text: X is black, O is white and anything else is empty.</summary>
internal static class BoardDiagram
{
    public static Board Parse(string diagram)
    {
        string[] rows = Rows(diagram);
        var board = Empty(rows[0].Length, rows.Length);
        foreach (int point in board.Points())
        {
            board.Stones[point] = char.ToUpperInvariant(rows[Point.Y(point)][Point.X(point)]) switch
            {
                'X' => Stone.Black,
                'O' => Stone.White,
                _ => Stone.None,
            };
        }

        return board;
    }

    public static string[] Rows(string diagram) => diagram.Replace(" ", "").Split('\n');

    public static Board Empty(int width, int height)
    {
        var board = new Board();
        board.Reset(width, height);
        return board;
    }

    /// <summary>Returns the point that two lower-case SGF letters name.</summary>
    public static int At(string name) => Point.At(name[0] - 'a', name[1] - 'a');

    public static string Name(int point) => $"{(char)('a' + Point.X(point))}{(char)('a' + Point.Y(point))}";

    public static IEnumerable<int> Points(this Board board) =>
        Enumerable.Range(0, board.Width * board.Height).Select(n => Point.At(n % board.Width, n / board.Width));

    public static string Draw(this Board board) => board.Draw(point => ".XO"[(int)board.Stones[point]]);

    public static string Draw(this Board board, Func<int, char> symbol) =>
        string.Join('\n', board.Points().Select(symbol).Chunk(board.Width).Select(row => string.Join(' ', row)));
}
