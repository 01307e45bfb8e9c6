using Goban.Rules;

namespace Goban.Ui;

/// <summary>Asks the computer which stones are dead, for Auto Score.</summary>
internal sealed class DeadStoneFinder(Computer computer, LongWork longWork, Notices notices)
{
    /// <returns>Each stone marked as its own side's or the other's; or null, having told the player why.</returns>
    public MarkedTerritory? Find(Board board)
    {
        if (!computer.Consult(Question.DeadStones, longWork, notices))
        {
            return null;
        }

        var marked = new MarkedTerritory(board);
        for (int point = Point.Origin, end = Point.At(0, board.Height); point < end; point++)
        {
            Stone stone = board.Stones[point];
            if (stone is Stone.Black or Stone.White)
            {
                marked.Add(point, computer.Engine.IsDead(point) ? (Stone)(Stone.Edge - stone) : stone);
            }
        }

        return marked;
    }
}
