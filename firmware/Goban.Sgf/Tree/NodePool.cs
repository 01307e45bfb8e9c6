using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// The tree. A node gets a record when it is first reached, holding where its bytes lie and its links; its values stay
/// in the file. Records are never dropped, only paged out, so a handle lasts as long as the file is open.
/// </summary>
internal sealed class NodePool(PageStore store, SgfText text, FileIndex index, PropertyReader reader, PointReader points, int pages)
{
    /// <summary>A field of a node is the element at its handle plus the field's number in <see cref="Node"/>.</summary>
    public readonly PagedInts Records = new(store, CardPath.Private + "/nodes.tmp", pages);

    private int _next;

    /// <param name="firstGame">The address of the first game's parenthesis, or the text's length.</param>
    public void Reset(int firstGame)
    {
        Records.Reset();
        _next = Node.Collection;
        Add(0, firstGame, Node.None, Node.None, 0, NodeInfo.Parsed | NodeInfo.OnPath);
    }

    /// <summary>Makes a record that nothing links to yet.</summary>
    public int Add(int start, int end, int parent, int nextSibling, int variation, int info)
    {
        int node = _next;
        int at = Records.Open(node);
        int[] data = Records.Data;
        data[at + Node.Start] = start;
        data[at + Node.End] = end;
        data[at + Node.Parent] = parent;
        data[at + Node.FirstChild] = start >= SgfText.EditOrigin ? Node.None : Node.Unknown;
        data[at + Node.NextSibling] = nextSibling;
        data[at + Node.Variation] = variation;
        data[at + Node.Info] = info;
        data[at + Node.LastTaken] = Node.None;
        _next = node + Node.Size;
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
        reader.Begin(start, start >= SgfText.EditOrigin ? Records.Get(node + Node.End) : text.Length);
        return reader;
    }

    /// <summary>Returns the first child or <see cref="Node.None"/>. It never needs the index.</summary>
    public int FirstChild(int node)
    {
        int child = Records.Get(node + Node.FirstChild);
        return child != Node.Unknown ? child : FindFirstChild(node);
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
            index.Hurry();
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

    private int FindFirstChild(int node)
    {
        Info(node);
        int at = Records.Open(node);
        int end = Records.Data[at + Node.End];
        int variation = Records.Data[at + Node.Variation];
        int next = end < text.Length ? text.ByteAt(end) : ')';
        int child = next switch
        {
            ';' => Add(end, 0, node, Node.None, variation, 0),
            '(' => AddVariation(end, node, variation + 1),
            _ => Node.None,
        };
        Records.Set(node + Node.FirstChild, child);
        return child;
    }

    private int FindSibling(int node)
    {
        int parent = Parent(node);
        int variation = index.SiblingOf(Records.Get(node + Node.Variation), Records.Get(parent + Node.Variation));
        if (variation == FileIndex.Unknown)
        {
            return Node.Unknown;
        }

        int sibling = variation == FileIndex.None ? Node.None : AddVariation(index.Table.OpenOf(variation), parent, variation);
        Records.Set(node + Node.NextSibling, sibling);
        return sibling;
    }

    // A fork shows its children's moves, so each is noted while its page is at hand.
    private int AddVariation(int open, int parent, int variation)
    {
        int start = StartOfVariation(open);
        return Add(start, 0, parent, Node.Unknown, variation, NodeInfo.OpensVariation | LeadingMove(start));
    }

    private int Parse(int node)
    {
        int at = Records.Open(node);
        int[] data = Records.Data;
        int start = data[at + Node.Start];
        bool isEdit = start >= SgfText.EditOrigin;
        int limit = isEdit ? data[at + Node.End] : text.Length;
        int info = LeadingMove(start);
        int end = start + 6;
        if (info == 0 || (end < limit && text.ByteAt(end) != ';'))
        {
            reader.Begin(start, limit);
            if (info != 0)
            {
                reader.Position = end;
            }

            info = Summarize(info);
            end = isEdit ? limit : reader.Position;
        }

        data[at + Node.End] = end;
        return data[at + Node.Info] |= info | NodeInfo.Parsed;
    }

    // Most nodes start with a plain move such as ;B[pd], and many hold nothing else.
    private int LeadingMove(int start)
    {
        if (start == text.Length)
        {
            return 0;
        }

        int at = text.Locate(start);
        if (at + 5 >= text.Limit)
        {
            return 0;
        }

        byte[] bytes = text.Window;
        int head = BitConverter.ToInt32(bytes, at) & Grammar.MoveMask;
        int x = bytes[at + 3] - 'a';
        int y = bytes[at + 4] - 'a';
        return head is Grammar.BlackMove or Grammar.WhiteMove && bytes[at + 5] == ']' && (uint)x < 26 && (uint)y < 26
            ? (head == Grammar.BlackMove ? 1 << NodeInfo.ColourShift : 2 << NodeInfo.ColourShift) | (y << SgfPoint.RowShift) | x
            : 0;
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

        return reader.IsValueCutOff ? info | NodeInfo.IsCutOff : info;
    }
}
