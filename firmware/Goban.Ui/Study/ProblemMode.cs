using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Poses problems one after another, and answers from their variations. This part judges the one on the board.</summary>
internal sealed partial class ProblemMode : BoardMode
{
    /// <summary>The moves of the solution while that is shown, or 0.</summary>
    private int _solutionMoves;

    // The last try was a move that the file lacks, which is not played.
    private bool _hasStrayed;

    // Only the first attempt since the problem was posed decides whether it comes back.
    private bool _isTried;

    public override int NumberedMoves => _solutionMoves;

    public override bool HasIdleWork => _progress.IsCounting;

    public override bool HidesAnswers => true;

    public override bool HidesComment => false;

    public override Stone ToPlay => _problem.IsAtStart ? _problem.Player : Stone.None;

    public override string Verdict => _problem.Attempt == Attempt.Solved ? "right" : _problem.Attempt == Attempt.Failed || _hasStrayed ? "wrong" : "open";

    private bool ShowsSolution => _solutionMoves > 0;

    private string Task => _problem.Player == Stone.None ? "The file has no solution for this one" : Colours.Name(_problem.Player) + " to play";

    public override bool Handle(Command command)
    {
        _hasStrayed = false;
        switch (command)
        {
            case Command.ReadComment:
                return false;
            case Command.Play:
                Play(_cursor.At);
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
                _notices.Tell(_problem.StepSolution() ? null : "That is the whole solution");
                break;
            case Command.Forward when _problem.Attempt == Attempt.Solved || _problem.Player == Stone.None:
            case Command.NextVariation:
                GoToNext();
                break;
            default:
                _notices.Tell("The answer is hidden. Show Solution is in the Context Menu");
                break;
        }

        return true;
    }

    public override void AddItems(BoardMenu menu)
    {
        menu.AddAction("Retry", Retry);
        menu.AddAction("Show Solution", ShowSolution);
        menu.AddAction("Next Problem", GoToNext);
        menu.AddAction("Next Unsolved", GoToUnsolved);
        menu.AddAction("Previous Problem", GoToPrevious);
        menu.AddAction("First Problem", GoToFirst);
    }

    private void Show(int solutionMoves)
    {
        _hasStrayed = false;
        _solutionMoves = solutionMoves;
        LabelPanel();
        Repaint();
    }

    private void Play(int point)
    {
        if (_problem.Player == Stone.None)
        {
            _notices.Tell(Task);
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
            GoToNext();
        }
        else if (_session.Moves.IsLegal(_problem.Player, point))
        {
            _hasStrayed = answer == Answer.Unknown;
            _notices.Tell(_hasStrayed ? "Wrong. Try another move" : "The problem rules that move out. Try another");
            if (_hasStrayed)
            {
                Fail();
            }
        }
    }

    private void Judge()
    {
        if (_problem.Attempt == Attempt.Failed)
        {
            _notices.Tell(_problem.IsAtEnd ? "Wrong. Play to retry" : "Wrong. Go back, or play on");
            Fail();
        }
        else if (_problem.Attempt == Attempt.Solved)
        {
            _notices.Tell("Right! Forward for the next");
            _progress.NoteSolved(!_isTried);
            _isTried = true;
            LabelPanel();
        }
    }

    private void Fail()
    {
        if (!_isTried)
        {
            _isTried = true;
            _progress.NoteFailed();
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
            _session.Navigator.Back();
        }
    }

    private void Retry()
    {
        _problem.Retry();
        Show(0);
        _notices.Tell(Task);
    }

    private void ShowSolution()
    {
        _problem.Retry();
        int moves = 0;
        while (_problem.StepSolution())
        {
            moves++;
        }

        Show(moves);
        _notices.Tell(ShowsSolution ? "The solution. Play to retry" : Task);
        if (ShowsSolution)
        {
            Fail();
        }
    }
}
