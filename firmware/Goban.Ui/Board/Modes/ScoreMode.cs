using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Counts the position while the players mark its dead chains.</summary>
internal sealed class ScoreMode : BoardMode
{
    private readonly Desk _desk;
    private readonly Counting _counting;
    private readonly Scoring _scoring;
    private readonly int _komi;

    private ScoreMode(Desk desk)
    {
        Position position = desk.Session.Game.Position;
        GameInfo info = desk.Session.Info;
        _desk = desk;
        _counting = Scoring.CountingOf(info.Get(Property.RU));
        _komi = info.Komi;
        _scoring = new Scoring(position.Board, _counting, _komi, info.Handicap, position.CapturedByBlack, position.CapturedByWhite);
    }

    public override string Label => "Score";

    // A comment that lay over the board would come back with every count.
    public override bool HidesComment => !_desk.View.HasCommentArea;

    public override Scoring Count => _scoring;

    private string Totals =>
        "Black " + Scoring.Format(_scoring.Total(Stone.Black)) + ", White " + Scoring.Format(_scoring.Total(Stone.White)) + ": " + Outcome;

    private string Outcome => _scoring.Margin == 0 ? "a draw" : _scoring.Result;

    public static void Start(Desk desk)
    {
        var mode = new ScoreMode(desk);
        desk.SetMode(mode);
        desk.Tell(mode.Totals + "\nPick dead stones, then an empty point");
    }

    public override bool Handle(Command command)
    {
        if (command != Command.Play)
        {
            _desk.SetMode(null);
            return false;
        }

        if (_scoring.ToggleDead(_desk.View.Cursor))
        {
            _desk.ShowNode();
            _desk.Tell(Totals);
        }
        else
        {
            _desk.Shell.Push(new ContextMenu(_desk));
        }

        return true;
    }

    public override void AddItems(BoardMenu menu)
    {
        menu.AddAction("Accept Score", Outcome, Accept);
        menu.Add("Show the Count", () => _desk.Shell.Push(new TextPage(_desk.Shell, "The Count", Explain())));
    }

    public override void Decorate()
    {
        Diagram diagram = _desk.Session.Game.Diagram;
        diagram.ClearMarkup(Diagram.NoDimming);
        for (int y = 0; y < diagram.Height; y++)
        {
            for (int point = Point.At(0, y), end = point + diagram.Width; point < end; point++)
            {
                Stone owner = _scoring.TerritoryAt(point);
                if (owner != Stone.None)
                {
                    diagram.SetMark(point, owner == Stone.Black ? Mark.BlackTerritory : Mark.WhiteTerritory);
                }

                if (_scoring.IsDead(point))
                {
                    diagram.Dim(point);
                }
            }
        }
    }

    private void Accept()
    {
        _desk.SetMode(null);
        if (_desk.Session.Texts.RecordScore(_scoring))
        {
            _desk.Tell("Result: " + Outcome);
        }
    }

    private string Explain()
    {
        string extra = _scoring.HandicapPoints == 0 ? "" : ", handicap " + _scoring.HandicapPoints.ToString();
        return (_counting == Counting.Japanese ? "By territory: " : "By area: ") + Outcome
            + "\nBlack " + Sum(Stone.Black) + "\nWhite " + Sum(Stone.White) + extra + ", komi " + Scoring.Format(_komi);
    }

    private string Sum(Stone colour) =>
        Scoring.Format(_scoring.Total(colour)) + ": territory " + _scoring.Territory(colour).ToString()
        + (_counting == Counting.Japanese ? ", prisoners " + _scoring.Prisoners(colour).ToString() : ", stones " + _scoring.LivingStones(colour).ToString());
}
