namespace Goban.Tests.ProblemMaker;

/// <summary>The shapes whose fate every textbook gives.</summary>
public class LifeAndDeathTests
{
    private const string StraightThree = """
        . . . O X
        O O O O X
        X X X X X
        """;

    private const string BentThree = """
        . . O X
        . O O X
        O O X X
        X X X .
        """;

    private const string BulkyFive = """
        X O . . . O X
        X O . . O O X
        X O O O O X X
        X X X X X X .
        """;

    private const string RabbitySix = """
        X O . . O O X
        X O . . . O X
        X O O . O O X
        X X O O O X X
        . X X X X X .
        """;

    [Theory]
    [InlineData(StraightThree, "ba")]
    [InlineData(BentThree, "aa")]
    [InlineData(BulkyFive, "da")]
    [InlineData(RabbitySix, "db")]
    public void The_vital_point_kills_and_the_owner_lives_by_playing_first(string shape, string vital)
    {
        Problem problem = Walled(shape);

        Assert.Equal((Fate.Dead, Fate.Safe), problem.Fates());
        Assert.Equal(vital, problem.Answers());
    }

    [Fact]
    public void Only_the_middle_of_three_points_lives()
    {
        Problem problem = Walled(StraightThree);

        Assert.Equal("ba", (problem with { Aim = Aim.Live, Start = problem.Start.Swapped }).Answers());
    }

    [Fact]
    public void A_square_four_is_dead_whoever_plays() => Assert.Equal((Fate.Dead, Fate.Dead), Walled("""
        . . O X
        . . O X
        O O O X
        X X X X
        """).Fates());

    [Fact]
    public void A_straight_four_is_alive_whoever_plays() => Assert.Equal((Fate.Safe, Fate.Safe), Walled("""
        . . . . O X
        O O O O O X
        X X X X X X
        """).Fates());

    [Fact]
    public void The_L_group_is_dead_whoever_plays() => Assert.Equal((Fate.Dead, Fate.Dead), Walled("""
        . . . . X
        . . . O X
        . O O O X
        X X X X X
        """).Fates());

    [Fact]
    public void Under_an_open_wall_the_L_group_can_fight_an_endless_ko_but_never_make_two_eyes() => Assert.Equal((Fate.Dead, Fate.Unclear), Walled("""
        . . . . . .
        . . . O X X
        . O O O X .
        . X X X X .
        . X . . . .
        """).Fates());

    [Fact]
    public void Three_stones_in_five_points_are_seki() => Assert.Equal((Fate.Seki, Fate.Seki), Walled("""
        X O . X X X . O X
        X O O O O O O O X
        X X X X X X X X X
        """).Fates());

    [Fact]
    public void A_false_eye_is_no_eye() => Assert.Equal((Fate.Dead, Fate.Dead), Walled("""
        . O . O X
        O O O X X
        X X X X .
        """).Fates());

    [Theory]
    [InlineData("X X", "X X X X", Fate.Dead)]
    [InlineData(". X", "X X X X", Fate.Ko)]
    [InlineData(". X", ". X X X", Fate.Safe)]
    internal void Six_points_in_the_corner_depend_on_the_outside_liberties(string beside, string below, Fate fate) => Assert.Equal(fate, Walled($"""
        . . . O X X
        . . . O {beside}
        O O O O X X
        {below} X .
        X X X . . .
        """).Fates().Item1);

    [Fact]
    public void Bent_four_in_the_corner_depends_on_the_rules_and_so_is_unclear() => Assert.Equal(Fate.Unclear, Walled("""
        X X . O X
        X O O O X
        . O X X X
        O O X . .
        X X X . .
        """).Fates().Item2);

    [Fact]
    public void A_problem_has_the_answer_and_a_refutation_of_each_other_point() => Assert.EndsWith(
        "\n(;B[ba]C[RIGHT White is dead.])\n(;B[aa];W[ba]C[Wrong. White lives.])\n(;B[ca];W[ba]C[Wrong. White lives.]))\n",
        BookFile.Write([Walled(StraightThree).Composed(1)]));

    [Fact]
    public void A_search_stops_when_its_budget_is_spent()
    {
        Problem problem = Walled(RabbitySix);

        Assert.Throws<TooHardException>(() => problem.NewJudge(new Budget(10)).Rule(problem.Start));
    }

    private static Problem Walled(string shape) => Diagram.Parse(Aim.Kill, shape, 13);
}
