namespace Goban.ProblemMaker.Solving;

/// <summary>To take any of the <paramref name="prey"/> off an open board, without losing any of the <paramref name="ward"/>.</summary>
/// <remarks>The defender may play anywhere. The prover plays near the prey, and ataris and rescues from atari are its only free moves.</remarks>
internal sealed class CaptureGoal(Stone prover, Points prey, Points ward) : Goal(prover)
{
    private readonly Stone _defender = Position.Other(prover);

    public override Standing Assess(in Position position, int allowance, bool winsKos)
    {
        Points taken = prey - position[_defender];
        if (!taken.IsEmpty)
        {
            // One stone that can be taken back at once, by ko or snapback, is not settled.
            return winsKos || taken.Count > 1 || position.Short(Prover, taken.Grown, 1).IsEmpty ? Standing.Won : Standing.Lost;
        }

        bool hasEscaped = position.ToPlay == Prover && FewestLiberties(position) > allowance + 2;
        return hasEscaped || !(ward - position[Prover]).IsEmpty ? Standing.Lost : Standing.Open;
    }

    public override Points Tries(in Position position, int allowance, out Points free)
    {
        Points quiet = free = Points.None;
        foreach (Points chain in position[_defender].PartsAt(prey))
        {
            Points liberties = position.Liberties(chain);
            int count = liberties.Count;
            if (count == 1 && chain.Count > 1)
            {
                return free = liberties;
            }

            if (count > allowance + 2)
            {
                continue;
            }

            free |= (count <= 2 ? liberties : Points.None) | Relief(position, Prover, chain, 1);
            if (allowance > 0)
            {
                quiet |= liberties | (count <= allowance + 1 ? (liberties.Boxed & position.Empty) | Relief(position, Prover, chain.Boxed, Math.Max(count, 2)) : Points.None);
            }
        }

        return free | quiet;
    }

    public override Points Defences(in Position position)
    {
        Points chains = position[_defender].Reach(prey);
        return position.Liberties(chains | position.Short(Prover, chains.Grown, 1));
    }

    public override int Rank(in Position before, int point, in Position after)
    {
        if (!(prey - after[_defender]).IsEmpty || !(ward - after[Prover]).IsEmpty)
        {
            return Decisive;
        }

        Points chains = after[_defender].Reach(prey);
        int freedom = (12 * FewestLiberties(after)) + (2 * after.Liberties(after.Liberties(chains)).Count);
        if (!after.Short(Prover, chains.Grown, 1).IsEmpty)
        {
            freedom += 10;
        }

        freedom -= 10 * after.Liberties(after[Prover].Reach(ward)).Count;
        return before.ToPlay == Prover ? -freedom : freedom;
    }

    public override Points ZoneOfWin(in Position position)
    {
        Points taken = prey - position[_defender];
        Points used = ward | taken;
        foreach (Points chain in position[Prover].PartsAt(taken.Count == 1 ? taken.Grown : Points.None))
        {
            Points others = position.Liberties(chain) - taken;
            used |= others.IsEmpty ? chain : chain | Points.Of(others.First);
        }

        return Zone(position, used);
    }

    /// <summary>Adds all that surrounds the defender's chains, which then gain no liberty, and a liberty for each of the prover's.</summary>
    public override Points Zone(in Position position, Points used)
    {
        Points zone = (used | position[_defender].Reach(used).Grown) & position.Board;
        foreach (Points chain in position[Prover].PartsAt(zone))
        {
            Points liberties = position.Liberties(chain);
            zone |= liberties.Meets(zone) ? chain : chain | Points.Of(liberties.First);
        }

        return zone;
    }

    /// <summary>Returns the moves that help a colour's chains beside some points if they are short of liberties: to extend, and to attack what hems them in.</summary>
    public static Points Relief(in Position position, Stone colour, Points beside, int liberties)
    {
        Points weak = position.Short(colour, beside.Grown, liberties);
        return weak.IsEmpty ? weak : position.Liberties(weak | position.Short(Position.Other(colour), weak.Grown, Math.Min(liberties, 2)));
    }

    private int FewestLiberties(in Position position)
    {
        int fewest = int.MaxValue;
        foreach (Points chain in position[_defender].PartsAt(prey))
        {
            fewest = Math.Min(fewest, position.Liberties(chain).Count);
        }

        return fewest;
    }
}
