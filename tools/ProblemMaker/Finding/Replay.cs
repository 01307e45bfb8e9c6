using Goban.Engine;
using Goban.Rules;
using Goban.Trainer.Games;
using Position = Goban.ProblemMaker.Boards.Position;

namespace Goban.ProblemMaker.Finding;

/// <summary>Plays through a game, and copies parts of its board onto smaller boards.</summary>
internal sealed class Replay
{
    private readonly Board _board = new();
    private readonly int[] _playedAt = new int[Point.Count];
    private readonly GameRecord _game;

    public Replay(GameRecord game)
    {
        _game = game;
        _board.Reset(game.Size, game.Size);
        foreach (short stone in game.Handicap)
        {
            _board.Play(Stone.Black, Point.At(Grid.X(stone), Grid.Y(stone)));
        }
    }

    public int Size => _game.Size;

    public int Played { get; private set; }

    public bool IsOver => Played == _game.Moves.Length || _game.Moves[Played] == Grid.None;

    /// <summary>Where the next move goes.</summary>
    public (int X, int Y) Next => (Grid.X(_game.Moves[Played]), Grid.Y(_game.Moves[Played]));

    public void Step()
    {
        int point = Point.At(Next.X, Next.Y);
        _board.Play((Played + Math.Min(_game.Handicap.Length, 1)) % 2 == 0 ? Stone.Black : Stone.White, point);
        _playedAt[point] = ++Played;
    }

    /// <summary>Returns the number of the move that was last played on a point of a window.</summary>
    public int PlayedAt(Window window, int point) => _playedAt[Point.At(window.Left + Points.X(point), window.Top + Points.Y(point))];

    public Position Copy(Window window)
    {
        Points black = Points.None;
        Points white = Points.None;
        foreach (int point in window.Board)
        {
            Stone stone = _board.Stones[Point.At(window.Left + Points.X(point), window.Top + Points.Y(point))];
            black |= stone == Stone.Black ? Points.Of(point) : Points.None;
            white |= stone == Stone.White ? Points.Of(point) : Points.None;
        }

        return new Position(window.Board, black, white);
    }

    /// <summary>Returns the lines of a window where it cuts the game's board, rather than ending with it.</summary>
    public Points CutEdges(Window window)
    {
        Points board = window.Board;
        int last = Size - (int)Math.Sqrt(board.Count);
        return (window.Left > 0 ? board - board.East : Points.None) | (window.Left < last ? board - board.West : Points.None)
            | (window.Top > 0 ? board - board.South : Points.None) | (window.Top < last ? board - board.North : Points.None);
    }
}

/// <summary>A small board laid over a game's.</summary>
internal readonly record struct Window(Points Board, int Left, int Top);
