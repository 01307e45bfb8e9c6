using Goban.Engine;

namespace Goban.Trainer.Games;

/// <summary>A game to learn from. Its points are those of <see cref="Grid"/>, and the colours take turns.</summary>
/// <param name="Handicap">Black's stones at the start. With any, White moves first.</param>
internal sealed record GameRecord(int Size, short[] Handicap, short[] Moves)
{
    public const int JournalSize = 8192;

    /// <summary>Black's lead in prisoners and territory, before komi, if the record says that the game was counted.</summary>
    public double? Margin { get; init; }

    /// <summary>For each move of a game that the engine played, what its search found. Null for a game between people.</summary>
    public Advice[]? Advice { get; init; }

    /// <summary>The number of moves before the players began to capture the dead stones.</summary>
    public int Counted { get; init; } = Moves.Length;

    /// <summary>Plays the game, so that the position can be taken back through it.</summary>
    /// <returns>Black's lead in prisoners, or null if a move is on a stone or is suicide.</returns>
    public int? Replay(Position position, int moves)
    {
        position.Reset(Size, Size);
        foreach (short stone in Handicap)
        {
            position.Put(stone, Grid.Black);
            position.ToPlay = Grid.White;
        }

        int prisoners = 0;
        foreach (short move in Moves.AsSpan(0, moves))
        {
            if (move != Grid.None && position.Cells[move] != Grid.Empty)
            {
                return null;
            }

            prisoners += (position.ToPlay == Grid.Black ? 1 : -1) * position.Play(move);
            if (move != Grid.None && position.Liberties(move, 1) == 0)
            {
                return null;
            }
        }

        return prisoners;
    }
}
