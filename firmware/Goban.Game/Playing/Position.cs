using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The board at a node of the tree, with all else that follows from the path to it.</summary>
internal sealed class Position(SgfDocument document, Board board, Diagram diagram, int historyPages)
{
    // The last history entry of a step. For a move without captures it is the only one.
    private const int PointMask = 0xFFF;
    private const int KoShift = 12;
    private const int KoColourShift = 24;
    private const int ToPlayShift = 26;
    private const int HasDetail = 1 << 28;

    // Any other step first pushes the six counts and nodes below, then each point with what it held, then their number.
    private const int StoneShift = 12;
    private const int SavedFields = 6;
    private const int NeedsDetail = NodeInfo.HasSetup | NodeInfo.HasOddMove | NodeInfo.HasView | NodeInfo.HasDimming | NodeInfo.HasGameInfo;

    public readonly Board Board = board;

    public Stone ToPlay;
    public int MoveNumber;
    public int CapturedByBlack;
    public int CapturedByWhite;

    /// <summary>The last nodes on the path with VW, with DD and with game information, or <see cref="Node.None"/>.</summary>
    public int ViewNode;
    public int DimNode;
    public int InfoNode;

    /// <summary>How many nodes have been entered, the game's root being the first.</summary>
    public int Depth;

    /// <summary>How many moves of a <see cref="Trial"/> lie on the board after those nodes.</summary>
    public int Tried;

    /// <summary>The <see cref="Symmetry"/> under which the file's points and colours come on the board. <see cref="OpenGame.Turn"/> sets it.</summary>
    public int Turned;

    private readonly History _history = new(document.Store, historyPages);
    private readonly NodePool _nodes = document.Nodes;
    private bool _hasHandicap;

    /// <summary>Sets up an empty board, for the game's root to be entered next.</summary>
    public void Reset(GameRoot root)
    {
        Board.Reset(diagram.Width = root.Width, diagram.Height = root.Height);
        diagram.AllChanged = true;
        _history.Clear();
        _hasHandicap = root.Handicap >= 2;
        ToPlay = Symmetry.Colour(Turned, Stone.Black);
        Depth = Tried = MoveNumber = CapturedByBlack = CapturedByWhite = 0;
        ViewNode = DimNode = InfoNode = Node.None;
    }

    /// <summary>Returns the board's point for an <see cref="SgfPoint"/>, or <see cref="Point.Pass"/> if it has none.</summary>
    public int PointOf(int sgfPoint)
    {
        int x = sgfPoint & SgfPoint.ColumnMask;
        int y = (sgfPoint & NodeInfo.PointMask) >> SgfPoint.RowShift;
        Board board = Board;
        return x >= board.Width || y >= board.Height ? Point.Pass
            : Turned == Symmetry.None ? Point.Origin + (y * Point.Stride) + x
            : Symmetry.PointAt(Turned, x, y, board.Width, board.Height);
    }

    /// <summary>Returns who makes the move of a <see cref="NodeInfo"/> on the board, or <see cref="Stone.None"/>.</summary>
    public Stone MoverOf(int info) => Symmetry.Colour(Turned, (Stone)((info & NodeInfo.ColourMask) >> NodeInfo.ColourShift));

    /// <summary>Returns what a point held before the last node was entered, if that node has no move.</summary>
    public Stone StoneBefore(int point)
    {
        Stone stone = Board.Stones[point];
        int changes = (_history.Peek(0) & HasDetail) == 0 ? 0 : _history.Peek(1);
        for (int i = 0; i < changes; i++)
        {
            int change = _history.Peek(2 + i);
            stone = (change & PointMask) == point ? (Stone)(change >> StoneShift) : stone;
        }

        return stone;
    }

