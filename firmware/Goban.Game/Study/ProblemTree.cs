using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The lines of a problem: the game's tree, without the nodes that only set up stones and so start another diagram.</summary>
internal sealed class ProblemTree(NodePool nodes, NodeFacts facts)
{
    /// <summary>The most nodes of one walk, so that a joseki dictionary does not stall the mode.</summary>
    public const int MaxWalked = 1500;

    public int FirstChild(int node) => PassDiagrams(nodes.FirstChild(node));

    public int NextSibling(int node) => PassDiagrams(nodes.NextSibling(node));

    public bool HasSetup(int node) => (nodes.Info(node) & NodeInfo.HasSetup) != 0;

    /// <summary>Returns who makes the first move from a node on. Books head a variation with a node that only has a caption.</summary>
    public Stone MoverFrom(int node)
    {
        while (node != Node.None && facts.Mover(node) == Stone.None)
        {
            node = FirstChild(node);
        }

        return node == Node.None ? Stone.None : facts.Mover(node);
    }

    /// <summary>Says whether stones are set up at a node or after it, before any move.</summary>
    public bool LeadsToSetup(int node)
    {
        for (; node != Node.None && facts.Mover(node) == Stone.None; node = nodes.FirstChild(node))
        {
            if (HasSetup(node))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns the node that follows all that lies below <paramref name="node"/>, within <paramref name="top"/>.</summary>
    /// <param name="depth">Loses 1 for each step up.</param>
    public int After(int node, int top, ref int depth)
    {
        for (; node != top; node = nodes.Parent(node), depth--)
        {
            int sibling = NextSibling(node);
            if (sibling != Node.None)
            {
                return sibling;
            }
        }

        return Node.None;
    }

    private int PassDiagrams(int node)
    {
        while (node != Node.None && (nodes.Info(node) & (NodeInfo.ColourMask | NodeInfo.HasSetup)) == NodeInfo.HasSetup)
        {
            node = nodes.NextSibling(node);
        }

        return node;
    }
}
