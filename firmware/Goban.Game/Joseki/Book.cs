using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The joseki dictionary while a <see cref="LookUp"/> has it on the board: the way to a corner's line, and the steps from there.</summary>
internal sealed class Book(OpenGame game, Navigator navigator)
{
    // What a look-up comes to, unless that is the number of the move that left the book.
    public const int UnknownSetup = 0;
    public const int Followed = -1;
    public const int EmptyCorner = -2;

    private readonly NodePool _nodes = game.Document.Nodes;
    private readonly FileIndex _index = game.Document.Index;
    private readonly Position _position = game.Position;

    /// <summary>Names the current node for as long as the file stays the same.</summary>
    public int Place => _nodes.Records.Get(game.Here.Handle + Node.Start);

    /// <summary>The <see cref="Symmetry"/> under which it is shown.</summary>
    public int View => _position.Turned;

    public int Percent => _index.Percent;

    public bool HasTenuki => FindTenuki() != Node.None;

    /// <summary>Does a slice of making the index, or takes up the kept one.</summary>
    /// <returns>True when it is complete.</returns>
    public bool StepIndex()
    {
        _index.Step();
        return _index.IsComplete;
    }

    /// <summary>Shows the last node that a corner of the game has in common with the book.</summary>
    /// <param name="cursor">Where the stone that left the book would be, or else the game's cursor.</param>
    /// <returns>The game's number for the move that left the book, or one of the constants.</returns>
    public int Find(CornerMoves moves, out int cursor)
    {
        game.CatchUp();
        Corner corner = moves.Corner.On(game.Diagram.Width, game.Diagram.Height);
        var search = new BookSearch(game, corner, moves);
        search.Run();

        // An approach that was not answered gives the position of the other corner move, and a book carries on only one of the two.
        if (search.Matched == 2 && moves.SwapIgnoredApproach())
        {
            search.Run();
        }

        Show(search.Found, search.View);
        bool hasLeft = search.Matched < moves.Count;
        cursor = corner.PointOf(hasLeft ? moves.Local[search.Matched] & CornerMoves.SpotMask : moves.Cursor == Corner.Elsewhere ? 0 : moves.Cursor);
        return hasLeft ? moves.Numbers[search.Matched] : moves.Count == 0 ? EmptyCorner : Followed;
    }

    /// <summary>Shows a <see cref="Place"/> again.</summary>
    public void Return(int place, int view)
    {
        game.CatchUp();

        // Nodes lie in the file in the order of a walk, so the way leads through the last child that starts no later.
        int node = game.RootNode;
        for (int child = _nodes.FirstChild(node); child != Node.None && StartOf(child) <= place;)
        {
            node = child;
            child = _nodes.NextSibling(node);
            child = child != Node.None && StartOf(child) <= place ? child : _nodes.FirstChild(node);
        }

        Show(node, view);
    }

    /// <summary>Follows the book's move at a point. Where the moves so far are symmetric, any mirror image of it will do.</summary>
    /// <returns>False if the book has none.</returns>
    public bool Play(int point)
    {
        if (navigator.Follow(point))
        {
            return true;
        }

        for (int turn = 1; turn < Symmetry.SwapColours && game.Diagram.Width == game.Diagram.Height; turn++)
        {
            int view = View ^ turn;
            for (int child = _nodes.FirstChild(game.Here.Handle); child != Node.None; child = _nodes.NextSibling(child))
            {
                if (MoveOf(child, view) == point && LooksTheSame(view))
                {
                    Show(child, view);
                    return true;
                }
            }
        }

        return false;
    }

    /// <returns>False if the book has no tenuki here.</returns>
    public bool PlayElsewhere()
    {
        int child = FindTenuki();
        if (child != Node.None)
        {
            navigator.GoTo(child);
        }

        return child != Node.None;
    }

    /// <summary>Marks every move that follows, even an only one, on the points that the book leaves bare.</summary>
    public void MarkChoices()
    {
        for (int child = _nodes.FirstChild(game.Here.Handle); child != Node.None; child = _nodes.NextSibling(child))
        {
            int point = MoveOf(child, View);
            if (point > Point.Pass && game.Diagram.MarkAt(point) == Mark.None)
            {
                game.Diagram.SetMark(point, _position.MoverOf(_nodes.Move(child)) == Stone.Black ? Mark.BlackChild : Mark.WhiteChild);
            }
        }
    }

    private void Show(int node, int view)
    {
        game.Document.Cursor.GoTo(node);
        if (view == View)
        {
            game.Refresh();
        }

        game.Turn(view);
    }

    private int StartOf(int node) => _nodes.Records.Get(node + Node.Start);

    /// <returns>A point, <see cref="Point.Pass"/>, or <see cref="Point.None"/> for a node without a move.</returns>
    private int MoveOf(int node, int view)
    {
        int move = _nodes.Move(node);
        int x = move & SgfPoint.ColumnMask;
        int y = (move & NodeInfo.PointMask) >> SgfPoint.RowShift;
        Diagram board = game.Diagram;
        return (move & NodeInfo.ColourMask) == 0 ? Point.None
            : x < board.Width && y < board.Height ? Symmetry.PointAt(view, x, y, board.Width, board.Height)
            : Point.Pass;
    }

    private bool LooksTheSame(int view)
    {
        int node = game.Here.Handle;
        while (node != Node.Collection && MoveOf(node, view) == MoveOf(node, View) && (_nodes.Info(node) & NodeInfo.HasSetup) == 0)
        {
            node = _nodes.Parent(node);
        }

        return node == Node.Collection;
    }

    // A tenuki is written as a pass, or as a move far from the corner in which the line began.
    private int FindTenuki()
    {
        game.Ready();
        int first = Point.None;
        for (int node = game.Here.Handle; node != Node.Collection; node = _nodes.Parent(node))
        {
            first = MoveOf(node, View) > Point.Pass ? MoveOf(node, View) : first;
        }

        Corner corner = Corner.Near(first, game.Diagram.Width, game.Diagram.Height);
        int child = first == Point.None ? Node.None : _nodes.FirstChild(game.Here.Handle);
        while (child != Node.None && (MoveOf(child, View) == Point.None || corner.SpotOf(MoveOf(child, View)) != Corner.Elsewhere))
        {
            child = _nodes.NextSibling(child);
        }

        return child;
    }
}
