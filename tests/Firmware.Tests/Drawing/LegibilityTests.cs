using Goban.Drawing;
using Goban.Game;
using Goban.Rules;

namespace Goban.Tests.Drawing;

public class LegibilityTests
{
    private static readonly int Middle = Point.At(5, 5);
    private static readonly Stone[] Contents = [Stone.None, Stone.Black, Stone.White];

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void Stones_marks_labels_and_dimming_all_look_different(string device)
    {
        Mark[] anywhere = [Mark.None, Mark.Cross, Mark.Circle, Mark.Square, Mark.Triangle, Mark.Selected];
        Mark[] onWood = [Mark.BlackChild, Mark.WhiteChild];
        var scene = new Scene(device);
        scene.Screen.Cursor = Point.At(8, 6);
        Dictionary<string, string> seen = [];
        void Look(Stone stone, string name, Action mark)
        {
            scene.Diagram.ClearMarkup();
            scene.Put(Middle, stone);
            mark();
            string picture = scene.Picture();
            Assert.True(seen.TryAdd(picture, $"{name} on {stone}"), $"{name} on {stone} looks like {seen[picture]}");
        }

        foreach (Stone stone in Contents)
        {
            foreach (Mark mark in anywhere.Concat(stone == Stone.None ? [.. onWood, Mark.BlackTerritory, Mark.WhiteTerritory] : [Mark.LastMove]))
            {
                Look(stone, mark.ToString(), () => scene.Diagram.SetMark(Middle, mark));
            }

            Look(stone, "a", () => scene.Label(Middle, "a"));
            Look(stone, "b", () => scene.Label(Middle, "b"));
            Look(stone, "Dimming", () => scene.Diagram.Dim(Middle));
        }
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void The_cursor_shows_among_any_stones_and_leaves_its_own_point_readable_at_every_zoom(string device)
    {
        var scene = new Scene(device);
        var board = new BoardLayout(scene.Keymap.Width, scene.Keymap.Height, scene.Canvas.Fonts).Board;
        int Differences(string one, string other) => Enumerable.Range(0, board.Height)
            .Sum(y => Enumerable.Range(y * scene.Keymap.Width, board.Width).Count(at => one[at] != other[at]));
        for (int level = 1; level <= scene.Screen.ZoomLevels; level++)
        {
            scene.Screen.ZoomLevel = level;
            foreach (var (point, around) in new[] { Middle, Point.Origin }.SelectMany(point => Contents.Select(around => (point, around))))
            {
                Enumerable.Range(0, 64).ToList().ForEach(index => scene.Put(Point.At(index % 8, index / 8), around));
                HashSet<string> pictures = [];
                foreach (Stone stone in Contents)
                {
                    scene.Put(point, stone);
                    scene.Screen.Cursor = point;
                    string shown = scene.Picture();
                    scene.Screen.Cursor = Point.None;

                    Assert.True(Differences(shown, scene.Picture()) >= 6, $"level {level}: hidden on {stone} among {around}");
                    Assert.True(pictures.Add(shown), $"level {level}: {stone} is not recognizable among {around}");
                }
            }
        }
    }

    [Fact]
    public void Any_character_can_be_a_label_at_any_zoom()
    {
        var scene = new Scene("odroid-go");
        for (int zoom = 11; zoom <= Viewport.MaxCell; zoom++)
        {
            scene.Screen.Zoom = zoom;
            scene.Screen.Cursor = Point.At(4, 4);
            scene.Diagram.ClearMarkup();
            scene.Draw();
            for (char character = '!'; character <= 'ÿ'; character++)
            {
                scene.Label(Middle, character.ToString());
                Assert.InRange(scene.Draw(), zoom * zoom, (zoom * zoom) + 200);
            }
        }
    }

    [Fact]
    public void A_line_at_any_slope_has_no_gap()
    {
        var scene = new Scene("odroid-go");
        string bare = scene.Picture();
        foreach (int end in Enumerable.Range(0, 19).SelectMany(line => new[] { Point.At(0, line), Point.At(18, line), Point.At(line, 0), Point.At(line, 18) }))
        {
            scene.Diagram.ClearMarkup();
            scene.Diagram.AddLine(Point.At(9, 9), end, false);
            string picture = scene.Picture();
            bool isSteep = Point.Y(end) is 0 or 18;

            var crossed = Enumerable.Range(0, bare.Length).Where(at => picture[at] != bare[at]).Select(at => isSteep ? at / 320 : at % 320).ToHashSet();
            Assert.Equal(crossed.Max() - crossed.Min() + 1, crossed.Count);
            Assert.InRange(crossed.Count, 100, 102);
        }
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void Every_part_of_the_status_shows_in_the_panel(string device)
    {
        var scene = new Scene(device);
        Status status = scene.Screen.Status;
        Action[] changes =
        [
            () => status.ToPlay = Stone.White, () => status.Move = 120, () => status.Move = 121, () => status.Move = 1234, () => status.Move = 1235,
            () => status.CapturedByBlack = 3, () => status.CapturedByWhite = 104, () => status.CapturedByWhite = 105,
            () => status.HasNext = true, () => status.HasSiblings = true, () => status.HasComment = true, () => status.Unsaved = true,
            () => status.Progress = 0, () => status.Progress = 90, () => status.Battery = 100, () => status.Battery = 10,
            () => status.Tool = [.. "Add Black"], () => status.Tool = [.. "Add White"],
            () => status.BlackFigure = Figure.OfTime(75, 0), () => status.BlackFigure = Figure.OfTime(74, 0), () => status.WhiteFigure = Figure.OfCount(91),
        ];
        HashSet<string> pictures = [scene.Picture()];

        Assert.All(changes, change =>
        {
            change();
            Assert.True(pictures.Add(scene.Picture()));
        });
    }
}
