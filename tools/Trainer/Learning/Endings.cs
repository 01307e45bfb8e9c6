using Goban.Engine;
using Goban.Trainer.Games;

namespace Goban.Trainer.Learning;

/// <summary>Says who owns each point at the end of a game, from -1 for White to 1 for Black.</summary>
internal sealed class Endings(Judge judge)
{
    /// <summary>Records leave out the neutral points, and with them the point or two that filling those would cost.</summary>
    private const double Tolerance = 2;

    private const int MostDoubts = 5;

    private readonly Regions _regions = new(judge.Position, judge.Chains, judge.Effort);

    /// <summary>For a position in which no dead stone is left.</summary>
    public float[] PlayedOut()
    {
        Look(0);
        Array.Clear(_regions.IsDead);
        return Divide();
    }

    /// <summary>For any position, as the engine sees it wherever <paramref name="known"/> gives a point to nobody.</summary>
    public float[] Estimated(float[]? known)
    {
        Look(0);
        float scale = (judge.Position.ToPlay == Grid.Black ? 1f : -1f) / Logit.Sure;
        return [.. judge.Territory.Owners.Select((owner, point) => known?[point] is not (null or 0) ? known[point] : owner * scale)];
    }

    /// <summary>Sets up the position in which a game was counted. Only what is said of its stones is to be relied on.</summary>
    /// <returns>Null if it cannot be known.</returns>
    public float[]? AtCounting(GameRecord game)
    {
        if (game.Replay(judge.Position, game.Moves.Length) is not int prisoners)
        {
            return null;
        }

        if (game.Advice == null)
        {
            return game.Margin is double margin ? FitResult(margin - prisoners) : null;
        }

        float[] owners = PlayedOut();
        game.Replay(judge.Position, game.Counted);
        return owners;
    }

    /// <summary>Tries both fates for the groups that are most in doubt, the likeliest first, until the count is the recorded one.</summary>
    private float[]? FitResult(double margin)
    {
        Look(Judge.FurtherLooks);
        int[] further = [.. judge.Lives.Life];
        Look(0);
        var units = Enumerable.Range(1, judge.Chains.Count)
            .GroupBy(chain => (judge.Chains.Colours[chain], judge.Groups.At[judge.Chains.Stones[judge.Chains.FirstStone[chain]]]))
            .Select(unit => (Chains: unit.ToArray(), Life: unit.Sum(chain => (judge.Lives.Life[chain] + further[chain]) * judge.Chains.Sizes[chain]) / unit.Sum(chain => judge.Chains.Sizes[chain])))
            .OrderBy(unit => Math.Abs(unit.Life))
            .ToArray();
        int doubts = Math.Min(MostDoubts, units.Length);
        foreach (int flips in Enumerable.Range(0, 1 << doubts).OrderBy(flips => Enumerable.Range(0, doubts).Sum(unit => (flips >> unit & 1) * Math.Abs(units[unit].Life))))
        {
            for (int unit = 0; unit < units.Length; unit++)
            {
                bool isDead = units[unit].Life < 0 != (unit < doubts && (flips >> unit & 1) == 1);
                Array.ForEach(units[unit].Chains, chain => _regions.IsDead[chain] = isDead);
            }

            float[] owners = Divide();
            if (Count(owners) is double count && Math.Abs(count - margin) <= Tolerance)
            {
                return owners;
            }
        }

        return null;
    }

    /// <summary>Counts territory and dead stones, or gives null if a dead stone lies outside the other side's territory.</summary>
    private double? Count(float[] owners)
    {
        double count = 0;
        foreach (int point in judge.Position.Points.AsSpan(0, judge.Position.Area))
        {
            int cell = judge.Position.Cells[point];
            if (cell != Grid.Empty && _regions.At[point] != 0 && _regions.Borders[_regions.At[point]] != Grid.Both - cell)
            {
                return null;
            }

            count += _regions.At[point] == 0 ? 0 : owners[point] * (cell == Grid.Empty ? 1 : 2);
        }

        return count;
    }

    private void Look(int furtherLooks)
    {
        judge.Effort.Spent = 0;
        judge.Begin(furtherLooks);
        judge.Run();
    }

    private float[] Divide()
    {
        _regions.Begin();
        while (!_regions.Step())
        {
        }

        float[] owners = new float[Grid.Count];
        foreach (int point in judge.Position.Points.AsSpan(0, judge.Position.Area))
        {
            int owner = _regions.At[point] == 0 ? judge.Position.Cells[point] : _regions.Borders[_regions.At[point]];
            owners[point] = owner == Grid.Black ? 1 : owner == Grid.White ? -1 : 0;
        }

        return owners;
    }
}
