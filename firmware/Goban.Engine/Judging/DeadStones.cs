namespace Goban.Engine;

/// <summary>Decides which chains of a finished game are dead. The nets are asked with each side to move, and then overruled where they must be wrong.</summary>
internal sealed class DeadStones(Judge judge) : Stage
{
    /// <summary>The regions of the board without the dead stones. Its <see cref="Regions.IsDead"/> is the answer.</summary>
    public readonly Regions Regions = new(judge.Position, judge.Chains, judge.Effort);

    private readonly Outcome _outcome = new(judge.Position, judge.Chains, judge.Effort);
    private readonly int[] _life = new int[Chains.Limit];
    private Part _part;
    private int _chain;
    private bool _hasSpared;

    private enum Part
    {
        AskingForBlack,
        AskingForWhite,
        SparingSeki,
        RefutingSeki,
        KillingFromInside,
        Dividing,
        SparingFriends,
    }

    /// <summary>It changes whose turn it is, and forgets the ko and the last moves.</summary>
    public override void Begin()
    {
        Position position = judge.Position;
        position.Ko = position.Last = position.BeforeLast = Grid.None;
        Ask(Part.AskingForBlack, Grid.Black);
    }

    public override bool Step()
    {
        Chains chains = judge.Chains;
        switch (_part)
        {
            case Part.AskingForBlack when judge.Run():
                System.Array.Copy(judge.Lives.Life, _life, Chains.Limit);
                Ask(Part.AskingForWhite, Grid.White);
                break;
            case Part.AskingForWhite when judge.Run():
                _part = Part.SparingSeki;
                _chain = 0;
                break;
            case Part.SparingSeki when ++_chain <= chains.Count:
                Regions.IsDead[_chain] = LooksDead(_chain) && !CannotBeApproached(_chain);
                break;
            case Part.SparingSeki:
                _part = Part.RefutingSeki;
                _chain = 0;
                break;
            case Part.RefutingSeki when ++_chain <= chains.Count:
                Regions.IsDead[_chain] |= LooksDead(_chain) && SharesLibertyWithDeadFriend(_chain);
                break;
            case Part.RefutingSeki:
                _part = Part.KillingFromInside;
                _chain = 0;
                break;
            case Part.KillingFromInside when ++_chain <= chains.Count:
                KillFromInside(_chain);
                break;
            case Part.SparingFriends when ++_chain <= chains.Count:
                if (Regions.IsDead[_chain] && (HasNoEnemyNear(_chain) || FillsOnlyEye(_chain)))
                {
                    Regions.IsDead[_chain] = false;
                    _hasSpared = true;
                }

                break;
            case Part.KillingFromInside:
            case Part.SparingFriends when _hasSpared:
                _hasSpared = false;
                Regions.Begin();
                _part = Part.Dividing;
                break;
            case Part.Dividing when Regions.Step():
                _part = Part.SparingFriends;
                _chain = 0;
                break;
            case Part.SparingFriends:
                return true;
        }

        judge.Effort.Spent += 100;
        return false;
    }

    private void Ask(Part part, int toPlay)
    {
        _part = part;
        judge.Position.ToPlay = toPlay;
        judge.Begin(Judge.FurtherLooks);
    }

    private bool LooksDead(int chain) => _life[chain] + judge.Lives.Life[chain] < 0;

    private int RegionOf(int chain) => Regions.At[judge.Chains.Stones[judge.Chains.FirstStone[chain]]];

    /// <summary>Stones are not dead where no living enemy is near to take them.</summary>
    private bool HasNoEnemyNear(int chain) => (Regions.Borders[RegionOf(chain)] & ~judge.Chains.Colours[chain]) == 0;

