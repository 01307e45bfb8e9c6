using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Moves about the current game. A method that returns false had nowhere to go, and has not moved.</summary>
internal sealed class Navigator(OpenGame game)
{
    private readonly TreeCursor _cursor = game.Document.Cursor;
    private readonly NodePool _nodes = game.Document.Nodes;

    /// <summary>Goes on by one node, along the variation last taken.</summary>
    public bool Forward()
    {
        game.Ready();
        return Shown(_cursor.Forward());
    }

    public bool Back()
    {
        game.Ready();
        return Shown(Up());
    }

    /// <summary>Goes forward by so many nodes, or back if it is negative, or as far as there are any.</summary>
    public bool Skip(int nodes)
    {
        game.Ready();
        int done = 0;
        while (done != nodes && (nodes > 0 ? Down() : Up()))
        {
            done += nodes > 0 ? 1 : -1;
        }

        return Shown(done != 0);
    }

    public bool Start() => Skip(-int.MaxValue);

    public bool End() => Skip(int.MaxValue);

    /// <summary>Goes to a move of the current line.</summary>
    /// <returns>False if the line ends before it. The cursor is then at that end.</returns>
    public bool GoToMove(int number)
    {
        game.Ready();
        Position position = game.Position;
        while (position.MoveNumber >= number && (position.MoveNumber > number || !HasMove(_cursor.Current)) && Up())
        {
            game.CatchUp();
        }

        while (position.MoveNumber < number && Down())
        {
            game.CatchUp();
        }

        game.Refresh();
        return position.MoveNumber == number;
    }

    /// <summary>Goes to the variation beside this one, or from the last to the first.</summary>
    public bool NextVariation()
    {
        game.Ready();
        int sibling = _cursor.Depth > 1 ? _nodes.NextSibling(_cursor.Current) : Node.None;
        int index = game.Here.SiblingIndex;
        if (sibling == Node.None && index == 0)
        {
            return false;
        }

        _cursor.Up();
        _cursor.Down(sibling == Node.None ? _nodes.FirstChild(_cursor.Current) : sibling, sibling == Node.None ? 0 : index + 1);
        return Shown(true);
    }

    /// <summary>Goes to a child by its place, from 0.</summary>
    public bool GoToChild(int index)
    {
        game.Ready();
        return Shown(_cursor.DownTo(index));
    }

    /// <summary>Goes to any node of the open file.</summary>
    public void GoTo(int node)
    {
        _cursor.GoTo(node);
        game.Refresh();
    }

    /// <summary>Goes to a place that <see cref="OpenGame.Place"/> gave, or as far towards it as the file goes. An empty one is the start.</summary>
    public void GoTo(byte[] place)
    {
        game.Ready();
        _cursor.Follow(new RecordBuffer(place, 0, place.Length));
        if (_cursor.Depth == 0)
        {
            _cursor.DownTo(0);
        }

        game.Refresh();
    }

    /// <summary>Goes to the child that plays at a point or passes. One of the colour whose turn it is comes first.</summary>
    public bool Follow(int point)
    {
        game.Ready();
        int other = -1;
        int index = 0;
        for (int child = _nodes.FirstChild(_cursor.Current); child != Node.None; child = _nodes.NextSibling(child), index++)
        {
            int move = _nodes.Move(child);
            int colour = (move & NodeInfo.ColourMask) >> NodeInfo.ColourShift;
            if (colour != 0 && game.Position.PointOf(move) == point)
            {
                if (game.Position.MoverOf(move) == game.Position.ToPlay)
                {
                    _cursor.Down(child, index);
                    return Shown(true);
                }

                other = other < 0 ? index : other;
            }
        }

        return other >= 0 && GoToChild(other);
    }

    /// <summary>Says whether the part of the file that is not yet indexed may hold a child that plays at a point or passes.</summary>
    public bool MayStillFind(int point)
    {
        if (game.Document.Index.IsComplete)
        {
            return false;
        }

        game.Ready();
        Position position = game.Position;
        int inFile = Symmetry.Apply(Symmetry.Inverse(position.Turned), point, position.Board.Width, position.Board.Height);
        int wanted = ((int)Symmetry.Colour(position.Turned, position.ToPlay) << NodeInfo.ColourShift) | EditScope.ToSgf(inFile);
        int child = _nodes.FirstChild(_cursor.Current);
        while (child > Node.Unknown && (_nodes.Move(child) & (NodeInfo.ColourMask | NodeInfo.PointMask)) != wanted)
        {
            child = _nodes.KnownSibling(child);
        }

        return child == Node.Unknown;
    }

    /// <summary>Says whether <see cref="NextVariation"/> would have to wait for the index.</summary>
    public bool MayStillFindNextVariation()
    {
        game.Ready();
        return !game.Document.Index.IsComplete && _cursor.Depth > 1 && _nodes.KnownSibling(_cursor.Current) == Node.Unknown;
    }

    public bool NextFork() => Seek(true, true);

    public bool PreviousFork() => Seek(false, true);

    public bool NextComment() => Seek(true, false);

    public bool PreviousComment() => Seek(false, false);

    /// <summary>Goes back to where the path left the main line, so that going on follows that.</summary>
    public bool ToMainLine()
    {
        game.Ready();
        int branch = _cursor.BranchDepth;
        if (branch > 0)
        {
            _cursor.UpTo(branch - 1);
            _nodes.Records.Set(_cursor.Current + Node.LastTaken, Node.None);
        }

        return Shown(branch > 0);
    }

    private bool HasMove(int node) => (_nodes.Info(node) & NodeInfo.ColourMask) != 0;

    private bool Seek(bool forward, bool fork)
    {
        game.Ready();
        int start = _cursor.Current;
        while (forward ? Down() : Up())
        {
            int node = _cursor.Current;
            if (fork ? IsFork(node) : (_nodes.Info(node) & NodeInfo.HasComment) != 0)
            {
                return Shown(true);
            }
        }

        _cursor.GoTo(start);
        game.CatchUp();
        return false;
    }

    private bool IsFork(int node) => _nodes.FirstChild(node) != Node.None && _nodes.NextSibling(_nodes.FirstChild(node)) != Node.None;

    private bool Up()
    {
        bool canGo = _cursor.Depth > 1;
        if (canGo)
        {
            _cursor.Up();
        }

        return canGo;
    }

    private bool Down()
    {
        if (_cursor.Depth % TreeCursor.NodesPerProgress == 0)
        {
            // The line's length is unknown, so this only shows that work goes on.
            game.Progress(_cursor.Depth / TreeCursor.NodesPerProgress % 100);
        }

        return _cursor.Forward();
    }

    private bool Shown(bool moved)
    {
        if (moved)
        {
            game.Refresh();
        }

        return moved;
    }
}
