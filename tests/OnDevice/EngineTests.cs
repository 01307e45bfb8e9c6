using Goban.Engine;
using Goban.Rules;
using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

/// <summary>The real tables do not fit in an assembly, so the weights here are random. They run the same code.</summary>
[TestClass]
public static class EngineTests
{
    private const int Side = 7;

    [TestMethod]
    public static void A_whole_game_and_its_count_are_the_same_on_every_runtime()
    {
        var board = new Board();
        board.Reset(Side, Side);
        var engine = new Opponent(RandomTables()) { Komi = 15 };
        engine.StartLoading(board, Point.None, Point.None);
        int hash = Finish(engine);
        Stone colour = Stone.Black;
        for (int passes = 0; passes < 2; colour = (Stone)(Stone.Edge - colour))
        {
            engine.StartMove(colour, colour == Stone.Black ? Level.Default + 1 : Level.Lowest, seed: -5);
            hash = Report.Mix(Report.Mix(hash, Finish(engine)), engine.Move);
            Assert.IsTrue(board.Check(colour, engine.Move, allowSuicide: false) == Legality.Legal);
            passes = engine.Move == Point.Pass ? passes + 1 : 0;
            board.Play(colour, engine.Move);
            engine.Play(colour, engine.Move);
            engine.StartEstimate(colour);
            hash = Report.Mix(Report.Mix(hash, Finish(engine)), engine.Lead);
        }

        engine.StartCount();
        Finish(engine);
        for (int index = 0; index < Side * Side; index++)
        {
            hash = Report.Mix(hash, engine.IsDead(Point.At(index % Side, index / Side)) ? 1 : 0);
        }

        Report.Value("a game of the engine", hash);
    }

    private static int Finish(Opponent engine)
    {
        int slices = 1;
        while (!engine.Step())
        {
            slices++;
        }

        return slices;
    }

    private static Tables RandomTables()
    {
        const int Rows = 127;
        var dice = new Dice(7);
        byte[] block = new byte[Rows * Net.Width];
        for (int at = 0; at < block.Length; at++)
        {
            block[at] = (byte)(108 + dice.Below(41));
        }

        var tables = new Tables();
        foreach (Net net in tables.Nets)
        {
            for (int row = 0; row < net.Rows; row += Rows)
            {
                net.Load(block, row, Numbers.Min(Rows, net.Rows - row));
            }
        }

        for (int shape = 2; shape < 200; shape += 2)
        {
            int black = dice.Below(1 << 15) & 0x5555;
            tables.AddShape(shape, black | ((dice.Below(1 << 15) & 0x5555 & ~black) << 1));
        }

        return tables;
    }
}
