using Goban.Engine;
using Goban.Rules;
using Goban.Simulator.Storage;

namespace Goban.Tests.Engine;

/// <summary>Runs the engine's jobs to their ends, with the tables that are shipped.</summary>
internal static class Engines
{
    // A net keeps its last answer, so tests that run side by side cannot share one.
    private static readonly ThreadLocal<Tables> Tables = new(() => EngineTables.Load(EngineTables.Installed));

    public static Opponent On(Board board, int komi = 15)
    {
        var engine = new Opponent(Tables.Value!) { Komi = komi };
        engine.StartLoading(board, Point.None, Point.None);
        engine.Finish();
        return engine;
    }

    public static void Finish(this Opponent engine)
    {
        while (!engine.Step())
        {
        }
    }

    public static int Choose(this Opponent engine, Stone colour, int level = Level.Highest, int seed = 1)
    {
        engine.StartMove(colour, level, seed);
        engine.Finish();
        return engine.Move;
    }

    /// <summary>Plays a game out on the board, past any resignation, and requires each move to be legal and to make a new position.</summary>
    /// <param name="choose">Gives the move of a colour.</param>
    public static List<int> PlayOut(this Opponent engine, Board board, Func<Stone, int> choose)
    {
        List<int> moves = [];
        HashSet<string> positions = [];
        for (Stone colour = Stone.Black; moves is not [.., Point.Pass, Point.Pass]; colour = (Stone)(Stone.Edge - colour))
        {
            int move = choose(colour);
            Assert.Equal(Legality.Legal, board.Check(colour, move, allowSuicide: false));
            board.Play(colour, move);
            Assert.True(engine.Play(colour, move));
            Assert.True(move == Point.Pass || positions.Add(string.Concat(board.Stones.Select(stone => (char)stone))), "A position came back");
            moves.Add(move);
            Assert.InRange(moves.Count, 1, 4 * board.Width * board.Height);
        }

        return moves;
    }

    public static Scoring Count(this Opponent engine, Board board)
    {
        var scoring = new Scoring(board, new Ruleset("Chinese"), engine.Komi, 0, 0, 0);
        engine.StartCount();
        engine.Finish();
        foreach (int point in Rules.BoardDiagram.Points(board).Where(point => engine.IsDead(point) && !scoring.IsDead(point)))
        {
            scoring.ToggleDead(point);
        }

        return scoring;
    }
}
