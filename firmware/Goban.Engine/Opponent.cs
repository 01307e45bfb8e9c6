using Goban.Rules;

namespace Goban.Engine;

/// <summary>
/// The engine as the rest of the firmware sees it. It keeps a position of its own, which <see cref="StartLoading"/> sets and
/// <see cref="Play"/> advances. Each <c>Start</c> method begins a job, and gives up any other; call <see cref="Step"/> until
/// it is done, and then read its result. Points are those of <see cref="Point"/>.
/// </summary>
internal sealed class Opponent
{
    public const string OtherBoards = "The computer plays only on boards from 5x5 to 19x19";

    /// <summary>What <see cref="Owner"/> gives for a point that is surely Black's.</summary>
    public const int Sure = Logit.Sure;

    /// <summary>A slice ends with the step that passes this, and the costliest step, a long ladder, takes five times as much.</summary>
    private const int SliceEffort = 4_500;

    /// <summary>What White is given, in half points.</summary>
    public int Komi;

    private readonly Position _position = new((3 * (Search.MaxDepth + 2)) + Grid.MaxArea + Search.MaxDepth + 2);
    private readonly History _history = new();
    private readonly Judge _judge;
    private readonly Chooser _chooser;
    private readonly DeadStones _deadStones;
    private readonly Estimate _estimate;
    private Job _job;
    private Board? _board;
    private int _row;
    private int _toPlay;
    private int _ko;
    private int _last;
    private int _beforeLast;

    public Opponent(Tables tables)
    {
        _judge = new Judge(_position, tables);
        _chooser = new Chooser(_judge, _history);
        _deadStones = new DeadStones(_judge);
        _estimate = new Estimate(_judge, _deadStones);
    }

    private enum Job
    {
        None,
        Loading,
        Choosing,
        Estimating,
        Counting,
    }

    /// <summary>After <see cref="StartMove"/>, a point or <see cref="Point.Pass"/>. It is not played until <see cref="Play"/> is told.</summary>
    public int Move => PointOf(_chooser.Move);

    /// <summary>After <see cref="StartMove"/>, whether the engine would rather resign than play it.</summary>
    public bool Resigns => _chooser.IsHopeless;

    /// <summary>After <see cref="StartEstimate"/>, Black's lead by area after komi, in half points. It is a whole number of points but for the komi.</summary>
    public int Lead => (2 * ((_estimate.Lead + (Sure / 2)) >> 10)) - Komi;

    public static bool Plays(int width, int height) => width is >= Grid.MinSide and <= Grid.MaxSide && height is >= Grid.MinSide and <= Grid.MaxSide;

    /// <summary>Copies a board that the engine <see cref="Plays"/> on, and forgets all earlier positions. This job must be finished before any other.</summary>
    /// <param name="last">The move that led here, or <see cref="Point.None"/>. Knowing it and the one before makes the engine stronger.</param>
    public void StartLoading(Board board, int last, int beforeLast)
    {
        Start(Job.Loading);
        _board = board;
        _row = -1;
        _toPlay = (int)board.KoColour;
        _ko = GridOf(board.Ko);
        _last = GridOf(last);
        _beforeLast = GridOf(beforeLast);
    }

    /// <summary>Follows a move or a pass of either side, in any order. It gives up the job in hand.</summary>
    /// <returns>False, and changes nothing, for a move on a stone or a suicide. Load the board that results instead.</returns>
    public bool Play(Stone colour, int point)
    {
        Start(Job.None);
        Restore(colour);
        int move = GridOf(point);
        if (move != Grid.None && _position.Cells[move] != Grid.Empty)
        {
            return false;
        }

        _position.Play(move);
        if (move != Grid.None && _position.Liberties(move, 1) == 0)
        {
            _position.Undo();
            return false;
        }

        _position.Commit();
        _history.Add(_position, move);
        _toPlay = _position.ToPlay;
        _ko = _position.Ko;
        _beforeLast = _last;
        _last = move;
        return true;
    }

