using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// While the device is idle, finds the children of the nodes that Forward, Next Variation and Back lead to, and makes room
/// in the pool of nodes. A step to a wide fork then has only to draw it.
/// </summary>
internal sealed class Lookahead(OpenGame game)
{
    /// <summary>What the pools must have beyond their lean sizes, to hold all that at once.</summary>
    public const int LeastSpareBytes = 64 * 1024;

    private const int ChildrenPerSlice = 3;
    private const int MostChildren = 30;
    private const int PagesWrittenAhead = 4;

    /// <summary>The index has an entry for the file, and one for each game and variation.</summary>
    private const int OneGameWithoutForks = 2;

    /// <summary>A node that may be longer is not read before it is asked for, since that cannot be cut into slices.</summary>
    private const int LongestNode = 3000;

    private readonly SgfDocument _document = game.Document;
    private readonly NodePool _nodes = game.Document.Nodes;
    private int _version = -1;
    private Job _job;
    private int _child;
    private int _childrenLeft;

    private enum Job
    {
        Forward,
        NextVariation,
        Back,
        MakeRoom,
        Done,
    }

    /// <returns>False if there is nothing to do.</returns>
    public bool Step()
    {
        if (_version != game.Here.Version)
        {
            _version = game.Here.Version;
            _job = _document.Index.IsComplete && _document.Index.Table.Count <= OneGameWithoutForks ? Job.MakeRoom : Job.Forward;
            _childrenLeft = 0;
        }

        if (_job == Job.Done || !_document.Index.IsComplete || _document.IsBroken)
        {
            return false;
        }

        try
        {
            if (_childrenLeft > 0)
            {
                FindChildren();
            }
            else if (_job == Job.MakeRoom)
            {
                _job = _nodes.Records.WriteAhead(PagesWrittenAhead) ? _job : Job.Done;
            }
            else
            {
                Begin(TargetOf(_job++));
            }
        }
        catch (CardException)
        {
            // The step meets the same fault, and tells the player.
            _job = Job.Done;
        }

        return true;
    }

    private int TargetOf(Job job)
    {
        int node = game.Here.Handle;
        if (job == Job.Forward)
        {
            int taken = _nodes.Records.Get(node + Node.LastTaken);
            return taken > Node.Unknown ? taken : _nodes.FirstChild(node);
        }

        return game.Here.IsRoot ? Node.None : job == Job.Back ? _nodes.Parent(node) : _nodes.KnownSibling(node);
    }

    private void Begin(int node)
    {
        _child = node > Node.Unknown && IsQuickToRead(node) ? _nodes.FirstChild(node) : Node.None;
        _childrenLeft = _child > Node.Unknown ? MostChildren : 0;
    }

    // A fork ends where the next variation of the file opens.
    private bool IsQuickToRead(int node)
    {
        int next = _nodes.Records.Get(node + Node.Variation) + 1;
        VariationTable variations = _document.Index.Table;
        return (_nodes.Records.Get(node + Node.Info) & NodeInfo.Parsed) != 0
            || (next > 1 && next < variations.Count && (uint)(variations.OpenOf(next) - _nodes.Records.Get(node + Node.Start)) < LongestNode);
    }

    private void FindChildren()
    {
        for (int count = 0; count < ChildrenPerSlice && _childrenLeft > 0; count++)
        {
            _child = _nodes.KnownSibling(_child);
            _childrenLeft = _child > Node.Unknown ? _childrenLeft - 1 : 0;
        }
    }
}
