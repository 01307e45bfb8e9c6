using Goban.Rules;

namespace Goban.Game;

/// <summary>Turns a game's own rules into a komi for someone who counts only area.</summary>
internal static class AreaKomi
{
    /// <returns>What White is to be given, in half points.</returns>
    public static int Of(OpenGame game, GameInfo info)
    {
        Ruleset rules = info.Rules;
        if (rules.CountsArea)
        {
            return info.Komi + (2 * rules.HandicapPoints(info.Handicap));
        }

        // Territory gives no point for a stone, so the two counts differ by how many more stones Black has put down.
        Position position = game.Position;
        Stone[] stones = position.Board.Stones;
        int more = position.CapturedByWhite - position.CapturedByBlack;
        for (int y = 0; y < position.Board.Height; y++)
        {
            for (int point = Point.At(0, y), end = point + position.Board.Width; point < end; point++)
            {
                more += stones[point] == Stone.Black ? 1 : stones[point] == Stone.White ? -1 : 0;
            }
        }

        bool whiteWillAnswer = position.ToPlay == Stone.White && game.Here.Move != Point.Pass;
        return info.Komi + (2 * (whiteWillAnswer ? more - 1 : more));
    }
}
