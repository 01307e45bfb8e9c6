using Goban.Game;
using Goban.Rules;

namespace Goban.Tests.Game;

public class MoveNumberTests
{
    [Theory]
    [InlineData(10)]
    [InlineData(3)]
    [InlineData(14)]
    public void After_any_walk_each_recent_stone_wears_the_number_of_its_latest_move(int count)
    {
        // On a board this small stones are captured and their points played again all the time.
        var random = new Random(count);
        string[] moves = [.. Enumerable.Range(0, 150).Select(_ => $"{(char)('a' + random.Next(4))}{(char)('a' + random.Next(4))}")];
        var sitting = Sitting.Open("(;SZ[4]" + string.Concat(moves.Select((point, i) => $";{"BW"[i % 2]}[{point}]{(i % 7 == 0 ? "TR[bb]" : "")}")) + ")");
        sitting.Session.Game.Markup.NumberedMoves = count;
        Diagram diagram = sitting.Session.Game.Diagram;

        for (int step = 0; step < 600; step++)
        {
            sitting.Go.Skip(random.Next(4) == 0 ? random.Next(-12, 14) : random.Next(-1, 2));
            int last = sitting.Position.MoveNumber;

            var expected = Enumerable.Range(1, last).Reverse().Take(count)
                .Where(number => diagram.Stones[Sitting.At(moves[number - 1])] == (number % 2 == 1 ? Stone.Black : Stone.White))
                .Where(number => moves[number - 1] != "bb" || (last - 1) % 7 != 0)
                .DistinctBy(number => moves[number - 1]).Select(number => $"{moves[number - 1]}:{number}");
            var shown = Enumerable.Range(0, Point.Count).Where(point => diagram.MarkAt(point) == Mark.Label).Select(point =>
                $"{Sitting.NameOf(point)}:{new string(diagram.Labels, (diagram.Marks[point] >> Diagram.LabelShift) * Diagram.LabelLength, Diagram.LabelLength).TrimEnd('\0')}");
            Assert.Equal(expected.Order(), shown.Order());
        }
    }
}
