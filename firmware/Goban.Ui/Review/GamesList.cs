using Goban.Game;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The games of a collection, by players and date. It grows while the file is being indexed.</summary>
internal sealed class GamesList : ListScreen
{
    private const int RefreshMilliseconds = 500;

    private readonly Desk _desk;
    private int _shownCount;
    private int _shownAt;

    public GamesList(Desk desk)
        : base(desk.Shell, "Games")
    {
        _desk = desk;
        _shownCount = desk.Session.Games.Count;
        Selected = desk.Session.Games.Current;
    }

    public override int Count => _desk.Session.Games.Count;

    public static void GoTo(Desk desk, int index)
    {
        GameList games = desk.Session.Games;
        desk.Shell.CloseAll();
        desk.SetMode(null);
        if (!desk.ShowGame(index))
        {
            desk.Tell(index < 0 ? "This is the first game" : "The last game is number " + games.Count.ToString());
            return;
        }

        desk.Session.Tool = (int)Tool.Play;
        desk.Presenter.ShowTool();
        desk.Tell("Game " + (index + 1).ToString() + (games.IsComplete ? " of " + games.Count.ToString() : ""));
    }

    public override Row RowAt(int index)
    {
        GameList games = _desk.Session.Games;
        string black = games.Describe(index, Property.PB);
        string white = games.Describe(index, Property.PW);
        string name = black == "" && white == "" ? games.Describe(index, Property.GN) : black + " - " + white;
        return new Row((index + 1).ToString() + ". " + (name == "" ? "Game" : name), games.Describe(index, Property.DT), () => GoTo(_desk, index));
    }

    public override bool Tick()
    {
        GameList games = _desk.Session.Games;
        int now = _desk.Clock.Milliseconds;
        bool hasGrown = games.Count != _shownCount && (games.IsComplete || now - _shownAt >= RefreshMilliseconds);
        if (hasGrown)
        {
            _shownCount = games.Count;
            _shownAt = now;
            Refresh();
        }

        return hasGrown;
    }
}
