using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Plays and corrects moves, and reshapes the tree. A method that returns false has told the player why.</summary>
internal sealed class MoveEditor(EditScope scope, Navigator navigator, GameInfo info)
{
    private readonly OpenGame _game = scope.Game;

    /// <summary>Is told of a move that is being added, and returns properties to write after it.</summary>
    public delegate string Stamper(Stone mover);

    public Stamper? Stamp { get; set; }

    public bool CanUndo => _game.Document.Overlay.CanUndo;

    public bool CanRedo => _game.Document.Overlay.CanRedo;

    /// <summary>Plays at a point or passes, by following the variation that does so or else adding one.</summary>
    /// <param name="force">Whether an illegal move is played too.</param>
    public bool Play(int point, bool force)
    {
        if (navigator.Follow(point))
        {
            return true;
        }

        if (!scope.IsAllowed() || (!force && !IsLegal(_game.Position.ToPlay, point)))
        {
            return false;
        }

        bool overtakes = MainLine.NextMoveOvertakesSlip(_game, info);
        Stone mover = _game.Position.ToPlay;
        scope.Tree.Begin();
        scope.Tree.Append(EditScope.NodeOf(NameOf(mover), point, Stamp?.Invoke(mover)));
        if (overtakes)
        {
            MainLine.Promote(scope, false);
        }

        return scope.End();
    }

    /// <summary>Plays legal moves in turn, along the tree as far as it has them, and adds the rest as one edit.</summary>
    public bool PlayLine(ushort[] points, int count)
    {
        Stone colour = _game.Position.ToPlay;
        int done = 0;
        for (; done < count && navigator.Follow(points[done]) && (_game.Here.Mover == colour || !navigator.Back()); done++)
        {
            colour = (Stone)(Stone.Edge - colour);
        }

        if (done == count || !scope.IsAllowed())
        {
            return done == count;
        }

        scope.Tree.Begin();
        for (string? mark = _game.Here.Children > 0 ? MainLine.KeptAside : null; done < count; done++, colour = (Stone)(Stone.Edge - colour), mark = null)
        {
            scope.Tree.Append(EditScope.NodeOf(NameOf(colour), points[done], mark));
        }

        return scope.End();
    }

    /// <summary>Plays a move that was forgotten, before all that follows the current node.</summary>
    public bool Insert(int point)
    {
        if (!scope.IsAllowed() || !IsLegal(_game.Position.ToPlay, point))
        {
            return false;
        }

        var later = new LaterMoves(_game, info);
        scope.Tree.Begin();
        scope.Tree.Insert(EditScope.NodeOf(NameOf(_game.Position.ToPlay), point));
        return scope.End() && later.TellOfNewFault();
    }

    /// <summary>Says whether the stone on a point was played as a move, and so can be moved.</summary>
    public bool CanMoveStone(int point) => NodeThatPlayed(point) != Node.None;

    /// <summary>Corrects the move that played a stone, and keeps all that follows. The current node stays current.</summary>
    public bool MoveStone(int from, int to)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        int node = NodeThatPlayed(from);
        Stone colour = _game.Diagram.Stones[from];
        if (node == Node.None)
        {
            return scope.Refuse(colour == Stone.None ? "There is no stone to move" : "That stone is setup, not a move: erase it and add another");
        }

        if (_game.Diagram.Stones[to] != Stone.None)
        {
            return scope.Refuse("Illegal move: the point is occupied");
        }

        int here = scope.Cursor.Current;
        int before = _game.Document.Nodes.Parent(node);
        bool isLegal = true;
        if (before != Node.Collection)
        {
            scope.Cursor.GoTo(before);
            _game.CatchUp();
            isLegal = IsLegal(colour, to);
        }

        if (isLegal)
        {
            scope.Cursor.GoTo(node);
            var later = new LaterMoves(_game, info);
            scope.Cursor.GoTo(here);
            scope.Tree.Begin();
            scope.ChangeAt(node, NodeChange.Set(NameOf(colour), draft => draft.PutPointValue(EditScope.ToSgf(to))));
            scope.Tree.End();
            scope.Cursor.GoTo(node);
            later.TellOfNewFault();
        }

        navigator.GoTo(here);
        return isLegal;
    }

    /// <summary>Removes the current node and all that follows it.</summary>
    public bool DeleteVariation()
    {
        if (!scope.IsAllowed() || (_game.Here.IsRoot && !scope.Refuse("The start of a game cannot be deleted")))
        {
            return false;
        }

        scope.Tree.Begin();
        scope.Tree.Delete();
        return scope.End();
    }

    /// <summary>Makes the path to the current node the main line.</summary>
    public bool MakeMainLine()
    {
        if (!scope.IsAllowed() || (scope.Cursor.BranchDepth == 0 && !scope.Refuse("This is the main line already")))
        {
            return false;
        }

        scope.Tree.Begin();
        MainLine.Promote(scope, true);
        return scope.End();
    }

    /// <summary>Takes back the last edit of any kind, and goes to where it was made.</summary>
    public bool Undo() => CanUndo ? Revise(Operation.Undo) : scope.Refuse("Nothing to undo");

    public bool Redo() => CanRedo ? Revise(Operation.Redo) : scope.Refuse("Nothing to redo");

    /// <summary>Judges a move in the current position, and tells the player why if it is illegal.</summary>
    public bool IsLegal(Stone colour, int point)
    {
        Board board = _game.Position.Board;
        Legality legality = board.Check(colour, point, false);
        if (legality == Legality.Suicide && info.Rules.AllowsSuicide)
        {
            legality = board.Check(colour, point, true);
        }

        return legality == Legality.Legal
            || scope.Refuse("Illegal move: " + LaterMoves.Reason(legality) + (legality == Legality.Ko ? ". Play elsewhere first" : ""));
    }

    private static Property NameOf(Stone colour) => colour == Stone.Black ? Property.B : Property.W;

    private bool Revise(Operation operation)
    {
        _game.Ready();
        scope.Tree.Revise(operation);
        _game.Refresh();
        return true;
    }

    private int NodeThatPlayed(int point)
    {
        _game.Ready();
        NodePool nodes = _game.Document.Nodes;
        int move = ((int)_game.Diagram.Stones[point] << NodeInfo.ColourShift) | EditScope.ToSgf(point);
        int node = scope.Cursor.Current;
        while (node != Node.Collection && (nodes.Info(node) & (NodeInfo.ColourMask | NodeInfo.PointMask)) != move)
        {
            node = nodes.Parent(node);
        }

        return node == Node.Collection || _game.Diagram.Stones[point] == Stone.None ? Node.None : node;
    }
}
