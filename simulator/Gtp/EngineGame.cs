using Goban.Engine;
using Goban.Rules;

namespace Goban.Simulator.Gtp;

/// <summary>A game on a square board under Chinese rules, which the engine follows. It runs each of the engine's jobs to its end.</summary>
internal sealed class EngineGame(Tables tables)
{
    /// <summary>What <see cref="Choose"/> gives in place of a move.</summary>
    public const int Resignation = Point.None;

    private readonly Opponent _engine = new(tables);
    private readonly List<(Stone Colour, int Point)> _moves = [];
    private int[] _black = [];
    private int[] _white = [];

    public Board Board { get; } = new();

    public int Size => Board.Width;

    /// <summary>In half points.</summary>
    public int Komi { get => _engine.Komi; set => _engine.Komi = value; }

    public IReadOnlyList<(Stone Colour, int Point)> Moves => _moves;

    public IEnumerable<int> Points => Enumerable.Range(0, Size * Size).Select(index => Point.At(index % Size, index / Size));

    /// <summary>Starts anew. Black stones alone are a handicap.</summary>
    public void Start(int size, int[] black, int[] white)
    {
        (_black, _white) = (black, white);
        _moves.Clear();
        Board.Reset(size, size);
        Array.ForEach(black, point => Board.Stones[point] = Stone.Black);
        Array.ForEach(white, point => Board.Stones[point] = Stone.White);
        _engine.StartLoading(Board, Point.None, Point.None);
        Finish();
    }

    /// <returns>False, and changes nothing, if the move is illegal.</returns>
    public bool Play(Stone colour, int point)
    {
        if (Board.Check(colour, point, allowSuicide: false) != Legality.Legal)
        {
            return false;
        }

        Board.Play(colour, point);
        _engine.Play(colour, point);
        _moves.Add((colour, point));
        return true;
    }

    public void Undo()
    {
        var kept = _moves[..^1];
        Start(Size, _black, _white);
        kept.ForEach(move => Play(move.Colour, move.Point));
    }

    /// <summary>Asks for a move, and does not play it.</summary>
    public int Choose(Stone colour, int level, int seed)
    {
        _engine.StartMove(colour, level, seed);
        Finish();
        return _engine.Resigns ? Resignation : _engine.Move;
    }

    public int[] DeadStones()
    {
        _engine.StartCount();
        Finish();
        return [.. Points.Where(_engine.IsDead)];
    }

    /// <summary>Counts without the dead stones, and spells the result as SGF does.</summary>
    public string Result()
    {
        var scoring = new Scoring(Board, new Ruleset("Chinese"), Komi, _white.Length == 0 ? _black.Length : 0, 0, 0);
        foreach (int point in DeadStones().Where(point => !scoring.IsDead(point)))
        {
            scoring.ToggleDead(point);
        }

        return scoring.Result;
    }

    private void Finish()
    {
        while (!_engine.Step())
        {
        }
    }
}
