using System.Globalization;
using Goban.Rules;

namespace Goban.Simulator.Gtp;

/// <summary>GTP's names for points: a letter that is not I, and a row counted from the bottom.</summary>
internal static class Vertex
{
    public const string Columns = "ABCDEFGHJKLMNOPQRSTUVWXYZ";

    public static string Name(int point, int size) => point == Point.Pass ? "pass" : $"{Columns[Point.X(point)]}{size - Point.Y(point)}";

    /// <exception cref="GtpError">It is no point of this board, and no pass.</exception>
    public static int Parse(string name, int size)
    {
        if (name.Equals("pass", StringComparison.OrdinalIgnoreCase))
        {
            return Point.Pass;
        }

        int x = Columns.IndexOf(char.ToUpperInvariant(name[0]));
        if (x < 0 || !int.TryParse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out int row))
        {
            throw new GtpError($"syntax error: '{name}' is not a vertex");
        }

        return x < size && row >= 1 && row <= size ? Point.At(x, size - row) : throw new GtpError("illegal move");
    }
}
