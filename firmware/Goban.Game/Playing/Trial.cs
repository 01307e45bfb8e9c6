using Goban.Rules;

namespace Goban.Game;

/// <summary>Moves that lie on the board after the current node, with their numbers, and are in no tree.</summary>
internal sealed class Trial(Position position, Diagram diagram)
{
    /// <summary>Enough for a ladder across the board.</summary>
    public const int MostMoves = 60;

    public readonly ushort[] Points = new ushort[MostMoves];

    /// <summary>How many of the points are played. Those after them were taken back.</summary>
    public int Count;

    /// <summary>Plays the moves on the current node's position, and paints their numbers in place of its marks.</summary>
    public void Lay()
    {
        if (Count == 0)
        {
            return;
        }

        diagram.ClearMarkup();
        for (int index = 0; index < Count; index++)
        {
            position.Try(Points[index]);
        }

        for (int number = 1; number <= Count; number++)
        {
            if (Shows(number))
            {
                int at = diagram.AddLabel(Points[number - 1]);
                diagram.Labels[at] = (char)('0' + (number < 10 ? number : number / 10));
                diagram.Labels[at + 1] = (char)(number < 10 ? 0 : '0' + (number % 10));
            }
        }
    }

    /// <summary>Says whether the point of a move, counted from 1, still has a stone to wear a number. A later move's replaces it.</summary>
    public bool Shows(int number) => Points[number - 1] != Point.Pass && diagram.Stones[Points[number - 1]] != Stone.None;
}
