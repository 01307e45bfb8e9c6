using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Music;
using Goban.Platform;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The parts of the running plugin, as the screens reach them, and the routing of commands and drawing among them.</summary>
internal sealed class Desk : IGameListener
{
    private const int NumberedMoves = 10;

    public readonly Card Card;
    public readonly IClock Clock;
    public readonly Settings Settings;
    public readonly Session Session;
    public readonly MusicPlayer Music;
    public readonly ButtonMapper Mapper;
    public readonly BoardScreen View;
    public readonly Shell Shell;
    public readonly Notices Notices;
    public readonly Presenter Presenter;
    public readonly BoardControl Board;
    public readonly FileActions Files;
    public readonly PowerControl Power;
    public readonly ReviewMemory Review = new();

    /// <summary>What has taken over the board, or null. Only <see cref="SetMode"/> changes it.</summary>
    public BoardMode? Mode;

    /// <summary>Whether <see cref="Draw"/> has anything to do. A turn of the loop in which nothing happened skips it.</summary>
    public bool IsDrawing;

    private readonly IButtons _buttons;
    private readonly Charsets _charsets;
    private readonly ProgressBox _progress;
    private bool _toldOfTables;

    public Desk(IHost host, Keymap keymap)
    {
        Card = new Card(host.Storage, host.Checksum);
        Clock = host.Clock;
        _buttons = host.Buttons;
        _charsets = new Charsets(Card);
        Settings = new Settings(Card);
        Music = new MusicPlayer(Card, host.Playback, Clock);
        Mapper = new ButtonMapper(keymap);
        Session = new Session(Card, Clock, _charsets, this, MemoryGrant.ForPools(host));
        var canvas = new Canvas(host.Display, keymap.Width, keymap.Height, keymap.Depth, new Fonts(_charsets, MemoryGrant.ForDrawing(host)));
        View = new BoardScreen(canvas, Session.Game.Diagram);
        Shell = new Shell(canvas, Mapper, Tell);
        Notices = new Notices(Clock, View, Shell);
        _progress = new ProgressBox(Clock, Shell);
        Presenter = new Presenter(this);
        Board = new BoardControl(this);
        Files = new FileActions(this);
        Power = new PowerControl(this, host);
    }

    public void Tell(string? notice)
    {
        if (notice != null)
        {
            Notices.Tell(notice);
            IsDrawing = true;
        }
    }

    public void ShowProgress(int percent)
    {
        Tell(Music.Pump());
        _progress.Show(percent);
    }

    public void GameChanged() => Presenter.HasNewGame = true;

    /// <summary>Says whether a button has gone down during a long call, which is the player's way to stop it.</summary>
    /// <param name="held">The buttons that were down before; -1 at first.</param>
    public bool IsInterrupted(ref int held)
    {
        int buttons = _buttons.Read();
        bool isFresh = (buttons & ~held) != 0;
        held = buttons;
        Mapper.Ignore(buttons);
        return isFresh;
    }

    /// <summary>Must precede whatever the player does, by a button or through a host.</summary>
    public void BeginStep()
    {
        IsDrawing = true;

        // Where the comment lies over the board, it gives way to a key as a notice does, unless a notice was hiding it.
        if (Notices.IsShowing)
        {
            Notices.Clear();
        }
        else if (!View.HasCommentArea && Shell.Top == null)
        {
            View.ShowComment(null);
        }
    }

    public void Handle(Command command)
    {
        if (Shell.Top == null)
        {
            Board.Handle(command);
        }
        else
        {
            Shell.Handle(command);
            Shell.RunChosen();
        }
    }

    /// <summary>Brings the LCD up to date with all that has happened. It reports a card fault itself.</summary>
    public void Draw()
    {
        bool hasFailed = false;
        try
        {
            Presenter.Sync();
            if (Notices.HasChanged)
            {
                Notices.Publish();
            }

            if (Shell.Top != null)
            {
                Shell.Draw();
            }
            else
            {
                DrawBoard();
            }
        }
        catch (CardException fault)
        {
            // The next turn draws the board again, without the text that could not be read.
            Recover(fault);
            Presenter.GiveUpText();
            hasFailed = true;
        }

        _progress.IsRunning = false;
        if (!_toldOfTables && _charsets.TablesMissing)
        {
            _toldOfTables = true;
            Tell("Some characters cannot be shown, but are kept. Run 'goban card' on a computer to put fonts on the card");
        }

        IsDrawing = Notices.HasChanged || (Shell.Top == null && (View.IsBusy || hasFailed));
    }

    public void DrawBoard()
    {
        if (Shell.CoversBoard)
        {
            Shell.CoversBoard = false;
            View.Invalidate();
        }

        View.Draw();
    }

    /// <summary>Ends the mode that has the board, if any, and starts another, if given.</summary>
    public void SetMode(BoardMode? mode)
    {
        if (Presenter.HasNewGame)
        {
            // Taking up a new game ends the mode, which must not hit the one that starts here.
            Presenter.Sync();
        }

        BoardMode? old = Mode;
        if (old != mode)
        {
            Mode = null;
            old?.Leave();
            Mode = mode;
            ShowNode();
        }
    }

    /// <summary>Has the current node shown afresh: its marks, its comment and the panel.</summary>
    public void ShowNode()
    {
        ChooseMarks();
        Session.Game.Ready();
        Session.Game.Refresh();
        Presenter.ShowTool();
        Presenter.ShowsTextAgain = true;
    }

    /// <summary>Goes to a game of the open file, counted from 0.</summary>
    /// <returns>False if there is none.</returns>
    public bool ShowGame(int index)
    {
        bool isThere = Session.Games.GoTo(index);
        Presenter.Sync();
        return isThere;
    }

    /// <summary>Hands the settings to the parts that they govern.</summary>
    public void ApplySettings()
    {
        Session.SetJournalling(Settings.AutosaveSeconds != 0);
        ChooseMarks();
        Music.Volume = Settings.Volume;
        Music.Shuffle = Settings.Shuffles;
        Music.Repeat = Settings.Repeat;
    }

    public void SettingsChanged()
    {
        ApplySettings();
        try
        {
            Settings.Store();
        }
        catch (CardException fault)
        {
            Tell("The setting applies, but was not stored. " + fault.Message);
        }

        ShowNode();
    }

    /// <summary>Tells the player of a card fault. The open menus may need the card, so they close; a field keeps its text.</summary>
    public void Recover(CardException fault)
    {
        Session.Recover(fault);
        View.ShowComment(null);
        View.Invalidate();
        if (Shell.Top is not TextField)
        {
            Shell.CloseAll();
        }
    }

    private void ChooseMarks()
    {
        Markup markup = Session.Game.Markup;
        markup.ShowsChildren = Settings.ShowsChildren && (Mode == null || !Mode.HidesAnswers);
        markup.NumberedMoves = Settings.ShowsMoveNumbers ? NumberedMoves : 0;
    }
}
