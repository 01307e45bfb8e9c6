using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Where a command takes the cursor. It wraps at every edge.</summary>
internal static class CursorMoves
{
    /// <returns>The new point, or <see cref="Point.None"/> if the command does not move the cursor.</returns>
    public static int From(int point, Command command, Diagram board)
    {
        int x = (point - Point.Origin) % Point.Stride;
        int y = (point - Point.Origin) / Point.Stride;
        return command switch
        {
            Command.Up => y > 0 ? point - Point.Stride : Point.At(x, board.Height - 1),
            Command.Down => y < board.Height - 1 ? point + Point.Stride : Point.At(x, 0),
            Command.Left => x > 0 ? point - 1 : Point.At(board.Width - 1, y),
            Command.Right => x < board.Width - 1 ? point + 1 : Point.At(0, y),
            Command.StarUp => Point.At(x, NextStarLine(y, -1, board.Height)),
            Command.StarDown => Point.At(x, NextStarLine(y, 1, board.Height)),
            Command.StarLeft => Point.At(NextStarLine(x, -1, board.Width), y),
            Command.StarRight => Point.At(NextStarLine(x, 1, board.Width), y),
            _ => Point.None,
        };
    }

    // A side too short for star points has its edges and its middle instead.
    private static int NextStarLine(int line, int step, int side)
    {
        int near = StarPoints.Near(side) == StarPoints.NoLine ? 0 : StarPoints.Near(side);
        do
        {
            line = (line + step + side) % side;
        }
        while (line != near && line != side - 1 - near && line != side / 2);

        return line;
    }
}
