using Goban.Game;
using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The ways through a game and a collection. It opens on the item last used, since most are used again and again.</summary>
internal sealed class ReviewMenu : BoardMenu
{
    private const int Farthest = 999999;

    private readonly ReviewMemory _memory;

    public ReviewMenu(Desk desk)
        : base(desk, "Review")
    {
        _memory = desk.Review;
        int last = Find(_memory.Label);
        Selected = last < 0 ? 0 : last;
    }

    public override void Choose(int index)
    {
        _memory.Label = RowAt(index).Label;
        base.Choose(index);
    }

    protected override void Build()
    {
        GameList games = Desk.Session.Games;
        if (games.Count > 1 || !games.IsComplete)
        {
            Add("Games", Row.LeadsOn, () => Shell.Push(new GamesList(Desk)));
            AddStep("Next Game", () => GamesList.GoTo(Desk, games.Current + 1));
            AddStep("Previous Game", () => GamesList.GoTo(Desk, games.Current - 1));
            Add("Go to Game", () => AskNumber("Go to Game", 1, games.Current + 1, number => GamesList.GoTo(Desk, number - 1)));
        }

        AddCommand("Start", Command.Start);
        AddCommand("End", Command.End);
        AddCommand("Back Ten", Command.BackTen);
        AddCommand("Forward Ten", Command.ForwardTen);
        Add("Go to Move", () => AskNumber("Go to Move", 0, Desk.Session.Game.Position.MoveNumber, GoToMove));
        Add("Variations", Row.LeadsOn, () => VariationList.Open(Desk));
        AddCommand("Next Fork", Command.NextFork);
        AddCommand("Previous Fork", Command.PreviousFork);
        AddCommand("Back to Main Line", Command.MainLine);
        AddCommand("Next Comment", Command.NextComment);
        AddCommand("Previous Comment", Command.PreviousComment);
        Add("Find", () => Shell.Push(new TextField(Shell, "Find in Comments", _memory.Words, GameFields.Always(Search))));
        if (_memory.Words != "")
        {
            Add("Find Next", () => Search(_memory.Words));
        }

        AddCommand("Autoplay", Command.Autoplay);
    }

    private void AskNumber(string title, int first, int current, NumberHandler take) =>
        Shell.Push(DialField.ForNumber(Shell, title, first, Farthest, current, take, wraps: false));

    private void GoToMove(int number)
    {
        LeaveMode();
        if (!Desk.Session.Navigator.GoToMove(number))
        {
            Desk.Tell("This line ends at move " + Desk.Session.Game.Position.MoveNumber.ToString());
        }
    }

    private void Search(string words)
    {
        LeaveMode();
        _memory.Words = words;
        if (words == "")
        {
            return;
        }

        _memory.Label = "Find Next";
        var search = new CommentSearch(Desk.Session.Game, words);
        int held = -1;
        while (!search.IsOver && !Desk.IsInterrupted(ref held))
        {
            search.Step();
            Desk.ShowProgress(search.Percent);
        }

        Desk.Tell(search.Found ? null : search.IsOver ? "Not found: " + words : "Search stopped");
    }
}
