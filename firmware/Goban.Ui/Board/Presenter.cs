using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Keeps the board screen in step with the game: its panel, its comment and its cursor.</summary>
internal sealed class Presenter(Desk desk)
{
    public readonly NodeText Text = new(desk.Session);

    /// <summary>Another game is on the board.</summary>
    public bool HasNewGame;

    /// <summary>Background work may have learnt more about the node, or made progress.</summary>
    public bool HasNewStatus;

    /// <summary>The players' names may have changed.</summary>
    public bool HasNewNames;

    /// <summary>A comment that lies over the board shows on arriving at its node, and not after each edit there, unless this is set.</summary>
    public bool ShowsTextAgain;

    private readonly CurrentNode _here = desk.Session.Game.Here;
    private readonly Position _position = desk.Session.Game.Position;
    private StringSource? _hints;
    private int _version = -1;
    private int _node;
    private int _infoNode;

    /// <summary>Catches up with whatever has changed, at almost no cost if nothing has.</summary>
    public void Sync()
    {
        if (HasNewGame)
        {
            ShowGame();
        }

        if (_here.Version != _version)
        {
            ShowStatus();
            ShowNode();
        }
        else if (HasNewStatus)
        {
            ShowStatus();
        }
    }

    /// <summary>Leaves the node's text unshown, because the card failed while it was read.</summary>
    public void GiveUpText()
    {
        _version = _here.Version;
        HasNewStatus = true;
    }

    public void ShowTool() =>
        desk.View.Status.Tool = desk.Mode != null ? desk.Mode.PanelLabel : desk.Mapper.InTreeMode ? "Tree" : Tools.PanelLabel((Tool)desk.Session.Tool);

    public void SetCursor(int point) => desk.View.Cursor = desk.Session.Cursor = point;

    private void ShowGame()
    {
        HasNewGame = false;
        HasNewNames = ShowsTextAgain = true;
        _node = _here.Handle;
        Diagram diagram = desk.Session.Game.Diagram;
        int cursor = desk.Session.Cursor;
        bool hasStars = diagram.Width >= 7 && diagram.Height >= 7;
        desk.View.Cursor = cursor >= Point.Origin && Point.X(cursor) < diagram.Width && Point.Y(cursor) < diagram.Height ? cursor
            : hasStars ? Point.At(diagram.Width - 4, 3)
            : Point.At(diagram.Width / 2, diagram.Height / 2);
        desk.SetMode(null);
        ShowTool();
    }

    private void ShowNode()
    {
        CurrentNode here = _here;
        BoardScreen view = desk.View;
        BoardMode? mode = desk.Mode;
        _version = here.Version;
        if (here.Handle != _node && here.Move > Point.Pass && !view.IsInView(here.Move))
        {
            SetCursor(here.Move);
        }

        bool hasText = (here.Info & (NodeInfo.HasComment | NodeInfo.HasAnnotation)) != 0 && (mode == null || !mode.HidesComment)
            && (here.Handle != _node || ShowsTextAgain || view.HasCommentArea);
        _node = here.Handle;
        ShowsTextAgain = false;
        mode?.Decorate();
        view.ShowComment(hasText && Text.Open(desk.Settings.ShowsComments) ? Text : here.Children == 0 && here.IsRoot ? Hints() : null, here.Move);
        if (HasNewNames || _position.InfoNode != _infoNode)
        {
            HasNewNames = false;
            _infoNode = _position.InfoNode;
            view.Status.BlackName = InfoText.Short(desk.Session.Info, Property.PB);
            view.Status.WhiteName = InfoText.Short(desk.Session.Info, Property.PW);
        }
    }

    // Before the first move, the place of the comment teaches the buttons.
    private StringSource? Hints()
    {
        if (!desk.View.HasCommentArea || desk.Mode != null || desk.Session.Path != CardPath.DefaultGame)
        {
            return null;
        }

        return _hints ??= StringSource.Of(Hint(Command.Play, "play") + Hint(Command.Undo, "undo") + Hint(Command.Back, "back")
            + Hint(Command.Forward, "forward") + Hint(Command.Context, "tools") + Hint(Command.Menu, "menu"));
    }

    private string Hint(Command command, string effect)
    {
        string? gesture = desk.Mapper.Gesture(InputContext.Board, command);
        return gesture == null ? "" : gesture + ": " + effect + "\n";
    }

    private void ShowStatus()
    {
        Status status = desk.View.Status;
        Position position = _position;
        CurrentNode here = _here;
        BoardMode? mode = desk.Mode;
        bool shows = mode == null || !mode.HidesAnswers;
        HasNewStatus = false;
        status.ToPlay = mode == null || mode.ToPlay == Stone.None ? position.ToPlay : mode.ToPlay;
        status.Move = position.MoveNumber;
        status.CapturedByBlack = position.CapturedByBlack;
        status.CapturedByWhite = position.CapturedByWhite;
        status.HasNext = shows && here.Children > 0;
        status.HasSiblings = shows && here.HasSiblings;
        status.HasComment = here.HasComment && (mode == null || !mode.HidesComment);
        status.Unsaved = desk.Session.Unsaved;
        status.Progress = desk.Session.Progress;
    }
}
