using Goban.Engine;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Puts questions about the open game to the engine. It loads the tables when first asked, and keeps the engine's position in step.</summary>
/// <param name="hasMemory">Whether the host grants the memory that the tables take.</param>
internal sealed class Computer(Card card, Session session, bool hasMemory)
{
    /// <summary>Following more moves than this in one slice would make it long, so the board is copied instead.</summary>
    private const int MostFollowed = 4;

    private readonly MoveTrail _trail = new(session.Game, session.Nodes);
    private TableLoader? _loader;
    private Stage _stage;
    private Question _question;
    private int _level;
    private int _seed;

    private enum Stage
    {
        LoadingTables,
        Following,
        CopyingBoard,
        Asking,
        Answering,
    }

    /// <summary>Holds the answer once <see cref="Step"/> has returned true without a <see cref="Problem"/>.</summary>
    public Opponent Engine { get; private set; } = null!;

    /// <summary>Why the last question has no answer, or null.</summary>
    public string? Problem { get; private set; }

    /// <summary>Counts the questions. A new one gives up the last.</summary>
    public int Questions { get; private set; }

    /// <returns>Why the computer cannot play on such a board, or null.</returns>
    public string? Refusal(int width, int height)
    {
        if (!hasMemory || !Opponent.Plays(width, height))
        {
            return hasMemory ? Opponent.OtherBoards : "The computer needs more memory than this device gives it";
        }

        // The first slice reads the tables' header.
        return Engine == null && _loader == null ? LoadTables() : null;
    }

    /// <summary>Begins on the position at the current node, which must stay until the answer.</summary>
    public void Ask(Question question, int level, int seed)
    {
        Questions++;
        Problem = Refusal(session.Game.Diagram.Width, session.Game.Diagram.Height);
        _stage = Engine == null ? Stage.LoadingTables : Stage.Following;
        _question = question;
        _level = level;
        _seed = seed;
    }

    /// <summary>Asks and waits, with progress shown. Any button gives the wait up.</summary>
    /// <returns>Whether there is an answer. If not, the player has been told why.</returns>
    public bool Consult(Question question, LongWork longWork, Notices notices)
    {
        Ask(question, Level.Highest, 0);
        int held = -1;
        for (int slices = 0; !Step(); slices++)
        {
            if (longWork.IsInterrupted(ref held))
            {
                notices.Tell("Stopped");
                return false;
            }

            // How long it will take is not known, so the bar only slows as it fills.
            longWork.Show(100 * slices / (slices + 60));
        }

        notices.Tell(Problem);
        return Problem == null;
    }

    /// <summary>Does one slice.</summary>
    /// <returns>True once there is an answer or a <see cref="Problem"/>.</returns>
    public bool Step()
    {
        if (Problem != null)
        {
            return true;
        }

        switch (_stage)
        {
            case Stage.LoadingTables:
                Problem = LoadTables();
                break;
            case Stage.Following:
                Follow();
                break;
            case Stage.CopyingBoard when Engine.Step():
                _trail.Mark();
                _stage = Stage.Asking;
                break;
            case Stage.Asking:
                Begin();
                break;
            case Stage.Answering:
                return Engine.Step();
        }

        return false;
    }

    /// <returns>Why the tables cannot be had, or null.</returns>
    private string? LoadTables()
    {
        TableLoader loader = _loader ??= new TableLoader(card);
        if (loader.Step())
        {
            // After a problem the next question tries again, since the card may be back.
            _loader = null;
            Engine = loader.Result == null ? null! : new Opponent(loader.Result);
            _stage = Stage.Following;
        }

        return loader.Problem;
    }

    // Moves are followed where they can be, since the engine avoids only those earlier positions that it has seen.
    private void Follow()
    {
        session.Game.Ready();
        NodeFacts nodes = session.Nodes;
        int moves = _trail.CountMoves(MostFollowed);
        _trail.Forget();
        while (moves > 0 && Engine.Play(nodes.Mover(_trail.Back(moves - 1)), nodes.Move(_trail.Back(moves - 1))))
        {
            moves--;
        }

        if (moves == 0)
        {
            _trail.Mark();
            _stage = Stage.Asking;
            return;
        }

        Engine.StartLoading(session.Game.Position.Board, session.Game.Here.Move, nodes.Move(_trail.Back(1)));
        _stage = Stage.CopyingBoard;
    }

    private void Begin()
    {
        Stone toPlay = session.Game.Position.ToPlay;
        Engine.Komi = AreaKomi.Of(session.Game, session.Info);
        _stage = Stage.Answering;
        if (_question == Question.Move)
        {
            Engine.StartMove(toPlay, _level, _seed);
        }
        else if (_question == Question.Advice)
        {
            Engine.StartAdvice(toPlay);
        }
        else if (_question == Question.Ownership)
        {
            Engine.StartEstimate(toPlay);
        }
        else
        {
            Engine.StartCount();
        }
    }
}
