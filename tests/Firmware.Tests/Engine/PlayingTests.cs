using Goban.Engine;
using Goban.Rules;
using Goban.Tests.Rules;
using static Goban.Tests.Rules.BoardDiagram;

namespace Goban.Tests.Engine;

public sealed class PlayingTests
{
    private const string Finished = """
        . . X O . . .
        . . X O . O .
        X X X O O . .
        . . X X O O O
        X X . X O . .
        . X . X O O .
        . X . X O . .
        """;

    public static TheoryData<int> Levels => [.. Enumerable.Range(Level.Lowest, Level.Highest)];

    [Theory]
    [InlineData(5, 5, Level.Highest)]
    [InlineData(6, 6, Level.Lowest)]
    [InlineData(9, 9, Level.Lowest)]
    [InlineData(9, 9, Level.Highest)]
    [InlineData(5, 19, Level.Default)]
    [InlineData(19, 6, Level.Default + 1)]
    [InlineData(13, 13, Level.Lowest + 1)]
    [InlineData(19, 19, Level.Default)]
    public void A_game_is_legal_fills_no_eye_and_ends_with_closed_borders(int width, int height, int level)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            var board = Empty(width, height);
            var engine = Engines.On(board);

            engine.PlayOut(board, colour =>
            {
                int move = engine.Choose(colour, level, seed);
                Assert.False(move != Point.Pass && IsEye(board, move, colour), $"{Name(move)} fills an eye in\n{board.Draw()}");
                return move;
            });

