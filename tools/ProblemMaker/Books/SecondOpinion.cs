using Goban.ProblemMaker.Problems;
using Goban.ProblemMaker.Solving;
using Goban.Rules;
using Goban.Simulator.Gtp;
using Goban.Trainer.Matches;

namespace Goban.ProblemMaker.Books;

/// <summary>Asks GNU Go about each of Black's moves in a problem: can White, playing next, still get the better of it?</summary>
internal sealed class SecondOpinion(string program) : IDisposable
{
    private readonly GnuGo _gnuGo = new(program, 9, 0);

    /// <summary>How many moves it was asked about.</summary>
    public int Asked { get; private set; }

    /// <summary>Lists the moves that GNU Go calls right and the problem wrong, or the other way round. A ko counts as wrong.</summary>
    public List<string> Objections(Problem problem)
    {
        List<string> objections = [];
        foreach (var (position, lines) in problem.Turns())
        {
            SetUp(position);
            foreach (int move in MovesToAsk(problem, position, lines))
            {
                bool isRight = lines.Any(line => line.Point == move && line.IsRight);
                _gnuGo.Ask($"play black {Name(Points.Of(move), position)}");
                Asked++;
                if (_gnuGo.Ask(Question(problem, position.Play(move))).StartsWith('0') != isRight)
                {
                    string when = position == problem.Start ? "" : $" after {position.Stones - problem.Start.Stones}";
                    objections.Add($"{Position.NameOf(move)}{when} is {(isRight ? "right" : "wrong")}");
                }

                _gnuGo.Ask("undo");
            }
        }

        return objections;
    }

    public void Dispose() => _gnuGo.Dispose();

    /// <summary>
    /// Returns the moves of the lines and, around chains, the nearby moves that the problem lacks. It leaves out those that
    /// capture the stones in question, and those that end in seki, which GNU Go's reading of eyes takes for death.
    /// </summary>
    private static IEnumerable<int> MovesToAsk(Problem problem, Position position, Line[] lines)
    {
        Points listed = Points.Of(lines.Where(line => line.Next.Append(line).All(end => end.Comment != Aim.Seki)).Select(line => line.Point));
        return problem.Aim.IsAboutGroup
            ? listed.ToList().Where(move => problem.Prey.Meets(position.Play(move)[problem.Aim.Defender]))
            : (listed | problem.NewJudge(new Budget(0)).NearMoves(position)).ToList().Where(move => (problem.Marked - position.Play(move).Stones).IsEmpty);
    }

    private static string Name(Points stones, Position position) => Vertex.Name(Point.At(Points.X(stones.First), Points.Y(stones.First)), position.Size);

    /// <summary>Returns the command whose answer is 0 if White, moving next, can do nothing.</summary>
    private static string Question(Problem problem, Position position)
    {
        Aim aim = problem.Aim;
        string[] chains = [.. position[aim.Defender].PartsAt(problem.Prey).ToList().OrderByDescending(chain => chain.Count).Select(chain => Name(chain, position))];
        return aim == Aim.Live ? $"owl_attack {chains[0]}"
            : aim == Aim.Kill ? $"owl_defend {chains[0]}"
            : aim == Aim.Save ? $"attack {chains[0]}"
            : chains.Length > 1 ? $"defend_both {chains[0]} {chains[1]}"
            : $"defend {chains[0]}";
    }

    private void SetUp(Position position)
    {
        _gnuGo.Ask($"boardsize {position.Size}");
        _gnuGo.Ask("clear_board");
        foreach (int stone in position.Stones)
        {
            _gnuGo.Ask($"play {(position.Black.Has(stone) ? "black" : "white")} {Name(Points.Of(stone), position)}");
        }
    }
}
