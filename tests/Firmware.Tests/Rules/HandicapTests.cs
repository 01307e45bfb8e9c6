using Goban.Rules;

namespace Goban.Tests.Rules;

public class HandicapTests
{
    [Theory]
    [InlineData(19, 1, "")]
    [InlineData(19, 2, "pd dp")]
    [InlineData(19, 3, "pd dp pp")]
    [InlineData(19, 4, "pd dp pp dd")]
    [InlineData(19, 5, "pd dp pp dd jj")]
    [InlineData(19, 6, "pd dp pp dd dj pj")]
    [InlineData(19, 7, "pd dp pp dd dj pj jj")]
    [InlineData(19, 8, "pd dp pp dd dj pj jd jp")]
    [InlineData(19, 9, "pd dp pp dd dj pj jd jp jj")]
    [InlineData(13, 5, "jd dj jj dd gg")]
    [InlineData(9, 6, "gc cg gg cc ce ge")]
    [InlineData(10, 4, "hc ch hh cc")]
    [InlineData(10, 5, "")]
    [InlineData(5, 2, "")]
    public void Handicap_stones_go_in_the_traditional_order_where_the_board_has_a_pattern(int size, int wanted, string expected)
    {
        int count = Handicap.Count(size, size, wanted);

        Assert.Equal(expected, string.Join(' ', Enumerable.Range(0, count).Select(i => BoardDiagram.Name(Handicap.PointOf(size, size, count, i)))));
    }

    [Theory]
    [InlineData(19, 19, "dd jd pd dj jj pj dp jp pp")]
    [InlineData(13, 13, "dd jd gg dj jj")]
    [InlineData(9, 9, "cc gc ee cg gg")]
    [InlineData(19, 8, "dc jc pc df jf pf")]
    [InlineData(5, 5, "")]
    public void Star_points_suit_the_size(int width, int height, string expected)
    {
        var stars = BoardDiagram.Empty(width, height).Points().Where(point => StarPoints.Is(width, height, Point.X(point), Point.Y(point)));

        Assert.Equal(expected, string.Join(' ', stars.Select(BoardDiagram.Name)));
    }
}
