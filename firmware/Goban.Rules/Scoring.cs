namespace Goban.Rules;

/// <summary>
/// The count of a finished game. The players say which chains are dead, and the rest follows. The board must not change
/// while this is in use; it holds a byte a point, so drop it afterwards. Komi and totals are in half points.
/// </summary>
internal sealed class Scoring
{
    private readonly Survey _survey;
    private readonly Counting _counting;
    private readonly int _komi;
    private readonly int _handicap;
    private readonly int[] _captured;

    // By Stone.
    private readonly int[] _territory = new int[3];
    private readonly int[] _living = new int[3];
    private readonly int[] _dead = new int[3];

    public Scoring(Board board, Counting counting, int komi, int handicap, int capturedByBlack, int capturedByWhite)
    {
        _survey = new Survey(board);
        _counting = counting;
        _komi = komi;
        _handicap = handicap < 2 ? 0 : handicap;
        _captured = [0, capturedByBlack, capturedByWhite];
        Count();
    }

    /// <summary>The points that White gets because Black had handicap stones.</summary>
    public int HandicapPoints => _counting switch
    {
        Counting.Chinese => _handicap,
        Counting.Aga when _handicap > 0 => _handicap - 1,
        _ => 0,
    };

    /// <summary>Black's lead in half points, negative if White wins.</summary>
    public int Margin => Total(Stone.Black) - Total(Stone.White);

    /// <summary>The result as SGF's RE spells it: <c>B+3.5</c>, <c>W+12</c>, or <c>0</c> for a draw.</summary>
    public string Result => Margin == 0 ? "0" : Margin > 0 ? "B+" + Format(Margin) : "W+" + Format(-Margin);

    /// <summary>Returns the counting that a ruleset's name asks for: Japanese, unless it names one that counts area.</summary>
    public static Counting CountingOf(string ruleset)
    {
        string name = ruleset.Trim().ToLower();
        if (name.StartsWith("chin") || name.StartsWith("ing") || name.StartsWith("中") || name is "goe" or "cn" or "zh")
        {
            return Counting.Chinese;
        }

        if (name.StartsWith("aga") || name is "bga" or "french")
        {
            return Counting.Aga;
        }

        return name == "nz" || name.StartsWith("new z") || name.StartsWith("tromp") ? Counting.NewZealand : Counting.Japanese;
    }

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

    public bool IsDead(int point) => _survey.Has(point, Survey.Dead);

    /// <summary>Returns whose territory an empty point or a dead stone's point is, else <see cref="Stone.None"/>.</summary>
    public Stone TerritoryAt(int point) =>
        _survey.Has(point, Survey.Open) && !_survey.Has(point, Survey.InSeki) ? _survey.Owner(point) : Stone.None;

    public int Territory(Stone colour) => _territory[(int)colour];

    public int LivingStones(Stone colour) => _living[(int)colour];

    /// <summary>The stones that a player captured, with the opponent's dead ones.</summary>
    public int Prisoners(Stone colour) => _captured[(int)colour] + _dead[Stone.Edge - colour];

    /// <summary>A player's score in half points. White's includes komi and <see cref="HandicapPoints"/>.</summary>
    public int Total(Stone colour)
    {
        int points = Territory(colour) + (_counting == Counting.Japanese ? Prisoners(colour) : LivingStones(colour));
        return colour == Stone.White ? (2 * (points + HandicapPoints)) + _komi : 2 * points;
    }

    private void Count()
    {
        Survey survey = _survey;
        survey.FindOwners();
        if (_counting == Counting.Japanese)
        {
            Seki.Mark(survey);
        }

        for (int colour = 0; colour < _territory.Length; colour++)
        {
            _territory[colour] = _living[colour] = _dead[colour] = 0;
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
    }
}
