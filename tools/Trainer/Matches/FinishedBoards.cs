using System.Text.Json;
using Goban.Engine;
using Goban.Rules;
using Goban.Simulator.Gtp;
using Goban.Trainer.Games;

namespace Goban.Trainer.Matches;

/// <summary>Measures the finding of dead stones, on boards that are kept as one line of JSON each.</summary>
internal static class FinishedBoards
{
    private const double Tolerance = 1;

    /// <summary>Prints each board on which any stone is wrong, and then how many were entirely right.</summary>
    public static void Check(Tables tables, FileInfo file, TextWriter output)
    {
        var engine = new EngineGame(tables);
        Line[] lines = [.. File.ReadLines(file.FullName).Select(line => JsonSerializer.Deserialize<Line>(line, JsonSerializerOptions.Web)!)];
        int right = 0;
        foreach (var line in lines)
        {
            engine.Start(line.Size, [.. line.Black.Select(PointOf)], [.. line.White.Select(PointOf)]);
            string[] dead = [.. engine.DeadStones().Select(NameOf)];
            if (dead.ToHashSet().SetEquals(line.Dead))
            {
                right++;
            }
            else
            {
                output.WriteLine($"{line.Source}: killed [{string.Join(' ', dead.Except(line.Dead))}], spared [{string.Join(' ', line.Dead.Except(dead))}]");
            }
        }

        output.WriteLine($"Entirely right on {Proportion.Describe(right, lines.Length)}");
    }

    /// <summary>Gives a line for each counted game in which the stones that GNU Go calls dead give the recorded result.</summary>
    public static IEnumerable<string> Label(IEnumerable<GameRecord> games, string gnuGo)
    {
        foreach (var (index, game) in games.Index().Where(game => game.Item.Margin != null && game.Item.Handicap.Length == 0))
        {
            using var judge = new GnuGo(gnuGo, game.Size, 0, "--level", "1", "--seed", "1");
            var board = new Board();
            board.Reset(game.Size, game.Size);
            foreach (var (number, move) in game.Moves.Index())
            {
                Stone colour = number % 2 == 0 ? Stone.Black : Stone.White;
                int point = move == Grid.None ? Point.Pass : Point.At(Grid.X(move), Grid.Y(move));
                judge.Play(colour, point);
                board.Play(colour, point);
            }

            int[] dead = judge.DeadStones();
            if (Math.Abs(judge.Score() - game.Margin!.Value) <= Tolerance)
            {
                var line = new Line($"game {index + 1}", game.Size, Names(Stone.Black), Names(Stone.White), [.. dead.Select(NameOf)]);
                yield return JsonSerializer.Serialize(line, JsonSerializerOptions.Web);
            }

            string[] Names(Stone colour) => [.. Enumerable.Range(0, Point.Count).Where(point => board.Stones[point] == colour).Select(NameOf)];
        }
    }

    private static int PointOf(string name) => Point.At(name[0] - 'a', name[1] - 'a');

    private static string NameOf(int point) => $"{(char)('a' + Point.X(point))}{(char)('a' + Point.Y(point))}";

    /// <summary>Points are named as in SGF.</summary>
    private sealed record Line(string Source, int Size, string[] Black, string[] White, string[] Dead);
}
