using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Poses the problems of a file and a folder one after another, and answers from their variations.</summary>
internal sealed class ProblemMode(Desk desk) : BoardMode
{
    private readonly Session _session = desk.Session;
    private readonly Problem _problem = new(desk.Session);
    private readonly SolvedProblems _solved = new(desk.Card);
    private int _key;
    private bool _isSolved;
    private bool _showsSolution;

    // The last try was a move that the file lacks, which is not played.
    private bool _hasStrayed;

    public override string Label => "Problem";

    public override string PanelLabel => _showsSolution ? "Solution" : _isSolved ? "Solved" : Label;

    public override bool HidesAnswers => true;

    public override bool HidesComment => false;

    public override Stone ToPlay => _problem.IsAtStart ? _problem.Player : Stone.None;

    public override string Verdict => _problem.Attempt == Attempt.Solved ? "right" : _problem.Attempt == Attempt.Failed || _hasStrayed ? "wrong" : "open";

    private string Task => _problem.Player == Stone.None ? "The file has no solution for this one" : Colours.Name(_problem.Player) + " to play";

    public static void Start(Desk desk)
    {
        var mode = new ProblemMode(desk);
        mode._problem.Begin();
        mode.Pose();
    }

    public static void Resume(Desk desk, int startDepth)
    {
        var mode = new ProblemMode(desk);
        int depth = desk.Session.Game.Position.Depth;
        mode._problem.BeginAtDepth(startDepth);
        mode.Identify();
        desk.SetMode(mode);
        desk.Session.Game.Here.HideKeywords(true);
        mode.Zoom();
        mode._problem.ReplayTo(depth);
    }

    public override bool Handle(Command command)
    {
        _hasStrayed = false;
        switch (command)
        {
            case Command.ReadComment:
                return false;
            case Command.Play:
                Play(desk.View.Cursor);
                break;
            case Command.Pass:
                Play(Point.Pass);
                break;
            case Command.Back or Command.Undo:
                Back();
                break;
            case Command.Start or Command.BackTen:
                Retry();
                break;
            case Command.Forward when _showsSolution:
                desk.Tell(_problem.StepSolution() ? null : "That is the whole solution");
                break;
            case Command.Forward when _problem.Attempt == Attempt.Solved || _problem.Player == Stone.None:
            case Command.NextVariation:
                GoToNext(false);
                break;
            default:
                desk.Tell("The answer is hidden. Show Solution is in the Context Menu");
                break;
        }

        return true;
    }

    public override void AddItems(BoardMenu menu)
    {
        menu.AddAction("Retry", Retry);
        menu.AddAction("Show Solution", ShowSolution);
        menu.AddAction("Next Problem", () => GoToNext(false));
        menu.AddAction("Next Unsolved", () => GoToNext(true));
    }

    public override void Tick(int now) => _problem.ReadAhead();

    public override void Leave()
    {
        _session.Game.Here.HideKeywords(false);
        desk.View.ZoomToBoard();
        StudyMemory.Forget(desk);
    }

    /// <summary>Learns whether the problem that starts at the current node was solved before.</summary>
    private void Identify()
    {
        _key = _solved.KeyOf(_session);
        _isSolved = _solved.Contains(_key);
    }

    /// <returns>The middle of the problem.</returns>
    private int Zoom()
    {
        int firstMove = _problem.IsAtEnd ? Point.None : _session.Nodes.Move(_session.Nodes.FirstChild(_session.Game.Here.Handle));
        var area = new ProblemArea(_session.Game.Diagram, firstMove);
        area.Show(desk);
        return area.Middle;
    }