    /// <summary>Chooses a move. It depends only on the level, the seed, the komi and the game since it was loaded.</summary>
    /// <param name="level">From <see cref="Level.Lowest"/> to <see cref="Level.Highest"/>.</param>
    public void StartMove(Stone colour, int level, int seed) => StartChoosing(colour, Level.Of(level), seed);

    /// <summary>As <see cref="StartMove"/> at the top level, but leaves nothing to chance, and keeps the runners-up however far behind.</summary>
    public void StartAdvice(Stone colour) => StartChoosing(colour, Level.Adviser(), 0);

    /// <summary>After <see cref="StartAdvice"/>, fills an array with the best points, best first. Even when it would pass, these are points.</summary>
    /// <returns>How many there are, which is fewer than asked for only when no more make sense.</returns>
    public int Suggest(int[] points)
    {
        int count = _chooser.Rank(points);
        for (int index = 0; index < count; index++)
        {
            points[index] = PointOf(points[index]);
        }

        return count;
    }

    /// <summary>Estimates who will own each point, at any stage of a game.</summary>
    public void StartEstimate(Stone toPlay)
    {
        Start(Job.Estimating);
        Restore(toPlay);
        _estimate.Begin();
    }

    /// <summary>After <see cref="StartEstimate"/>, from <see cref="Sure"/> for a point of Black's to minus that for one of White's.</summary>
    public int Owner(int point) => _estimate.Owner(GridOf(point));

    /// <summary>Finds the dead stones of a finished game.</summary>
    public void StartCount()
    {
        Start(Job.Counting);
        _deadStones.Begin();
    }

    /// <summary>After <see cref="StartCount"/>, whether there is a dead stone on a point.</summary>
    public bool IsDead(int point) => _deadStones.Regions.IsDead[_judge.Chains.At[GridOf(point)]];

    /// <summary>Does one slice of the job in hand.</summary>
    /// <returns>True once it is done.</returns>
    public bool Step()
    {
        Effort effort = _judge.Effort;
        effort.SliceEnd = effort.Spent + SliceEffort;
        bool isDone = _job switch
        {
            Job.Loading => LoadRows(),
            Job.Choosing => _chooser.Run(),
            Job.Estimating => Run(_estimate),
            Job.Counting => Run(_deadStones),
            _ => true,
        };
        _job = isDone ? Job.None : _job;
        return isDone;
    }

    private static int GridOf(int point) => point is Point.None or Point.Pass ? Grid.None : Grid.At(Point.X(point), Point.Y(point));

    private static int PointOf(int move) => move == Grid.None ? Point.Pass : Point.At(Grid.X(move), Grid.Y(move));

    private void Start(Job job)
    {
        _chooser.Abandon();
        _judge.Effort.Spent = 0;
        _job = job;
    }

    private void StartChoosing(Stone colour, Level level, int seed)
    {
        Start(Job.Choosing);
        Restore(colour);
        _chooser.Begin(level, Komi * Sure / 2, seed);
    }

    // Jobs are free to change these four. A ko binds only the player whose turn it was.
    private void Restore(Stone toPlay)
    {
        _position.ToPlay = (int)toPlay;
        _position.Ko = (int)toPlay == _toPlay ? _ko : Grid.None;
        _position.Last = _last;
        _position.BeforeLast = _beforeLast;
    }

    private bool LoadRows()
    {
        Board board = _board!;
        if (_row < 0)
        {
            _position.Reset(board.Width, board.Height);
            _history.Clear();
            _row = 0;
            return false;
        }

        for (int end = Numbers.Min(_row + 4, board.Height); _row < end; _row++)
        {
            for (int x = 0, from = Point.At(0, _row), to = Grid.At(0, _row); x < board.Width; x++)
            {
                if (board.Stones[from + x] != Stone.None)
                {
                    _position.Put(to + x, (int)board.Stones[from + x]);
                    _history.Note(_position, to + x);
                }
            }
        }

        if (_row == board.Height)
        {
            _history.Add(_position, Grid.None);
        }

        return _row == board.Height;
    }

    private bool Run(Stage stage)
    {
        for (Effort effort = _judge.Effort; effort.Spent < effort.SliceEnd;)
        {
            if (stage.Step())
            {
                return true;
            }
        }

        return false;
    }
}
