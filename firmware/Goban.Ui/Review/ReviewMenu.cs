using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The ways through a game and a collection.</summary>
internal sealed class ReviewMenu : BoardMenu
{
    private const int Farthest = 999999;

    private readonly BoardControl _board;
    private readonly Session _session;
    private readonly LongWork _longWork;
    private readonly IClock _clock;
    private readonly ICatalogue _catalogue;

    public ReviewMenu(Shell shell, Activities activities, BoardControl board, Session session, LongWork longWork, IClock clock, ICatalogue catalogue)
        : base(shell, "Review", activities)
    {
        _board = board;
        _session = session;
        _longWork = longWork;
        _clock = clock;
        _catalogue = catalogue;
    }

    protected override void Build()
    {
        GameList games = _session.Games;
        if (_session.Game.LookUp == null && (games.Count > 1 || !games.IsComplete))
        {
            AddDoorway("Games", Row.LeadsOn, () => new GamesList(Shell, games, _clock, GoToGame));
            Add("Next Game", () => GoToGame(games.Current + 1));
            Add("Previous Game", () => GoToGame(games.Current - 1));
            Add("Go to Game", () => AskNumber("Go to Game", 1, games.Current + 1, number => GoToGame(number - 1)));
        }

        AddMode("Try Moves", ActivityKind.TryMoves, _catalogue);
        AddMode("Suggest a Move", ActivityKind.Suggest, _catalogue);
        AddMode("Estimate Score", ActivityKind.Estimate, _catalogue);
        AddMode("Look Up Joseki", ActivityKind.Joseki, _catalogue);
        AddCommand("Start", Command.Start, _board);
        AddCommand("End", Command.End, _board);
        AddCommand("Back Ten", Command.BackTen, _board);
        AddCommand("Forward Ten", Command.ForwardTen, _board);
        Add("Go to Move", () => AskNumber("Go to Move", 0, _session.Game.Position.MoveNumber, GoToMove));
        Add("Variations", Row.LeadsOn, ListVariations);
        AddCommand("Next Fork", Command.NextFork, _board);
        AddCommand("Previous Fork", Command.PreviousFork, _board);
        AddCommand("Back to Main Line", Command.MainLine, _board);
        AddCommand("Next Comment", Command.NextComment, _board);
        AddCommand("Previous Comment", Command.PreviousComment, _board);
        Add("Find", () => Shell.Push(new TextField(Shell, "Find in Comments", Memory!.Words, GameFields.Always(Search))));
        if (Memory!.Words != "")
        {
            Add("Find Next", () => Search(Memory!.Words));
        }

        AddCommand("Autoplay", Command.Autoplay, _board);
        Add("Joseki Dictionary", Row.LeadsOn, PickDictionary);
    }

    private void PickDictionary()
    {
        _catalogue.Open(Page.PickDictionary);
        Shell.Tell("Pick the joseki dictionary");
    }

    private void AskNumber(string title, int first, int current, NumberHandler take) =>
        Shell.Push(DialField.ForNumber(Shell, title, first, Farthest, current, take, wraps: false));

    private void GoToGame(int index)
    {
        GameList games = _session.Games;
        CloseForEdit();
        if (!games.GoTo(index))
        {
            Shell.Tell(index < 0 ? "This is the first game" : "The last game is number " + games.Count.ToString());
            return;
        }

        _session.View.Tool = (int)Tool.Play;
        Shell.Tell("Game " + (index + 1).ToString() + (games.IsComplete ? " of " + games.Count.ToString() : ""));
    }

    private void ListVariations()
    {
        if (Activities.Mode != null && Activities.Mode.HidesAnswers)
        {
            Shell.Tell("The next moves are hidden in " + Activities.Mode.Label + " Mode");
            return;
        }

        var fork = new Fork(_session.Game);
        if (fork.Count < 2)
        {
            Shell.Tell("There is no fork here");
            return;
        }

        Shell.Push(new VariationList(Shell, fork, _session.Nodes, _session.Game.Diagram, GoToNode) { Selected = fork.Current });
    }

    private void GoToNode(int node)
    {
        CloseForEdit();
        _session.Navigator.GoTo(node);
    }

    private void GoToMove(int number)
    {
        CloseForEdit();
        if (!_session.Navigator.GoToMove(number))
        {
            Shell.Tell("This line ends at move " + _session.Game.Position.MoveNumber.ToString());
        }
    }

    private void Search(string words)
    {
        CloseForEdit();
        Memory!.Words = words;
        if (words == "")
        {
            return;
        }

        Memory.Chosen[MenuMemory.Review] = "Find Next";
        var search = new CommentSearch(_session.Game, words);
        int held = -1;
        while (!search.IsOver && !_longWork.IsInterrupted(ref held))
        {
            search.Step();
            _longWork.Show(search.Percent);
        }

        if (!search.Found)
        {
            Shell.Tell(search.IsOver ? "Not found: " + words : "Search stopped");
        }
    }
}
