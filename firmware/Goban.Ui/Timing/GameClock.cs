using Goban.Drawing;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The clock of a game. A new move presses it, and is stamped with the time left.</summary>
internal sealed class GameClock(Session session, IClock clock, Shell shell) : Activity
{
    private const int ControlTag = 1;
    private const int MainTag = 2;
    private const int BlackTag = 3;
    private const int WhiteTag = 4;
    private const int TurnTag = 5;

    /// <summary>Between moves the times go to the card this often.</summary>
    private const int StoreMilliseconds = 30_000;

    // The player is warned at each, but at the first only where it is short for the terms.
    private const int ShortSeconds = 30;
    private const int LastSeconds = 10;

    public TimeControl Control = null!;

    /// <summary>Whose time runs, or would if it were not paused.</summary>
    public Stone Turn;

    private readonly CurrentNode _here = session.Game.Here;
    private PlayerClock _black = null!;
    private PlayerClock _white = null!;
    private int _lastTick;
    private int _sinceStored = StoreMilliseconds;

    /// <summary>The current node as of the last tick, or 0 if it did not end a line.</summary>
    private int _node;

    /// <summary>The depth from which the furthest move was played. One that is taken back and played again earns nothing more.</summary>
    private int _furthest = -1;
    private int _infoVersion = -1;
    private bool _isLossDue;

    public bool IsRunning { get; private set; }

    /// <summary>Whether the game has a result, or a player has no time left.</summary>
    public bool IsOver { get; private set; }

    /// <summary>Once the game is over, its earlier moves show the times that were recorded with them instead.</summary>
    public bool IsShown => !IsOver || _here.Children == 0;

    public override bool KeepsAwake => IsRunning;

    public override bool EndsOnEdit => false;

    /// <summary>Pauses the game's clock, if it has one, and stores its times.</summary>
    public static void Pause(Activities activities)
    {
        if (activities.Find(ActivityKind.Clock) is GameClock running)
        {
            running.Run(false);
            running.Store(running.Memory);
        }
    }

    /// <summary>Must precede the start.</summary>
    public GameClock With(TimeControl control)
    {
        Control = control;
        _black = new PlayerClock(control);
        _white = new PlayerClock(control);
        _black.Spend(0);
        _white.Spend(0);
        _node = _here.Handle;
        return this;
    }

    public override bool Begin()
    {
        session.Moves.Stamp = Stamp;
        Turn = session.Game.Position.ToPlay;
        Run(true);
        shell.Tell(Colours.Name(Turn) + "'s clock is running");
        return true;
    }

    public override void Store(ActivityMemory memory)
    {
        if (_sinceStored >= StoreMilliseconds)
        {
            _sinceStored = 0;
            memory[ControlTag] = Control.Packed;
            memory[MainTag] = Control.Main;
            memory[BlackTag] = _black.Milliseconds;
            memory[WhiteTag] = _white.Milliseconds;
            memory[TurnTag] = _black.Count | (_white.Count << 8) | ((int)Turn << 16);
        }
    }

    public override void Resume(ActivityMemory memory)
    {
        With(TimeControl.Unpack(memory[ControlTag], memory[MainTag]));
        _black.Milliseconds = memory[BlackTag];
        _white.Milliseconds = memory[WhiteTag];
        _black.Count = memory[TurnTag] & 0xFF;
        _white.Count = (memory[TurnTag] >> 8) & 0xFF;
        Turn = (Stone)(memory[TurnTag] >> 16);
        NoteResult();
        session.Moves.Stamp = Stamp;
        if (!IsOver)
        {
            shell.Tell("The clock is paused. The next move starts it");
        }
    }

    // One that is only set aside, as for a joseki, comes back with these times.
    public override void Leave()
    {
        Run(false);
        Store(Memory);
        session.Moves.Stamp = null;
    }

    public override int FigureOf(Stone player)
    {
        PlayerClock own = Of(player);
        return !IsShown ? 0 : Figure.OfTime(own.Seconds, own.Milliseconds == 0 ? 0 : own.Count) | (Urgency(own) > 0 ? Figure.IsUrgent : 0);
    }

