using System.Globalization;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Simulator.Hardware;
using Goban.Text;

namespace Goban.Tests.Rules;

public class GnuGoTests
{
    [SkippableTheory]
    [InlineData(3, 300, false)]
    [InlineData(5, 400, false)]
    [InlineData(5, 400, true)]
    [InlineData(9, 500, false)]
    [InlineData(9, 500, true)]
    [InlineData(19, 700, false)]
    public void Random_games_agree_on_legal_moves_stones_and_prisoners(int size, int moves, bool allowSuicide)
    {
        using var gnuGo = new GnuGo(size, allowSuicide ? "--allow-suicide" : "--forbid-suicide");
        var game = new PlayedGame(size);
        var random = new Random(size + moves);
        for (int move = 0; move < moves; move++)
        {
            int[] legal = LegalMoves(game.Board, game.Turn, allowSuicide);
            Assert.Equal(gnuGo.Points($"all_legal {game.Turn}"), legal);

            int point = legal.Length == 0 || random.Next(50) == 0 ? Point.Pass : legal[random.Next(legal.Length)];
            gnuGo.Play(game.Turn, point);
            game.Play(point);

            AssertSamePosition(gnuGo, game.Board, game.CapturedBy[1], game.CapturedBy[2]);
        }

        Assert.True(game.CapturedBy.Sum() > 20);
    }

    [SkippableTheory]
    [InlineData("japanese", 7, 0, 3)]
    [InlineData("chinese", 7, 0, 3)]
    [InlineData("japanese", 9, 2, 1)]
    [InlineData("chinese", 9, 3, 1)]
    public void Finished_games_count_the_same_given_the_same_dead_stones(string ruleset, int size, int handicap, int games)
    {
        for (int seed = 1; seed <= games; seed++)
        {
            using var gnuGo = new GnuGo(size, $"--{ruleset}-rules", "--never-resign", "--level", "1", "--komi", "6.5", "--seed", seed.ToString(CultureInfo.InvariantCulture));
            var game = PlayOut(gnuGo, size, handicap, new Random(seed));

            var scoring = new Scoring(game.Board, new Ruleset(ruleset), 13, handicap, game.CapturedBy[1], game.CapturedBy[2]);
            foreach (int point in gnuGo.Points("final_status_list dead").Where(point => !scoring.IsDead(point)))
            {
                scoring.ToggleDead(point);
            }

            string expected = gnuGo.Ask("final_score");
            Assert.True(expected == scoring.Result, $"seed {seed}: {scoring.Result}, not {expected}\n{game.Board.Draw()}");
        }
    }

    [SkippableTheory]
    [InlineData(9, 0)]
    [InlineData(13, 4)]
    [InlineData(19, 9)]
    public void What_we_save_loads_to_the_same_position(int size, int handicap)
    {
        using var gnuGo = new GnuGo(size);
        var storage = new TestCard();
        var card = new Card(storage, new TestChecksum());
        var session = new Session(card, new Clock(isReal: false), new Charsets(card), new Deaf());
        session.Resume();
        session.New(new(size, size, handicap, komi: 11));
        Position position = session.Game.Position;
        var random = new Random(size);
        char[] comment = [.. @"a] (;B[aa]) é: \"];
        for (int move = 0; move < size * size; move++)
        {
            PlayAnything();
            if (random.Next(10) == 0)
            {
                // The move played instead becomes the main line, and the first one a variation.
                session.Navigator.Back();
                PlayAnything();
                session.Moves.MakeMainLine();
                session.Texts.SetComment(comment, comment.Length);
            }
        }

        Assert.True(session.SaveAs("/sgf/game.sgf"));
        string file = Path.GetTempFileName();
        File.WriteAllBytes(file, storage["/sgf/game.sgf"]);
        string turn = gnuGo.Ask($"loadsgf {file}");
        File.Delete(file);

        Assert.Equal(position.ToPlay.ToString(), turn, ignoreCase: true);
        Assert.Equal("5.5", gnuGo.Ask("get_komi"));
        AssertSamePosition(gnuGo, position.Board, position.CapturedByBlack, position.CapturedByWhite);

        void PlayAnything()
        {
            int[] legal = [.. LegalMoves(position.Board, position.ToPlay), Point.Pass];
            Assert.True(session.Moves.Play(legal[random.Next(legal.Length)], force: false));
        }
    }

    private static int[] LegalMoves(Board board, Stone colour, bool allowSuicide = false) =>
        [.. board.Points().Where(point => board.Check(colour, point, allowSuicide) == Legality.Legal)];

    private static void AssertSamePosition(GnuGo gnuGo, Board board, int capturedByBlack, int capturedByWhite)
    {
        Assert.Equal(gnuGo.Points("list_stones black"), board.Points().Where(point => board.Stones[point] == Stone.Black));
        Assert.Equal(gnuGo.Points("list_stones white"), board.Points().Where(point => board.Stones[point] == Stone.White));
        Assert.Equal((gnuGo.Number("captures black"), gnuGo.Number("captures white")), (capturedByBlack, capturedByWhite));
    }

    // A few random moves make each game different, and leave stones to die.
    private static PlayedGame PlayOut(GnuGo gnuGo, int size, int handicap, Random random)
    {
        var game = new PlayedGame(size);
        if (handicap > 0)
        {
            Array.ForEach(gnuGo.Points($"fixed_handicap {handicap}"), point => game.Board.Stones[point] = Stone.Black);
            game.Play(Point.Pass);
        }

        for (int move = 0; move < size; move++)
        {
            int[] legal = LegalMoves(game.Board, game.Turn);
            int point = legal[random.Next(legal.Length)];
            gnuGo.Play(game.Turn, point);
            game.Play(point);
        }

        for (int passes = 0; passes < 2;)
        {
            int point = gnuGo.Points($"genmove {game.Turn}").Single();
            game.Play(point);
            passes = point == Point.Pass ? passes + 1 : 0;
        }

        return game;
    }

    private sealed class Deaf : IGameListener
    {
        public void FileMoved(string from, string? to)
        {
        }

        public void Tell(string notice)
        {
        }

        public void ShowProgress(int percent)
        {
        }
    }

    private sealed class PlayedGame(int size)
    {
        public Board Board { get; } = BoardDiagram.Empty(size, size);

        public Stone Turn { get; private set; } = Stone.Black;

        public int[] CapturedBy { get; } = new int[3];

        public void Play(int point)
        {
            int removed = Board.Play(Turn, point);
            if (removed > 0)
            {
                CapturedBy[Stone.Edge - Board.RemovedColour] += removed;
            }

            Turn = (Stone)(Stone.Edge - Turn);
        }
    }
}
