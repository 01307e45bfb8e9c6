using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// A game against the computer. The computer answers each of the player's moves, and moves at the end of a line when it is
/// its turn. It thinks in slices and under the menus, and waits while a mode has the board.
/// </summary>
internal sealed class Match(Session session, Computer computer, GameCommands commands, Shell shell, ICatalogue catalogue) : Activity
{
    private const int PlayerTag = 1;
    private const int LevelTag = 2;
    private const int SeedTag = 3;
    private const int OwnResultTag = 4;
    private const int DueTag = 5;

    private readonly CurrentNode _here = session.Game.Here;
    private readonly MoveTrail _asked = new(session.Game, session.Nodes);
    private int _level;
    private int _seed;
    private int _question;
    private bool _hasAnswer;

    /// <summary>False for a game that had a result before, which is not this match's to read or to replace.</summary>
    private bool _ownsResult;

    /// <summary>The depth at which the computer is to move even though the record goes on, or 0.</summary>
    private int _dueAt;
    private bool _isCountDue;

    /// <summary>The card refused the computer's move, so it waits for the player's next command before it tries again.</summary>
    private bool _isStalled;
    private int _infoVersion = -1;
    private string _result = "";

    public Stone Player { get; private set; }

    public bool IsOver => _result != "";

    public bool IsThinking => !IsOver && !_isStalled && Owner.Mode == null && session.Game.Position.ToPlay != Player
        && (_here.Children == 0 || session.Game.Position.Depth == _dueAt) && !_here.EndsInTwoPasses;

    public override bool IsBusy => (IsThinking && (!_hasAnswer || MayMove)) || (_isCountDue && shell.Top == null);

    public override bool EndsOnEdit => false;

    /// <summary>What the result suggests for the next game.</summary>
    public Terms Rematch
    {
        get
        {
            Diagram board = session.Game.Diagram;
            var terms = new Terms(board.Width, board.Height, session.Info.Handicap, Player, _level) { Komi = session.Info.Komi };
            return terms.After(Winner);
        }
    }

    private Stone Winner => _result.StartsWith("B") ? Stone.Black : _result.StartsWith("W") ? Stone.White : Stone.None;

    // A field or a page is about the current node, which must not change under it.
    private bool MayMove => shell.Top == null || (shell.Top is Menu && !shell.Top.IsField);

    /// <summary>Must precede the start. The computer moves at once if it is its turn.</summary>
    public Match Between(Stone player, int level, int seed)
    {
        Player = player;
        _level = level;
        _seed = seed;
        _ownsResult = session.Info.Get(Property.RE) == "";
        _dueAt = session.Game.Position.Depth;
        return this;
    }

    public override void Store(ActivityMemory memory)
    {
        memory[PlayerTag] = (int)Player;
        memory[LevelTag] = _level;
        memory[SeedTag] = _seed;
        memory[OwnResultTag] = _ownsResult ? 1 : 0;
        memory[DueTag] = _dueAt;
        NoteResult(true);
        PanelLabel = !IsThinking ? null : PanelLabel ?? "Thinking";
    }

    public override void Resume(ActivityMemory memory)
    {
        Player = (Stone)memory[PlayerTag];
        _level = memory[LevelTag];
        _seed = memory[SeedTag];
        _ownsResult = memory[OwnResultTag] != 0;
        _dueAt = memory[DueTag];
        NoteResult(false);
    }

    public override bool Handle(Command command)
    {
        _isStalled = false;
        switch (command)
        {
            case Command.Undo or Command.Redo:
                Revise(command);
                return true;
            case Command.Pass when !IsOver:
            case Command.Play when !IsOver && commands.PlaysStones:
                Play(command);
                return true;
            default:
                _dueAt = 0;
                return false;
        }
    }

    public override bool Tick(int now)
    {
        if (_isCountDue && shell.Top == null)
        {
            _isCountDue = false;
            if (_here.EndsInTwoPasses && Owner.Mode == null && !IsOver)
            {
                catalogue.Start(ActivityKind.AutoScore);
            }

            return true;
        }

        if (!IsThinking)
        {
            return false;
        }

        if (!_asked.IsAtMark || computer.Questions != _question)
        {
            computer.Ask(Question.Move, _level, _seed);
            _asked.Mark();
            _question = computer.Questions;
            _hasAnswer = false;
        }

        // A slice that meets a card fault leaves it stalled.
        _isStalled = true;
        bool moves = _hasAnswer && MayMove;
        _hasAnswer = _hasAnswer || computer.Step();
        if (moves)
        {
            Move();
        }

        _isStalled = moves && computer.Problem != null;
        return moves;
    }

    private void Play(Command command)
    {
        Position position = session.Game.Position;
        int depth = position.Depth;
        if (position.ToPlay != Player && !_here.EndsInTwoPasses)
        {
            shell.Tell("It is the computer's move");
        }
        else if (command == Command.Pass && _here.Move == Point.Pass)
        {
            // The command would tell the player to choose a count, which here begins by itself.
            _isCountDue = session.Moves.Play(Point.Pass, false);
        }
        else if (position.ToPlay == Player || session.Moves.Play(Point.Pass, true))
        {
            // A player who passed last may still play on, with a stone of their own: the computer has passed again.
            commands.Perform(command);
            _isCountDue = position.Depth != depth && _here.EndsInTwoPasses;
        }

        _dueAt = position.Depth;
    }

    // The player's move and the reply go and come back together.
    private void Revise(Command command)
    {
        _dueAt = 0;
        commands.Perform(command);
        NoteResult(false);
        if (IsThinking && (command == Command.Redo ? session.Moves.CanRedo : session.Moves.CanUndo && _here.Mover == Player))
        {
            commands.Perform(command);
        }
    }

    private void Move()
    {
        _asked.Forget();
        if (computer.Problem != null)
        {
            shell.Tell(computer.Problem);
            return;
        }

        _dueAt = 0;
        bool hasMoved = computer.Engine.Resigns ? Resign() : session.Moves.Play(computer.Engine.Move, true);
        if (!hasMoved)
        {
            End();
        }
        else if (_here.Move == Point.Pass && !computer.Engine.Resigns)
        {
            _isCountDue = _here.EndsInTwoPasses;
            shell.Tell("The computer passes");
        }

        shell.Top?.Release();
        shell.Invalidate();
    }

    /// <returns>Whether the match has a result of its own.</returns>
    private bool Resign()
    {
        shell.Tell("The computer resigns");
        return _ownsResult && session.Texts.Resign(session.Game.Position.ToPlay);
    }

    private void NoteResult(bool tells)
    {
        if (_ownsResult && session.Info.Version != _infoVersion)
        {
            bool wasOver = IsOver;
            _result = session.Info.Get(Property.RE);
            _infoVersion = session.Info.Version;
            if (tells && IsOver && !wasOver)
            {
                shell.Tell((Winner == Player ? "You win! " : Winner == Stone.None ? "" : "The computer wins. ") + "The menu offers a rematch at " + Rematch.Summary);
            }
        }
    }
}
