using Goban.Rules;

namespace Goban.Game;

/// <summary>Shows a count on the diagram, in place of the node's markup: territory marked, and dead stones dimmed.</summary>
internal sealed class TerritoryMarks(Diagram diagram, Scoring scoring)
{
    // What is shown.
    private Bitboard _black = scoring.TerritoryOf(Stone.Black);
    private Bitboard _white = scoring.TerritoryOf(Stone.White);
    private Bitboard _dead = scoring.Dead;

    /// <summary>Replaces whatever markup is there.</summary>
    public void Paint()
    {
        diagram.ClearMarkup(Diagram.NoDimming);
        _black = _white = _dead = new Bitboard(_dead.Packing);
        Update();
    }

    /// <summary>Changes only the points that the latest count changed.</summary>
    public void Update()
    {
        Bitboard black = scoring.TerritoryOf(Stone.Black);
        Bitboard white = scoring.TerritoryOf(Stone.White);
        Bitboard dead = scoring.Dead;
        ((_black | _white) - (black | white)).Visit(point => diagram.SetMark(point, Mark.None));
        (black - _black).Visit(point => diagram.SetMark(point, Mark.BlackTerritory));
        (white - _white).Visit(point => diagram.SetMark(point, Mark.WhiteTerritory));
        (dead - _dead).Visit(point => diagram.Dim(point));
        (_dead - dead).Visit(point => diagram.Dim(point, false));
        _black = black;
        _white = white;
        _dead = dead;
    }
}
