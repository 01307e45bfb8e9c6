using System.Collections;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Where the current node lies in the tree.</summary>
internal sealed class Branches(OpenGame game)
{
    /// <summary>A sketch has a column for a few ancestors, the current node and its children, from the highest bits to the lowest.</summary>
    public const int Columns = 7;
    public const int ColumnBits = 4;
    public const int ColumnMask = 15;
    public const int HasNode = 1;

    /// <summary>A variation starts beside the node, before or after it in the file's order.</summary>
    public const int HasEarlier = 2;
    public const int HasLater = 4;

    /// <summary>A line that the path left further up runs on beside it.</summary>
    public const int IsAside = 8;

    private readonly NodePool _nodes = game.Document.Nodes;
    private readonly TreeCursor _cursor = game.Document.Cursor;

    // The last sketch, and the version of the node for which it is final but for the children.
    private int _sketch;
    private int _version = -1;

    public bool IsOnMainLine => _cursor.LastTurnDepth <= 1 && game.Position.Tried == 0;

    /// <summary>Returns the points of the moves that follow the current node, as far as they are known. Each is a boxed int.</summary>
    public ArrayList Next()
    {
        var points = new ArrayList();
        for (int child = _nodes.FirstChild(game.Here.Handle); child > Node.Unknown; child = _nodes.KnownSibling(child))
        {
            int move = _nodes.Move(child);
            if ((move & NodeInfo.ColourMask) != 0)
            {
                points.Add(game.Position.PointOf(move));
            }
        }

        return points;
    }

    /// <summary>Returns the shape of the tree near the current node.</summary>
    public int Sketch()
    {
        const int StraightLine = 0x1111110;
        int children = game.Here.Children;
        if (!_nodes.HasMetFork)
        {
            return (_cursor.Depth >= Columns ? StraightLine : StraightLine & ((1 << ((_cursor.Depth + 1) * ColumnBits)) - 1)) | children;
        }

        // A wide fork's children come in slices, which have no time to fetch the ancestors again.
        if (_version == game.Here.Version)
        {
            return children > 1 ? _sketch | HasLater : _sketch;
        }

        PagedInts records = _nodes.Records;
        int node = game.Here.Handle;
        int branch = _cursor.BranchDepth;
        int sketch = children == 0 ? 0 : children == 1 ? HasNode : HasNode | HasLater;

        // The root's siblings are other games.
        for (int shift = ColumnBits, depth = _cursor.Depth; shift < Columns * ColumnBits && depth > 0; shift += ColumnBits, depth--)
        {
            int parent = records.Get(node + Node.Parent);
            int column = depth > 1 && records.Get(node + Node.NextSibling) != Node.None && _nodes.KnownSibling(node) > Node.Unknown ? HasNode | HasLater : HasNode;
            if (branch != 0 && depth >= branch)
            {
                column |= _nodes.FirstChild(parent) != node ? HasEarlier : 0;
                column |= depth > branch ? IsAside : 0;
            }

            sketch |= column << shift;
            node = parent;
        }

        _version = game.Document.Index.IsComplete ? game.Here.Version : -1;
        return _sketch = sketch;
    }
}