    /// <summary>Such a liberty can be taken once the friend is captured.</summary>
    private bool SharesLibertyWithDeadFriend(int chain)
    {
        Chains chains = judge.Chains;
        for (int at = chains.FirstLiberty[chain]; !Regions.IsDead[chain] && at < chains.FirstLiberty[chain + 1]; at++)
        {
            judge.Effort.Spent += 150;
            for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
            {
                int other = chains.At[chains.Liberties[at] + (sbyte)steps];
                if (other != 0 && Regions.IsDead[other] && chains.Colours[other] == chains.Colours[chain])
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Records leave the neutral points empty, so the wall round a seki may seem free to capture. It is not, if that would
    /// leave it a killing shape for its only eye.
    /// </summary>
    private bool FillsOnlyEye(int chain)
    {
        Chains chains = judge.Chains;
        int region = RegionOf(chain);
        int size = chains.Sizes[chain];
        if (size < 3 || Regions.Sizes[region] != size + 2 || chains.FirstLiberty[chain + 1] - chains.FirstLiberty[chain] != 2
            || !_outcome.IsKillingShape(chain))
        {
            return false;
        }

        for (int contact = chains.FirstContact[chain]; contact < chains.FirstContact[chain + 1]; contact++)
        {
            int wall = chains.At[chains.Contacts[contact]];
            for (int at = chains.FirstLiberty[wall]; at < chains.FirstLiberty[wall + 1]; at++)
            {
                int other = Regions.At[chains.Liberties[at]];
                judge.Effort.Spent += 40;
                if (other != region && Regions.Borders[other] != Grid.Both)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>In a seki, the enemy can neither take a liberty of the chain nor prepare to, without giving up stones of its own.</summary>
    private bool CannotBeApproached(int chain)
    {
        Chains chains = judge.Chains;
        if (chains.FirstLiberty[chain + 1] - chains.FirstLiberty[chain] < 2)
        {
            return false;
        }

        judge.Position.ToPlay = Grid.Both - chains.Colours[chain];
        if (HasMoveOnLiberty(chain))
        {
            return false;
        }

        for (int at = chains.FirstContact[chain]; at < chains.FirstContact[chain + 1]; at++)
        {
            int enemy = chains.At[chains.Contacts[at]];
            judge.Effort.Spent += 50;
            if (judge.Tactics.Health[enemy] <= Tactics.Loose && HasMoveOnLiberty(enemy))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Stones that fill all but two points of an enemy's only eye look like a seki. They kill if they can grow into a killing shape.</summary>
    private void KillFromInside(int chain)
    {
        Chains chains = judge.Chains;
        int first = chains.FirstLiberty[chain];
        if (chains.FirstLiberty[chain + 1] - first != 2 || chains.FirstContact[chain] == chains.FirstContact[chain + 1])
        {
            return;
        }

        int outer = chains.At[chains.Contacts[chains.FirstContact[chain]]];
        judge.Position.ToPlay = chains.Colours[chain];
        bool kills = chains.FirstLiberty[outer + 1] - chains.FirstLiberty[outer] == 2 && chains.Sizes[chain] < chains.Sizes[outer] && HasMoveOnLiberty(chain);
        for (int at = first; kills && at < first + 2; at++)
        {
            _outcome.Find(chains.Liberties[at]);
            kills = _outcome.NeighbourCount == 2 && _outcome.LibertyCount == 1 && _outcome.Size == chains.Sizes[chain] + 1
                && (_outcome.Neighbours[0] == outer || _outcome.Neighbours[1] == outer);
        }

        for (int at = chains.FirstContact[chain]; kills && at < chains.FirstContact[chain + 1]; at++)
        {
            kills = chains.At[chains.Contacts[at]] == outer;
        }

        for (int at = chains.FirstContact[outer]; kills && at < chains.FirstContact[outer + 1]; at++)
        {
            int enemy = chains.At[chains.Contacts[at]];
            kills = enemy == chain || !Regions.IsDead[enemy];
        }

        Regions.IsDead[outer] |= kills;
        Regions.IsDead[chain] &= !kills;
    }

    private bool HasMoveOnLiberty(int chain)
    {
        Chains chains = judge.Chains;
        for (int at = chains.FirstLiberty[chain]; at < chains.FirstLiberty[chain + 1]; at++)
        {
            if (_outcome.IsSensible(chains.Liberties[at]))
            {
                return true;
            }
        }

        return false;
    }
}
