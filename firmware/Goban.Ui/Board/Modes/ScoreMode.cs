using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Counts the position while the players mark its dead chains.</summary>
internal sealed class ScoreMode : BoardMode
{
    private const int LongestQuoted = 24;

    private readonly Desk _desk;
    private readonly Ruleset _rules;
    private readonly Scoring _scoring;
    private readonly int _komi;

    private ScoreMode(Desk desk)
    {
        Position position = desk.Session.Game.Position;
        GameInfo info = desk.Session.Info;
        _desk = desk;
        _rules = info.Rules;
        _komi = info.Komi;
        _scoring = new Scoring(position.Board, _rules, _komi, info.Handicap, position.CapturedByBlack, position.CapturedByWhite);
        var ending = new Ending(desk.Session.Game);
        _scoring.Button = _rules.HasButton ? ending.FirstToPass() : Stone.None;
        MarkedTerritory? marked = ending.Territory();
        if (marked != null)
        {
            _scoring.TakeDeadFrom(marked);
        }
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
        string assumed = mode.Assumptions();
        desk.Tell(mode.Totals + (assumed == "" ? "\nPick dead stones, then an empty point" : assumed));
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
        return (_rules.CountsArea ? "By area: " : "By territory: ") + Outcome
            + "\nBlack " + Sum(Stone.Black) + "\nWhite " + Sum(Stone.White) + extra + ", komi " + Scoring.Format(_komi) + Assumptions();
    }

    /// <summary>Says how a ruleset or a komi that is not plain was taken, each after a line break.</summary>
    private string Assumptions()
    {
        GameInfo info = _desk.Session.Info;
        string ruleset = InfoText.Short(info, Property.RU);
        string komi = CodePoints.FirstLine(StringSource.Of(info.Get(Property.KM)), LongestQuoted);
        string points = Scoring.Format(_komi);
        return (!_rules.IsKnown ? "\nUnknown ruleset \"" + ruleset + "\": assumed Japanese"
                : ruleset == "" && _rules.CountsArea ? "\nKomi is in stones: assumed Chinese rules"
                : "")
            + (komi == "" || komi == points ? "" : "\nKomi \"" + komi + "\": assumed " + points + " points");
    }

    private string Sum(Stone colour) =>
        Scoring.Format(_scoring.Total(colour)) + ": territory " + _scoring.Territory(colour).ToString()
        + (_rules.CountsArea ? ", stones " + _scoring.LivingStones(colour).ToString() : ", prisoners " + _scoring.Prisoners(colour).ToString())
        + (_scoring.GroupTax(colour) == 0 ? "" : ", group tax -" + _scoring.GroupTax(colour).ToString())
        + (_scoring.Button == colour ? ", button 0.5" : "");
}
