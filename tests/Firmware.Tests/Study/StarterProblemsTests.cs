using System.Text.RegularExpressions;
using Goban.Tests.Rules;

namespace Goban.Tests.Study;

/// <summary>Checks the life-and-death problems that a new card comes with.</summary>
public sealed partial class StarterProblemsTests : IDisposable
{
    private const int Size = 19;

    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [SkippableFact]
    public void GNU_Go_agrees_with_the_verdict_of_every_line_of_every_problem()
    {
        using var gnuGo = new GnuGo(Size);
        string[] problems = File.ReadAllText(Path.Join(Repository.Root, "simulator", "Starter", "problems.sgf")).Split("\n(;FF");
        Assert.Equal(5, problems.Length);
        foreach (string problem in problems)
        {
            string group = Vertex(MarkedGroup().Match(problem).Groups[1].Value);
            File.WriteAllText(_file, problem.StartsWith('(') ? problem : "(;FF" + problem);
            gnuGo.Ask($"loadsgf {_file} 1");
            foreach (var (moves, comment) in Lines(problem))
            {
                Array.ForEach(moves, move => gnuGo.Ask($"play {move}"));

                // The loser moves next, and still cannot change the outcome.
                bool lives = problem.Contains("to live") == comment.StartsWith("RIGHT", StringComparison.Ordinal);
                string attempt = gnuGo.Ask($"{(lives ? "owl_attack" : "owl_defend")} {group}");
                Assert.True(attempt == "0", $"After {string.Join(", ", moves)} ({comment}) GNU Go finds {attempt}");
                gnuGo.Ask($"gg-undo {moves.Length}");
            }
        }
    }

    private static string Vertex(string point) => $"{"ABCDEFGHJKLMNOPQRST"[point[0] - 'a']}{Size - (point[1] - 'a')}";

    private static IEnumerable<(string[] Moves, string Comment)> Lines(string problem)
    {
        Stack<string[]> forks = [];
        string[] moves = [];
        foreach (string token in Token().Matches(problem).Select(match => match.Value))
        {
            if (token == "(")
            {
                forks.Push(moves);
            }
            else if (token == ")")
            {
                moves = forks.TryPop(out string[]? fork) ? fork : [];
            }
            else if (token[0] == ';')
            {
                moves = [.. moves, $"{token[1]} {Vertex(token[3..5])}"];
            }
            else if (moves.Length > 0)
            {
                yield return (moves, token[2..^1]);
            }
        }
    }

    [GeneratedRegex(@"TR\[(..)\]")]
    private static partial Regex MarkedGroup();

    [GeneratedRegex(@"[()]|;[BW]\[..\]|C\[[^\]]*\]")]
    private static partial Regex Token();
}
