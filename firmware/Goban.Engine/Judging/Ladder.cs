namespace Goban.Engine;

/// <summary>
/// Reads whether a chain can be caught by atari after atari. It puts stones straight into the cells and removes none:
/// prey that can capture a pursuer counts as free.
/// </summary>
internal sealed class Ladder(Position position, Chains chains, Effort effort)
{
    /// <summary>What one reading may cost, which is what fits in a slice. Past it, the prey counts as free.</summary>
    private const int Allowance = 14_000;

    private int _prey;
    private int _limit;

    /// <summary>Starts a reading about a chain of the given colour.</summary>
    public void Hunt(int colour)
    {
        _prey = colour;
        _limit = effort.Spent + Allowance;
    }

    /// <summary>Says whether the prey, whose two liberties are given, dies after an atari on the first.</summary>
    public bool Catches(int atari, int exit)
    {
        int[] cells = position.Cells;
        cells[atari] = Grid.Both - _prey;
        bool isCaught = (effort.Spent += 100) < _limit && EmptyNeighbours(exit) < 3 && !IsInAtari(atari) && !Escapes(exit);
        cells[atari] = Grid.Empty;
        return isCaught;
    }

    /// <summary>Says whether the prey gets away by playing on its one liberty.</summary>
    public bool Escapes(int exit)
    {
        int[] cells = position.Cells;
        int one = Grid.None;
        int other = Grid.None;
        effort.Spent += 360;
        for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
        {
            int next = exit + (sbyte)steps;
            int cell = cells[next];

            // An empty neighbour is a liberty, and a friend brings its own. Stones laid by this reading are chain 0, which has none.
            int at = cell == _prey ? chains.FirstLiberty[chains.At[next]] : 0;
            int end = cell == _prey ? chains.FirstLiberty[chains.At[next] + 1] : cell == Grid.Empty ? 1 : 0;
            for (; at < end; at++)
            {
                int liberty = cell == _prey ? chains.Liberties[at] : next;
                if (cells[liberty] == Grid.Empty && liberty != exit && liberty != one && liberty != other)
                {
                    if (other != Grid.None)
                    {
                        return true;
                    }

                    other = one;
                    one = liberty;
                }
            }
        }

        cells[exit] = _prey;
        bool isFree = ThreatensPursuer(exit, other == Grid.None ? 1 : 2) || (other != Grid.None && !Catches(one, other) && !Catches(other, one));
        cells[exit] = Grid.Empty;
        return isFree;
    }

    private bool ThreatensPursuer(int point, int safeLiberties)
    {
        int[] cells = position.Cells;
        for (int steps = Grid.Steps, pursuer = Grid.Both - _prey; steps != 0; steps >>>= 8)
        {
            int next = point + (sbyte)steps;
            if (cells[next] == pursuer && IsShortOf(next, safeLiberties))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInAtari(int stone) => IsShortOf(stone, 2);

    private bool IsShortOf(int stone, int liberties)
    {
        effort.Spent += 70;
        return EmptyNeighbours(stone) < liberties && position.Liberties(stone, liberties) < liberties;
    }

    private int EmptyNeighbours(int point)
    {
        int[] cells = position.Cells;
        return (cells[point - 1] == 0 ? 1 : 0) + (cells[point + 1] == 0 ? 1 : 0)
            + (cells[point - Grid.Stride] == 0 ? 1 : 0) + (cells[point + Grid.Stride] == 0 ? 1 : 0);
    }
}
