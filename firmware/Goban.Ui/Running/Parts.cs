using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Music;
using Goban.Platform;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// Makes the parts that last from power-on to power-off, and hands each what it uses. Only the loop, the catalogue of
/// screens and the host's remote control see all of them.
/// </summary>
internal sealed class Parts : IGameListener
{
    public readonly IHost Host;
    public readonly Card Card;
    public readonly IClock Clock;
    public readonly Charsets Charsets;
    public readonly Settings Settings;
    public readonly Session Session;
    public readonly MusicPlayer Music;
    public readonly ButtonMapper Mapper;
    public readonly BoardScreen View;
    public readonly Shell Shell;
    public readonly Notices Notices;
    public readonly Activities Activities;
    public readonly LongWork LongWork;
    public readonly BoardCursor Cursor;
    public readonly Presenter Presenter;
    public readonly GameCommands Commands;
    public readonly BoardControl Board;
    public readonly PowerControl Power;
    public readonly Catalogue Catalogue;

    public Parts(IHost host, Keymap keymap)
    {
        Host = host;
        Card = new Card(host.Storage, host.Checksum);
        Clock = host.Clock;
        Charsets = new Charsets(Card);
        Settings = new Settings(Card);
        Music = new MusicPlayer(Card, host.Playback, Clock);
        Mapper = new ButtonMapper(keymap);
        Session = new Session(Card, Clock, Charsets, this, MemoryGrant.ForPools(host));
        var canvas = new Canvas(host.Display, keymap.Width, keymap.Height, keymap.Depth, new Fonts(Charsets, MemoryGrant.ForDrawing(host)));
        View = new BoardScreen(canvas, Session.Game.Diagram);
        Shell = new Shell(canvas, Mapper, Card, Tell);
        Notices = new Notices(Clock, View, Shell);
        Activities = new Activities(Session, Settings);
        LongWork = new LongWork(host.Buttons, Mapper, new ProgressBox(Clock, Shell), Activities);
        Cursor = new BoardCursor(Session, View, new LabelReader(Session.Game, Notices));
        Presenter = new Presenter(Session, View, Cursor, Activities, Settings, Mapper);
        Catalogue = new Catalogue(this);
        Commands = new GameCommands(Session, View, Notices, Settings, LongWork, Catalogue);
        Board = new BoardControl(Cursor, Commands, Activities, Mapper, Notices, Catalogue);
        Power = new PowerControl(host, Session, Settings, Activities, Shell, Notices, View.Status);
    }

    public FileActions Files => new(Shell, Session, Cursor, Notices, Card, Clock, LongWork, Catalogue);

    public void Tell(string notice) => Notices.Tell(notice);

    public void ShowProgress(int percent) => LongWork.Show(percent);

    public void FileMoved(string from, string? to)
    {
        FileFollower.Follow(Card, Tell, from, to);
        Activities.Mode?.FileMoved();
    }
}
