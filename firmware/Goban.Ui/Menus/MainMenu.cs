using Goban.Game;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class MainMenu : BoardMenu
{
    private const string ContextLabel = "Context Menu";

    private readonly Session _session;
    private readonly FileActions _files;
    private readonly PowerControl _power;
    private readonly ICatalogue _catalogue;

    public MainMenu(Shell shell, Activities activities, Session session, FileActions files, PowerControl power, ICatalogue catalogue)
        : base(shell, "Main Menu", activities)
    {
        _session = session;
        _files = files;
        _power = power;
        _catalogue = catalogue;

        // A mode is worked and ended from the Context Menu, which some pads reach only from here.
        if (activities.Mode != null)
        {
            StartOn(ContextLabel);
        }
    }

    protected override void Build()
    {
        if (Activities.Mode == null || Activities.Mode.Score != "")
        {
            AddEnding(_session.Game.Here, _catalogue);
        }

        Add("New", () => _catalogue.Open(Page.NewGame));
        Add("Open", _files.Browse);
        AddAction("Save", Shell.Canvas.Width < 200 ? "" : CardPath.Name(_session.SavePath), () => _session.Save());
        Add("Save As", _files.AskForName);
        AddPage("Game Info", Page.GameInfo);
        AddPage(PlaybackMenu.Label, Page.Playback);
        Add(ZoomField.Label, () => _catalogue.Open(Page.Zoom));
        AddPage("Options", Page.Options);
        AddPage(ContextLabel, Page.ContextMenu);
        AddPage("Finish Game", Page.Finish);
        AddPage("Study", Page.Study);
        AddPage("Edit", Page.Edit);
        AddPage("Review", Page.Review);
        if (_session.Game.Charset.IsInDoubt)
        {
            AddPage(EncodingChoice.Label, Page.Encoding);
        }

        Add("Quit", () => _power.Quit(false));
    }

    private void AddPage(string label, Page page) => Add(label, Row.LeadsOn, () => _catalogue.Open(page));
}
