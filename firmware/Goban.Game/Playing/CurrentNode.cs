using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>What there is to say about the current node. Reading its fields costs no card access and allocates nothing.</summary>
internal sealed class CurrentNode(SgfDocument document, Position position, ValueText comment)
{
    // A step looks at the children that are cheap to reach, and the rest of a wide fork follows in the background.
    // Meeting a child for the first time costs 1, and fetching one whose record was paged out costs this much.
    public const int PageCost = 5;
    private const int StepAllowance = PageCost - 1;

    /// <summary>The node's handle.</summary>
    public int Handle;

    /// <summary>Its <see cref="NodeInfo"/>, which is for this assembly alone.</summary>
    public int Info;

    /// <summary>Who moved here, or <see cref="Stone.None"/>.</summary>
    public Stone Mover;

    /// <summary>Where: a point, <see cref="Point.Pass"/>, or <see cref="Point.None"/> without a move.</summary>
    public int Move;

    /// <summary>The children known so far.</summary>
    public int Children;

    /// <summary>Whether other variations are known to start beside this node.</summary>
    public bool HasSiblings;

    /// <summary>Whether there is a comment that is more than invisible characters.</summary>
    public bool HasComment;

    /// <summary>Grows whenever the node or its text may have changed.</summary>
    public int Version;

    private readonly NodePool _nodes = document.Nodes;
    private int _lastChild;
    private bool _childrenPending;
    private bool _siblingPending;
    private int _commentVersion = -1;
    private int _commentAddress;
    private int _commentNodeAddress;
    private KeywordFilter? _filter;

    /// <summary>Whether the node has a name, or a judgement of the move or the position.</summary>
    public bool HasAnnotation => (Info & NodeInfo.HasAnnotation) != 0;

    public bool HasWords => (Info & (NodeInfo.HasComment | NodeInfo.HasAnnotation)) != 0;

    public bool IsRoot => position.Depth == 1;

    /// <summary>The node's place among its siblings, from 0.</summary>
    public int SiblingIndex => IsRoot ? 0 : document.Cursor.ChildIndex;

    /// <summary>Whether the index has yet to tell of some child or sibling.</summary>
    public bool IsPending => _childrenPending || _siblingPending;

    /// <summary>Whether this node and the one before are both passes.</summary>
    public bool EndsInTwoPasses
    {
        get
        {
            int before = Move == Point.Pass && !IsRoot ? _nodes.Info(_nodes.Parent(Handle)) : 0;
            return (before & NodeInfo.ColourMask) != 0 && position.PointOf(before) == Point.Pass;
        }
    }

    /// <summary>The comment, which may be empty. It lasts until the next step; set its position before reading.</summary>
    public ITextSource Comment
    {
        get
        {
            ITextSource text = _filter != null && CommentText.End > 0 ? _filter : CommentText;
            return position.Turned < Symmetry.SwapColours ? text : new ColourWords(text);
        }
    }

    public ValueText CommentText
    {
        get
        {
            if (_commentVersion != Version)
            {
                comment.Open((Info & NodeInfo.HasComment) != 0 ? ReadFromComment() : null, Property.C, true);
                _commentVersion = Version;
            }

            return comment;
        }
    }

    /// <summary>From the next <see cref="Update"/>, leaves a problem's keywords out of <see cref="Comment"/>, which then must not be edited.</summary>
    public void HideKeywords(bool hides) => _filter = hides ? new KeywordFilter(document, comment) : null;

    /// <summary>Whoever reads the node says where it met a C, so that the comment need not be looked for again.</summary>
    /// <param name="nodeAddress">The reader's position at the start of the node.</param>
    public void NoteComment(int nodeAddress, int address)
    {
        _commentAddress = nodeAddress == _commentNodeAddress ? _commentAddress : address;
        _commentNodeAddress = nodeAddress;
    }

    public void Update()
    {
        int node = Handle = document.Cursor.Current;
        int info = Info = _nodes.Info(node);
        Version++;
        _commentNodeAddress = -1;
        HasComment = (info & NodeInfo.HasComment) != 0 && ((info & NodeInfo.MayLookBlank) == 0 || CodePoints.HasMore(CommentText));
        Mover = position.Turned == Symmetry.None ? (Stone)((info & NodeInfo.ColourMask) >> NodeInfo.ColourShift) : position.MoverOf(info);
        Move = Mover == Stone.None ? Point.None : position.PointOf(info);
        Children = 0;
        _childrenPending = _siblingPending = false;
        LookForSibling();
        _lastChild = _nodes.FirstChild(node);
        if (_lastChild != Node.None)
        {
            Children = 1;
            LookForChildren(document.Text.Length <= Opener.KnownAtOnce ? int.MaxValue : StepAllowance);
        }

        if (_filter != null && CommentText.End > 0 && !_filter.Open(node))
        {
            Info &= ~NodeInfo.HasComment;
            HasComment = false;
            _commentVersion = -1;
        }
    }

    /// <summary>Takes in a few more of the children and siblings that the index has found meanwhile.</summary>
    /// <returns>Whether anything was learnt.</returns>
    public bool LookFurther(int allowance)
    {
        int children = Children;
        bool siblingPending = _siblingPending;
        bool childrenPending = _childrenPending;
        if (siblingPending)
        {
            LookForSibling();
        }

        if (childrenPending)
        {
            LookForChildren(allowance);
        }

        return children != Children || siblingPending != _siblingPending || childrenPending != _childrenPending;
    }

    /// <summary>Counts the variations that start here and beside here, as far as they are known.</summary>
    /// <param name="mayBeMore">Whether the index has yet to pass the last of them.</param>
    public int CountSiblings(out bool mayBeMore)
    {
        int count = SiblingIndex;
        int node = Handle;
        for (; node > Node.Unknown; node = IsRoot ? Node.None : _nodes.KnownSibling(node))
        {
            count++;
        }

        mayBeMore = node == Node.Unknown;
        return count;
    }

    private PropertyReader ReadFromComment()
    {
        PropertyReader reader = _nodes.Read(Handle);
        reader.Position = reader.Position == _commentNodeAddress ? _commentAddress : reader.Position;
        return reader;
    }

    private void LookForSibling()
    {
        int sibling = position.Depth == 1 ? Node.None : _nodes.KnownSibling(Handle);
        HasSiblings = sibling > Node.Unknown || SiblingIndex > 0;
        _siblingPending = sibling == Node.Unknown && !HasSiblings;
    }

    private void LookForChildren(int allowance)
    {
        while (true)
        {
            int child = Node.Unknown;
            if (_nodes.Records.Holds(_lastChild) || (allowance -= PageCost) >= 0)
            {
                child = _nodes.Records.Get(_lastChild + Node.NextSibling);
                child = child == Node.Unknown && allowance-- > 0 ? _nodes.KnownSibling(_lastChild) : child;
            }

            if (child <= Node.Unknown)
            {
                _childrenPending = child == Node.Unknown;
                return;
            }

            Children++;
            _lastChild = child;
        }
    }
}
