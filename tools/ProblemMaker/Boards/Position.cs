namespace Goban.ProblemMaker.Boards;

/// <summary>The stones on a square board, whose turn it is, and the point that the ko rule forbids.</summary>
internal readonly record struct Position(Points Board, Points Black, Points White, Stone ToPlay = Stone.Black, int Ko = Position.NoKo)
{
    public const int NoKo = -1;

    public int Size => (int)Math.Sqrt(Board.Count);

    public Points Stones => Black | White;

    public Points Empty => Board - Stones;

    public Points FirstLine => Board - (Board.North & Board.South & Board.West & Board.East);

    public Position Passed => new(Board, Black, White, Other(ToPlay));

    /// <summary>The same position with the colours of the stones swapped.</summary>
    public Position Swapped => this with { Black = White, White = Black };

    public Points this[Stone colour] => colour == Stone.Black ? Black : White;

    public static Stone Other(Stone colour) => (Stone)(Stone.Edge - colour);

    /// <summary>Spells a point as SGF does.</summary>
    public static string NameOf(int point) => $"{(char)('a' + Points.X(point))}{(char)('a' + Points.Y(point))}";

    public static int PointOf(string name) => Points.At(name[0] - 'a', name[1] - 'a');

    public Points Liberties(Points stones) => stones.Grown & Empty;

    /// <summary>Returns the chains of a colour that hold any of some points, and have at most so many liberties.</summary>
    public Points Short(Stone colour, Points at, int liberties)
    {
        Points found = Points.None;
        foreach (Points chain in this[colour].PartsAt(at))
        {
            found |= Liberties(chain).Count <= liberties ? chain : Points.None;
        }

        return found;
    }

    public Position Only(Points kept) => this with { Black = Black & kept, White = White & kept };

    /// <summary>Plays on an empty point.</summary>
    /// <returns>False for suicide, and for retaking a ko unless <paramref name="mayRetake"/>.</returns>
    public bool TryPlay(int point, out Position next, bool mayRetake = false)
    {
        Points stone = Points.Of(point);
        Points own = this[ToPlay] | stone;
        Points other = this[Other(ToPlay)];
        Points breathing = (Empty - stone).Grown;
        Points taken = other.Reach(stone.Grown - breathing);
        taken -= taken.Reach(breathing);
        other -= taken;
        bool isKo = !taken.IsEmpty && taken.Count == 1 && (stone.Grown & Board) - other == (stone | taken);
        int ko = isKo ? taken.First : NoKo;
        next = ToPlay == Stone.Black ? new(Board, own, other, Stone.White, ko) : new(Board, other, own, Stone.Black, ko);
        return (point != Ko || mayRetake) && (!taken.IsEmpty || stone.Meets(breathing) || own.Reach(stone).Meets(breathing));
    }

    /// <exception cref="InvalidDataException">The move is illegal.</exception>
    public Position Play(int point) =>
        Empty.Has(point) && TryPlay(point, out Position next) ? next : throw new InvalidDataException($"{ToPlay} may not play at {NameOf(point)}");

    /// <summary>Returns those of some points where the player may move.</summary>
    public Points Legal(Points among)
    {
        Points legal = Points.None;
        foreach (int point in among & Empty)
        {
            legal |= TryPlay(point, out _) ? Points.Of(point) : Points.None;
        }

        return legal;
    }

    /// <summary>Says whether a legal move leaves its own chain with one liberty.</summary>
    public bool IsSelfAtari(int point) => !Play(point).Short(ToPlay, Points.Of(point), 1).IsEmpty;
}
