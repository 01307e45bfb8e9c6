using Goban.Game;
using Goban.Rules;

namespace Goban.Tests.Rules;

public class CountModelTests
{
    private static readonly Ruleset[] Rulesets = [new("Japanese"), new("Stone scoring"), new("Japanese"), new("Chinese")];

    // These widths put 32, 8, 6, 4, 3, 2 and 1 rows in a word, and some fill it to the last bit.
    [Theory]
    [InlineData(1, 40, 30)]
    [InlineData(7, 9, 100)]
    [InlineData(9, 9, 100)]
    [InlineData(15, 6, 40)]
    [InlineData(19, 19, 16)]
    [InlineData(31, 5, 16)]
    [InlineData(52, 52, 2)]
    public void Marking_random_chains_counts_and_paints_what_the_definitions_give(int width, int height, int boards)
    {
        var random = new Random(width);
        int sekiEyes = 0;
        for (int round = 0; round < boards; round++)
        {
            Board board = PlayOut(width, height, random);
            Ruleset rules = Rulesets[round % Rulesets.Length];
            var scoring = new Scoring(board, rules, 0, 0, 0, 0);
            var diagram = new Diagram(board.Stones);
            var marks = new TerritoryMarks(diagram, scoring);
            marks.Paint();
            HashSet<int> dead = [];
            for (int press = 0; press < 4; press++)
            {
                int point = Point.At(random.Next(width), random.Next(height));
                Assert.Equal(board.Stones[point] != Stone.None, scoring.ToggleDead(point));
                dead.SymmetricExceptWith(board.Stones[point] == Stone.None ? [] : CountModel.ChainAt(board, point));
                marks.Update();

                var model = new CountModel(board, dead, rules.Tax);
                sekiEyes += model.SekiEyes;
                Assert.Equal(board.Points().Select(each => (int)MarkOf(model, each) | (dead.Contains(each) ? Diagram.Dimmed : 0)), board.Points().Select(each => (int)diagram.Marks[each]));
                foreach (Stone colour in new[] { Stone.Black, Stone.White })
                {
                    Assert.Equal((model.Territory[(int)colour].Count, model.GroupTax[(int)colour]), (scoring.Territory(colour), scoring.GroupTax(colour)));
                    Assert.Equal(board.Points().Count(each => board.Stones[each] == colour && !dead.Contains(each)), scoring.LivingStones(colour));
                }
            }
        }

        Assert.NotEqual(0, sekiEyes);
    }

    [Fact]
    public void Marking_a_chain_touches_only_the_points_that_change()
    {
        Board board = BoardDiagram.Parse("""
            . . X O . . .
            O . X O . . .
            . . X O . . .
            """);
        var scoring = new Scoring(board, Rulesets[0], 0, 0, 0, 0);
        var diagram = new Diagram(board.Stones);
        var marks = new TerritoryMarks(diagram, scoring);
        marks.Paint();
        diagram.Drawn();

        scoring.ToggleDead(Point.At(0, 1));
        marks.Update();

        Assert.False(diagram.AllChanged);
        Assert.Equal(board.Points().Where(point => Point.X(point) < 2), diagram.Changed.Take(diagram.ChangedCount).Select(point => (int)point).Distinct().Order());
    }

    private static Mark MarkOf(CountModel model, int point) =>
        model.Territory[(int)Stone.Black].Contains(point) ? Mark.BlackTerritory : model.Territory[(int)Stone.White].Contains(point) ? Mark.WhiteTerritory : Mark.None;

    /// <summary>Plays at random, but never into a player's own eye.</summary>
    internal static Board PlayOut(int width, int height, Random random)
    {
        var board = new Board();
        board.Reset(width, height);
        for (int move = random.Next(width * height * 4); move > 0; move--)
        {
            var colour = (Stone)(1 + (move % 2));
            int point = Point.At(random.Next(width), random.Next(height));
            if (board.Neighbours(point, colour) + board.Neighbours(point, Stone.Edge) < 4 && board.Check(colour, point, allowSuicide: false) == Legality.Legal)
            {
                board.Play(colour, point);
            }
        }

        return board;
    }
}
