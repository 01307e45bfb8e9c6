using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// The current node. Its place is kept as its depth and the turns that lead to it: each depth at which the path takes
/// a child other than the first, and which. That is short, and means the same node after a save or a power cut.
/// </summary>
internal sealed class TreeCursor(PageStore store, NodePool nodes, ProgressHandler progress)
{
    public const int NodesPerProgress = 512;

    public int Current;

    /// <summary>0 at the collection and 1 at a game's root.</summary>
    public int Depth;

    /// <summary>The deepest node of the path that nothing has disturbed since the board last caught up, and its depth.</summary>
    public int CaughtUp;
    public int CaughtUpDepth;

    /// <summary>Counts the cursor's moves, so that others can tell that it moved.</summary>
    public int Moves;

    /// <summary>The greatest depth at which the path takes a child other than the first, or 0.</summary>
    public int LastTurnDepth;

    private readonly PagedInts _turns = new(store, CardPath.Private + "/turns.tmp", 1);
    private int _turnCount;
    private int _turnsLogged;

    /// <summary>The current node's place among its siblings, from 0.</summary>
    public int ChildIndex => LastTurnDepth == Depth && _turnCount > 0 ? IndexAt(_turnCount - 1) : 0;

    /// <summary>The current game's place in the collection, from 0.</summary>
    public int GameIndex => _turnCount > 0 && DepthAt(0) == 1 ? IndexAt(0) : 0;

    /// <summary>The depth at which the path leaves the game's main line, or 0 if it does not.</summary>
    public int BranchDepth
    {
        get
        {
            int turn = GameIndex > 0 ? 1 : 0;
            return turn < _turnCount ? DepthAt(turn) : 0;
        }
    }

    public void Reset()
    {
        _turns.Reset();
        Current = CaughtUp = Node.Collection;
        Depth = CaughtUpDepth = _turnCount = _turnsLogged = LastTurnDepth = 0;
        Moves++;
    }

    /// <summary>Goes to a child whose place among its siblings is known.</summary>
    public void Down(int child, int index)
    {
        PagedInts records = nodes.Records;
        int[] data = records.Data;
        data[records.Open(Current + Node.LastTaken)] = child;
        data[records.Open(child + Node.Info)] |= NodeInfo.OnPath;
        Current = child;
        Depth++;
        Moves++;
        if (index != 0)
        {
            int at = _turns.Open(_turnCount++ * 2);
            _turns.Data[at] = LastTurnDepth = Depth;
            _turns.Data[at + 1] = index;
        }
    }

    /// <summary>Goes to a first child that was made as last taken and on the path.</summary>
    public void DownToNewChild(int child)
    {
        Current = child;
        Depth++;
        Moves++;
    }

    /// <summary>Goes to the child last visited, or else the first.</summary>
    /// <returns>False if there is no child.</returns>
    public bool Forward()
    {
        int first = nodes.FirstChild(Current);
        if (first == Node.None)
        {
            return false;
        }

        // An edit or an undo may have removed the remembered child, so it is looked for.
        int wanted = nodes.Records.Get(Current + Node.LastTaken);
        int index = 0;
        int child = first;
        for (; wanted != Node.None && child > Node.Unknown && child != wanted; index++)
        {
            child = nodes.KnownSibling(child);
        }

        Down(child == wanted ? child : first, child == wanted ? index : 0);
        return true;
    }

    /// <summary>Goes to a child by its place.</summary>
    /// <returns>False if there is no such child.</returns>
    public bool DownTo(int index)
    {
        int child = nodes.FirstChild(Current);
        for (int i = 0; i < index && child != Node.None; i++)
        {
            child = nodes.NextSibling(child);
        }

        if (child != Node.None)
        {
            Down(child, index);
        }

        return child != Node.None;
    }

    public void Up()
    {
        int at = nodes.Records.Open(Current);
        int[] data = nodes.Records.Data;
        data[at + Node.Info] &= ~NodeInfo.OnPath;
        Current = data[at + Node.Parent];
        Moves++;
        if (LastTurnDepth == Depth)
        {
            _turnCount--;
            LastTurnDepth = _turnCount == 0 ? 0 : DepthAt(_turnCount - 1);
            _turnsLogged = _turnsLogged < _turnCount ? _turnsLogged : _turnCount;
        }

        if (--Depth < CaughtUpDepth)
        {
            CaughtUpDepth = Depth;
            CaughtUp = Current;
        }
    }

    public void UpTo(int depth)
    {
        while (Depth > depth)
        {
            Up();
        }
    }

    public bool IsOnPath(int node) => (nodes.Records.Get(node + Node.Info) & NodeInfo.OnPath) != 0;

    /// <summary>Goes to any node of the tree, by way of the nearest ancestor that it shares with the current one.</summary>
    public void GoTo(int target)
    {
        int shared = target;
        while (!IsOnPath(shared))
        {
            int parent = nodes.Parent(shared);
            nodes.Records.Set(parent + Node.LastTaken, shared);
            shared = parent;
        }

        while (Current != shared)
        {
            Up();
        }

        while (Current != target && Forward())
        {
            // Forward follows the trail laid above.
        }
    }

    /// <summary>Writes the place for <see cref="Follow"/>. With too many turns, it is the deepest ancestor that has few enough.</summary>
    public void WritePlace(INumberSink sink, int maxTurns) => Write(sink, 0, _turnCount < maxTurns ? _turnCount : maxTurns);

    /// <summary>Writes how the place differs from that at the last <see cref="MarkLogged"/>.</summary>
    public void WriteChange(INumberSink sink) => Write(sink, _turnsLogged, _turnCount);

    public void MarkLogged() => _turnsLogged = _turnCount;

    /// <summary>Goes to a place that was written, or as far towards it as the tree goes.</summary>
    /// <returns>False if the tree has no such node.</returns>
    public bool Follow(INumberSource source)
    {
        int turn = source.NextNumber();
        int end = turn + source.NextNumber();
        bool found = turn <= _turnCount;
        for (int depth = 0; turn < end; turn++)
        {
            depth += source.NextNumber();
            int index = source.NextNumber();
            if (found && (turn == _turnCount || DepthAt(turn) != depth || IndexAt(turn) != index))
            {
                found = GoStraight(turn, depth - 1) && DownTo(index);
            }
        }

        int target = source.NextNumber();
        return found && GoStraight(end, target);
    }

    /// <summary>Goes to a depth along the path that takes the first so many of the current turns, and no other.</summary>
    private bool GoStraight(int turns, int depth)
    {
        UpTo(turns < _turnCount && DepthAt(turns) <= depth ? DepthAt(turns) - 1 : depth);
        while (Depth < depth)
        {
            int child = nodes.TakeNewFirstChild(Current);
            if (child > Node.Unknown)
            {
                DownToNewChild(child);
            }
            else if (!DownTo(0))
            {
                return false;
            }

            if (Depth % NodesPerProgress == 0)
            {
                progress(Percentage.Of(Depth, depth));
            }
        }

        return true;
    }

    private void Write(INumberSink sink, int from, int to)
    {
        sink.PutNumber(from);
        sink.PutNumber(to - from);
        for (int turn = from, depth = 0; turn < to; depth = DepthAt(turn++))
        {
            sink.PutNumber(DepthAt(turn) - depth);
            sink.PutNumber(IndexAt(turn));
        }

        sink.PutNumber(to < _turnCount ? DepthAt(to) - 1 : Depth);
    }

    private int DepthAt(int turn) => _turns.Get(turn * 2);

    private int IndexAt(int turn) => _turns.Get((turn * 2) + 1);
}
