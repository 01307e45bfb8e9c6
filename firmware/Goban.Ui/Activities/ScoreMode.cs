using Goban.Drawing;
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

    private readonly Session _session;
    private readonly BoardScreen _view;
    private readonly Shell _shell;
    private readonly ICatalogue _catalogue;
    private readonly Ruleset _rules;
    private readonly Scoring _scoring;
    private readonly TerritoryMarks _marks;
    private readonly int _komi;

    /// <param name="finder">What marks the dead stones, or null to start from what the file marks.</param>
    public ScoreMode(Session session, BoardScreen view, Shell shell, ICatalogue catalogue, DeadStoneFinder? finder)
        : base("Score")
    {
        Position position = session.Game.Position;
        GameInfo info = session.Info;
        _session = session;
        _view = view;
        _shell = shell;
        _catalogue = catalogue;
        _rules = info.Rules;
        _komi = info.Komi;
        _scoring = new Scoring(position.Board, _rules, _komi, info.Handicap, position.CapturedByBlack, position.CapturedByWhite);
        var ending = new Ending(session.Game);
        _scoring.Button = _rules.HasButton ? ending.FirstToPass() : Stone.None;
        MarkedTerritory? marked = finder?.Find(position.Board) ?? ending.Territory();
        if (marked != null)
        {
            _scoring.TakeDeadFrom(marked);
        }

        _marks = new TerritoryMarks(session.Game.Diagram, _scoring);
    }

    // A comment that lay over the board would come back with every count.
    public override bool HidesComment => !_view.HasCommentArea;

    public override string Score => _scoring.Result;

    private string Totals =>
        "Black " + Scoring.Format(_scoring.Total(Stone.Black)) + ", White " + Scoring.Format(_scoring.Total(Stone.White)) + ": " + Outcome;

    private string Outcome => _scoring.Margin == 0 ? "a draw" : _scoring.Result;

    public override int FigureOf(Stone player) => Figure.OfCount(_scoring.Total(player));

    public override bool IsDead(int point) => _scoring.IsDead(point);

    public override bool Begin()
    {
        string assumed = Assumptions();
        Heading = "Count";
        Summary = Outcome;
        _shell.Tell(Totals + (assumed == "" ? "\nPick dead stones, then an empty point" : assumed));
        return true;
    }

    public override bool Handle(Command command)
    {
        if (command != Command.Play)
        {
            End();
            return false;
        }

        if (_scoring.ToggleDead(_view.Cursor))
        {
            _marks.Update();
            _shell.Tell(Summary = Outcome);
        }
        else
        {
            _catalogue.Open(Page.ContextMenu);
        }

        return true;
    }

    public override void AddItems(BoardMenu menu)
    {
        menu.AddAction("Accept Score", Outcome, Accept);
        menu.Add("Show the Count", () => _shell.Push(new TextPage(_shell, "The Count", Explain())));
    }

    public override void Decorate() => _marks.Paint();

    private void Accept()
    {
        End();
        if (_session.Texts.RecordScore(_scoring))
        {
            _shell.Tell("Result: " + Outcome);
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
        GameInfo info = _session.Info;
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
