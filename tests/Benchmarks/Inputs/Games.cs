using System.Text;
using Goban.Benchmarks.Metering;
using Goban.Rules;

namespace Goban.Benchmarks.Inputs;

/// <summary>Generates game records.</summary>
internal static class Games
{
    public const int Length = 250;

    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public static string Name(int point) => $"{Letters[Point.X(point)]}{Letters[Point.Y(point)]}";

    /// <summary>Returns legal moves that mostly answer the last one nearby, so that there are chains and captures.</summary>
    public static int[] Moves(int count, int size = 19, int seed = 1)
    {
        var random = new Random(seed);
        var board = Meter.Ignoring(() => new Board());
        board.Reset(size, size);
        int[] moves = new int[count];
        for (int move = 0; move < count; move++)
        {
            Stone colour = move % 2 == 0 ? Stone.Black : Stone.White;
            for (int tries = 0; moves[move] == Point.None; tries++)
            {
                bool answers = move > 0 && tries < 6 && random.Next(8) > 0;
                int x = answers ? Point.X(moves[move - 1]) + random.Next(-2, 3) : random.Next(size);
                int y = answers ? Point.Y(moves[move - 1]) + random.Next(-2, 3) : random.Next(size);
                int point = Point.At(Math.Clamp(x, 0, size - 1), Math.Clamp(y, 0, size - 1));
                moves[move] = board.Check(colour, point, allowSuicide: false) == Legality.Legal ? point : Point.None;
            }

            board.Play(colour, moves[move]);
        }

        return moves;
    }

    /// <summary>Returns one game's moves over and over. Legal play for so long ends in captures of the whole board, which no record has.</summary>
    public static IEnumerable<int> LongLine(int count) => Enumerable.Repeat(Moves(Length), count / Length).SelectMany(moves => moves);

    /// <param name="extra">Gives the other properties of a move's node, by its index.</param>
    public static string Record(IEnumerable<int> moves, int size = 19, Func<int, string>? extra = null, string charset = "UTF-8")
    {
        var sgf = new StringBuilder($"(;GM[1]FF[4]CA[{charset}]SZ[{size}]RU[Japanese]KM[6.5]TM[3600]OT[5x30 byo-yomi]\n");
        sgf.Append("PB[Black]BR[3d]PW[White]WR[4d]EV[Benchmark]DT[2000-01-01]RE[W+2.5]\n");
        foreach (var (move, point) in moves.Index())
        {
            sgf.Append(';').Append("BW"[move & 1]).Append('[').Append(Name(point)).Append(']').Append(extra?.Invoke(move)).Append(move % 10 == 9 ? "\n" : "");
        }

        return sgf.Append(")\n").ToString();
    }

    public static string Collection(int games, int movesEach)
    {
        string[] records = [.. Enumerable.Range(1, 10).Select(seed => Record(Moves(movesEach, seed: seed)))];
        return string.Concat(Enumerable.Range(0, games).Select(game => records[game % records.Length]));
    }

    /// <summary>Returns a game in which every move opens a level, and has a sibling.</summary>
    public static string Nested(int levels)
    {
        string[] nodes = [.. LongLine(levels).Select((point, move) => $"(;{"BW"[move & 1]}[{Name(point)}]")];
        return "(;GM[1]FF[4]SZ[19]" + string.Concat(nodes) + string.Concat(nodes.Reverse().Select(node => $"){node})")) + ")";
    }
}
