using Goban.Game;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class MainMenu : BoardMenu
{
    private const string ContextLabel = "Context Menu";

    public MainMenu(Desk desk)
        : base(desk, "Main Menu")
    {
        // A mode is worked and ended from the Context Menu, which some pads reach only from here.
        Selected = desk.Mode == null ? 0 : Find(ContextLabel);
    }

    protected override void Build()
    {
        Session session = Desk.Session;
        if (Desk.Mode == null && session.Game.Here.EndsInTwoPasses)
        {
            AddScore();
        }

        Add("New", () => Shell.Push(new NewGameMenu(Desk)));
        Add("Open", Desk.Files.Browse);
        AddAction("Save", Shell.Canvas.Width < 200 ? "" : CardPath.Name(session.SavePath), () => Desk.Files.Save());
        Add("Save As", Desk.Files.AskForName);
        Add("Game Info", Row.LeadsOn, () => Shell.Push(new GameInfoMenu(Desk)));
        Add(PlaybackMenu.Label, Row.LeadsOn, () => Shell.Push(new PlaybackMenu(Desk)));
        Add(ZoomField.Label, () => Shell.Push(new ZoomField(Desk)));
        Add("Options", Row.LeadsOn, () => Shell.Push(new OptionsMenu(Desk)));
        Add(ContextLabel, Row.LeadsOn, () => Shell.Push(new ContextMenu(Desk)));
        Add("Finish Game", Row.LeadsOn, () => Shell.Push(new FinishMenu(Desk)));
        Add("Study", Row.LeadsOn, () => Shell.Push(new StudyMenu(Desk)));
        Add("Edit", Row.LeadsOn, () => Shell.Push(new EditMenu(Desk)));
        Add("Review", Row.LeadsOn, () => Shell.Push(new ReviewMenu(Desk)));
        if (EncodingChoice.IsInDoubt(session))
        {
            EncodingChoice.AddTo(this, Desk);
        }

        Add("Quit", () => Desk.Power.Quit(false));
    }
}
