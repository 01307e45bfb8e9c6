using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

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
    private StringSource? _hints;

    // What is shown.
    private int _game;
    private int _nodeVersion = -1;
    private int _sessionVersion;
    private int _namesVersion = -1;
    private int _marksVersion = -1;
    private int _tool = NoTool;
    private int _node;

    /// <summary>Catches up with whatever has changed, at almost no cost if nothing has.</summary>
    public void CatchUp()
    {
        if (_here.Version != _nodeVersion)
        {
            ShowStatus();
            ShowNode();
        }
        else if (session.Version != _sessionVersion)
        {
            ShowStatus();
        }

        int tool = mapper.InTreeMode ? TreeMode : session.View.Tool;
        string? label = activities.First == null ? null : activities.PanelLabel;
        if (label != null)
        {
            view.Status.Tool = label;
            _tool = NoTool;
        }
        else if (tool != _tool)
        {
            view.Status.Tool = tool == TreeMode ? "Tree" : Tools.PanelLabel((Tool)tool);
            _tool = tool;
        }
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
            view.ShowComment(hasText && _text.Open(settings.IsOn(Setting.ShowComments)) ? _text : here.Children == 0 && here.IsRoot ? Hints() : null, here.Move);
        }

        int namesVersion = session.Info.Version;
        if (namesVersion != _namesVersion)
        {
            _namesVersion = namesVersion;
            view.Status.BlackName = InfoText.Short(session.Info, Property.PB);
            view.Status.WhiteName = InfoText.Short(session.Info, Property.PW);
        }
    }

    // Before the first move, the place of the comment teaches the buttons.
    private StringSource? Hints()
    {
        if (!view.HasCommentArea || activities.Mode != null || session.Path != CardPath.DefaultGame)
        {
            return null;
        }

        return _hints ??= StringSource.Of(Hint(Command.Play, "play") + Hint(Command.Undo, "undo") + Hint(Command.Back, "back")
            + Hint(Command.Forward, "forward") + Hint(Command.Context, "tools") + Hint(Command.Menu, "menu"));
    }

    private string Hint(Command command, string effect)
    {
        string? gesture = mapper.Gesture(InputContext.Board, command);
        return gesture == null ? "" : gesture + ": " + effect + "\n";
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
    }
}
