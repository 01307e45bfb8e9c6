using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Poses the problems of a file and a folder one after another, and answers from their variations.</summary>
internal sealed class ProblemMode(Session session, BoardScreen view, BoardCursor cursor, Notices notices, LongWork longWork, Card card) : BoardMode("Problem")
{
    private const int StartDepthTag = 1;

    private readonly Problem _problem = new(session);
    private readonly SolvedProblems _solved = new(card);
    private int _key;
    private bool _isSolved;

    /// <summary>The moves of the solution while that is shown, or 0.</summary>
    private int _solutionMoves;

    // The last try was a move that the file lacks, which is not played.
    private bool _hasStrayed;

    public override int NumberedMoves => _solutionMoves;

    public override bool HidesAnswers => true;

    public override bool HidesComment => false;

    public override Stone ToPlay => _problem.IsAtStart ? _problem.Player : Stone.None;

    public override string Verdict => _problem.Attempt == Attempt.Solved ? "right" : _problem.Attempt == Attempt.Failed || _hasStrayed ? "wrong" : "open";

    private bool ShowsSolution => _solutionMoves > 0;

    private string Task => _problem.Player == Stone.None ? "The file has no solution for this one" : Colours.Name(_problem.Player) + " to play";

    public override bool Begin()
    {
        _problem.Begin();
        Pose();
        return true;
    }

    public override void Store(ActivityMemory memory) => memory[StartDepthTag] = _problem.StartDepth;

    public override void Resume(ActivityMemory memory)
    {
        int depth = session.Game.Position.Depth;
        _problem.BeginAtDepth(memory[StartDepthTag]);
        Identify();
        LabelPanel();
        session.Game.Here.HideKeywords(true);
        Zoom();
        _problem.ReplayTo(depth);
    }

    public override bool Handle(Command command)
    {
        _hasStrayed = false;
        switch (command)
        {
            case Command.ReadComment:
                return false;
            case Command.Play:
                Play(cursor.At);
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
            case Command.Forward when ShowsSolution:
                notices.Tell(_problem.StepSolution() ? null : "That is the whole solution");
                break;
            case Command.Forward when _problem.Attempt == Attempt.Solved || _problem.Player == Stone.None:
            case Command.NextVariation:
                GoToNext(false);
                break;
            default:
                notices.Tell("The answer is hidden. Show Solution is in the Context Menu");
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

    public override bool StepByItself(int now)
    {
        _problem.ReadAhead();
        return false;
    }

    public override void Leave()
    {
        session.Game.Here.HideKeywords(false);
        view.ZoomToBoard();
    }

    /// <summary>Learns whether the problem that starts at the current node was solved before.</summary>
    private void Identify()
    {
        _key = _solved.KeyOf(session);
        _isSolved = _solved.Contains(_key);
    }

    /// <returns>The middle of the problem.</returns>
    private int Zoom()
    {
        int firstMove = _problem.IsAtEnd ? Point.None : session.Nodes.Move(session.Nodes.FirstChild(session.Game.Here.Handle));
        var area = new ProblemArea(session.Game.Diagram, firstMove);
        area.Show(view);
        return area.Middle;
    }

    private void Pose()
    {
        Identify();
        Owner.Keep(this);
        session.Game.Here.HideKeywords(true);
        cursor.Put(Zoom());
        Show(0);
        GameList games = session.Games;
        string number = games.Count == 1 ? "" : "Problem " + (games.Current + 1).ToString() + (games.IsComplete ? " of " + games.Count.ToString() : "") + ": ";
        notices.Tell(number + Task + (_isSolved ? " (solved before)" : ""));
    }

    private void Show(int solutionMoves)
    {
        _solutionMoves = solutionMoves;
        LabelPanel();
        Repaint();
    }

    private void LabelPanel() => PanelLabel = ShowsSolution ? "Solution" : _isSolved ? "Solved" : Label;

    private void Play(int point)
    {
        if (_problem.Player == Stone.None)
        {
            notices.Tell(Task);
        }
        else if (ShowsSolution || (_problem.Attempt == Attempt.Failed && _problem.IsAtEnd))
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
        else if (session.Moves.IsLegal(_problem.Player, point))
        {
            _hasStrayed = answer == Answer.Unknown;
            notices.Tell(_hasStrayed ? "Wrong. Try another move" : "The problem rules that move out. Try another");
        }
    }

    private void Judge()
    {
        if (_problem.Attempt == Attempt.Failed)
        {
            notices.Tell(_problem.IsAtEnd ? "Wrong. Play to retry" : "Wrong. Go back, or play on");
        }
        else if (_problem.Attempt == Attempt.Solved)
        {
            notices.Tell("Right! Forward for the next");
            _isSolved = true;
            LabelPanel();
            try
            {
                _solved.Add(_key);
            }
            catch (CardException fault)
            {
                notices.Tell("It will not be remembered as solved. " + fault.Message);
            }
        }
    }

    private void Back()
    {
        if (!ShowsSolution)
        {
            _problem.TakeBack();
        }
        else if (!_problem.IsAtStart)
        {
            session.Navigator.Back();
        }
    }

    private void Retry()
    {
        _hasStrayed = false;
        _problem.Retry();
        Show(0);
        notices.Tell(Task);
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

        Show(moves);
        notices.Tell(ShowsSolution ? "The solution. Play to retry" : Task);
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
        while (found && skipsSolved && _isSolved && !longWork.IsInterrupted(ref held));

        if (hasMoved)
        {
            notices.Clear();
            Pose();
        }
        else
        {
            Show(0);
        }

        notices.Tell(found ? null : session.Unsaved ? "Save first, to go on to the next file" : "No more problems in this folder");
    }

    private bool BeginNextFile()
    {
        // A file opens by moving unsaved work to the recovered folder, which one key must not set off.
        if (session.Unsaved)
        {
            return false;
        }

        string name = CardPath.Name(session.Path);
        var folder = new FolderListing(card, CardPath.Folder(session.Path), name);
        for (int index = folder.Start; index < folder.Count; index++)
        {
            string? next = folder.NameAt(index);
            string path = CardPath.Join(folder.Folder, next ?? name);
            if (!CardPath.Same(path, session.Path) && !CardPath.Same(path, CardPath.DefaultGame) && session.Open(path))
            {
                _problem.Begin();
                return true;
            }
        }

        return false;
    }
}
