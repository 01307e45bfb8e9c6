using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// Writes the tree to a new file, in slices. It walks only the nodes at or above an edit; all else is copied in spans,
/// so that what was not edited cannot change. The index must be complete, and the tree must not be edited meanwhile.
/// </summary>
internal sealed class SgfWriter : IFileJob
{
    private const int NodesPerSlice = 12;

    private readonly SgfOutput _output;
    private readonly SgfText _text;
    private readonly NodePool _nodes;
    private readonly VariationTable _table;
    private int _node = Node.Collection;
    private bool _leaving;

    public SgfWriter(Card card, SgfDocument document, string path)
    {
        _text = document.Text;
        _nodes = document.Nodes;
        _table = document.Index.Table;
        _output = new SgfOutput(card, _text, path);
        if (document.Overlay.Revision == 0)
        {
            _output.Copy(0, _text.Length);
            _node = Node.None;
        }
    }

    public Signature? Result { get; private set; }

    public int Percent => Percentage.Of(_output.Length, _text.Length);

    public bool Step()
    {
        for (int count = 0; count < NodesPerSlice && _node != Node.None && !_output.IsBehind; count++)
        {
            if (_leaving)
            {
                Leave(_node);
            }
            else
            {
                Enter(_node);
            }
        }

        if (_output.Drain(_node == Node.None) && _node == Node.None)
        {
            Result = _output.Close();
        }

        return Result != null;
    }

    private int Field(int node, int field) => _nodes.Records.Get(node + field);

    private void Enter(int node)
    {
        int flags = Field(node, Node.Info);
        int variation = Field(node, Node.Variation);
        if (NeedsNewParentheses(node, flags))
        {
            _output.Put('(');
        }
        else if ((flags & NodeInfo.OpensVariation) != 0)
        {
            int open = _table.OpenOf(variation);
            bool isMoved = Field(node, Node.Start) >= SgfText.JournalAddress;
            _output.Copy(open, isMoved ? _nodes.StartOfVariation(open) : Field(node, Node.Start));
        }

        // Where the file breaks off, the walk goes on down, to learn what is left open.
        if ((flags & NodeInfo.Edited) == 0 && _table.CloseOf(variation) < _text.Length)
        {
            _output.Copy(Field(node, Node.Start), _table.CloseOf(variation));
            _leaving = true;
            return;
        }

        flags = _nodes.Info(node);
        _output.Copy(Field(node, Node.Start), Field(node, Node.End));
        _output.OwesBracket |= (flags & NodeInfo.IsCutOff) != 0;
        int child = _nodes.FirstChild(node);
        _leaving = child == Node.None;
        _node = _leaving ? node : child;
    }

    private void Leave(int node)
    {
        int parent = Field(node, Node.Parent);
        _node = parent;
        if (parent == Node.None)
        {
            return;
        }

        int flags = Field(node, Node.Info);
        if (NeedsNewParentheses(node, flags))
        {
            _output.Put(')');
            if (parent == Node.Collection)
            {
                _output.Put('\n');
            }
        }
        else if ((flags & NodeInfo.OpensVariation) != 0 && HasParentheses(node) && CloseVariation(node, parent))
        {
            return;
        }

        int sibling = _nodes.NextSibling(node);
        _leaving = sibling == Node.None;
        _node = _leaving ? parent : sibling;
    }

    /// <summary>Copies a variation's closing parenthesis, and whatever stands between that and the next variation.</summary>
    /// <returns>True if the later siblings were never reached, and have been copied too.</returns>
    private bool CloseVariation(int node, int parent)
    {
        int variation = Field(node, Node.Variation);
        int close = _table.CloseOf(variation);
        if (close == _text.Length)
        {
            _output.OwedParentheses++;
            return false;
        }

        int end = _table.CloseOf(Field(parent, Node.Variation));
        bool withSiblings = Field(node, Node.NextSibling) == Node.Unknown && (end < _text.Length || parent == Node.Collection);
        int follower = _table.FollowerOf(variation);
        if (!withSiblings && follower < _table.Count && _table.OpenOf(follower) < end)
        {
            end = _table.OpenOf(follower);
        }

        _output.Copy(close, end);
        return withSiblings;
    }

    private bool HasParentheses(int node) => _text.ByteAt(_table.OpenOf(Field(node, Node.Variation))) == '(';

    private bool NeedsNewParentheses(int node, int flags)
    {
        int parent = Field(node, Node.Parent);
        if ((flags & NodeInfo.OpensVariation) != 0)
        {
            // A variation that lacks its parentheses can do without them only while it comes last.
            return Field(node, Node.NextSibling) > Node.Unknown && !HasParentheses(node);
        }

        return parent == Node.Collection
            || (parent != Node.None && (Field(node, Node.NextSibling) != Node.None || Field(parent, Node.FirstChild) != node));
    }
}
