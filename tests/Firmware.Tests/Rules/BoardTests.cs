using Goban.Rules;
using static Goban.Tests.Rules.BoardDiagram;

namespace Goban.Tests.Rules;

public class BoardTests
{
    private const string KoShape = """
        . X O .
        X O . O
        . X O .
        """;

    [Fact]
    public void One_move_captures_every_chain_whose_last_liberty_it_takes()
    {
        var board = Parse("""
            O O . O X
            X O X X .
            . X . . O
            """);

        int removed = board.Play(Stone.Black, At("ca"));

        Assert.Equal(["aa", "ba", "bb", "da"], board.Removed.Take(removed).Select(point => Name(point)).Order());
        Assert.Equal(Stone.White, board.RemovedColour);
        Assert.Equal("""
            . . X . X
            X . X X .
            . X . . O
            """, board.Draw());
    }

    [Fact]
    public void Retaking_a_ko_at_once_is_refused()
    {
        var board = Parse(KoShape);
        board.Play(Stone.Black, At("cb"));

        Assert.Equal(Legality.Ko, board.Check(Stone.White, At("bb"), allowSuicide: false));
        Assert.Equal(Legality.Legal, board.Check(Stone.Black, At("bb"), allowSuicide: false));
    }

    [Fact]
    public void A_pass_lifts_the_ko()
    {
        var board = Parse(KoShape);
        board.Play(Stone.Black, At("cb"));
        board.Play(Stone.White, Point.Pass);

        Assert.Equal(Legality.Legal, board.Check(Stone.White, At("bb"), allowSuicide: false));
    }

    [Fact]
    public void Checking_a_move_changes_neither_the_stones_nor_the_ko()
    {
        var board = Parse(KoShape);
        board.Play(Stone.Black, At("cb"));
        string before = board.Draw();

        foreach (int point in board.Points())
        {
            board.Check(Stone.Black, point, allowSuicide: true);
            board.Check(Stone.White, point, allowSuicide: true);
        }

        Assert.Equal((before, At("bb"), Stone.White), (board.Draw(), board.Ko, board.KoColour));
    }

    [Fact]
    public void A_snapback_is_not_a_ko()
    {
        var board = Parse("""
            . O X O
            X X X O
            O O O O
            . . . .
            """);
        board.Play(Stone.Black, At("aa"));

        Assert.Equal(Legality.Legal, board.Check(Stone.White, At("ba"), allowSuicide: false));
        Assert.Equal(5, board.Play(Stone.White, At("ba")));
    }

    [Theory]
    [InlineData("aa", false, false)]
    [InlineData("aa", true, false)]
    [InlineData("da", false, false)]
    [InlineData("da", true, true)]
    public void Only_several_stones_may_commit_suicide_and_only_where_the_rules_allow(string point, bool allowed, bool legal)
    {
        var board = Parse("""
            . O X . O
            O O O O O
            . . . . .
            """);

        Assert.Equal(legal ? Legality.Legal : Legality.Suicide, board.Check(Stone.Black, At(point), allowed));
    }

    [Fact]
    public void A_suicide_that_is_played_removes_the_movers_chain()
    {
        var board = Parse("X . O .");

        Assert.Equal(2, board.Play(Stone.Black, At("ba")));
        Assert.Equal((". . O .", Stone.Black, Point.None), (board.Draw(), board.RemovedColour, board.Ko));
    }

    [Fact]
    public void A_move_on_a_stone_is_refused_but_can_be_executed()
    {
        var board = Parse("O O O .");

        Assert.Equal(Legality.Occupied, board.Check(Stone.Black, At("ba"), allowSuicide: false));
        Assert.Equal(1, board.Play(Stone.Black, At("ba")));
        Assert.Equal(". X O .", board.Draw());
    }

    [Fact]
    public void The_only_move_of_the_smallest_board_is_suicide()
    {
        Assert.Equal(Legality.Suicide, Empty(1, 1).Check(Stone.Black, Point.Origin, allowSuicide: true));
    }

    [Fact]
    public void A_chain_that_fills_the_largest_board_is_captured()
    {
        var board = Empty(Point.MaxSide, Point.MaxSide);
        foreach (int point in board.Points())
        {
            board.Stones[point] = Stone.White;
        }

        Assert.Equal((52 * 52) - 1, board.Play(Stone.Black, Point.At(51, 51)));
        Assert.Single(board.Points(), point => board.Stones[point] != Stone.None);
    }

    [Fact]
    public void Checking_a_huge_capture_restores_the_stones_and_gives_back_the_memory()
    {
        var board = Empty(Point.MaxSide, Point.MaxSide);
        int usualLength = board.Removed.Length;
        board.Points().Skip(1).ToList().ForEach(point => board.Stones[point] = Stone.White);
        string before = board.Draw();

        Assert.Equal(Legality.Legal, board.Check(Stone.Black, Point.Origin, allowSuicide: false));
        Assert.Equal((before, usualLength), (board.Draw(), board.Removed.Length));
    }

    [Fact]
    public void A_smaller_board_keeps_nothing_of_a_larger_one()
    {
        var board = Parse(KoShape);
        board.Reset(2, 1);

        Assert.Equal(". .", board.Draw());
        Assert.Equal(Point.Count - 2, board.Stones.Count(stone => stone == Stone.Edge));
    }
}
