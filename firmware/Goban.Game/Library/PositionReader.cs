using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Plays out the main line of a game in a file that is not the open one, a slice at a time. Of a problem it sets up the stones and gives nothing away.</summary>
internal sealed class PositionReader
{
    private const int PointWork = 350;
    private const int CaptureWork = 120;

    /// <summary>A longer main line is shown as far as this.</summary>
    private const int MostValues = 5_000;

    public readonly Board Board = new();

    private readonly FileTokens _tokens;
    private readonly PointReader _points;
    private readonly bool _playsMoves;
    private int _gamesBefore;
    private int _valuesLeft = MostValues;
    private bool _inSetup;

    /// <param name="summary">Of a file that <see cref="FileSummary.HasPosition"/>.</param>
    public PositionReader(Card card, FileSummary summary)
    {
        _tokens = new FileTokens(card, summary.Path);
        _points = new PointReader(_tokens.Value);
        _playsMoves = !summary.IsProblem;
        _gamesBefore = summary.Found > 0 ? summary.Found : 1;
        Board.Reset(summary.Width, summary.Height);
    }

    /// <returns>True once <see cref="Board"/> holds the position.</returns>
    public bool Step()
    {
        FileTokens tokens = _tokens;
        for (tokens.BeginSlice(); tokens.Work > 0;)
        {
            if (_inSetup)
            {
                SetUp();
                continue;
            }

            Token token = _gamesBefore > 0 ? tokens.NextParenthesis() : tokens.Next();
            _gamesBefore -= token == Token.Open && tokens.Depth == 1 ? 1 : 0;
            if (token == Token.End || (_gamesBefore == 0 && (token == Token.Close || (token == Token.Value && !Take(tokens.Value.Name)))))
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>False if the position is complete.</returns>
    private bool Take(Property name)
    {
        if (name == Property.B || name == Property.W)
        {
            if (!_playsMoves)
            {
                return false;
            }

            _tokens.Work -= PointWork + (CaptureWork * Board.Play(name == Property.B ? Stone.Black : Stone.White, OnBoard(_points.ReadOnlyPoint())));
        }
        else if (name == Property.AB || name == Property.AW || name == Property.AE)
        {
            _points.Begin();
            _inSetup = true;
        }

        return --_valuesLeft > 0;
    }

    // One value may be a rectangle as large as the board.
    private void SetUp()
    {
        Property name = _tokens.Value.Name;
        _tokens.Work -= PointWork / 2;
        _inSetup = _points.Next();
        int point = _inSetup ? OnBoard(_points.Point) : Point.Pass;
        if (point != Point.Pass)
        {
            Board.Stones[point] = name == Property.AB ? Stone.Black : name == Property.AW ? Stone.White : Stone.None;
        }
    }

    /// <returns><see cref="Point.Pass"/> for whatever is no point of the board.</returns>
    private int OnBoard(int sgfPoint)
    {
        int x = sgfPoint & SgfPoint.ColumnMask;
        int y = sgfPoint >> SgfPoint.RowShift;
        return x < Board.Width && y < Board.Height ? Point.At(x, y) : Point.Pass;
    }
}
