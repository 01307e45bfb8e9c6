namespace Goban.Rules;

/// <summary>The territory that a record gives each player, from which its dead stones follow.</summary>
internal sealed class MarkedTerritory(Board board)
{
    private readonly Stone[] _owners = new Stone[Point.At(0, board.Height + 1)];

    public void Add(int point, Stone owner) => _owners[point] = owner;

    /// <summary>Marks the dead chains in a survey that has none yet.</summary>
    public void Kill(Survey survey)
    {
        for (int point = Point.None; (point = survey.Next(point, Survey.Open | Survey.Seen, 0)) != Point.None;)
        {
            int count = survey.Collect(point, Survey.Reach.Chain, 0);
            survey.Set(IsDead(survey.Found, count) ? count : 0, Survey.Dead);
        }

        survey.ReleaseAll();
    }

    // Most programs mark the points under dead stones too. Some mark only the empty points round them.
    private bool IsDead(ushort[] chain, int count)
    {
        var opponent = (Stone)(Stone.Edge - board.Stones[chain[0]]);
        int liberties = 0;
        int lost = 0;
        for (int i = 0; i < count; i++)
        {
            if (_owners[chain[i]] != Stone.None)
            {
                return _owners[chain[i]] == opponent;
            }

            for (int steps = Point.Steps; steps != 0; steps >>>= 8)
            {
                int neighbour = chain[i] + (sbyte)steps;
                if (board.Stones[neighbour] == Stone.None)
                {
                    liberties++;
                    lost += _owners[neighbour] == opponent ? 1 : 0;
                }
            }
        }

        return liberties > 0 && lost == liberties;
    }
}
