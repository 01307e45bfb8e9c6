using System.Globalization;
using System.Text.RegularExpressions;
using Goban.ProblemMaker.Problems;

namespace Goban.ProblemMaker.Books;

/// <summary>Writes problems as an SGF collection, and reads back what it wrote.</summary>
internal static partial class BookFile
{
    public static string Write(IEnumerable<Problem> problems) => string.Concat(problems.Select(problem =>
        $"(;FF[4]GM[1]SZ[{problem.Start.Size}]GN[{problem.Name}]PL[B]C[{problem.Aim.Statement}]\n"
        + $"{List("AB", problem.Start.Black)}{List("AW", problem.Start.White)}{List("TR", problem.Marked)}"
        + $"{Write(problem.Lines, Stone.Black)})\n"));

    /// <exception cref="InvalidDataException">It is not a book that <see cref="Write(IEnumerable{Problem})"/> made.</exception>
    public static List<Problem> Read(string text)
    {
        var tokens = new Queue<Match>(Token().Matches(text));
        List<Problem> problems = [];
        while (tokens.Count > 0)
        {
            if (!Take(tokens, "(") || !Take(tokens, ";"))
            {
                throw new InvalidDataException($"problem {problems.Count + 1} does not start with '(;'");
            }

            var root = ReadProperties(tokens);
            Aim aim = Aim.All.FirstOrDefault(aim => root["C"].Contains(aim.Statement))
                ?? throw new InvalidDataException($"problem {problems.Count + 1} has no statement of the problem maker's");
            int size = int.TryParse(root["SZ"].FirstOrDefault(), CultureInfo.InvariantCulture, out int side) && side is > 1 and < Points.Stride
                ? side
                : throw new InvalidDataException($"problem {problems.Count + 1} is not on a board of up to 15x15");
            Points Listed(string name) => Points.Of(root[name].Select(point => PointOf(point, size)));
            var start = new Position(Points.Square(size), Listed("AB"), Listed("AW"));
            problems.Add(new Problem(aim, start, Listed("TR")) { Name = string.Concat(root["GN"]), Lines = ReadLines(tokens, size) });
            Close(tokens);
        }

        return problems;
    }

    private static string List(string name, Points points) => points.IsEmpty ? "" : name + string.Concat(points.ToList().Select(point => $"[{Position.NameOf(point)}]"));

    private static string Write(Line[] lines, Stone mover) => string.Concat(lines.Select(line =>
    {
        string text = $";{(mover == Stone.Black ? 'B' : 'W')}[{Position.NameOf(line.Point)}]{(line.Comment == "" ? "" : $"C[{line.Comment}]")}{Write(line.Next, Position.Other(mover))}";
        return lines.Length == 1 ? text : $"\n({text})";
    }));

    private static Line[] ReadLines(Queue<Match> tokens, int size)
    {
        if (Take(tokens, ";"))
        {
            var node = ReadProperties(tokens);
            return [new Line(PointOf(string.Concat(node["B"].Concat(node["W"])), size), ReadLines(tokens, size), string.Concat(node["C"]))];
        }

        List<Line> lines = [];
        while (Take(tokens, "("))
        {
            lines.AddRange(ReadLines(tokens, size));
            Close(tokens);
        }

        return [.. lines];
    }

    private static ILookup<string, string> ReadProperties(Queue<Match> tokens)
    {
        List<Match> properties = [];
        while (tokens.TryPeek(out Match? token) && token.Groups["name"].Success)
        {
            properties.Add(tokens.Dequeue());
        }

        return properties.SelectMany(property => property.Groups["value"].Captures.Select(value => (Name: property.Groups["name"].Value, value.Value)))
            .ToLookup(pair => pair.Name, pair => pair.Value);
    }

    private static int PointOf(string name, int size) =>
        name.Length == 2 && name.All(letter => letter >= 'a' && letter < 'a' + size) ? Position.PointOf(name) : throw new InvalidDataException($"'{name}' is no point of the board");

    private static bool Take(Queue<Match> tokens, string sign) => tokens.TryPeek(out Match? token) && token.Value == sign && tokens.TryDequeue(out _);

    private static void Close(Queue<Match> tokens)
    {
        if (!Take(tokens, ")"))
        {
            throw new InvalidDataException("a variation is not closed");
        }
    }

    [GeneratedRegex(@"[();]|(?<name>[A-Z]+)(?:\[(?<value>[^\]]*)\])+")]
    private static partial Regex Token();
}
