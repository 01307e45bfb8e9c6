using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>
/// Keeps the board screen in step with the game: its panel, its comment and its cursor. Nobody tells it of a change.
/// It compares the version of each thing that it shows with the one that it last showed.
/// </summary>
internal sealed class Presenter(Session session, BoardScreen view, BoardCursor cursor, Activities activities, Settings settings, ButtonMapper mapper)
{
    private const int TreeMode = -1;
    private const int NoTool = -2;

    private readonly NodeText _text = new(session);
    private readonly CurrentNode _here = session.Game.Here;
    private readonly PanelTexts _texts = new(session.Info, view.Status, view.ChartWidth);
    private readonly Hints? _hints = view.Hints;

    // What is shown.
    private int _game;
    private int _nodeVersion = -1;
    private int _sessionVersion;
    private int _marksVersion = -1;
    private int _tool = NoTool;
    private int _node;
    private bool _isInVariation;
    private bool _hadActivity;
    private bool _hasTimes;
    private bool _isLabelled;

    /// <summary>The tool or mode, as the panel names it.</summary>
    public string Tool => _texts.Tool;

    public bool LacksHints => _hints != null && _hints.Count < Gestures.Count;

    /// <summary>Catches up with whatever has changed, at almost no cost if nothing has.</summary>
    public void CatchUp()
    {
        bool hasChanged = true;
        if (_here.Version != _nodeVersion)
        {
            ShowStatus();
            ShowNode();
        }
        else if (session.Version != _sessionVersion)
        {
            ShowStatus();
        }
        else
        {
            hasChanged = false;
        }

        int tool = mapper.InTreeMode ? TreeMode : session.View.Tool;
        if (hasChanged || tool != _tool || activities.First != null || _hadActivity)
        {
            ShowWords(tool);
        }
    }

    /// <summary>Looks up one more of the gestures that the hints name. That is left to idle turns, since power-on has no time for it.</summary>
    /// <returns>False if there was none left.</returns>
    public bool LearnHints()
    {
        bool learns = LacksHints;
        if (learns)
        {
            Gestures.AddNext(_hints!, mapper);
            view.ShowHints(_hints!.Wanted);
        }

        return learns;
    }

    /// <summary>Leaves the node's text unshown, because the card failed while it was read.</summary>
    public void GiveUpText()
    {
        _nodeVersion = _here.Version;
        _sessionVersion = -1;
        EnterGame();
    }

    private bool EnterGame()
    {
        bool isAnother = _game != session.Game.GamesShown;
        if (isAnother)
        {
            _game = session.Game.GamesShown;
            _node = _here.Handle;
            cursor.EnterGame();
        }

        return isAnother;
    }

    private void ShowNode()
    {
        CurrentNode here = _here;
        BoardMode? mode = activities.Mode;

        // A comment that lies over the board shows on arriving at its node, and not after each edit there.
        bool isArrival = (_game != session.Game.GamesShown && EnterGame()) || here.Handle != _node || activities.Version != _marksVersion;
        _nodeVersion = here.Version;
        _marksVersion = activities.Version;
        if (here.Handle != _node && here.Move > Point.Pass && !view.IsInView(here.Move))
        {
            cursor.Put(here.Move);
        }

        _node = here.Handle;
        mode?.Decorate();
        bool hasText = here.HasWords && (mode == null || !mode.HidesComment) && (isArrival || view.HasCommentArea);
        if (mode == null || mode.OwnText == null)
        {
            view.ShowComment(hasText && _text.Open(settings.IsOn(Setting.ShowComments)) ? _text : null, here.Move);
        }

        _texts.ReadInfo(session.Game.LookUp == null);
    }

    private void ShowWords(int tool)
    {
        Status status = view.Status;
        BoardMode? mode = activities.Mode;
        _hadActivity = activities.First != null;
        string? label = _hadActivity ? activities.PanelLabel : null;
        if (label != null || tool != _tool || _isLabelled)
        {
            _texts.SetTool(label ?? (tool == TreeMode ? "Tree" : Tools.PanelLabel((Tool)tool)));
            _isLabelled = label != null;
            _tool = tool;
        }

        bool isAtEnd = _here.Children == 0;
        _texts.Show(mode, label == null && tool == 0, _isInVariation, isAtEnd && !_isInVariation);
        Activity? timer = _hadActivity ? activities.WithFigures : null;
        RecordedTimes times = session.Times;
        status.BlackFigure = timer != null ? timer.FigureOf(Stone.Black) : _hasTimes ? Figure.OfTime(times.BlackSeconds, times.BlackPeriods) : 0;
        status.WhiteFigure = timer != null ? timer.FigureOf(Stone.White) : _hasTimes ? Figure.OfTime(times.WhiteSeconds, times.WhitePeriods) : 0;
        int hints = mode != null ? Gestures.Always | Gestures.Reviewing
            : Gestures.Always | (isAtEnd ? Gestures.Recording : Gestures.Reviewing) | (_isInVariation ? Gestures.MainLine : 0) | (status.HasSiblings ? Gestures.NextVariation : 0);
        if (_hints != null && hints != _hints.Wanted)
        {
            view.ShowHints(hints);
        }
    }

    private void ShowStatus()
    {
        Status status = view.Status;
        Position position = session.Game.Position;
        CurrentNode here = _here;
        BoardMode? mode = activities.Mode;
        bool shows = mode == null || !mode.HidesAnswers;
        _sessionVersion = session.Version;
        status.ToPlay = mode == null || mode.ToPlay == Stone.None ? position.ToPlay : mode.ToPlay;
        status.Move = position.MoveNumber;
        status.CapturedByBlack = position.CapturedByBlack;
        status.CapturedByWhite = position.CapturedByWhite;
        status.HasNext = shows && here.Children > 0;
        status.HasSiblings = shows && here.HasSiblings;
        status.HasComment = here.HasComment && (mode == null || !mode.HidesComment);
        status.Unsaved = session.Game.IsUnsaved;
        status.Progress = session.Progress;
        status.Sketch = shows && view.ChartWidth > 0 ? session.Branches.Sketch() : 0;
        _isInVariation = !session.Branches.IsOnMainLine;
        _hasTimes = session.Times.Read();
    }
}
