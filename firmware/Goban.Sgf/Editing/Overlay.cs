using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// Carries out the journal's operations on the node records, and keeps what undo needs: for each field changed, its
/// other value. In the log an edit starts and ends with the cursor's node, negated; between lie pairs of a field and a
/// value, which is raised by one so that it is never negative.
/// </summary>
internal sealed class Overlay(PageStore store, NodePool nodes, TreeCursor cursor, int pages)
{
    /// <summary>Grows whenever a node that had text gets other text, by an edit, an undo or a redo.</summary>
    public int Rewrites;

    /// <summary>The number of edits in force. Undo lowers it.</summary>
    public int Revision;

    /// <summary>The revision that the file on the card shows, or -1 once undo and redo cannot get there.</summary>
    public int SavedRevision;

    private readonly PagedInts _log = new(store, CardPath.Private + "/undo.tmp", pages);
    private int _top;
    private int _floor;
    private int _edits;

    /// <summary>The first revision that rests on a guess at the encoding, or 0.</summary>
    private int _firstGuess;

    public bool CanUndo => Revision > _floor;

    public bool CanRedo => Revision < _edits;

    /// <summary>Whether the tree is as the game began.</summary>
    public bool IsUntouched => Revision == _floor;

    /// <summary>Whether an edit in force holds an <see cref="Operation.RecodeOnAGuess"/>.</summary>
    public bool IsRecodedOnAGuess => _firstGuess > 0 && Revision >= _firstGuess;

    public void Reset()
    {
        _log.Reset();
        _top = _floor = _edits = _firstGuess = Revision = SavedRevision = 0;
    }

    /// <param name="start">The address of the operation's text, if it has any.</param>
    public void Apply(Operation operation, int start, int end)
    {
        switch (operation)
        {
            case Operation.Begin:
                _firstGuess = IsRecodedOnAGuess ? _firstGuess : 0;
                _log.Set(_top++, -cursor.Current);
                break;
            case Operation.End:
                _log.Set(_top++, -cursor.Current);
                CountEdit();
                break;
            case Operation.Append:
                Append(start, end);
                break;
            case Operation.Insert:
                Insert(start, end);
                break;
            case Operation.Replace:
                Replace(start, end);
                break;
            case Operation.Delete:
                Unlink();
                break;
            case Operation.Promote:
                Promote();
                break;
            case Operation.DeclareCharset:
                Log(cursor.Current + Node.Info, NodeInfo.CharsetDeclared);
                nodes.Records.Data[nodes.Records.Open(cursor.Current + Node.Info)] ^= NodeInfo.CharsetDeclared;
                break;
            case Operation.RecodeOnAGuess:
                _firstGuess = IsRecodedOnAGuess ? _firstGuess : Revision + 1;
                break;
            case Operation.Undo:
                _top = Travel(_top - 1, -1);
                Revision--;
                break;
            case Operation.Redo:
                _top = Travel(_top, 1) + 1;
                Revision++;
                break;
            case Operation.ForgetUndo:
                _floor = SavedRevision = Revision;
                break;
        }
    }

    /// <summary>Applies Begin, Append and End at once, where they carry on a line that is being recorded. Power-on replays hundreds of those.</summary>
    /// <param name="info">The new node's whole summary, or 0.</param>
    /// <returns>False if it is not that simple, and nothing was done.</returns>
    public bool TryExtendLine(int start, int end, int info)
    {
        int parent = cursor.Current;
        PagedInts records = nodes.Records;
        int at = records.Open(parent);
        int[] data = records.Data;
        if (data[at + Node.FirstChild] != Node.None || (data[at + Node.Info] & NodeInfo.Edited) == 0 || _firstGuess > Revision)
        {
            return false;
        }

        int node = data[at + Node.FirstChild] = data[at + Node.LastTaken] = nodes.NextHandle;
        nodes.Add(start, end, parent, Node.None, data[at + Node.Variation], NodeInfo.Edited | NodeInfo.OnPath | info);
        cursor.DownToNewChild(node);

        // Every edit takes an even number of entries, so neither pair straddles a page.
        int[] log = _log.Data;
        at = _log.Open(_top);
        log[at] = -parent;
        log[at + 1] = parent + Node.FirstChild;
        at = _log.Open(_top + 2);
        log[at] = Node.None + 1;
        log[at + 1] = -node;
        _top += 4;
        CountEdit();
        return true;
    }

    private void CountEdit()
    {
        if (SavedRevision > Revision)
        {
            SavedRevision = -1;
        }

        _edits = ++Revision;
    }

