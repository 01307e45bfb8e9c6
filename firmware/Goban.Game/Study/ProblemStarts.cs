using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Finds the nodes at which the problems of the current game start, without going to them.</summary>
internal sealed class ProblemStarts(OpenGame game, NodeFacts facts, ProblemTree tree)
{
    private readonly NodePool _nodes = game.Document.Nodes;

    public int First => At(game.RootNode);

    /// <summary>Returns the start of the problem that a node heads: the last node before its moves.</summary>
    public int At(int node)
    {
        // Several children without a move or setup are the captions of this problem's variations.
        int child = facts.FirstChild(node);
        while (child != Node.None && facts.Mover(child) == Stone.None
            && (tree.MoverFrom(child) == Stone.None || tree.LeadsToSetup(child) || tree.NextSibling(child) == Node.None))
        {
            node = child;
            child = facts.FirstChild(node);
        }

        return node;
    }

    /// <returns>The start of the next variation that sets up stones, or <see cref="Node.None"/>.</returns>
    public int After(int start)
    {
        for (int node = start; node != game.RootNode; node = _nodes.Parent(node))
        {
            for (int other = facts.NextSibling(node); other != Node.None; other = facts.NextSibling(other))
            {
                if (tree.LeadsToSetup(other))
                {
                    return At(other);
                }
            }
        }

        return Node.None;
    }

    /// <param name="start"><see cref="Node.None"/> asks for the game's last problem.</param>
    /// <param name="earlier">How many problems come before.</param>
    /// <returns><see cref="Node.None"/> for the first problem, and for one that does not follow from the first.</returns>
    public int Before(int start, out int earlier)
    {
        int before = Node.None;
        int node = First;
        for (earlier = 0; node != start && node != Node.None; earlier++)
        {
            node = After(before = node);
        }

        earlier = node == start ? earlier : 0;
        return node == start ? before : Node.None;
    }
}
