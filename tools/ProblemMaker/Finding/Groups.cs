using Goban.ProblemMaker.Problems;
using Goban.ProblemMaker.Solving;
using Goban.Trainer.Games;

namespace Goban.ProblemMaker.Finding;

/// <summary>
/// Cuts out of a game, onto a 13x13 board, the small groups that were shut in at its end. Most of them are settled, so
/// the stones that were played in them are taken back, the last first, and each stage is offered.
/// </summary>
internal static class Groups
{
    /// <summary>The liberties that each chain of the wall has outside.</summary>
    public const int WallLiberties = 3;

    private const int Size = 13;
    private const int MostPoints = 26;
    private const int MostTakenBack = 7;

    private static readonly Points Board = Points.Square(Size);

    public static IEnumerable<Problem> In(GameRecord game, Aim aim)
    {
        var replay = new Replay(game);
        while (!replay.IsOver)
        {
            replay.Step();
        }

        int last = game.Size - Size;
        int[] places = last < 0 ? [] : [.. new[] { 0, last, last / 2 }.Distinct()];
        foreach (Window window in places.SelectMany(left => places.Select(top => new Window(Board, left, top))))
        {
            Position seen = replay.Copy(window);
            Points margin = replay.CutEdges(window).Boxed.Boxed.Boxed & Board;
            foreach (Position position in new[] { seen, seen.Swapped })
            {
                foreach (Points region in Regions(position, margin))
                {
                    Position stage = WallIn(position, region);
                    foreach (int stone in (stage.Stones & region).ToList().OrderByDescending(point => replay.PlayedAt(window, point)).Take(MostTakenBack))
                    {
                        stage = stage.Only(Board - Points.Of(stone));
                        if (IsSound(stage))
                        {
                            yield return new Problem(aim, aim.Defender == Stone.White ? stage : stage.Swapped, Points.None);
                        }
                    }
                }
            }
        }
    }

    /// <summary>Finds the small regions on the edge in which Black has shut in White, with any black stones inside them.</summary>
    private static IEnumerable<Points> Regions(Position position, Points margin) =>
        (Board - position.Black - Enclosure.Gaps(position, Stone.Black)).PartsAt(position.White).ToList()
            .Where(part => part.Count is > 8 and <= MostPoints && part.Meets(position.FirstLine) && !part.Meets(margin))
            .Select(part => Board - (Board - part).Reach(Board - part.Boxed.Boxed));

    /// <summary>Clears the board but for a region and the wall around it, and mends the wall where that leaves it weak.</summary>
    private static Position WallIn(Position position, Points region)
    {
        Points gaps = Enclosure.Gaps(position, Stone.Black) & (region.Grown - region);
        Points beyond = (gaps.Grown & position.FirstLine) - region - gaps - position.Black;
        Points feet = (beyond.Grown & Board) - position.FirstLine;
        Points wall = (position.Black & (region | gaps).Grown) | (feet - region);
        Position cut = position with { Black = wall, White = position.White & region };
        Points corners = ((region | gaps).Boxed & Board) - region - gaps - wall - beyond;
        foreach (int corner in corners.ToList().OrderByDescending(position.Black.Has))
        {
            List<Points> joined = cut.Black.PartsAt(Points.Of(corner).Grown - region).ToList();
            if (joined.Count > 1 && joined.Any(chain => (cut.Liberties(chain) - region - gaps - beyond).Count <= WallLiberties))
            {
                cut = cut with { Black = cut.Black | Points.Of(corner) };
            }
        }

        return cut;
    }

    private static bool IsSound(Position position)
    {
        var enclosure = new Enclosure(position, Stone.White, isWide: true);
        return position.White.Count > Enclosure.FewestStones
            && !enclosure.Outside.Meets(position.White.Grown)
            && position.Short(Stone.White, position.White, 0).IsEmpty
            && position.Short(Stone.Black, position.Black, 0).IsEmpty
            && enclosure.Wall.PartsAt(enclosure.Wall).ToList().All(chain => (position.Liberties(chain) - enclosure.Field).Count >= WallLiberties);
    }
}
