using Goban.Rules;

namespace Goban.Tests.Drawing;

public class ZoomTests
{
    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void The_first_level_shows_a_whole_board_and_each_further_level_less(string device)
    {
        var scene = new Scene(device);
        List<int> counts = [];
        for (int level = 1; level <= scene.Screen.ZoomLevels; level++)
        {
            scene.Screen.ZoomLevel = level;
            counts.Add(PointsInView(scene));
            Assert.Equal(level, scene.Screen.ZoomLevel);
        }

        Assert.Equal(361, counts[0]);
        Assert.InRange(counts[^1], 25, 110);
        Assert.Equal(counts.Distinct().OrderDescending(), counts);
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void The_view_follows_the_cursor_and_shows_its_neighbours(string device)
    {
        var scene = new Scene(device, 52, 30);
        scene.Screen.ZoomLevel = scene.Screen.ZoomLevels;
        for (int x = 0; x < 52; x++)
        {
            scene.Screen.Cursor = Point.At(x, x % 30);
            scene.Draw();

            Assert.True(scene.Screen.IsInView(Point.At(Math.Max(x - 1, 0), Math.Max((x % 30) - 1, 0))));
            Assert.True(scene.Screen.IsInView(Point.At(Math.Min(x + 1, 51), Math.Min((x % 30) + 1, 29))));
        }
    }

    [Fact]
    public void Zooming_out_on_a_small_board_does_not_zoom_in_on_a_large_one()
    {
        var scene = new Scene("odroid-go", 9, 9);
        scene.Screen.ZoomLevel = 1;
        scene.Reset(19, 19);

        Assert.Equal(361, PointsInView(scene));
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void A_region_fills_the_view_until_it_is_left(string device)
    {
        var scene = new Scene(device);
        scene.Screen.Cursor = Point.At(12, 14);
        int before = PointsInView(scene);

        scene.Screen.ZoomTo(12, 14, 18, 18);
        Assert.InRange(PointsInView(scene), 48, 100);
        Assert.True(scene.Screen.IsInView(Point.At(11, 13)) && scene.Screen.IsInView(Point.At(18, 18)));

        scene.Screen.ZoomToBoard();
        Assert.Equal(before, PointsInView(scene));
    }

    private static int PointsInView(Scene scene)
    {
        scene.Draw();
        return Enumerable.Range(0, 361).Count(index => scene.Screen.IsInView(Point.At(index % 19, index / 19)));
    }
}
