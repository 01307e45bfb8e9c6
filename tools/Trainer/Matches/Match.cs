using Goban.Engine;
using Goban.Rules;
using Goban.Simulator.Gtp;

namespace Goban.Trainer.Matches;

/// <summary>
/// Plays one level of the engine against GNU Go or against another level, under Chinese rules. In even games the colours
/// alternate and komi is 7.5. With a handicap the engine takes Black, and komi is 0.5. A separate GNU Go counts.
/// </summary>
internal sealed class Match(Tables tables, string gnuGo)
{
    private readonly EngineGame _game = new(tables);

    public required int Size { get; init; }

    public required int Stones { get; init; }

    public required int Level { get; init; }

    /// <summary>The level of the engine that is the rival, or null if GNU Go is.</summary>
    public required int? RivalLevel { get; init; }

    public required int GnuGoLevel { get; init; }

    private double Komi => Stones == 0 ? 7.5 : 0.5;

    /// <summary>Plays a game for each seed, and reports as it goes.</summary>
    /// <param name="records">Gets each game as SGF.</param>
    public void Run(int firstSeed, int games, TextWriter output, TextWriter records)
    {
        HashSet<string> distinct = [];
        int wins = 0;
        for (int game = 1; game <= games; game++)
        {
            int seed = firstSeed + game - 1;
            Stone ours = Stones > 0 || game % 2 == 1 ? Stone.Black : Stone.White;
            var (moves, result) = Play(ours, seed);
            wins += result[0] == Letter(ours) ? 1 : 0;
            distinct.Add(moves);
            records.WriteLine($"(;SZ[{Size}]KM[{Komi}]RU[Chinese]P{Letter(ours)}[Level {Level}]GN[Seed {seed}]RE[{result}]{moves})");
            records.Flush();
            if (game % 20 == 0 || game == games)
            {
                output.WriteLine($"Won {Proportion.Describe(wins, game)}; {distinct.Count} games distinct");
            }
        }
    }

    private static char Letter(Stone colour) => colour == Stone.Black ? 'B' : 'W';

    private static string Sgf(int point) => point == Point.Pass ? "[]" : $"[{(char)('a' + Point.X(point))}{(char)('a' + Point.Y(point))}]";

    private (string Moves, string Result) Play(Stone ours, int seed)
    {
        using var rival = RivalLevel == null ? new GnuGo(gnuGo, Size, Komi, "--chinese-rules", "--level", $"{GnuGoLevel}", "--seed", $"{seed}") : null;
        using var referee = new GnuGo(gnuGo, Size, Komi, "--chinese-rules", "--seed", "1");
        int[] handicap = [.. Enumerable.Range(0, Stones).Select(index => Handicap.PointOf(Size, Size, Stones, index))];
        _game.Start(Size, handicap, []);
        _game.Komi = (int)(2 * Komi);
        rival?.PlaceHandicap(handicap);
        referee.PlaceHandicap(handicap);

        string moves = Stones == 0 ? "" : $"HA[{Stones}]AB{string.Concat(handicap.Select(Sgf))}";
        Stone colour = Stones == 0 ? Stone.Black : Stone.White;
        for (int passes = 0; passes < 2; colour = (Stone)(Stone.Edge - colour))
        {
            bool isGnuGo = colour != ours && rival != null;
            int move = isGnuGo ? rival!.Generate(colour) : _game.Choose(colour, colour == ours ? Level : RivalLevel!.Value, seed);
            if (move == EngineGame.Resignation)
            {
                return (moves, $"{Letter((Stone)(Stone.Edge - colour))}+R");
            }

            if (!_game.Play(colour, move) || _game.Moves.Count > 4 * Size * Size)
            {
                throw new InvalidDataException($"The game with seed {seed} has an illegal move, or does not end");
            }

            referee.Play(colour, move);
            (isGnuGo ? null : rival)?.Play(colour, move);
            moves += $";{Letter(colour)}{Sgf(move)}";
            passes = move == Point.Pass ? passes + 1 : 0;
        }

        double lead = referee.Score();
        return (moves, lead > 0 ? $"B+{lead}" : $"W+{-lead}");
    }
}
