using Goban.Rules;

namespace Goban.Tests.Rules;

/// <summary>What <see cref="Scoring"/> must find, worked out point by point from the definitions.</summary>
internal sealed class CountModel
{
    private readonly Board _board;
    private readonly HashSet<int> _dead;
    private readonly Dictionary<int, HashSet<int>> _areas = [];
    private readonly Dictionary<int, Stone> _owners = [];
    private readonly HashSet<int> _eyeless = [];

    public CountModel(Board board, HashSet<int> dead, Tax tax)
    {
        _board = board;
        _dead = dead;
        int[] living = [.. board.Points().Where(point => !IsOpen(point))];
        Array.ForEach(living, point => _owners[point] = board.Stones[point]);
        foreach (var area in Split(board.Points().Where(IsOpen), (_, to) => IsOpen(to)))
        {
            Stone[] colours = [.. Around(area).Where(point => !IsOpen(point)).Select(point => board.Stones[point]).Distinct()];
            foreach (int point in area)
            {
                (_areas[point], _owners[point]) = (area, colours is [var only] ? only : Stone.None);
            }
        }

        var strings = living.GroupBy(point => board.Stones[point]).SelectMany(stones => Split(stones, (from, to) => Joins(stones.Key, from, to) && !IsEye(to))).ToList();
        while (strings.Find(LacksTwoEyes) is { } stones)
        {
            _eyeless.UnionWith(stones.Where(point => !IsOpen(point)));
            strings.Remove(stones);
        }

        var groups = living.GroupBy(point => board.Stones[point])
            .SelectMany(stones => Split(stones, (from, to) => Joins(stones.Key, from, to)), (stones, points) => (Colour: stones.Key, Points: points)).ToList();
        HashSet<int> unsettled = [.. groups.Select(group => group.Points.Where(point => !IsOpen(point))).Where(_eyeless.IsSupersetOf).SelectMany(stones => stones)];
        foreach (var (colour, points) in groups)
        {
            Stone[] weakNearby = [.. Around(points).Concat(points).Where(unsettled.Contains).Select(point => board.Stones[point]).Distinct()];
            bool isInSeki = tax != Tax.None && weakNearby.Length == 2;
            int[] eyes = [.. points.Where(point => IsEye(point) && !isInSeki)];
            Territory[(int)colour].UnionWith(eyes);
            GroupTax[(int)colour] += tax == Tax.All ? Math.Min(2, eyes.Length) : 0;
            SekiEyes += isInSeki ? points.Count(IsEye) : 0;
        }
    }

    public HashSet<int>[] Territory { get; } = [[], [], []];

    public int[] GroupTax { get; } = new int[3];

    public int SekiEyes { get; }

    public static HashSet<int> ChainAt(Board board, int point) => Flood(board, point, (_, to) => board.Stones[to] == board.Stones[point]);

    private static IEnumerable<int> Neighbours(Board board, int point) =>
        new[] { point - 1, point + 1, point - Point.Stride, point + Point.Stride }.Where(next => board.Stones[next] != Stone.Edge);

    private static HashSet<int> Flood(Board board, int first, Func<int, int, bool> links)
    {
        HashSet<int> found = [first];
        for (Stack<int> left = new([first]); left.TryPop(out int point);)
        {
            Neighbours(board, point).Where(next => links(point, next) && found.Add(next)).ToList().ForEach(left.Push);
        }

        return found;
    }

    private List<HashSet<int>> Split(IEnumerable<int> points, Func<int, int, bool> links)
    {
        List<HashSet<int>> parts = [];
        HashSet<int> seen = [];
        foreach (int point in points.Where(point => !seen.Contains(point)))
        {
            parts.Add(Flood(_board, point, links));
            seen.UnionWith(parts[^1]);
        }

        return parts;
    }

    private IEnumerable<int> Around(IEnumerable<int> points) => points.SelectMany(point => Neighbours(_board, point));

    private bool IsOpen(int point) => _board.Stones[point] == Stone.None || _dead.Contains(point);

    private bool IsEye(int point) => IsOpen(point) && _owners[point] != Stone.None;

    private bool Joins(Stone colour, int from, int to) => _owners[to] == colour || (_owners[to] == Stone.None && !IsOpen(from));

    private bool LacksTwoEyes(HashSet<int> stones) => Around(stones).Where(IsEye).Select(point => _areas[point]).Distinct()
        .Sum(area => !IsSingleEye(area) ? 2 : area.Any(point => !Around([point]).Any(_eyeless.Contains)) ? 1 : 0) < 2;

    private bool IsSingleEye(HashSet<int> area)
    {
        int Touched(int point) => Around([point]).Count(area.Contains);
        int squares = (area.Sum(Touched) / 2) - area.Count + 1;
        bool hasVitalPointTaken = squares <= 1 && area.Any(point => _dead.Contains(point) && 1 + Touched(point) + squares == area.Count);
        return area.Count <= 2 || (area.Count, squares) == (4, 1) || (area.Count <= 6 && hasVitalPointTaken);
    }
}
