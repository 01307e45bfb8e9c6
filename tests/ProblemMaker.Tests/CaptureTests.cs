using Goban.Rules;

namespace Goban.Tests.ProblemMaker;

public class CaptureTests
{
    private const string Cut = """
        . . . . . . .
        . . X X . . .
        . X @ . . . .
        . X . . . . .
        . . . . . . .
        """;

    [Theory]
    [InlineData("", true)]
    [InlineData("gg", false)]
    [InlineData("hb", true)]
    public void A_ladder_works_unless_a_stone_is_in_its_way(string white, bool works)
    {
        Problem problem = With(Diagram.Parse(Aim.Capture, Cut), white);
        var ladder = new Search(new CaptureGoal(Stone.Black, problem.Prey, Points.None), winsKos: false, new Budget(100_000));

        Assert.Equal(works, ladder.Prove(problem.Start, allowance: 0).Holds);
    }

    [Fact]
    public void A_net_or_a_knights_move_catches_what_no_atari_can() => Assert.Equal("dd ed de", With(Diagram.Parse(Aim.Capture, Cut), "ff").Answers());

    [Fact]
    public void A_snapback_starts_with_the_sacrifice()
    {
        Problem problem = Diagram.Parse(Aim.Capture, """
            . . . . . . .
            . . X X X X .
            . . X @ @ X .
            . . O . . X .
            . . O O X . .
            """).Composed(3);

        Assert.Equal(["dd", "ed", "dd"], problem.MainLine.Select(Position.NameOf));
        Assert.Equal("dd", problem.Answers());
    }

    [Fact]
    public void Taking_a_ko_does_not_count_as_a_capture() => Assert.Equal(Fate.Ko, Diagram.Parse(Aim.Capture, """
        . . . . . .
        . . X O . .
        . X @ . O .
        . . X O . .
        """).Fates().Item1);

    [Fact]
    public void A_race_is_won_by_filling_the_outside_before_the_shared_liberty()
    {
        Problem race = Diagram.Parse(Aim.Race, """
            X . @ . # . O
            X X @ @ # O O
            . X X X O O .
            """);

        Assert.Equal((Fate.Dead, Fate.Safe), race.Fates());
        Assert.Equal("ba", race.Answers());
    }

    [Fact]
    public void Zones_prove_just_what_trying_every_defence_proves()
    {
        var random = new Random(1);
        List<bool> results = [];
        while (results.Count < 300)
        {
            Position position = Games(random, 6).ElementAt(random.Next(10, 30)) with { ToPlay = Stone.White, Ko = Position.NoKo };
            foreach (Points chain in position.White.PartsAt(position.Short(Stone.White, position.White, 2)))
            {
                var goal = new CaptureGoal(Stone.Black, chain, Points.None);
                results.Add(new Search(goal, winsKos: false, new Budget(5_000_000)).Prove(position, 1).Holds);
                Assert.Equal(new Search(new WithoutZones(goal), winsKos: false, new Budget(5_000_000)).Prove(position, 1).Holds, results[^1]);
            }
        }

        Assert.InRange(results.Count(holds => holds), 50, 250);
    }

    [Fact]
    public void The_solver_plays_by_the_rules_of_the_firmware()
    {
        const int Size = 5;
        var random = new Random(2);
        var board = new Board();
        static int Same(int point) => Point.At(Points.X(point), Points.Y(point));

        board.Reset(Size, Size);
        var position = new Position(Points.Square(Size), Points.None, Points.None);
        for (int moves = 0; moves < 5000; moves++)
        {
            List<int> legal = position.Legal(position.Board).ToList();
            Assert.Equal(position.Board.ToList().Where(point => board.Check(position.ToPlay, Same(point), allowSuicide: false) == Legality.Legal), legal);
            Assert.Equal(Points.Of(position.Board.ToList().Where(point => board.Stones[Same(point)] == Stone.Black)), position.Black);
            int? move = legal.Count == 0 ? null : legal[random.Next(legal.Count)];
            board.Play(position.ToPlay, move == null ? Point.Pass : Same(move.Value));
            position = move == null ? position.Passed : position.Play(move.Value);
        }
    }

    private static Problem With(Problem problem, string white) =>
        white == "" ? problem : problem with { Start = problem.Start with { White = problem.Start.White | Points.Of(Position.PointOf(white)) } };

    private static IEnumerable<Position> Games(Random random, int size)
    {
        for (var position = new Position(Points.Square(size), Points.None, Points.None); ;)
        {
            List<int> legal = position.Legal(position.Board).ToList();
            yield return position = legal.Count == 0 ? position.Passed : position.Play(legal[random.Next(legal.Count)]);
        }
    }

    private sealed class WithoutZones(Goal goal) : Goal(goal.Prover)
    {
        public override Standing Assess(in Position position, int allowance, bool winsKos) => goal.Assess(position, allowance, winsKos);

        public override Points Tries(in Position position, int allowance, out Points free) => goal.Tries(position, allowance, out free);

        public override Points Defences(in Position position) => position.Empty;

        public override int Rank(in Position before, int point, in Position after) => goal.Rank(before, point, after);
    }
}
