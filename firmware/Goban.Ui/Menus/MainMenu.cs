using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The item last used comes to its head, so that what fits the moment is always a press or two below.</summary>
internal sealed class MainMenu(Shell shell, Activities activities, BoardControl board, Session session, FileActions files, PowerControl power, ICatalogue catalogue)
    : BoardMenu(shell, "Main Menu", activities)
{
    private const string ContextLabel = "Context Menu";
    private const string InfoLabel = "Game Info";
    private const string QuitLabel = "Quit";

    private string _first = "";
    private Command _again;
    private bool _isBeingRecorded;

    public override BoardMenu Remember(MenuMemory memory, int place)
    {
        // A mode is worked and ended from the Context Menu, which some pads reach only from here.
        string last = memory.Chosen[place];
        Memory = memory;
        _isBeingRecorded = last != "" && session.Path == CardPath.DefaultGame;
        _again = Activities.Mode == null ? memory.Again : Command.None;
        _first = Activities.Mode != null ? ContextLabel : last != "" && last != QuitLabel ? last : session.Game.Here.Children > 0 ? "Review" : "New";
        return this;
    }

    public override void Choose(int index)
    {
        Memory!.Again = Command.None;
        base.Choose(index);
    }

    protected override void Build()
    {
        if (Activities.Mode == null || Activities.Mode.Score != "")
        {
            AddEnding(session.Game.Here, catalogue);
        }

        int head = Count;
        if (_again != Command.None)
        {
            AddCommand(_first, _again, board);
        }

        if (Activities.Mode is null or LessonMode)
        {
            AddMoves();
        }

        AddClock(catalogue);
        int lasting = Count;
        Add("New", () => catalogue.Open(Page.NewGame));
        AddDoorway("Open", "", files.Browser);
        AddPage("Review", Page.Review);
        AddPage("Edit", Page.Edit);
        AddPage("Study", Page.Study);
        AddAction("Save", Shell.Canvas.Width < 200 ? "" : CardPath.Name(session.SavePath), () => session.Save());
        Add("Save As", files.AskForName);
        AddPage("Finish Game", Page.Finish);
        AddPage(InfoLabel, Page.GameInfo);
        AddPage(ContextLabel, Page.ContextMenu);
        Add(ZoomField.Label, () => catalogue.Open(Page.Zoom));
        AddPage("Options", Page.Options);
        AddPage(PlaybackMenu.Label, Page.Playback);
        if (session.Game.Charset.IsInDoubt)
        {
            AddPage(EncodingChoice.Label, Page.Encoding);
        }

        Add(QuitLabel, () => power.Quit(false));
        if (_isBeingRecorded)
        {
            Raise(InfoLabel, lasting);
        }

        Raise(_first, head);
    }

    private void AddMoves()
    {
        if (!session.Branches.IsOnMainLine)
        {
            AddCommand("Back to Main Line", Command.MainLine, board);
        }

        AddCommand("Pass", Command.Pass, board);
    }

    private void AddPage(string label, Page page) => Add(label, Row.LeadsOn, () => catalogue.Open(page));
}
