namespace Goban.Rules;

/// <summary>
/// Finds the groups that live in seki, given the dead stones: those without two eyes that stand against another such
/// group. Touching dame does not tell, because players often leave dame unfilled.
/// </summary>
internal sealed class Seki
{
    private const int LargestSingleEye = 6;
    private const int SquareFour = 4;

    private readonly Survey _survey;
    private readonly Bitboard _dead;

    // The stones that are joined to nothing with two eyes, and the links of a colour's groups if any of those has an eye.
    private readonly Bitboard _unsettledBlack;
    private readonly Bitboard _unsettledWhite;
    private readonly Links? _blackGroups;
    private readonly Links? _whiteGroups;

    public Seki(Survey survey, Bitboard dead)
    {
        _survey = survey;
        _dead = dead;
        _unsettledBlack = _unsettledWhite = FindEyeless(Stone.Black, out bool blackHasLoneEye);

        // A seki takes two, and matters only to a group with an eye.
        if (!_unsettledBlack.IsEmpty)
        {
            _unsettledWhite = FindEyeless(Stone.White, out bool whiteHasLoneEye);
            _blackGroups = blackHasLoneEye ? RemoveSettled(Stone.Black, _unsettledBlack) : null;
            _whiteGroups = whiteHasLoneEye ? RemoveSettled(Stone.White, _unsettledWhite) : null;
        }
    }

    /// <summary>Returns the areas that a colour owns, without the eyes of its groups in seki.</summary>
    public Bitboard Territory(Stone colour) => colour == Stone.Black
        ? Outside(_survey.Owned(colour), _blackGroups, _unsettledBlack, _unsettledWhite)
        : Outside(_survey.Owned(colour), _whiteGroups, _unsettledWhite, _unsettledBlack);

    private Bitboard Outside(Bitboard owned, Links? groups, Bitboard own, Bitboard opposed) =>
        groups == null ? owned : owned - groups.Flood((own | _survey.Dame.Beside(own)).Beside(opposed));

    /// <summary>Removes the eyeless stones that share an eye with others that have two.</summary>
    /// <returns>The links of the colour's groups.</returns>
    private Links RemoveSettled(Stone colour, Bitboard eyeless)
    {
        Links groups = _survey.Groups(colour);
        eyeless.Remove(groups.Flood(_survey.Living(colour) - eyeless));
        return groups;
    }

    // An eye is false if each of its points touches stones that lack two eyes, and losing it can leave more stones without.
    private Bitboard FindEyeless(Stone colour, out bool hasLoneEye)
    {
        Links strings = _survey.Strings(colour);
        Bitboard stones = _survey.Living(colour);
        Bitboard eyes = _survey.Owned(colour);
        Bitboard alive = new(stones.Packing);
        hasLoneEye = false;
        for (Bitboard toJudge = stones.Beside(eyes); Judge(toJudge, strings, eyes, alive);)
        {
            hasLoneEye = true;
            Bitboard falseEyes = eyes.Beside(stones - alive);
            falseEyes.Remove(_survey.Areas.Flood(eyes - falseEyes));
            if (falseEyes.IsEmpty)
            {
                break;
            }

            eyes -= falseEyes;
            toJudge = alive.Beside(falseEyes);
        }

        return stones - alive;
    }

    /// <summary>Adds the strings of some stones to those that are alive, or removes them.</summary>
    /// <returns>Whether any lacks two eyes.</returns>
    private bool Judge(Bitboard stones, Links strings, Bitboard eyes, Bitboard alive)
    {
        bool anyLacks = false;
        for (Bitboard? joined; (joined = strings.FloodFirst(stones)) != null; stones.Remove(joined))
        {
            if (HasTwoEyes(joined, eyes))
            {
                alive.Add(joined);
            }
            else
            {
                alive.Remove(joined);
                anyLacks = true;
            }
        }

        return anyLacks;
    }

    private bool HasTwoEyes(Bitboard stones, Bitboard eyes)
    {
        Bitboard touched = eyes.Beside(stones);
        Bitboard? area = _survey.Areas.FloodFirst(touched);
        return area != null && (!touched.IsWithin(area) || !IsSingleEye(area));
    }

    // One or two points, the square four, or a killing shape with a dead stone on its vital point. That point touches
    // all the others, except the far corner of a square.
    private bool IsSingleEye(Bitboard area)
    {
        int size = area.Count;
        if (size is <= 2 or > LargestSingleEye)
        {
            return size <= 2;
        }

        int ends = 0;
        int mostAtDeadStone = 0;
        area.Visit(point =>
        {
            int neighbours = area.CountNeighbours(point);
            ends += neighbours;
            if (neighbours > mostAtDeadStone && _dead.Has(point))
            {
                mostAtDeadStone = neighbours;
            }
        });
        int squares = (ends / 2) - size + 1;
        return (size == SquareFour && squares == 1) || (squares <= 1 && 1 + mostAtDeadStone + squares == size);
    }
}
