using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// The tree. A node gets a record when it is first reached, holding where its bytes lie and its links; its values stay
/// in the file. Records are never dropped, only paged out, so a handle lasts as long as the file is open.
/// </summary>
internal sealed class NodePool(PageStore store, SgfText text, FileIndex index, PropertyReader reader, PointReader points, int pages)
{
    /// <summary>The bytes of a plain move, with its semicolon.</summary>
    public const int MoveLength = 6;

    // The start of a move and the end of one on the first row, for bytes read as one number.
    private const int BlackMove = ';' | ('B' << 8) | ('[' << 16);
    private const int WhiteMove = ';' | ('W' << 8) | ('[' << 16);
    private const int FirstRow = 'a' | (']' << 8);

    /// <summary>A field of a node is the element at its handle plus the field's number in <see cref="Node"/>.</summary>
    public readonly PagedInts Records = new(store, CardPath.Private + "/nodes.tmp", pages);

    /// <summary>The handle that <see cref="Add"/> gives next.</summary>
    public int NextHandle;

    /// <summary>Whether any node read so far has <see cref="NodeInfo.HasTime"/>. If not, none need be looked for.</summary>
    public bool HasMetTime;

    /// <summary>Whether any node reached so far may have a sibling in its game.</summary>
    public bool HasMetFork;

    /// <summary>Where the node ends that <see cref="Glance"/> last found to be nothing but a move.</summary>
    private int _glancedEnd;

    /// <param name="firstGame">The address of the first game's parenthesis, or the text's length.</param>
    public void Reset(int firstGame)
    {
        Records.Reset();
        HasMetTime = HasMetFork = false;
        NextHandle = Node.Collection;
        Add(0, firstGame, Node.None, Node.None, 0, NodeInfo.Parsed | NodeInfo.OnPath);
    }

    /// <summary>Makes a record that nothing links to yet.</summary>
    public int Add(int start, int end, int parent, int nextSibling, int variation, int info)
    {
        int node = NextHandle;
        int at = Records.Open(node);
        int[] data = Records.Data;
        data[at + Node.Start] = start;
        data[at + Node.End] = end;
        data[at + Node.Parent] = parent;
        data[at + Node.FirstChild] = start >= SgfText.JournalAddress ? Node.None : Node.Unknown;
        data[at + Node.NextSibling] = nextSibling;
        data[at + Node.Variation] = variation;
        data[at + Node.Info] = info;
        data[at + Node.LastTaken] = Node.None;
        NextHandle = node + Node.Size;
        return node;
    }

    public int Parent(int node) => Records.Get(node + Node.Parent);

    /// <summary>Returns the node's <see cref="NodeInfo"/>.</summary>
    public int Info(int node)
    {
        int info = Records.Get(node + Node.Info);
        return (info & NodeInfo.Parsed) != 0 ? info : Parse(node);
    }

    /// <summary>Returns at least the move bits of <see cref="Info"/>, without reading a long node to its end.</summary>
    public int Move(int node)
    {
        int info = Records.Get(node + Node.Info);
        return (info & (NodeInfo.Parsed | NodeInfo.ColourMask)) != 0 ? info : Parse(node);
    }

    /// <summary>Points the document's one reader at a node's properties.</summary>
    public PropertyReader Read(int node)
    {
        int start = Records.Get(node + Node.Start);
        reader.Begin(start, start >= SgfText.JournalAddress ? Records.Get(node + Node.End) : text.Length);
        return reader;
    }

    /// <summary>Returns the first child or <see cref="Node.None"/>. It never needs the index.</summary>
    public int FirstChild(int node)
    {
        int child = Records.Get(node + Node.FirstChild);
        return child != Node.Unknown ? child : FindFirstChild(node, Records.Open(node), 0);
    }

    /// <summary>For the cursor's long way down a line: makes the first child's record, as last taken and on the path.</summary>
    /// <returns>The child, <see cref="Node.None"/>, or <see cref="Node.Unknown"/> if it was looked for before, and nothing was done.</returns>
    public int TakeNewFirstChild(int node)
    {
        int at = Records.Open(node);
        return Records.Data[at + Node.FirstChild] == Node.Unknown ? FindFirstChild(node, at, NodeInfo.OnPath) : Node.Unknown;
    }

    /// <summary>Returns the next sibling, <see cref="Node.None"/>, or <see cref="Node.Unknown"/> while the index is behind.</summary>
    public int KnownSibling(int node)
    {
        int sibling = Records.Get(node + Node.NextSibling);
        return sibling != Node.Unknown ? sibling : FindSibling(node);
    }

    /// <summary>Returns the next sibling or <see cref="Node.None"/>, indexing as far as that takes.</summary>
    public int NextSibling(int node)
    {
        int sibling = KnownSibling(node);
        while (sibling == Node.Unknown)
        {
            index.StepWithProgress();
            sibling = KnownSibling(node);
        }

        return sibling;
    }

    /// <summary>Must precede a change to a node's children, since an unknown link is resolved from the file's order.</summary>
    public void FindAllChildren(int parent)
    {
        for (int child = FirstChild(parent); child != Node.None;)
        {
            child = NextSibling(child);
        }
    }

    /// <summary>Returns the node after this one in the order of the file, or <see cref="Node.None"/> after the last below <paramref name="top"/>.</summary>
    public int Following(int node, int top)
    {
        int next = FirstChild(node);
        for (; next == Node.None && node != top; node = Parent(node))
        {
            next = NextSibling(node);
        }

        return next;
    }

