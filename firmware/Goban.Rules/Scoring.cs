namespace Goban.Rules;

/// <summary>
/// The count of a finished game. The players say which chains are dead, and the rest follows. The board must not change
/// while this is in use; it holds a byte a point, so drop it afterwards. Komi and totals are in half points.
/// </summary>
internal sealed class Scoring
{
    private readonly Survey _survey;
    private readonly Ruleset _rules;
    private readonly int _komi;
    private readonly int[] _captured;

    // By Stone.
    private readonly int[] _territory = new int[3];
    private readonly int[] _living = new int[3];
    private readonly int[] _dead = new int[3];
    private readonly int[] _tax = new int[3];

    public Scoring(Board board, Ruleset rules, int komi, int handicap, int capturedByBlack, int capturedByWhite)
    {
        _survey = new Survey(board);
        _rules = rules;
        _komi = komi;
        HandicapPoints = rules.HandicapPoints(handicap);
        _captured = [0, capturedByBlack, capturedByWhite];
        Count();
    }

    /// <summary>The points that White gets because Black had handicap stones.</summary>
    public int HandicapPoints { get; }

    /// <summary>Who has the half point for passing first, where the rules give one.</summary>
    public Stone Button { get; set; }

    /// <summary>Black's lead in half points, negative if White wins.</summary>
    public int Margin => Total(Stone.Black) - Total(Stone.White);

    /// <summary>The result as SGF's RE spells it: <c>B+3.5</c>, <c>W+12</c>, or <c>0</c> for a draw.</summary>
    public string Result => Margin == 0 ? "0" : Margin > 0 ? "B+" + Format(Margin) : "W+" + Format(-Margin);

    /// <summary>Writes half points as points, such as <c>6.5</c> or <c>-3</c>.</summary>
    public static string Format(int halves) =>
        halves < 0 ? "-" + Format(-halves) : (halves / 2).ToString() + ((halves & 1) == 0 ? "" : ".5");

    /// <summary>Marks the chain at a point as dead, or as alive again, and counts anew.</summary>
    /// <returns>False if there is no stone.</returns>
    public bool ToggleDead(int point)
    {
        if (!_survey.ToggleDead(point))
        {
            return false;
        }

        Count();
        return true;
    }

    /// <summary>Marks as dead the chains that lie in their opponent's territory by the record of an earlier count, and counts anew.</summary>
    public void TakeDeadFrom(MarkedTerritory marked)
    {
        marked.Kill(_survey);
        Count();
    }

    public bool IsDead(int point) => _survey.Has(point, Survey.Dead);

    /// <summary>Returns whose territory an empty point or a dead stone's point is, else <see cref="Stone.None"/>.</summary>
    public Stone TerritoryAt(int point) =>
        _survey.Has(point, Survey.Open) && !_survey.Has(point, Survey.InSeki) ? _survey.Owner(point) : Stone.None;

    public int Territory(Stone colour) => _territory[(int)colour];

    /// <summary>The points of <see cref="Territory"/> that a player's groups lose under <see cref="Tax.All"/>.</summary>
    public int GroupTax(Stone colour) => _tax[(int)colour];

    public int LivingStones(Stone colour) => _living[(int)colour];

    /// <summary>The stones that a player captured, with the opponent's dead ones.</summary>
    public int Prisoners(Stone colour) => _captured[(int)colour] + _dead[Stone.Edge - colour];

    /// <summary>A player's score in half points. White's includes komi and <see cref="HandicapPoints"/>.</summary>
    public int Total(Stone colour)
    {
        int points = Territory(colour) - GroupTax(colour) + (_rules.CountsArea ? LivingStones(colour) : Prisoners(colour));
        return (colour == Stone.White ? (2 * (points + HandicapPoints)) + _komi : 2 * points) + (colour == Button ? 1 : 0);
    }

    private void Count()
    {
        Survey survey = _survey;
        survey.FindOwners();
        if (_rules.Tax != Tax.None)
        {
            Seki.Mark(survey);
        }

        for (int colour = 0; colour < _territory.Length; colour++)
        {
            _territory[colour] = _living[colour] = _dead[colour] = _tax[colour] = 0;
        }

        Stone[] stones = survey.Stones;
        for (int point = Point.None; (point = survey.Next(point, 0, 0)) != Point.None;)
        {
            if (survey.Has(point, Survey.Open))
            {
                _territory[(int)TerritoryAt(point)]++;
                _dead[(int)stones[point]]++;
            }
            else
            {
                _living[(int)stones[point]]++;
            }
        }

        if (_rules.Tax == Tax.All)
        {
            TaxGroups();
        }
    }

    private void TaxGroups()
    {
        Survey survey = _survey;
        for (int point = Point.None; (point = survey.Next(point, Survey.Open | Survey.Seen, 0)) != Point.None;)
        {
            int count = survey.Collect(point, Survey.Reach.Group, 0);
            int eyes = 0;
            for (int i = 0; i < count && eyes < 2; i++)
            {
                eyes += TerritoryAt(survey.Found[i]) == Stone.None ? 0 : 1;
            }

            _tax[(int)survey.Stones[point]] += eyes;
            survey.Release(0, count);
        }

        survey.ReleaseAll();
    }
}
