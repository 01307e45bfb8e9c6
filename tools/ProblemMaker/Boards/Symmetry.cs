namespace Goban.ProblemMaker.Boards;

/// <summary>One of the eight ways to turn and mirror a board.</summary>
internal readonly record struct Symmetry(int Number)
{
    public static Symmetry[] All { get; } = [.. Enumerable.Range(0, 8).Select(number => new Symmetry(number))];

    /// <param name="last">The board's last line, or 0 to turn about the origin.</param>
    public (int X, int Y) Apply(int x, int y, int last)
    {
        (x, y) = ((Number & 1) == 0 ? x : last - x, (Number & 2) == 0 ? y : last - y);
        return (Number & 4) == 0 ? (x, y) : (y, x);
    }

    public Points Apply(Points points, int size)
    {
        Points turned = Points.None;
        foreach (int point in points)
        {
            var (x, y) = Apply(Points.X(point), Points.Y(point), size - 1);
            turned |= Points.Of(Points.At(x, y));
        }

        return turned;
    }
}
