using Goban.Rules;
using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class RulesTests
{
    [TestMethod]
    public static void Taking_a_ko_removes_a_stone_and_forbids_retaking()
    {
        Board board = Diagram(".XO.", "XO.O", ".XO.");

        Assert.AreEqual(1, board.Play(Stone.Black, Point.At(2, 1)));
        Assert.IsTrue(board.Check(Stone.White, Point.At(1, 1), allowSuicide: false) == Legality.Ko);
    }

    [TestMethod]
    public static void Suicide_of_a_chain_is_legal_only_where_it_is_allowed()
    {
        Board board = Diagram("O.X.", "XXX.");

        Assert.IsTrue(board.Check(Stone.White, Point.At(1, 0), allowSuicide: false) == Legality.Suicide);
        Assert.IsTrue(board.Check(Stone.White, Point.At(1, 0), allowSuicide: true) == Legality.Legal);
        Assert.AreEqual(2, board.Play(Stone.White, Point.At(1, 0)));
    }

    [TestMethod]
    public static void A_dead_stone_counts_as_territory_and_as_a_prisoner()
    {
        var scoring = new Scoring(Diagram("..XO.", "O.XO.", "..XO."), new Ruleset("Japanese"), komi: 1, handicap: 0, capturedByBlack: 0, capturedByWhite: 0);

        scoring.ToggleDead(Point.At(0, 1));

        Assert.AreEqual("B+3.5", scoring.Result);
    }

    [TestMethod]
    public static void In_a_random_game_every_stone_is_on_the_board_or_was_removed()
    {
        const int Side = 13;
        var dice = new Dice(3);
        var board = new Board();
        board.Reset(Side, Side);
        int stones = 0;
        for (int move = 0; move < 3000; move++)
        {
            Stone colour = move % 2 == 0 ? Stone.Black : Stone.White;
            int point = Point.At(dice.Below(Side), dice.Below(Side));
            stones += board.Check(colour, point, allowSuicide: true) == Legality.Legal ? 1 - board.Play(colour, point) : 0;
        }

        foreach (Stone stone in board.Stones)
        {
            stones -= stone is Stone.Black or Stone.White ? 1 : 0;
        }

        Assert.AreEqual(0, stones);
        Report.Value("margin of a random game", new Scoring(board, new Ruleset("Chinese"), 15, 0, 0, 0).Margin);
    }

    [TestMethod]
    public static void Marking_chains_on_random_boards_of_any_width_never_counts_a_point_twice()
    {
        var dice = new Dice(4);
        var board = new Board();
        int seen = 0;
        for (int width = 1; width <= Point.MaxSide; width++)
        {
            int height = 2 + dice.Below(14);
            board.Reset(width, height);
            for (int move = 0; move < 2 * width * height; move++)
            {
                int point = Point.At(dice.Below(width), dice.Below(height));
                board.Play((Stone)(1 + (move % 2)), board.Neighbours(point, Stone.None) > 0 ? point : Point.Pass);
            }

            var scoring = new Scoring(board, new Ruleset("Stone scoring"), 0, 0, 0, 0);
            for (int press = 0; press < 4; press++)
            {
                scoring.ToggleDead(Point.At(dice.Below(width), dice.Below(height)));
                Assert.IsTrue((scoring.TerritoryOf(Stone.Black) & scoring.TerritoryOf(Stone.White)).IsEmpty);
                (scoring.TerritoryOf(Stone.Black) | scoring.Dead).Visit(point => seen = Report.Mix(seen, point));
                seen = Report.Mix(seen, scoring.Margin);
            }
        }

        Report.Value("counts of random boards", seen);
    }

    private static Board Diagram(params string[] rows)
    {
        var board = new Board();
        board.Reset(rows[0].Length, rows.Length);
        for (int y = 0; y < board.Height; y++)
        {
            for (int x = 0; x < board.Width; x++)
            {
                board.Stones[Point.At(x, y)] = rows[y][x] == 'X' ? Stone.Black : rows[y][x] == 'O' ? Stone.White : Stone.None;
            }
        }

        return board;
    }
}
