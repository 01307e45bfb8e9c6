using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Judges the moves of a problem. Where some variations are marked as right, only those are. Otherwise the first that
/// is not marked as wrong is, or every one of them in a collection that marks its wrong variations with WV.
/// </summary>
internal sealed class AnswerKey(NodePool nodes, NodeFacts facts)
{
    /// <summary>The nodes searched for a mark below one move, so that a joseki dictionary does not stall the mode.</summary>
    private const int MaxSearched = 1500;

    private readonly VerdictReader _verdicts = new(nodes, facts);

    public Verdict VerdictOf(int node, Stone player) => _verdicts.Of(node, player);

    /// <summary>Says whether a move of the player's keeps to a solution.</summary>
    public bool IsRight(int move)
    {
        Verdict below = Search(move, facts.Mover(move));
        if (below != Verdict.None)
        {
            return below != Verdict.Wrong;
        }

        int parent = nodes.Parent(move);
        bool isFirstUnmarked = true;
        bool isEarlier = true;
        for (int sibling = facts.FirstChild(parent); sibling != Node.None; sibling = facts.NextSibling(sibling))
        {
            isEarlier &= sibling != move;
            Verdict other = sibling == move ? Verdict.Wrong : Search(sibling, facts.Mover(move));
            if (other == Verdict.Right)
            {
                return false;
            }

            isFirstUnmarked &= !isEarlier || other == Verdict.Wrong;
        }

        return isFirstUnmarked || PassesWrongVariation(move);
    }

    /// <summary>Returns the child with which a solution goes on, whoever moves, or <see cref="Node.None"/> at its end.</summary>
    public int Next(int node, Stone player)
    {
        int first = facts.FirstChild(node);
        int unmarked = Node.None;
        for (int child = first; child != Node.None && facts.NextSibling(first) != Node.None; child = facts.NextSibling(child))
        {
            Verdict verdict = Search(child, player);
            if (verdict == Verdict.Right)
            {
                return child;
            }

            unmarked = unmarked == Node.None && verdict == Verdict.None ? child : unmarked;
        }

        return unmarked == Node.None ? first : unmarked;
    }

    /// <summary>Says whether a variation marked with WV branches off the line that leads to a move.</summary>
    private bool PassesWrongVariation(int move)
    {
        for (int node = nodes.Parent(move); node != Node.Collection; node = nodes.Parent(node))
        {
            for (int child = facts.FirstChild(node); child != Node.None; child = facts.NextSibling(child))
            {
                if (_verdicts.IsWrongVariation(child))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Returns Right if some line from a node is marked as right, Wrong if every one is marked as wrong, else None.</summary>
    private Verdict Search(int top, Stone player)
    {
        bool allWrong = true;
        int node = top;
        for (int searched = 0; node != Node.None && searched < MaxSearched; searched++)
        {
            Verdict verdict = _verdicts.Of(node, player);
            if (verdict is Verdict.Right or Verdict.Good)
            {
                return Verdict.Right;
            }

            int child = verdict == Verdict.Wrong ? Node.None : facts.FirstChild(node);
            allWrong &= child != Node.None || verdict == Verdict.Wrong;
            node = child != Node.None ? child : After(node, top);
        }

        return allWrong && node == Node.None ? Verdict.Wrong : Verdict.None;
    }

    /// <summary>Returns the node that follows all that lies below <paramref name="node"/>, within <paramref name="top"/>.</summary>
    private int After(int node, int top)
    {
        while (node != top && facts.NextSibling(node) == Node.None)
        {
            node = nodes.Parent(node);
        }

        return node == top ? Node.None : facts.NextSibling(node);
    }
}
