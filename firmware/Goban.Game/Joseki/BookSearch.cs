using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Finds the line of the dictionary that explains most of a corner's stones, under every symmetry and with either colour first.
/// The line may pass through a tenuki, but through no node that sets up stones, since the game may lack those.
/// </summary>
/// <param name="corner">The game's corner, on the dictionary's board.</param>
internal sealed class BookSearch(OpenGame book, Corner corner, CornerMoves moves)
{
    /// <summary>In a line's rank, its local stones outweigh all else.</summary>
    private const int LocalShift = 16;

    private readonly NodePool _nodes = book.Document.Nodes;
    private readonly int _width = book.Diagram.Width;
    private readonly int _height = book.Diagram.Height;
    private Line? _last;
    private int _view;
    private int _bestRank;

    /// <summary>The colours, as bits, with which the book's lines begin. The first view finds them.</summary>
    private int _openers;

    /// <summary>Where the best line ends, and the <see cref="Symmetry"/> under which it lies as the game does.</summary>
    public int Found { get; private set; }

    public int View { get; private set; }

    /// <summary>How many of the local stones it has.</summary>
    public int Matched { get; private set; }

    /// <summary>A second run keeps the line of the first, unless it explains more local stones.</summary>
    public void Run()
    {
        int root = book.RootNode;
        if (Matched == 0)
        {
            Found = root;
            View = ViewForBrowsing(root);
        }
        else
        {
            _bestRank = (Matched + 1) << LocalShift;
        }

        // Only a square board can be transposed.
        for (_view = 0; _view < Symmetry.Count && moves.Count > 0; _view += _width == _height ? 1 : 2 * Symmetry.Transpose)
        {
            if (_view > 0 && !MayOpen())
            {
                continue;
            }

            // The lines that are still to be followed wait in a queue, so nothing recurses and the book's first comes first.
            var line = _last = new Line(Node.Collection, 0, 0, 0, false);
            Try(line, root);
            while ((line = line.Next) != null)
            {
                for (int child = _nodes.FirstChild(line.Node); child != Node.None; child = _nodes.NextSibling(child))
                {
                    Try(line, child);
                }
            }
        }
    }

    // Nearly every book gives all first moves to one colour, which rules out half of the views.
    private bool MayOpen() => moves.Numbers[0] == 0 || (_openers & (int)Symmetry.Colour(_view, moves.FirstColour)) != 0;

    private void Try(Line line, int node)
    {
        int move = _nodes.Move(node);
        int colour = (move & NodeInfo.ColourMask) >> NodeInfo.ColourShift;
        if (colour == 0)
        {
            if ((move & NodeInfo.HasSetup) == 0 || line.Node == Node.Collection)
            {
                Queue(new Line(node, line.Local, line.Stones, line.Turn, line.IsAfterTenuki));
            }

            return;
        }

        _openers |= line.Local == 0 ? colour : 0;
        int spot = SpotOf(move, _view);
        if (spot == Corner.Elsewhere)
        {
            if (line.Local > 0 && !line.IsAfterTenuki)
            {
                Queue(new Line(node, line.Local, line.Stones, line.Turn, true));
            }

            return;
        }

        int stone = spot | ((int)Symmetry.Colour(_view, (Stone)colour) << CornerMoves.ColourShift);
        int due = line.Local < moves.Count ? moves.Local[line.Local] >> CornerMoves.TurnShift : int.MaxValue;
        int outlying = moves.Outlying[spot];
        int turn = outlying >> CornerMoves.TurnShift;
        if (IsLocalAt(due, stone, line.Local))
        {
            Reach(new Line(node, line.Local + 1, line.Stones + 1, due, false));
        }
        else if ((outlying & CornerMoves.StoneMask) == stone && line.Local > 0 && turn >= line.Turn && turn <= due)
        {
            Reach(new Line(node, line.Local, line.Stones + 1, turn, false));
        }
    }

    // Stones that were set up together have no order, so any of them may come next.
    private bool IsLocalAt(int turn, int stone, int next)
    {
        int[] local = moves.Local;
        while (next > 0 && local[next - 1] >> CornerMoves.TurnShift == turn)
        {
            next--;
        }

        for (; next < moves.Count && local[next] >> CornerMoves.TurnShift == turn; next++)
        {
            if ((local[next] & CornerMoves.StoneMask) == stone)
            {
                return true;
            }
        }

        return false;
    }

    // Of two mirror images, a book often carries on only one.
    private void Reach(Line line)
    {
        Queue(line);
        int rank = (line.Local << LocalShift) | (line.Stones << 1) | (_nodes.FirstChild(line.Node) == Node.None ? 0 : 1);
        if (rank > _bestRank)
        {
            _bestRank = rank;
            Found = line.Node;
            View = _view;
            Matched = line.Local;
        }
    }

    private void Queue(Line line) => _last = _last!.Next = line;

    /// <summary>Returns the view that puts the book's first move in the corner, and gives it the colour that is first there.</summary>
    private int ViewForBrowsing(int node)
    {
        while (node != Node.None && (_nodes.Move(node) & NodeInfo.ColourMask) == 0)
        {
            node = _nodes.FirstChild(node);
        }

        if (node == Node.None)
        {
            return 0;
        }

        int move = _nodes.Move(node);
        int view = Symmetry.MirrorX | Symmetry.MirrorY;
        while (view > 0 && !corner.IsInQuarter(SpotOf(move, view)))
        {
            view -= Symmetry.MirrorX;
        }

        return view + ((move & NodeInfo.ColourMask) >> NodeInfo.ColourShift == (int)moves.FirstColour ? 0 : Symmetry.SwapColours);
    }

    private int SpotOf(int move, int view)
    {
        int x = move & SgfPoint.ColumnMask;
        int y = (move & NodeInfo.PointMask) >> SgfPoint.RowShift;
        int point = x < _width && y < _height ? Symmetry.PointAt(view, x, y, _width, _height) - Point.Origin : -1;
        return point < 0 ? Corner.Elsewhere : corner.SpotInFile((point % Point.Stride) | ((point / Point.Stride) << SgfPoint.RowShift));
    }

    /// <summary>A way from the root to a node that the game may have taken.</summary>
    /// <param name="local">How many local stones it has played.</param>
    /// <param name="stones">And how many in all.</param>
    /// <param name="turn">When the game played the last of them.</param>
    private sealed class Line(int node, int local, int stones, int turn, bool isAfterTenuki)
    {
        public readonly int Node = node;
        public readonly int Local = local;
        public readonly int Stones = stones;
        public readonly int Turn = turn;
        public readonly bool IsAfterTenuki = isAfterTenuki;
        public Line? Next;
    }
}
