using Goban.Drawing;
using Goban.Game;
using Goban.Rules;

namespace Goban.Tests.Drawing;

/// <summary>Things on the board that must not be taken for one another, on every kind of LCD and at every zoom.</summary>
public class BoardLooksTests
{
    private static readonly Stone[] Contents = [Stone.None, Stone.Black, Stone.White];

    private static IEnumerable<Scene> AtEveryZoom(string device)
    {
        foreach (int side in new[] { 19, 13 })
        {
            var scene = new Scene(device, side, side);
            for (int level = 1; level <= (side == 19 ? scene.Screen.ZoomLevels : 1); level++)
            {
                scene.Screen.ZoomLevel = level;
                scene.Screen.Cursor = Point.At(2, 2);
                scene.Draw();
                scene.Screen.Cursor = Point.None;
                yield return scene;
            }
        }
    }

    private static int[] PixelsOf(Scene scene, int point)
    {
        int width = scene.Keymap.Width;
        return [.. Enumerable.Range(0, scene.Host.Pixels.Length).Where(at => scene.Screen.IsOnGrid(at % width, at / width) && scene.Screen.PointAt(at % width, at / width) == point)];
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void A_label_never_looks_like_a_part_of_itself_that_can_be_read(string device)
    {
        int point = Point.At(2, 2);
        foreach (var (scene, stone) in AtEveryZoom(device).SelectMany(scene => Contents.Select(stone => (scene, stone))))
        {
            scene.Put(point, stone);
            string Picture(string label)
            {
                scene.Diagram.ClearMarkup();
                scene.Label(point, label);
                return scene.Picture();
            }

            // Where no label can be read, one sign stands for them all.
            string sign = Picture("");
            foreach (var (whole, parts) in new[] { ("47", "4 7"), ("147", "1 7 14 47"), ("…47", "7 47"), ("Ko", "K o"), ("Bl…", "B Bl"), ("12…", "1 2 12") })
            {
                string picture = Picture(whole);
                Assert.True(picture == sign || parts.Split(' ').All(part => Picture(part) != picture), $"{whole} on {stone} at {scene.Screen.PointSize} pixels");
            }
        }
    }

    [Fact]
    public void A_long_label_and_a_move_number_past_999_are_marked_as_cut()
    {
        var sitting = Player.WithGame("(;SZ[9]LB[aa:Black][bb:123];B[ee]MN[1044])").Menu("Options", "Show Move Numbers").Do("cancel", 2);
        Diagram diagram = sitting.Parts.Session.Game.Diagram;
        string At(int line) => new(diagram.Labels, (diagram.Marks[Point.At(line, line)] >> Diagram.LabelShift) * Diagram.LabelLength, Diagram.LabelLength);

        Assert.Equal(("Bl…", "123"), (At(0), At(1)));
        sitting.Do("forward");
        Assert.Equal("…44", At(4));
    }

    [Theory]
    [InlineData("ipod-4g", "44")]
    [InlineData("odroid-go", "")]
    public void The_cursor_reads_out_a_number_only_where_it_does_not_fit(string device, string notice) =>
        Assert.Equal(notice, Player.WithGame("(;SZ[19]LB[cc:44])", device).Cursor("cc").State.Notice);

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void The_cursor_takes_no_black_and_no_white_from_the_stones_beside_it(string device)
    {
        int point = Point.At(2, 2);
        foreach (var scene in AtEveryZoom(device).Where(scene => scene.Screen.PointSize >= 5))
        {
            int size = scene.Screen.PointSize;
            int half = (size - 1) / 2;
            foreach (int beside in new[] { point - 1, point + 1, point - Point.Stride, point + Point.Stride })
            {
                int[] disc = [.. PixelsOf(scene, beside).Where((_, index) => Square((index % size) - half) + Square((index / size) - half) <= Square(half) + 1)];
                foreach (Stone stone in Contents[1..])
                {
                    scene.Put(beside, stone);
                    scene.Screen.Cursor = Point.None;
                    string without = scene.Picture();
                    scene.Screen.Cursor = point;
                    string with = scene.Picture();

                    // A grey rim may turn black.
                    Assert.True(disc.All(at => with[at] == without[at] || (without[at] == Rgb.DarkGrey && with[at] == Rgb.Black)), $"{stone} at {size} pixels");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void The_mark_of_a_variation_is_not_round_as_a_star_point_is(string device)
    {
        int point = Point.At(2, 2);
        foreach (var scene in AtEveryZoom(device).Where(scene => scene.Screen.PointSize >= 5))
        {
            int size = scene.Screen.PointSize;
            int side = (size - 1) | 1;
            int[] pixels = PixelsOf(scene, point);
            scene.Diagram.SetMark(point, Mark.BlackChild);
            string picture = scene.Picture();
            char ink = picture[pixels[side / 2 * (size + 1)]];
            int Ink(int firstRow) => pixels.Skip(firstRow * size).Take(side / 2 * size).Count(at => picture[at] == ink);

            Assert.True(Ink(0) > Ink((side / 2) + 1), $"at {size} pixels");
        }
    }

    private static int Square(int number) => number * number;
}