    /// <summary>Executes a child of the last node entered. If the card fails meanwhile, nothing has changed.</summary>
    public void Enter(int node)
    {
        int info = _nodes.Info(node);
        Board board = Board;
        int frame = (board.Ko << KoShift) | ((int)board.KoColour << KoColourShift) | ((int)ToPlay << ToPlayShift);
        int colour = (info & NodeInfo.ColourMask) >> NodeInfo.ColourShift;
        int point = info & SgfPoint.ColumnMask;
        int row = (info & NodeInfo.PointMask) >> SgfPoint.RowShift;

        // Power-on enters hundreds of nodes, so the usual case is worked out without a call.
        if (Turned == Symmetry.None && point < board.Width && row < board.Height)
        {
            point += Point.Origin + (row * Point.Stride);
        }
        else
        {
            colour = (int)MoverOf(info);
            point = PointOf(info);
        }

        if ((info & NeedsDetail) != 0 || colour == 0 || board.Stones[point] != Stone.None)
        {
            EnterInDetail(node, info, frame);
        }
        else
        {
            int removed = board.Play((Stone)colour, point);
            if (removed == 0)
            {
                _history.Push(frame | point);
            }
            else
            {
                PushFields();
                _history.Push(point);
                RecordCaptures(removed);
                _history.Push(removed + 1);
                _history.Push(frame | HasDetail);
            }

            diagram.Touch(point);
            ToPlay = (Stone)(3 - colour);
            MoveNumber++;
        }

        Depth++;
    }

    /// <summary>Takes back the last node entered.</summary>
    public void Leave()
    {
        int frame = _history.Pop();
        if ((frame & HasDetail) == 0)
        {
            Board.Stones[frame & PointMask] = Stone.None;
            diagram.Touch(frame & PointMask);
            MoveNumber--;
        }
        else
        {
            TakeBack(_history.Pop());
        }

        Restore(frame);
        Depth--;
    }

    /// <summary>Plays a move that is in no node. <see cref="DropTried"/> must come before the next node is entered or left.</summary>
    public void Try(int point)
    {
        int frame = (Board.Ko << KoShift) | ((int)Board.KoColour << KoColourShift) | ((int)ToPlay << ToPlayShift);
        int start = _history.Count + SavedFields;
        PushFields();
        Play(ToPlay, point);
        _history.Push(_history.Count - start);
        _history.Push(frame | HasDetail);
        Tried++;
    }

    public void DropTried()
    {
        for (; Tried > 0; Tried--)
        {
            Depth++;
            Leave();
        }
    }

    private void Restore(int frame)
    {
        Board.Ko = (frame >> KoShift) & PointMask;
        Board.KoColour = (Stone)((frame >> KoColourShift) & 3);
        ToPlay = (Stone)((frame >> ToPlayShift) & 3);
    }

    private void PushFields()
    {
        _history.Push(MoveNumber);
        _history.Push(CapturedByBlack);
        _history.Push(CapturedByWhite);
        _history.Push(ViewNode);
        _history.Push(DimNode);
        _history.Push(InfoNode);
    }

    private void TakeBack(int changes)
    {
        for (; changes > 0; changes--)
        {
            int change = _history.Pop();
            Board.Stones[change & PointMask] = (Stone)(change >> StoneShift);
            diagram.Touch(change & PointMask);
        }

        InfoNode = _history.Pop();
        DimNode = _history.Pop();
        ViewNode = _history.Pop();
        CapturedByWhite = _history.Pop();
        CapturedByBlack = _history.Pop();
        MoveNumber = _history.Pop();
    }

    private void EnterInDetail(int node, int info, int frame)
    {
        int start = _history.Count + SavedFields;
        PushFields();
        try
        {
            Execute(node, info);
        }
        catch (CardException) when (!document.Store.Failed)
        {
            TakeBack(_history.Count - start);
            Restore(frame);
            throw;
        }

        _history.Push(_history.Count - start);
        _history.Push(frame | HasDetail);
    }

