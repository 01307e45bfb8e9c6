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
    private GameDescription? _reading;
    private int _readingAt;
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

    public override bool HasDrafts => true;

    private static Property[] Names => [Property.PB, Property.PW, Property.GN, Property.DT];

    public override Row RowAtHand(int index) => new Draft((index + 1).ToString() + ". …", () => _choose(index));

    public override Row RowAt(int index) => RowOf(index, _games.Describe(index, Names));

    public override Row? Read(int index)
    {
        if (_reading == null || _readingAt != index)
        {
            _reading = _games.Approach(index, Names);
            _readingAt = index;
            return null;
        }

        return _reading.Step() ? RowOf(index, _reading.Values) : null;
    }

    public override bool Tick()
    {
        int now = _clock.Milliseconds;
        bool hasGrown = _games.Count != _shownCount && (_games.IsComplete || now - _shownAt >= RefreshMilliseconds);
        if (hasGrown)
        {
            _shownCount = _games.Count;
            _shownAt = now;
            Shell.Touch();
        }

        return hasGrown;
    }

    private Row RowOf(int index, string[] about)
    {
        string name = about[0] == "" && about[1] == "" ? about[2] : about[0] + " - " + about[1];
        _reading = null;
        return new Row((index + 1).ToString() + ". " + (name == "" ? "Game" : name), about[3], () => _choose(index));
    }
}