    /// <summary>Returns where the first node of the variation that opens at an address starts.</summary>
    public int StartOfVariation(int open)
    {
        if (text.ByteAt(open) != '(')
        {
            return open;
        }

        int start = open + 1;
        while (start < text.Length && text.ByteAt(start) <= ' ')
        {
            start++;
        }

        return start;
    }

    /// <summary>Returns the move bits of a plain move such as ;B[pd] at an index into the text's window, or 0.</summary>
    public int LeadingMove(int at)
    {
        if (at + MoveLength > text.Limit)
        {
            return 0;
        }

        byte[] bytes = text.Window;
        int head = BitConverter.ToInt32(bytes, at);
        int x = (head >> 24) - 'a';
        int y = BitConverter.ToInt16(bytes, at + 4) - FirstRow;
        return (uint)x >= 26 || (uint)y >= 26 ? 0
            : (head &= 0xFFFFFF) == BlackMove ? (1 << NodeInfo.ColourShift) | (y << SgfPoint.RowShift) | x
            : head == WhiteMove ? (2 << NodeInfo.ColourShift) | (y << SgfPoint.RowShift) | x
            : 0;
    }

    /// <param name="at">Where the node's record is open.</param>
    /// <param name="onPath"><see cref="NodeInfo.OnPath"/> to take the child too, or 0.</param>
    private int FindFirstChild(int node, int at, int onPath)
    {
        int[] data = Records.Data;
        if ((data[at + Node.Info] & NodeInfo.Parsed) == 0)
        {
            Parse(node);
        }

        int start = data[at + Node.End];
        int variation = data[at + Node.Variation];
        int sibling = Node.None;
        int info = start < text.Length ? Glance(start) : 0;
        if (info == 0)
        {
            int next = start < text.Length ? text.ByteAt(start) : ')';
            if (next == '(')
            {
                start = StartOfVariation(start);
                info = SummarizeVariation(start);
                sibling = Node.Unknown;
                variation++;
                HasMetFork |= node != Node.Collection;
            }
            else if (next != ';')
            {
                return data[at + Node.FirstChild] = Node.None;
            }
        }

        // The links come first, because adding a record may put this one's page out.
        data[at + Node.FirstChild] = NextHandle;
        if (onPath != 0)
        {
            data[at + Node.LastTaken] = NextHandle;
        }

        return Add(start, _glancedEnd, node, sibling, variation, info | onPath);
    }

    private int FindSibling(int node)
    {
        int parent = Parent(node);
        int variation = index.SiblingOf(Records.Get(node + Node.Variation), Records.Get(parent + Node.Variation));
        if (variation == FileIndex.Unknown)
        {
            return Node.Unknown;
        }

        int sibling = Node.None;
        if (variation != FileIndex.None)
        {
            int start = StartOfVariation(index.Table.OpenOf(variation));
            int info = SummarizeVariation(start);
            sibling = Add(start, _glancedEnd, parent, Node.Unknown, variation, info);
        }

        Records.Set(node + Node.NextSibling, sibling);
        return sibling;
    }

    // A fork shows its children's moves, so each is noted while its page is at hand.
    private int SummarizeVariation(int start) => NodeInfo.OpensVariation | (start < text.Length ? Glance(start) : 0);

    private int Parse(int node)
    {
        int at = Records.Open(node);
        int[] data = Records.Data;
        int start = data[at + Node.Start];
        bool isEdit = start >= SgfText.JournalAddress;
        int limit = isEdit ? data[at + Node.End] : text.Length;
        int info = limit - start < MoveLength ? 0 : LeadingMove(text.Locate(start));
        if (info == 0 || start + MoveLength < limit)
        {
            reader.Begin(start, limit);
            reader.Position = info == 0 ? reader.Position : start + MoveLength;
            info = Summarize(info);
            limit = isEdit ? limit : reader.Position;
        }

        data[at + Node.End] = limit;
        return data[at + Node.Info] |= info | NodeInfo.Parsed;
    }

    /// <summary>Most nodes of a file start with a plain move such as ;B[pd], and many hold nothing else.</summary>
    /// <returns>The move, if there is one, and <see cref="NodeInfo.Parsed"/> if the node ends after it.</returns>
    private int Glance(int start)
    {
        int first = text.Locate(start);
        int info = LeadingMove(first);
        for (int at = first + MoveLength; info != 0 && at < text.Limit; at++)
        {
            int next = text.Window[at];
            if (next > ' ')
            {
                _glancedEnd = start + at - first;
                return next == ';' || next == '(' || next == ')' ? info | NodeInfo.Parsed : info;
            }
        }

        return info;
    }

    private int Summarize(int info)
    {
        while (reader.NextProperty())
        {
            Property name = reader.Name;
            if (name is Property.B or Property.W)
            {
                info |= (info & NodeInfo.ColourMask) != 0
                    ? NodeInfo.HasOddMove
                    : ((name == Property.B ? 1 : 2) << NodeInfo.ColourShift) | points.ReadOnlyPoint();
            }
            else if (name == Property.C)
            {
                int start = reader.ValueStart;
                int end = reader.ValueEnd;
                info |= start == end ? 0
                    : text.ByteAt(start) >= 0x80 && Utf8Shape.IsValid(text, start, end < start + 4 ? end : start + 4, true) ? NodeInfo.HasComment | NodeInfo.MayLookBlank
                    : NodeInfo.HasComment;
            }
            else
            {
                info |= NodeInfo.For(name);
            }
        }

        HasMetTime |= (info & NodeInfo.HasTime) != 0;
        return reader.IsValueCutOff ? info | NodeInfo.IsCutOff : info;
    }
}