    // Old files put setup and a move in one node. Setup comes first, and PL has the last word.
    private void Execute(int node, int info)
    {
        Stone declared = (info & NodeInfo.HasSetup) != 0 ? SetUp(node) : Stone.None;
        if ((info & NodeInfo.HasOddMove) != 0)
        {
            PlayAll(node);
        }
        else if ((info & NodeInfo.ColourMask) != 0)
        {
            Play(node, MoverOf(info), info & NodeInfo.PointMask);
        }

        if (declared == Stone.None && (info & NodeInfo.ColourMask) == 0)
        {
            // Problems often leave out PL, and show who starts by their first move.
            int child = _nodes.FirstChild(node);
            declared = child == Node.None ? Stone.None : MoverOf(_nodes.Move(child));
        }

        ToPlay = declared == Stone.None ? ToPlay : declared;
        ViewNode = (info & NodeInfo.HasView) != 0 ? node : ViewNode;
        DimNode = (info & NodeInfo.HasDimming) != 0 ? node : DimNode;
        InfoNode = (info & NodeInfo.HasGameInfo) != 0 ? node : InfoNode;
    }

    /// <returns>Who plays next by PL, if it says.</returns>
    private Stone SetUp(int node)
    {
        Stone declared = Stone.None;
        PropertyReader reader = _nodes.Read(node);
        while (reader.NextProperty())
        {
            Property name = reader.Name;
            if (name == Property.PL)
            {
                int letter = reader.FirstByte();
                declared = letter is 'B' or 'b' or '1' ? Stone.Black : letter is 'W' or 'w' or '2' ? Stone.White : Stone.None;
            }
            else if (name is Property.AB or Property.AW or Property.AE)
            {
                Place(reader, Symmetry.Colour(Turned, name == Property.AB ? Stone.Black : name == Property.AW ? Stone.White : Stone.None));
                ToPlay = name == Property.AB && _hasHandicap && MoveNumber == 0 ? Symmetry.Colour(Turned, Stone.White) : ToPlay;
            }
        }

        return Symmetry.Colour(Turned, declared);
    }

    private void Place(PropertyReader reader, Stone stone)
    {
        PointReader points = document.Points;
        do
        {
            points.Begin();
            while (points.Next())
            {
                int point = PointOf(points.Point);
                if (point == Point.Pass)
                {
                    document.Faults.Note(Fault.BadPoint, reader.ValueStart);
                }
                else
                {
                    Record(point, Board.Stones[point]);
                    Board.Stones[point] = stone;

                    // An added stone is no ko threat, but one that alters the ko's shape ends it.
                    Board.Ko = (point - Board.Ko) is 0 or 1 or -1 or (Point.Stride) or (-Point.Stride) ? Point.None : Board.Ko;
                }
            }
        }
        while (reader.NextValue());
    }

    private void PlayAll(int node)
    {
        int number = -1;
        PropertyReader reader = _nodes.Read(node);
        while (reader.NextProperty())
        {
            if (reader.Name is Property.B or Property.W)
            {
                Play(node, Symmetry.Colour(Turned, reader.Name == Property.B ? Stone.Black : Stone.White), document.Points.ReadOnlyPoint());
            }
            else if (reader.Name == Property.MN)
            {
                number = reader.Number(0);
            }
        }

        MoveNumber = number >= 0 ? number : MoveNumber;
    }

    private void Play(int node, Stone colour, int sgfPoint)
    {
        const int OldPass = (19 << SgfPoint.RowShift) | 19;
        int point = PointOf(sgfPoint);
        if (point == Point.Pass && sgfPoint is not (SgfPoint.Empty or OldPass))
        {
            document.Faults.Note(Fault.BadPoint, _nodes.Records.Get(node + Node.Start));
        }

        Play(colour, point);
    }

    private void Play(Stone colour, int point)
    {
        if (point != Point.Pass)
        {
            Record(point, Board.Stones[point]);
        }

        RecordCaptures(Board.Play(colour, point));
        ToPlay = (Stone)(Stone.Edge - colour);
        MoveNumber++;
    }

    private void RecordCaptures(int removed)
    {
        Stone colour = Board.RemovedColour;
        for (int i = 0; i < removed; i++)
        {
            Record(Board.Removed[i], colour);
        }

        Board.ForgetRemoved();
        CapturedByBlack += colour == Stone.White ? removed : 0;
        CapturedByWhite += colour == Stone.Black ? removed : 0;
    }

    private void Record(int point, Stone held)
    {
        _history.Push(point | ((int)held << StoneShift));
        diagram.Touch(point);
    }
}