    private void Append(int start, int end)
    {
        int parent = cursor.Current;
        int link = parent + Node.FirstChild;
        int index = 0;
        for (int child = nodes.FirstChild(parent); child != Node.None; child = nodes.NextSibling(child))
        {
            link = child + Node.NextSibling;
            index++;
        }

        int node = AddBelow(parent, start, end);
        nodes.HasMetFork |= index > 0;
        Change(link, node);
        cursor.Down(node, index);
    }

    private void Insert(int start, int end)
    {
        int parent = cursor.Current;
        nodes.FindAllChildren(parent);
        int node = AddBelow(parent, start, end);
        int first = nodes.FirstChild(parent);
        nodes.Records.Set(node + Node.FirstChild, first);
        nodes.Records.Set(node + Node.LastTaken, nodes.Records.Get(parent + Node.LastTaken));
        for (int child = first; child != Node.None; child = nodes.NextSibling(child))
        {
            Change(child + Node.Parent, node);
        }

        Change(parent + Node.FirstChild, node);
        cursor.Down(node, 0);
    }

    private void Replace(int start, int end)
    {
        int node = cursor.Current;
        int index = cursor.ChildIndex;

        // The first child is found from where the old text ends.
        nodes.FirstChild(node);
        MarkEdited(node);
        Change(node + Node.Start, start);
        Change(node + Node.End, end);
        ForgetSummary(node);
        cursor.Up();
        cursor.Down(node, index);
    }

    private void Promote()
    {
        int node = cursor.Current;
        Unlink();
        int parent = cursor.Current;
        Change(node + Node.NextSibling, nodes.FirstChild(parent));
        Change(parent + Node.FirstChild, node);
        cursor.Down(node, 0);
    }

    private void Unlink()
    {
        int node = cursor.Current;
        cursor.Up();
        int parent = cursor.Current;
        nodes.FindAllChildren(parent);
        MarkEdited(parent);
        int link = parent + Node.FirstChild;
        for (int child = nodes.FirstChild(parent); child != node; child = nodes.NextSibling(child))
        {
            link = child + Node.NextSibling;
        }

        Change(link, nodes.NextSibling(node));
    }

    private int AddBelow(int parent, int start, int end)
    {
        MarkEdited(parent);
        return nodes.Add(start, end, parent, Node.None, nodes.Records.Get(parent + Node.Variation), NodeInfo.Edited);
    }

    private void MarkEdited(int node)
    {
        int[] data = nodes.Records.Data;
        while (node != Node.None)
        {
            int at = nodes.Records.Open(node);
            if ((data[at + Node.Info] & NodeInfo.Edited) != 0)
            {
                return;
            }

            data[at + Node.Info] |= NodeInfo.Edited;
            node = data[at + Node.Parent];
        }
    }

    private void ForgetSummary(int node)
    {
        nodes.Records.Data[nodes.Records.Open(node + Node.Info)] &= ~NodeInfo.TextBits;
        Rewrites++;
    }

    private void Change(int field, int value)
    {
        int at = nodes.Records.Open(field);
        int[] data = nodes.Records.Data;
        Log(field, data[at]);
        data[at] = value;
    }

    private void Log(int field, int value)
    {
        _log.Set(_top++, field);
        _log.Set(_top++, value + 1);
    }

    /// <summary>Swaps each change of one edit with the field's present value, and takes the cursor to the far boundary's node.</summary>
    /// <returns>Where that boundary lies in the log.</returns>
    private int Travel(int boundary, int direction)
    {
        int next = boundary + direction;
        for (; _log.Get(next) >= 0; next += 2 * direction)
        {
            int entry = direction > 0 ? next : next - 1;
            int field = _log.Get(entry);
            int node = field - (field % Node.Size);
            LeaveChildrenOf(field == node + Node.FirstChild ? node : nodes.Parent(node));
            int other = _log.Get(entry + 1) - 1;
            int present = nodes.Records.Get(field);
            if (field == node + Node.Info)
            {
                nodes.Records.Set(field, present ^ other);
                continue;
            }

            nodes.Records.Set(field, other);
            _log.Set(entry + 1, present + 1);
            if (field == node + Node.Start)
            {
                ForgetSummary(node);
            }
        }

        cursor.GoTo(-_log.Get(next));
        return next;
    }

    private void LeaveChildrenOf(int parent)
    {
        while (cursor.Current != parent && cursor.IsOnPath(parent))
        {
            cursor.Up();
        }
    }
}
