namespace Goban.Rules;

/// <summary>The territory that a record gives each player, from which its dead stones follow.</summary>
internal sealed class MarkedTerritory
{
    private readonly Bitboard _black;
    private readonly Bitboard _white;

    public MarkedTerritory(Board board)
    {
        _black = new Bitboard(new Packing(board.Width, board.Height));
        _white = new Bitboard(_black.Packing);
    }

    /// <param name="point">A point of the board, or <see cref="Point.Pass"/> for one that is to be ignored.</param>
    public void Add(int point, Stone owner)
    {
        if (point != Point.Pass)
        {
            _black.Set(point, owner == Stone.Black);
            _white.Set(point, owner == Stone.White);
        }
    }

    /// <summary>Returns which of a colour's stones are dead.</summary>
    public Bitboard FindDead(Stone colour, Bitboard stones, Bitboard empty)
    {
        var chains = new Links(stones);
        Bitboard lost = colour == Stone.Black ? _white : _black;
        Bitboard kept = colour == Stone.Black ? _black : _white;

        // Some programs mark only the empty points round dead stones.
        Bitboard surrounded = chains.Flood(stones.Beside(empty & lost)) - chains.Flood(stones.Beside(empty - lost) | (stones & kept));

        // Most mark the points under them too. Where those of one chain disagree, the first decides.
        Bitboard dead = surrounded | chains.Flood(stones & lost);
        Bitboard disputed = chains.Flood(stones & kept) & dead & (kept | lost);
        disputed.Visit(point =>
        {
            if (disputed.Has(point))
            {
                Bitboard chain = chains.FloodFirst(disputed)!;
                dead = kept.Has(point) ? dead - chain : dead;
                disputed.Remove(chain);
            }
        });

        return dead;
    }
}
