namespace Goban.Engine;

/// <summary>
/// Grows a tree of likely moves, best first. Each visit plays down to a new position, judges it, lists its candidates, and
/// carries the judgement back up. Between slices the position may be left anywhere on that path.
/// </summary>
internal sealed class Search(Judge judge, Candidates candidates)
{
    public const int MaxDepth = 24;

    // Below the root, only the few likeliest moves are worth the cost of rating.
    private const int InnerMoves = 5;
    private const int InnerGap = 3 * Logit.One;

    public readonly Tree Tree = new();

    private readonly int[] _path = new int[MaxDepth + 1];
    private Part _part;
    private int _depth;
    private int _value;
    private int _centre;
    private int _spread;

    private enum Part
    {
        Descending,
        Judging,
        Listing,
        Ascending,
    }

    /// <summary>What one point of the score is worth as a value, at least 1.</summary>
    public int PointValue => 1 + (Logit.One * Tree.One / 2 / _spread);

    /// <summary>Starts from a position that has just been judged. The caller then gives the root its children.</summary>
    /// <param name="komi">What the player to move gives, in units of <see cref="Logit.Sure"/>.</param>
    public void Begin(int komi)
    {
        // Values are steepest near the present score, so that a game that is won or lost is still played for points.
        // They lean towards an even score, which makes the leader careful and the other bold.
        int lead = judge.Territory.Lead;
        _spread = (3 * Logit.Sure) + Numbers.SquareRoot(judge.Territory.Doubt * Logit.Sure);
        _centre = lead - Numbers.Clamp(lead - komi, -_spread / 2, _spread / 2);
        _part = Part.Descending;
        _depth = 0;
        Tree.Clear();
        Tree.Record(Tree.Root, -Value());
    }

    /// <summary>Adds the candidates as a node's children, with priors that follow from their logits.</summary>
    public void Expand(int node)
    {
        int total = 0;
        for (int index = 0; index < candidates.Count; index++)
        {
            total += Weight(index);
        }

        for (int index = 0; index < candidates.Count; index++)
        {
            Tree.AddChild(node, candidates.Moves[index], Weight(index) * Tree.One / total);
        }

        judge.Effort.Spent += 50 + (candidates.Count * 200);
    }

    /// <summary>Starts a visit through a child of the root.</summary>
    public void Enter(int child)
    {
        _part = Part.Descending;
        Descend(child);
    }

    /// <returns>True once the visit is over, and the position is the root's again.</returns>
    public bool Step()
    {
        int node = _path[_depth];
        switch (_part)
        {
            case Part.Descending when Tree.ChildCount[node] > 0:
                Descend(Tree.Select(node));
                break;
            case Part.Descending:
                judge.Begin(furtherLooks: 0);
                _part = Part.Judging;
                break;
            case Part.Judging when !judge.Run():
                // A pause must cost nothing, or the move would depend on the length of a slice.
                return false;
            case Part.Judging:
                _value = -Value();
                candidates.Wanted = InnerMoves;
                candidates.Gap = InnerGap;
                candidates.Allows = null;
                candidates.Begin();
                _part = _depth < MaxDepth ? Part.Listing : Part.Ascending;
                break;
            case Part.Listing when candidates.Step():
                Expand(node);
                OfferPass(node);
                _part = Part.Ascending;
                break;
            case Part.Ascending:
                Tree.Record(node, _value);
                _value = -_value;
                if (_depth == 0)
                {
                    return true;
                }

                _depth--;
                judge.Position.Undo();
                break;
        }

        judge.Effort.Spent += 50;
        return false;
    }

    /// <summary>Takes back the moves of a visit that is under way.</summary>
    public void Abandon()
    {
        for (; _depth > 0; _depth--)
        {
            judge.Position.Undo();
        }
    }

    // The priors are flatter than the logits say, so that the search also tries what the nets overlook.
    private int Weight(int candidate) => judge.Logit.Decay((candidates.Logits[0] - candidates.Logits[candidate]) * 3 / 4);

    // Near the end every move that is left may do harm, as in a seki.
    private void OfferPass(int node)
    {
        if (candidates.Count == 0 || (candidates.Count < 3 && judge.Territory.Doubt < judge.Position.Area * Logit.Sure / 8))
        {
            Tree.AddChild(node, Grid.None, Tree.One / 8);
        }
    }

    private void Descend(int child)
    {
        _path[++_depth] = child;
        judge.Position.Play(Tree.Moves[child]);
        judge.Effort.Spent += 600;
    }

    /// <summary>The value of the position that was just judged, for the player to move in it.</summary>
    private int Value()
    {
        int surplus = judge.Territory.Lead - ((_depth & 1) == 0 ? _centre : -_centre);
        return judge.Logit.Leaning(surplus * Logit.One / _spread);
    }
}
