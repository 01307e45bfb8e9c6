using Goban.Game;
using Goban.Platform;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The games of a collection, by players and date. It grows while the file is being indexed.</summary>
internal sealed class GamesList : ListScreen
{
    private const int RefreshMilliseconds = 500;

    private readonly GameList _games;
    private readonly IClock _clock;
    private readonly NumberHandler _choose;
    private int _shownCount;
    private int _shownAt;

    /// <param name="choose">Takes a game's place, from 0.</param>
    public GamesList(Shell shell, GameList games, IClock clock, NumberHandler choose)
        : base(shell, "Games")
    {
        _games = games;
        _clock = clock;
        _choose = choose;
        _shownCount = games.Count;
        Selected = games.Current;
    }

    public override int Count => _games.Count;

    public override Row RowAt(int index)
    {
        string[] about = _games.Describe(index, [Property.PB, Property.PW, Property.GN, Property.DT]);
        string name = about[0] == "" && about[1] == "" ? about[2] : about[0] + " - " + about[1];
        return new Row((index + 1).ToString() + ". " + (name == "" ? "Game" : name), about[3], () => _choose(index));
    }

    public override bool Tick()
    {
        int now = _clock.Milliseconds;
        bool hasGrown = _games.Count != _shownCount && (_games.IsComplete || now - _shownAt >= RefreshMilliseconds);
        if (hasGrown)
        {
            _shownCount = _games.Count;
            _shownAt = now;
            Refresh();
        }

        return hasGrown;
    }
}
