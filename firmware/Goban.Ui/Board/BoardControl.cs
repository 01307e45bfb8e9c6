using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Carries out commands on the board.</summary>
internal sealed class BoardControl(Desk desk)
{
    private const int Leap = 10;

    private readonly Session _session = desk.Session;
    private readonly LabelReader _labels = new(desk.Session.Game, desk.Notices);

    // These are told on a step, which must not allocate, and even a string literal would.
    private readonly char[] _of = " of ".ToCharArray();
    private readonly char[] _blackPasses = "Black passes".ToCharArray();
    private readonly char[] _whitePasses = "White passes".ToCharArray();
    private readonly char[] _bothPassed = "Both passed. To count, choose Score in the menu".ToCharArray();

    public void Handle(Command command)
    {
        int cursor = CursorMoves.From(desk.View.Cursor, command, _session.Game.Diagram);
        if (cursor != Point.None)
        {
            MoveCursor(cursor);
            return;
        }

        switch (command)
        {
            case Command.Cancel:
                break;
            case Command.Menu:
                desk.Shell.Push(new MainMenu(desk));
                break;
            case Command.Context:
                desk.Shell.Push(new ContextMenu(desk));
                break;
            case Command.ZoomIn or Command.ZoomOut:
                ZoomField.Step(desk, command == Command.ZoomIn ? 1 : -1);
                break;
            case Command.Mode:
                desk.Presenter.ShowTool();
                desk.Tell(desk.Mapper.InTreeMode ? "Tree mode" : "Board mode");
                break;
            default:
                if (desk.Mode == null || !desk.Mode.Handle(command))
                {
                    Perform(command);
                }

                break;
        }
    }

    /// <summary>Takes the cursor to a point at the player's wish.</summary>
    public void MoveCursor(int point)
    {
        desk.Presenter.SetCursor(point);
        if ((_session.Game.Diagram.Marks[point] & Diagram.MarkMask) == (int)Mark.Label)
        {
            _labels.Read(point);
        }
    }

    /// <summary>Moves in the game or edits it, whatever mode has the board.</summary>
    public void Perform(Command command)
    {
        if (command is Command.Play or Command.Pass or Command.NextVariation && !ForkWait.Before(desk, command))
        {
            return;
        }

        Navigator navigator = _session.Navigator;
        bool hasMoved = command switch
        {
            Command.Forward => navigator.Forward(),
            Command.Back => navigator.Back(),
            Command.Play => Tools.Use(_session, (Tool)_session.Tool, desk.View.Cursor) && (Tool)_session.Tool is Tool.Play or Tool.ForcePlay,
            Command.Pass => _session.Moves.Play(Point.Pass, false),
            Command.NextVariation => NextVariation(),
            Command.BackTen => navigator.Skip(-Leap),
            Command.ForwardTen => navigator.Skip(Leap),
            Command.Start => navigator.Start(),
            Command.End => navigator.End(),
            Command.PreviousFork => navigator.PreviousFork() || Refuse("No earlier fork"),
            Command.NextFork => navigator.NextFork() || Refuse("No later fork"),
            Command.PreviousComment => navigator.PreviousComment() || Refuse("No earlier comment"),
            Command.NextComment => navigator.NextComment() || Refuse("No later comment"),
            Command.MainLine => navigator.ToMainLine() || Refuse("This is the main line"),
            _ => PerformInPlace(command),
        };
        if (hasMoved && _session.Game.Here.Move == Point.Pass)
        {
            TellOfPass();
        }
    }

    /// <summary>Opens all that the node says as a page.</summary>
    public void ReadComment()
    {
        var text = new NodeText(_session);
        if (text.Open(true))
        {
            desk.Shell.Push(new TextPage(desk.Shell, "Move " + _session.Game.Position.MoveNumber.ToString(), text));
        }
        else
        {
            desk.Tell("No comment here");
        }
    }

    /// <returns>False, as nothing here is announced like an arrival at a node.</returns>
    private bool PerformInPlace(Command command)
    {
        switch (command)
        {
            case Command.Undo:
                desk.Presenter.HasNewNames = _session.Moves.Undo();
                break;
            case Command.Redo:
                desk.Presenter.HasNewNames = _session.Moves.Redo();
                break;
            case Command.Autoplay:
                desk.SetMode(new AutoplayMode(desk));
                break;
            case Command.ReadComment when desk.View.HasCommentArea && desk.Settings.ShowsComments && _session.Game.Here.HasComment:
                desk.View.TurnCommentPage();
                break;
            case Command.ReadComment:
                ReadComment();
                break;
        }

        return false;
    }

    private void TellOfPass()
    {
        CurrentNode here = _session.Game.Here;
        char[] words = here.EndsInTwoPasses ? _bothPassed : here.Mover == Stone.Black ? _blackPasses : _whitePasses;
        desk.Notices.Begin(words.Length).Add(words);
        desk.Notices.End();
    }

    private bool NextVariation()
    {
        if (!_session.Navigator.NextVariation())
        {
            return Refuse("No other variation here");
        }

        CurrentNode here = _session.Game.Here;
        int count = here.CountSiblings();
        Phrase notice = desk.Notices.Begin().Add(here.SiblingIndex + 1).Add(_of).Add(count);
        if (!_session.Game.Document.Index.IsComplete && ForkWait.MayHaveMore(_session.Game, here.Handle))
        {
            notice.Add('+');
        }

        desk.Notices.End();
        return true;
    }

    private bool Refuse(string reason)
    {
        desk.Tell(reason);
        return false;
    }
}
