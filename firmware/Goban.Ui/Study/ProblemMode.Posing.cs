using Goban.Drawing;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

// Which problem comes on the board, and what the panel says of it.
internal sealed partial class ProblemMode
{
    // The tags of what is stored.
    private const int StartDepthTag = 1;
    private const int SymmetryTag = 2;
    private const int TriedTag = 3;
    private const int ReviewTag = 4;

    private readonly Session _session;
    private readonly BoardCursor _cursor;
    private readonly Notices _notices;
    private readonly LongWork _longWork;
    private readonly Settings _settings;
    private readonly Problem _problem;
    private readonly ProblemView _view;
    private readonly ProblemCourse _course;
    private readonly BookProgress _progress;
    private int _number;
    private bool _isTurning;

    // The problem was failed earlier, and has come back out of its order.
    private bool _isReview;

    public ProblemMode(Session session, BoardScreen view, BoardCursor cursor, Notices notices, LongWork longWork, Card card, Settings settings, bool hasSpareMemory)
        : base("Problem")
    {
        _session = session;
        _cursor = cursor;
        _notices = notices;
        _longWork = longWork;
        _settings = settings;
        _problem = new Problem(session);
        _view = new ProblemView(session, view, cursor, _problem);
        _course = new ProblemCourse(session, _problem, card, hasSpareMemory);
        _progress = new BookProgress(session, card, notices, hasSpareMemory);
    }

    private bool IsAlone => _progress.Place.Name != "";

    public override bool Begin()
    {
        _problem.Begin();
        LeaveOnFault(() => Pose(false));
        return true;
    }

    public override void Store(ActivityMemory memory)
    {
        memory[StartDepthTag] = _problem.StartDepth;
        memory[SymmetryTag] = _session.Game.Position.Turned;
        memory[TriedTag] = _isTried ? 1 : 0;
        memory[ReviewTag] = _isReview ? 1 : 0;
    }

    public override void Resume(ActivityMemory memory)
    {
        int depth = _session.Game.Position.Depth;
        _isTried = memory[TriedTag] != 0;
        _isReview = memory[ReviewTag] != 0;
        _isTurning = _settings.IsOn(Setting.TurnProblems);
        _problem.BeginAtDepth(memory[StartDepthTag]);
        Identify();
        LeaveOnFault(() =>
        {
            Present(memory[SymmetryTag], false);
            LabelPanel();
            _problem.ReplayTo(depth);
        });
    }

    public override bool StepByItself(int now)
    {
        if (_isTurning != _settings.IsOn(Setting.TurnProblems))
        {
            _problem.Retry();
            Turn();
            return true;
        }

        bool hasCounted = !_problem.ReadAhead() && _progress.Count();
        if (hasCounted)
        {
            LabelPanel();
        }

        return hasCounted;
    }

    public override void Leave() => _view.Leave();

    public override void FileMoved() => _progress.Reload();

    // A mode that fails to start is never left, and the board must not stay turned.
    private void LeaveOnFault(Act start)
    {
        try
        {
            start();
        }
        catch (CardException)
        {
            Leave();
            throw;
        }
    }

    private void Identify() => _progress.Identify(_problem.IsAlone);

    private void Present(int symmetry, bool movesCursor)
    {
        _view.Turn(symmetry);
        _view.Show(movesCursor);
        _number = _view.Number(IsAlone);
        string name = _view.Name(IsAlone);
        string number = _number.ToString();
        Heading = name == "" || name == number ? Label + " " + number : IsAlone || name.EndsWith(number) ? name : number + ". " + name;
    }

    private void Turn()
    {
        _isTurning = _settings.IsOn(Setting.TurnProblems);
        Present(_isTurning ? _view.ChooseSymmetry(_progress.Key + _progress.Book.Tried) : Symmetry.None, true);
        Show(0);
    }

    private void Pose(bool isReview)
    {
        Owner.Keep(this);
        Identify();
        _isReview = isReview;
        _isTried = false;
        _progress.NotePosed(!isReview);
        Turn();

        // A small LCD has only the notice for the name and the tally.
        GameList games = _session.Games;
        string place = Label + " " + _number.ToString() + (games.IsComplete && games.Count > 1 ? " of " + games.Count.ToString() : "");
        bool tellsHeading = !_view.HasHeading && (IsAlone ? Summary != null : !Heading!.StartsWith(Label));
        string name = tellsHeading ? Heading! : IsAlone ? "" : place;
        _notices.Tell((isReview ? "Once more. " : "") + (name == "" ? "" : name + ": ") + Task + (_progress.IsSolved && !isReview ? " (solved before)" : ""));
        _notices.Tell(_view.HasHeading ? null : Summary);
    }

    private void LabelPanel()
    {
        string? tally = _progress.Tally;
        Summary = tally == null ? null : tally + (_view.IsWide || !_view.HasHeading ? " solved" : " ✓");
        PanelLabel = ShowsSolution ? "Solution"
            : _view.IsWide || _number == 0 ? (_progress.IsSolved && (_isTried || !_isReview) ? "Solved" : Label)
            : (_number < 1000 ? "No. " : "#") + _number.ToString() + (_progress.IsSolved ? " ✓" : "");
    }

    private void GoToNext()
    {
        // A new problem follows each that comes back, so that a run of hard ones cannot hold the book up.
        if (_isReview || !PoseReview(false))
        {
            ProblemPlace current = _progress.Place;
            bool hasMoved = ReturnFromReview();
            bool isFound = _course.StepInFile(1) || (IsAlone && _course.StepToFile(1));
            if (isFound || !PoseReview(true, current))
            {
                Arrive(isFound || (!IsAlone && _course.StepToFile(1)), hasMoved);
            }
        }
    }

    private void GoToUnsolved()
    {
        int held = -1;
        bool hasMoved = ReturnFromReview();
        bool isFound;
        do
        {
            isFound = _course.StepInFile(1) || _course.StepToFile(1);
            hasMoved |= isFound;
            Identify();
        }
        while (isFound && _progress.IsSolved && !_longWork.IsInterrupted(ref held));

        Arrive(isFound, hasMoved);
    }

    private void GoToPrevious() =>
        Arrive(ReturnFromReview() || _course.StepInFile(-1) || _course.StepToFile(-1), false, true);

    private void GoToFirst() => Arrive(_course.GoToFirst(_progress.Book.Path, IsAlone), false, true);

    private bool ReturnFromReview() => _isReview && _course.GoTo(_progress.Book.Path, _progress.Book.Left);

    /// <returns>Whether a failed problem has come back.</returns>
    private bool PoseReview(bool isAtEnd, ProblemPlace? current = null)
    {
        BookRecord book = _progress.Book;
        while (book.TakeDue(current ?? _progress.Place, isAtEnd) is { } place && !_course.IsBarred(book.Path, place))
        {
            if (_course.GoTo(book.Path, place))
            {
                _notices.Clear();
                Pose(true);
                return true;
            }

            book.Remove(place);
        }

        return false;
    }

    private void Arrive(bool isFound, bool hasMoved, bool goesBack = false)
    {
        if (isFound || hasMoved)
        {
            _notices.Clear();
            Pose(false);
        }
        else
        {
            Show(0);
        }

        _notices.Tell(isFound ? null
            : _session.Unsaved ? (goesBack ? "Save first, to go to another file" : "Save first, to go on to the next file")
            : goesBack ? "This is the folder's first problem" : "No more problems in this folder");
    }
}