            // Only a seki leaves points to nobody.
            Scoring count = engine.Count(board);
            int neutral = board.Points().Count(point => board.Stones[point] == Stone.None && count.TerritoryAt(point) == Stone.None);
            Assert.True(neutral <= 4, $"{neutral} points are nobody's in\n{board.Draw()}");
        }
    }

    [Theory]
    [InlineData(5, 5, true)]
    [InlineData(19, 7, true)]
    [InlineData(4, 9, false)]
    [InlineData(19, 20, false)]
    public void It_says_which_boards_it_plays_on(int width, int height, bool plays) => Assert.Equal(plays, Opponent.Plays(width, height));

    [Theory]
    [MemberData(nameof(Levels))]
    public void The_same_seed_gives_the_same_game_and_other_seeds_give_others(int level)
    {
        string[] games = [.. new[] { 0, 0, 1, 2, 3 }.Select(seed => string.Join(' ', Game(7, level, level, seed).Moves))];

        Assert.Equal(games[0], games[1]);
        Assert.InRange(games.Distinct().Count(), 3, 4);
    }

    [Fact]
    public void A_job_that_is_given_up_at_any_slice_leaves_no_trace()
    {
        var board = Parse(Finished.Replace("X X O O O", "X . . O O"));
        var engine = Engines.On(board);
        int expected = engine.Choose(Stone.Black);

        for (int slices = 1; slices < 60; slices++)
        {
            Action start = (slices % 4) switch
            {
                0 => engine.StartCount,
                1 => () => engine.StartEstimate(Stone.White),
                _ => () => engine.StartMove(Stone.White, Level.Highest, slices),
            };
            start();
            for (int slice = 0; slice < slices && !engine.Step(); slice++)
            {
            }

            Assert.Equal(expected, engine.Choose(Stone.Black));
        }
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void It_passes_when_nothing_is_left(int level)
    {
        var engine = Engines.On(Parse(Finished));

        Assert.Equal(Point.Pass, engine.Choose(Stone.Black, level));
        Assert.Equal(Point.Pass, engine.Choose(Stone.White, level));
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void It_does_not_pass_while_a_border_is_open_even_after_a_pass(int level)
    {
        var engine = Engines.On(Parse(Finished.Replace("X X . X O . .", "X X . . O . .")));
        engine.Play(Stone.White, Point.Pass);

        Assert.NotEqual(Point.Pass, engine.Choose(Stone.Black, level));
    }

    [Fact]
    public void It_resigns_a_hopeless_game_but_not_a_close_one_or_one_with_a_handicap()
    {
        var handicap = Empty(9, 9);
        Enumerable.Range(0, 9).ToList().ForEach(index => handicap.Stones[Handicap.PointOf(9, 9, 9, index)] = Stone.Black);

        Assert.True(Resigns(Parse(Finished), Stone.Black, komi: 61));
        Assert.False(Resigns(Parse(Finished), Stone.White, komi: 61));
        Assert.False(Resigns(Parse(Finished), Stone.Black, komi: 5));
        Assert.False(Resigns(handicap, Stone.White, komi: 1));

        static bool Resigns(Board board, Stone colour, int komi)
        {
            var engine = Engines.On(board, komi);
            engine.Choose(colour);
            return engine.Resigns;
        }
    }

    [Fact]
    public void It_does_not_retake_a_ko_even_after_two_passes()
    {
        var board = Parse("""
            . X O . O
            X O . O O
            X X O O .
            . X X O O
            X . X O .
            """);
        var engine = Engines.On(board);
        engine.Play(Stone.Black, At("cb"));

        Assert.DoesNotContain(At("bb"), Suggestions(engine, Stone.White, 16));

        engine.Play(Stone.White, Point.Pass);
        engine.Play(Stone.Black, Point.Pass);

        Assert.DoesNotContain(At("bb"), Suggestions(engine, Stone.White, 16));
    }

    [Fact]
    public void It_suggests_three_points_of_which_the_first_takes_the_cutting_stones()
    {
        var engine = Engines.On(Parse("""
            . . . . . . . . .
            . . . . . . . . .
            . . O O X X . . .
            . . O X O O X . .
            . . O X O O . . .
            . . O X X X O . .
            . . . O O . O . .
            . . . . . O . . .
            . . . . . . . . .
            """));

        int[] points = Suggestions(engine, Stone.Black, 3);

        Assert.Equal("ge", Name(points[0]));
        Assert.Equal(3, points.Distinct().Count());
    }

    [Fact]
    public void It_suggests_three_points_even_where_one_is_far_the_best()
    {
        var board = Empty(9, 9);
        var engine = Engines.On(board);
        int asked = 0;

        engine.PlayOut(board, colour =>
        {
            Assert.True(asked++ >= 40 || Suggestions(engine, colour, 3).Length == 3, board.Draw());
            return engine.Choose(colour, Level.Lowest, seed: 2);
        });
    }

    [Fact]
    public void A_move_on_a_stone_or_a_suicide_is_refused_and_changes_nothing()
    {
        var board = Parse(Finished.Replace(". . X O . . .", ". X X O . . .").Replace(". . X O . O .", "X X X O . O ."));
        var engine = Engines.On(board);

        Assert.False(engine.Play(Stone.White, At("ca")));
        Assert.False(engine.Play(Stone.White, At("aa")));
        Assert.Equal(Suggestions(Engines.On(board), Stone.White, 5), Suggestions(engine, Stone.White, 5));
    }

    [Fact]
    public void Any_heap_of_stones_gets_a_legal_move_and_a_count()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++)
        {
            var board = Empty(random.Next(5, 20), random.Next(5, 20));
            double density = random.NextDouble() * 1.1;
            double black = random.NextDouble();
            foreach (int point in board.Points().Where(_ => random.NextDouble() < density))
            {
                bool isBlack = trial % 5 == 0 ? (Point.X(point) + Point.Y(point)) % 2 == 0 : random.NextDouble() < black;
                board.Stones[point] = isBlack ? Stone.Black : Stone.White;
            }

            var engine = Engines.On(board);

            Assert.Equal(Legality.Legal, board.Check(Stone.Black, engine.Choose(Stone.Black, Level.Default + 1), allowSuicide: false));
            engine.Count(board);
        }
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Each_level_beats_the_one_below_and_the_lowest_beats_random_moves(int level)
    {
        const int Games = 16;

        int wins = Enumerable.Range(0, Games).Count(seed => seed % 2 == 0 ? Game(9, level, level - 1, seed).Margin > 0 : Game(9, level - 1, level, seed).Margin < 0);

        Assert.InRange(wins, 10, Games);
    }

    [SkippableFact]
    public void The_top_level_beats_GNU_Go_more_often_than_not()
    {
        const int Games = 12;
        int wins = 0;
        for (int seed = 1; seed <= Games; seed++)
        {
            using var rival = new GnuGo(9, "--chinese-rules", "--komi", "7.5", "--level", "1", "--never-resign", "--seed", $"{seed}");
            Stone ours = seed % 2 == 1 ? Stone.Black : Stone.White;
            var board = Empty(9, 9);
            var engine = Engines.On(board);
            engine.PlayOut(board, colour =>
            {
                int move = colour == ours ? engine.Choose(colour, Level.Highest, seed) : rival.Points($"reg_genmove {colour}")[0];
                rival.Play(colour, move);
                return move;
            });
            wins += rival.Ask("final_score")[0] == ours.ToString()[0] ? 1 : 0;
        }

        Assert.InRange(wins, 7, Games);
    }

    private static int[] Suggestions(Opponent engine, Stone colour, int count)
    {
        int[] points = new int[count];
        engine.StartAdvice(colour);
        engine.Finish();
        return points[..engine.Suggest(points)];
    }

    /// <summary>Level 0 plays at random, wherever its stone has a liberty of its own.</summary>
    private static (List<int> Moves, int Margin) Game(int size, int black, int white, int seed)
    {
        var board = Empty(size, size);
        var engine = Engines.On(board);
        var random = new Random(seed);
        var moves = engine.PlayOut(board, colour => (colour == Stone.Black ? black : white) is > 0 and int level
            ? engine.Choose(colour, level, seed)
            : board.Points().OrderBy(_ => random.Next()).FirstOrDefault(point => board.Stones[point] == Stone.None && board.Neighbours(point, Stone.None) > 0, Point.Pass));
        return (moves, engine.Count(board).Margin);
    }

    private static bool IsEye(Board board, int point, Stone colour)
    {
        int[] diagonals = [point - Point.Stride - 1, point - Point.Stride + 1, point + Point.Stride - 1, point + Point.Stride + 1];
        int edges = board.Neighbours(point, Stone.Edge);
        return board.Neighbours(point, colour) + edges == 4
            && diagonals.Count(diagonal => board.Stones[diagonal] == (Stone)(Stone.Edge - colour)) < (edges == 0 ? 2 : 1);
    }
}
