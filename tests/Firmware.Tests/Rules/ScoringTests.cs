using Goban.Rules;
using static Goban.Tests.Rules.BoardDiagram;

namespace Goban.Tests.Rules;

/// <summary>In these diagrams x and o are dead stones, and b and w are empty points of territory by Japanese rules.</summary>
public class ScoringTests
{
    private const string Plain = """
        b b X O w w w
        o b X O w x w
        o b X O w w w
        b b X O O O O
        b b X . X X X
        b b X X X b b
        """;

    private const string SekiWithAnEyeEach = """
        . X . O . O X b b
        X X X O O O X b b
        O O O X X X X b b
        w w O O O O X b b
        w w w w w O X b b
        """;

    [Theory]
    [InlineData(Plain)]
    [InlineData(SekiWithAnEyeEach)]
    [InlineData("""
        X . O X b
        X . O X b
        X X O X b
        O O X X b
        w O O X b
        w w O X b
        w w O X b
        """)]
    public void Territory_is_what_living_groups_outside_seki_surround(string diagram) => AssertTerritory(diagram);

    [Fact]
    public void A_false_eye_does_not_lift_a_group_out_of_seki() => AssertTerritory("""
        . X . X X . O . O X b
        X X X O X X O O O X b
        O O O O O O X X X X b
        w w w w w O O O O X b
        """);

    [Fact]
    public void Large_eyes_with_their_vital_points_taken_can_be_in_seki() => AssertTerritory("""
        . o . X . O . x . O X b
        X X X X X O O O O O X b
        O O O O O X X X X X X b
        w w w w O O O O O O X b
        """);

    [Fact]
    public void Stones_that_hang_on_false_eyes_of_living_groups_are_not_in_seki() => AssertTerritory("""
        b b X b X b X O w O w O w w
        b b X X O X O X O X O O w w
        b b X O O O O X X X X O w w
        b b X O w w O X b b X O w w
        b b X O w w O X b b X O w w
        b b X O w w O X b b X O w w
        """);

    [Fact]
    public void A_group_lives_with_two_eyes_that_look_false() => AssertTerritory("""
        b X X X X X X
        X O O O O O X
        X O w O w O X
        X O O O O O X
        X X X X X X b
        """);

    [Fact]
    public void Unfilled_dame_between_the_halves_of_living_groups_do_not_make_a_seki() => AssertTerritory("""
        b X . O w
        X X . O O
        . . . . .
        X X . O O
        b X . O w
        """);

    [Fact]
    public void An_empty_board_belongs_to_nobody() => Assert.Equal("W+6.5", Score(". .\n. .", new Ruleset("Chinese"), komi: 13).Result);

    [Fact]
    public void Japanese_rules_count_territory_prisoners_and_dead_stones()
    {
        var scoring = Score(Plain, new Ruleset("Japanese"), komi: 13, handicap: 2, byBlack: 3, byWhite: 1);

        Assert.Equal((14, 5), (scoring.Territory(Stone.Black), scoring.Prisoners(Stone.Black)));
        Assert.Equal((9, 2), (scoring.Territory(Stone.White), scoring.Prisoners(Stone.White)));
        Assert.Equal("B+1.5", scoring.Result);
    }

    [Theory]
    [InlineData("Chinese", 0, 15, "B+1.5")]
    [InlineData("Chinese", 1, 18, "0")]
    [InlineData("chinese", 3, 1, "B+5.5")]
    [InlineData("GOE", 3, 16, "W+2")]
    [InlineData("AGA", 3, 1, "B+6.5")]
    [InlineData("NZ", 3, -3, "B+10.5")]
    [InlineData("Japanese", 3, 0, "B+10")]
    [InlineData("", 3, 0, "B+10")]
    public void The_ruleset_decides_what_counts_and_what_the_handicap_costs(string ruleset, int handicap, int komi, string result)
    {
        Assert.Equal(result, Score(Plain, new Ruleset(ruleset), komi, handicap, byBlack: 4).Result);
    }

    [Fact]
    public void Chinese_rules_count_the_eyes_of_a_seki()
    {
        var scoring = Score(SekiWithAnEyeEach, new Ruleset("Chinese"));

        Assert.Equal([Stone.Black, Stone.None, Stone.White], [scoring.TerritoryAt(At("aa")), scoring.TerritoryAt(At("ca")), scoring.TerritoryAt(At("ea"))]);
    }

    [Fact]
    public void A_whole_chain_dies_and_revives()
    {
        var scoring = Score(Plain, new Ruleset("Japanese"));
        int margin = scoring.Margin;

        Assert.True(scoring.ToggleDead(At("ab")));
        Assert.False(scoring.IsDead(At("ac")));
        Assert.Equal(Stone.None, scoring.TerritoryAt(At("aa")));

        Assert.True(scoring.ToggleDead(At("ac")));
        Assert.False(scoring.ToggleDead(At("aa")));
        Assert.Equal(margin, scoring.Margin);
    }

    [Fact]
    public void The_largest_board_is_counted()
    {
        var board = Empty(Point.MaxSide, Point.MaxSide);
        board.Play(Stone.Black, Point.At(51, 51));

        Assert.Equal("B+2703", new Scoring(board, new Ruleset("Japanese"), 0, 0, 0, 0).Result);
    }

    private static void AssertTerritory(string diagram)
    {
        var board = Parse(diagram);
        var scoring = Score(diagram, new Ruleset("Japanese"));

        Assert.Equal(diagram, board.Draw(point => (board.Stones[point] == Stone.None
            ? ".bw"[(int)scoring.TerritoryAt(point)]
            : (scoring.IsDead(point) ? ".xo" : ".XO")[(int)board.Stones[point]])));
    }

    private static Scoring Score(string diagram, Ruleset rules, int komi = 0, int handicap = 0, int byBlack = 0, int byWhite = 0)
    {
        var board = Parse(diagram);
        var scoring = new Scoring(board, rules, komi, handicap, byBlack, byWhite);
        string[] rows = Rows(diagram);
        foreach (int point in board.Points().Where(point => rows[Point.Y(point)][Point.X(point)] is 'x' or 'o' && !scoring.IsDead(point)))
        {
            scoring.ToggleDead(point);
        }

        return scoring;
    }
}