    public override bool Tick(int now)
    {
        bool hasChanged = Spend();
        int node = _here.Children == 0 ? _here.Handle : 0;
        if (node != _node)
        {
            _node = node;
            hasChanged |= node != 0 && FollowGame();
        }

        // A field is about a node's text, which must not change under it.
        if (_isLossDue && (shell.Top == null || !shell.Top.IsField))
        {
            _isLossDue = false;
            Owner.BeforeEdit();
            hasChanged = session.Texts.LoseOnTime(Turn);
        }

        return (session.Info.Version != _infoVersion && NoteResult()) || hasChanged;
    }

    public void Run(bool runs)
    {
        Spend();
        IsRunning = runs && !IsOver;
        PanelLabel = IsRunning || IsOver ? null : "Paused";
        _sinceStored = StoreMilliseconds;
    }

    /// <summary>Ends the turn of the player whose time runs, and starts the other's.</summary>
    public void Press()
    {
        Spend();
        PassTurn(true);
        Run(true);
    }

    private PlayerClock Of(Stone player) => player == Stone.Black ? _black : _white;

    private int Urgency(PlayerClock own) => own.HasReserve ? 0 : own.Seconds <= LastSeconds ? 2
        : own.Seconds <= ShortSeconds && Control.Kind != ClockKind.ByoYomi && (own.Count > 0 ? Control.Period : Control.Main) > ShortSeconds ? 1 : 0;

    /// <returns>Whether what the clock shows has changed.</returns>
    private bool Spend()
    {
        int now = clock.Milliseconds;
        int elapsed = now - _lastTick;
        _lastTick = now;
        if (!IsRunning)
        {
            return false;
        }

        PlayerClock own = Of(Turn);
        int seconds = own.Seconds;
        int count = own.Count;
        int urgency = Urgency(own);
        own.Spend(elapsed);
        _sinceStored += elapsed;
        if (own.HasRunOut)
        {
            IsRunning = false;
            IsOver = _isLossDue = true;
            _sinceStored = StoreMilliseconds;
            shell.Tell(Colours.Name(Turn) + " loses on time");
        }
        else if (own.Count != count)
        {
            string left = Control.Kind == ClockKind.Canadian ? " stones to play" : own.Count == 1 ? " period left" : " periods left";
            shell.Tell(Colours.Name(Turn) + ": " + own.Count.ToString() + left);
        }
        else if (Urgency(own) > urgency)
        {
            shell.Tell(Colours.Name(Turn) + ": " + own.Seconds.ToString() + " seconds left");
        }

        return own.Seconds != seconds || own.Count != count;
    }

    private void PassTurn(bool hasMoved)
    {
        if (!IsOver)
        {
            Of(Turn).EndTurn(hasMoved);
            Turn = (Stone)(Stone.Edge - Turn);
            _sinceStored = StoreMilliseconds;
        }
    }

    // A move that corrects a slip comes while the other's time already runs, and leaves it running.
    private string Stamp(Stone mover)
    {
        Spend();
        if (IsOver)
        {
            return "";
        }

        int depth = session.Game.Position.Depth;
        if (mover == Turn)
        {
            PassTurn(depth > _furthest);
        }

        // Only a person's move ends a pause: the computer may still have been thinking when the player left.
        Run(IsRunning || Owner.Find(ActivityKind.Match) is not Match match || match.Player == mover);
        _furthest = depth > _furthest ? depth : _furthest;
        _node = 0;
        PlayerClock own = Of(mover);
        string count = own.Count == 0 ? "" : (mover == Stone.Black ? "OB[" : "OW[") + own.Count.ToString() + "]";
        return (mover == Stone.Black ? "BL[" : "WL[") + own.Seconds.ToString() + "]" + count;
    }

    /// <summary>At the end of a line, the turn is the game's. Looking back at earlier moves leaves the clock as it is.</summary>
    private bool FollowGame()
    {
        if (session.Game.Position.ToPlay != Turn)
        {
            PassTurn(false);
        }

        if (_here.EndsInTwoPasses)
        {
            Run(false);
        }

        return true;
    }

    private bool NoteResult()
    {
        IsOver = _black.HasRunOut || _white.HasRunOut || session.Info.Get(Property.RE) != "";
        _infoVersion = session.Info.Version;
        Run(IsRunning);
        return true;
    }
}
