namespace Goban.Rules;

/// <summary>
/// Who surrounds what, given the living stones. A point is open if it is empty or holds a dead stone; an area is a
/// connected set of open points; dame are the points of the areas that touch both colours.
/// </summary>
internal sealed class Survey
{
    public readonly Links Areas;
    public readonly Bitboard Dame;

    private readonly Bitboard _black;
    private readonly Bitboard _white;
    private readonly Bitboard _ownedByBlack;
    private readonly Bitboard _ownedByWhite;

    public Survey(Bitboard black, Bitboard white, Bitboard open)
    {
        _black = black;
        _white = white;
        Areas = new Links(open);
        Bitboard reachedByBlack = Areas.Flood(open.Beside(black));
        Bitboard reachedByWhite = Areas.Flood(open.Beside(white));
        Dame = reachedByBlack & reachedByWhite;
        _ownedByBlack = reachedByBlack - Dame;
        _ownedByWhite = reachedByWhite - Dame;
    }

    public Bitboard Living(Stone colour) => colour == Stone.Black ? _black : _white;

    /// <summary>Returns the areas that touch only one colour's living stones.</summary>
    public Bitboard Owned(Stone colour) => colour == Stone.Black ? _ownedByBlack : _ownedByWhite;

    /// <summary>Links a colour's living stones, also across a dame where one move would join two chains.</summary>
    public Links Strings(Stone colour) => new(Living(colour), Dame);

    /// <summary>As <see cref="Strings"/>, and across the areas that they own.</summary>
    public Links Groups(Stone colour) => new(Living(colour) | Owned(colour), Dame);
}
