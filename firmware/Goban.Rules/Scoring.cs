namespace Goban.Rules;

/// <summary>
/// The count of a finished game. The players say which chains are dead, and the rest follows. The board must not change
/// while this is in use; it holds six sets of points, so drop it afterwards. Komi and totals are in half points.
/// </summary>
internal sealed class Scoring
{
    private readonly Ruleset _rules;
    private readonly int _komi;
    private readonly Bitboard _black;
    private readonly Bitboard _white;
    private readonly Bitboard _empty;

    // By Stone.
    private readonly int[] _captured;
    private readonly int[] _stones;
    private readonly int[] _territory = new int[3];
    private readonly int[] _dead = new int[3];
    private readonly int[] _tax = new int[3];

    private Bitboard _blackTerritory;
    private Bitboard _whiteTerritory;

    public Scoring(Board board, Ruleset rules, int komi, int handicap, int capturedByBlack, int capturedByWhite)
    {
        var packing = new Packing(board.Width, board.Height);
        _black = Bitboard.Of(board, packing, Stone.Black);
        _white = Bitboard.Of(board, packing, Stone.White);
        _empty = Bitboard.Of(board, packing, Stone.None);
        Dead = _blackTerritory = _whiteTerritory = new Bitboard(packing);
        _rules = rules;
        _komi = komi;
        HandicapPoints = rules.HandicapPoints(handicap);
        _captured = [0, capturedByBlack, capturedByWhite];
        _stones = [0, _black.Count, _white.Count];
        Count();
    }

    /// <summary>The dead stones. Each count makes new sets, so one that is kept shows how things stood.</summary>
    public Bitboard Dead { get; private set; }

    /// <summary>The points that White gets because Black had handicap stones.</summary>
    public int HandicapPoints { get; }

    /// <summary>Who has the half point for passing first, where the rules give one.</summary>
    public Stone Button { get; set; }

    /// <summary>Black's lead in half points, negative if White wins.</summary>
    public int Margin => Total(Stone.Black) - Total(Stone.White);

    /// <summary>The result as SGF's RE spells it: <c>B+3.5</c>, <c>W+12</c>, or <c>0</c> for a draw.</summary>
    public string Result => ResultOf(Margin);

    /// <summary>Spells Black's lead in half points as RE does.</summary>
    public static string ResultOf(int margin) => margin == 0 ? "0" : margin > 0 ? "B+" + Format(margin) : "W+" + Format(-margin);

    /// <summary>Writes half points as points, such as <c>6.5</c> or <c>-3</c>.</summary>
    public static string Format(int halves) =>
        halves < 0 ? "-" + Format(-halves) : (halves / 2).ToString() + ((halves & 1) == 0 ? "" : ".5");

    /// <summary>Marks the chain at a point as dead, or as alive again, and counts anew.</summary>
    /// <returns>False if there is no stone.</returns>
    public bool ToggleDead(int point)
    {
        Bitboard stones = _black.Has(point) ? _black : _white;
        if (!stones.Has(point))
        {
            return false;
        }

        Dead = Dead.Has(point) ? Dead - ChainAt(point, stones) : Dead | ChainAt(point, stones);
        Count();
        return true;
    }

    /// <summary>Marks as dead the chains that lie in their opponent's territory by the record of an earlier count, and counts anew.</summary>
    public void TakeDeadFrom(MarkedTerritory marked)
    {
        Dead = marked.FindDead(Stone.Black, _black, _empty) | marked.FindDead(Stone.White, _white, _empty);
        Count();
    }

    public bool IsDead(int point) => Dead.Has(point);

    /// <summary>Returns whose territory a point is, or <see cref="Stone.None"/>.</summary>
    public Stone TerritoryAt(int point) => _blackTerritory.Has(point) ? Stone.Black : _whiteTerritory.Has(point) ? Stone.White : Stone.None;

    /// <summary>Returns the empty points and dead stones' points that are a colour's territory.</summary>
    public Bitboard TerritoryOf(Stone colour) => colour == Stone.Black ? _blackTerritory : _whiteTerritory;

    public int Territory(Stone colour) => _territory[(int)colour];

    /// <summary>The points of <see cref="Territory"/> that a player's groups lose under <see cref="Tax.All"/>.</summary>
    public int GroupTax(Stone colour) => _tax[(int)colour];

    public int LivingStones(Stone colour) => _stones[(int)colour] - _dead[(int)colour];

    /// <summary>The stones that a player captured, with the opponent's dead ones.</summary>
    public int Prisoners(Stone colour) => _captured[(int)colour] + _dead[Stone.Edge - colour];

    /// <summary>A player's score in half points. White's includes komi and <see cref="HandicapPoints"/>.</summary>
    public int Total(Stone colour)
    {
        int points = Territory(colour) - GroupTax(colour) + (_rules.CountsArea ? LivingStones(colour) : Prisoners(colour));
        return (colour == Stone.White ? (2 * (points + HandicapPoints)) + _komi : 2 * points) + (colour == Button ? 1 : 0);
    }

    private static Bitboard ChainAt(int point, Bitboard stones)
    {
        var stone = new Bitboard(stones.Packing);
        stone.Set(point, true);
        return new Links(stones).Flood(stone);
    }

    private static int TaxGroups(Links groups, Bitboard territory)
    {
        int tax = 0;
        for (Bitboard? group; (group = groups.FloodFirst(territory)) != null; territory -= group)
        {
            tax += (territory & group).Count > 1 ? 2 : 1;
        }

        return tax;
    }

    private void Count()
    {
        var survey = new Survey(_black - Dead, _white - Dead, _empty | Dead);
        Seki? seki = _rules.Tax == Tax.None ? null : new Seki(survey, Dead);
        _blackTerritory = seki == null ? survey.Owned(Stone.Black) : seki.Territory(Stone.Black);
        _whiteTerritory = seki == null ? survey.Owned(Stone.White) : seki.Territory(Stone.White);
        for (Stone colour = Stone.Black; colour <= Stone.White; colour++)
        {
            _territory[(int)colour] = TerritoryOf(colour).Count;
            _dead[(int)colour] = (Dead & (colour == Stone.Black ? _black : _white)).Count;
            _tax[(int)colour] = _rules.Tax == Tax.All ? TaxGroups(survey.Groups(colour), TerritoryOf(colour)) : 0;
        }
    }
}
