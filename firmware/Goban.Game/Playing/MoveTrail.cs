using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Remembers a node, so that whoever keeps a position of their own can follow the moves played since.</summary>
internal sealed class MoveTrail(OpenGame game, NodeFacts facts)
{
    public const int Lost = -1;

    private readonly NodePool _nodes = game.Document.Nodes;
    private int _node = Node.None;
    private int _version;

    public bool IsAtMark => game.Here.Handle == _node && Version == _version;

    // A handle outlasts no load, and a position no rewriting of a node.
    private int Version => game.Loads + game.Document.Overlay.Rewrites;

    public void Mark()
    {
        _node = game.Here.Handle;
        _version = Version;
    }

    public void Forget() => _node = Node.None;

    /// <summary>Returns how many plain moves lead from the marked node to the current one, or <see cref="Lost"/>.</summary>
    public int CountMoves(int most)
    {
        int node = game.Here.Handle;
        for (int count = 0; count <= most && Version == _version; count++, node = _nodes.Parent(node))
        {
            if (node == _node)
            {
                return count;
            }

            if (node == game.RootNode || facts.Mover(node) == Stone.None || (_nodes.Info(node) & (NodeInfo.HasSetup | NodeInfo.HasOddMove)) != 0)
            {
                break;
            }
        }

        return Lost;
    }

    /// <summary>Returns the node so many steps before the current one, for <see cref="NodeFacts"/>, or the root if that is nearer.</summary>
    public int Back(int steps)
    {
        int node = game.Here.Handle;
        for (; steps > 0 && node != game.RootNode; steps--)
        {
            node = _nodes.Parent(node);
        }

        return node;
    }
}
