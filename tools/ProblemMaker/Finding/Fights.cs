using Goban.ProblemMaker.Problems;
using Goban.Trainer.Games;

namespace Goban.ProblemMaker.Finding;

/// <summary>Cuts out of a game, onto a 9x9 board, the chains that were short of liberties where a move was played.</summary>
internal static class Fights
{
    private const int Size = 9;
    private const int MostStones = 26;

    private static readonly Points Board = Points.Square(Size);

    public static IEnumerable<Problem> In(GameRecord game, Aim aim)
    {
        for (var replay = new Replay(game); game.Size >= Size && !replay.IsOver; replay.Step())
        {
            var (x, y) = replay.Next;
            var window = new Window(Board, Math.Clamp(x - (Size / 2), 0, game.Size - Size), Math.Clamp(y - (Size / 2), 0, game.Size - Size));
            Position seen = replay.Copy(window);
            Points near = Points.Of(Points.At(x - window.Left, y - window.Top)).Boxed;
            foreach (Position position in new[] { seen, seen.Swapped })
            {
                foreach (Points marked in Stakes(position, near, aim))
                {
                    Position cut = CutDown(position, marked);
                    if (!cut.Stones.Meets(replay.CutEdges(window)) && IsTidy(cut, marked))
                    {
                        yield return new Problem(aim, cut, marked);
                    }
                }
            }
        }
    }

    private static IEnumerable<Points> Stakes(Position position, Points near, Aim aim)
    {
        List<Points> Chains(Stone colour, Points at, int liberties) => position[colour].PartsAt(position.Short(colour, at, liberties)).ToList();

        return aim == Aim.Race ? Chains(Stone.White, near, 5).SelectMany(chain => Chains(Stone.Black, chain.Grown, 5).Select(own => chain | own))
            : aim == Aim.CaptureEither ? Chains(Stone.White, near, 2) is [var one, var other] ? [one | other] : []
            : Chains(aim.Defender, near, 3);
    }

    /// <summary>Keeps the chains around the marked stones and their liberties, and those that hem in any weak one of them.</summary>
    private static Position CutDown(Position position, Points marked)
    {
        Points ChainsAt(Points at) => position.Black.Reach(at) | position.White.Reach(at);

        Points kept = ChainsAt((marked | position.Liberties(marked)).Boxed);
        Points weak = position.Short(Stone.Black, marked.Boxed, 3) | position.Short(Stone.White, marked.Boxed, 3);
        return position.Only(kept | ChainsAt(weak.Boxed));
    }

    // A stone in atari that has nothing to do with the question would only distract.
    private static bool IsTidy(Position position, Points marked)
    {
        Points stones = position.Stones;
        Points inAtari = position.Short(Stone.Black, stones, 1) | position.Short(Stone.White, stones, 1);
        return stones.Count <= MostStones && inAtari.Reach(marked.Grown) == inAtari && Math.Abs(position.Black.Count - position.White.Count) <= 2 + (stones.Count / 5);
    }
}