    private void Pose()
    {
        _showsSolution = false;
        Identify();

        // Reaching another game or file has ended the mode.
        desk.SetMode(this);
        _session.Game.Here.HideKeywords(true);
        desk.Presenter.SetCursor(Zoom());
        StudyMemory.Keep(desk, StudyMemory.Problem, [_problem.StartDepth]);
        desk.ShowNode();
        GameList games = _session.Games;
        string number = games.Count == 1 ? "" : "Problem " + (games.Current + 1).ToString() + (games.IsComplete ? " of " + games.Count.ToString() : "") + ": ";
        desk.Tell(number + Task + (_isSolved ? " (solved before)" : ""));
    }

    private void Play(int point)
    {
        if (_problem.Player == Stone.None)
        {
            desk.Tell(Task);
        }
        else if (_showsSolution || (_problem.Attempt == Attempt.Failed && _problem.IsAtEnd))
        {
            Retry();
        }
        else
        {
            Try(point);
        }
    }

    private void Try(int point)
    {
        Answer answer = _problem.Try(point);
        if (answer == Answer.Played)
        {
            Judge();
        }
        else if (_problem.Attempt == Attempt.Solved)
        {
            GoToNext(false);
        }
        else if (_session.Moves.IsLegal(_problem.Player, point))
        {
            _hasStrayed = answer == Answer.Unknown;
            desk.Tell(_hasStrayed ? "Wrong. Try another move" : "The problem rules that move out. Try another");
        }
    }

    private void Judge()
    {
        if (_problem.Attempt == Attempt.Failed)
        {
            desk.Tell(_problem.IsAtEnd ? "Wrong. Play to retry" : "Wrong. Go back, or play on");
        }
        else if (_problem.Attempt == Attempt.Solved)
        {
            desk.Tell("Right! Forward for the next");
            _isSolved = true;
            desk.Presenter.ShowTool();
            try
            {
                _solved.Add(_key);
            }
            catch (CardException fault)
            {
                desk.Tell("It will not be remembered as solved. " + fault.Message);
            }
        }
    }

    private void Back()
    {
        if (!_showsSolution)
        {
            _problem.TakeBack();
        }
        else if (!_problem.IsAtStart)
        {
            _session.Navigator.Back();
        }
    }

    private void Retry()
    {
        _showsSolution = _hasStrayed = false;
        _problem.Retry();
        desk.ShowNode();
        desk.Tell(Task);
    }

    private void ShowSolution()
    {
        _hasStrayed = false;
        _problem.Retry();
        int moves = 0;
        while (_problem.StepSolution())
        {
            moves++;
        }

        _showsSolution = moves > 0;
        desk.ShowNode();
        _session.Game.Markup.NumberedMoves = moves;
        _session.Game.Refresh();
        desk.Tell(_showsSolution ? "The solution. Play to retry" : Task);
    }

    private void GoToNext(bool skipsSolved)
    {
        _hasStrayed = false;
        int held = -1;
        bool hasMoved = false;
        bool found;
        do
        {
            found = _problem.BeginNext() || BeginNextFile();
            hasMoved |= found;
            Identify();
        }
        while (found && skipsSolved && _isSolved && !desk.IsInterrupted(ref held));

        if (hasMoved)
        {
            desk.Notices.Clear();
            Pose();
        }
        else
        {
            _showsSolution = false;
            desk.ShowNode();
        }

        desk.Tell(found ? null : _session.Unsaved ? "Save first, to go on to the next file" : "No more problems in this folder");
    }

    private bool BeginNextFile()
    {
        // A file opens by moving unsaved work to the recovered folder, which one key must not set off.
        if (_session.Unsaved)
        {
            return false;
        }

        string name = CardPath.Name(_session.Path);
        var folder = new FolderListing(desk.Card, CardPath.Folder(_session.Path), name);
        for (int index = folder.Start; index < folder.Count; index++)
        {
            string? next = folder.NameAt(index);
            string path = CardPath.Join(folder.Folder, next ?? name);
            if (!CardPath.Same(path, _session.Path) && !CardPath.Same(path, CardPath.DefaultGame) && _session.Open(path))
            {
                _problem.Begin();
                return true;
            }
        }

        return false;
    }
}
