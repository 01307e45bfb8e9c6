using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Tests.Drawing;

public class IncrementalDrawingTests
{
    private static readonly string[] Labels = ["a", "A", "7", "42", "123", "WWW", "É", "gjy", "黒", "黒白黒", " ", ""];
    private static readonly string[] Words = ["Black", "a", "ko,", "\n", "\n\n", "  ", "well-known", "iiiiiiiiiiiiiiii", "定石", "😀", new('W', 50)];
    private static readonly int[] Sides = [1, 2, 5, 9, 13, 19, 19, 19, 25, 26, 52];

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void Drawing_what_changed_gives_the_picture_of_a_full_redraw(string device) =>
        AssertSameAsRedrawn(new Scene(device), new Scene(device), 250);

    [Fact]
    public void That_holds_on_an_LCD_of_any_size()
    {
        var random = new Random(3);
        for (int round = 0; round < 30; round++)
        {
            int width = random.Next(112, 321);
            int height = random.Next(64, width > 240 ? 241 : 321);
            var keymap = Keymap.Parse($"name any\nlcd {width} {height} {new[] { 1, 2, 16 }[round % 3]}\nbuttons a\n[all]");
            AssertSameAsRedrawn(new Scene(keymap, 19, 19), new Scene(keymap, 19, 19), 30);
        }
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void Nothing_is_sent_while_nothing_changes(string device)
    {
        var scene = new Scene(device);
        scene.Screen.Cursor = Point.At(3, 3);
        scene.Screen.ShowComment(new Prose("A comment"));
        scene.Screen.ShowNotice("A notice");
        scene.Draw();
        scene.Diagram.AllChanged = true;
        scene.Diagram.Touch(Point.At(4, 4));

        Assert.Equal(0, scene.Draw());
    }

    [Fact]
    public void A_cursor_move_or_a_stone_sends_only_its_surroundings()
    {
        var scene = new Scene("odroid-go");
        scene.Screen.Cursor = Point.At(9, 9);
        scene.Screen.ShowNotice("A notice that stays while the cursor moves");
        scene.Draw();

        scene.Screen.Cursor = Point.At(9, 10);
        Assert.InRange(scene.Draw(), 1, 2000);
        scene.Screen.ClearNotice();
        scene.Draw();
        scene.Put(Point.At(3, 3), Stone.Black);
        Assert.InRange(scene.Draw(), 1, 300);
    }

    [Fact]
    public void A_label_that_is_put_back_as_it_was_is_not_sent_again()
    {
        var scene = new Scene("odroid-go");
        long Relabel(string text)
        {
            scene.Diagram.ClearMarkup();
            scene.Label(Point.At(3, 3), text);
            return scene.Draw();
        }

        Relabel("120");

        Assert.Equal([0, 11 * 11], new[] { "120", "121" }.Select(Relabel));
    }

    [Fact]
    public void A_short_notice_on_a_large_LCD_hides_no_point_and_is_cheaply_removed()
    {
        var scene = new Scene("odroid-go");
        string before = scene.Picture();

        scene.Screen.ShowNotice("2 of 3");
        Assert.InRange(before.AsSpan().CommonPrefixLength(scene.Picture()) / 320, 225, 239);
        scene.Screen.ClearNotice();
        Assert.InRange(scene.Draw(), 1, 2500);
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void A_step_with_labels_a_comment_and_a_notice_allocates_nothing(string device)
    {
        var scene = new Scene(device);
        var comment = new Prose(string.Join(' ', Enumerable.Repeat("White is thick", 30)));
        char[] notice = [.. "Pass"];
        void Step(int move)
        {
            scene.Diagram.ClearMarkup();
            scene.Put(Point.At(move, 4), Stone.White);
            scene.Label(Point.At(move, 5), "A");
            scene.Screen.Cursor = Point.At(move, 0);
            scene.Screen.Status.Move = move;
            scene.Screen.Status.HasComment ^= true;
            scene.Screen.ShowComment(comment);
            scene.Screen.ShowNotice(notice, move == 2 ? 0 : notice.Length);
            scene.Draw();
        }

        Step(2);
        Step(1);
        Step(2);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Step(3);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static void AssertSameAsRedrawn(Scene incremental, Scene redrawn, int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            int seed = (step * 1000) + redrawn.Keymap.Width + redrawn.Keymap.Height;
            Change(incremental, new Random(seed));
            Change(redrawn, new Random(seed));
            Array.Fill(redrawn.Host.Pixels, (ushort)0xF81F);
            redrawn.Screen.Invalidate();

            int same = incremental.Picture().AsSpan().CommonPrefixLength(redrawn.Picture());
            int width = redrawn.Keymap.Width;
            Assert.True(same == redrawn.Host.Pixels.Length, $"{width}x{redrawn.Keymap.Height}, step {step}: pixel {same % width},{same / width} differs");
        }
    }

    private static void Change(Scene scene, Random random)
    {
        var (diagram, screen, status) = (scene.Diagram, scene.Screen, scene.Screen.Status);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        int Line(int side) => Any(0, side - 1, random.Next(side), random.Next(side));
        int AnyPoint() => Point.At(Line(diagram.Width), Line(diagram.Height));
        string Text(int most) => string.Join(' ', Enumerable.Range(0, random.Next(most)).Select(_ => Any(Words)));
        void Often(Action change) => Enumerable.Range(0, Any(1, 1, 5, 40)).ToList().ForEach(_ => change());
        Action[] common =
        [
            () => screen.Cursor = AnyPoint(),
            () => screen.Cursor += Any(-1, 1, -Point.Stride, Point.Stride),
            () => Often(() => scene.Put(AnyPoint(), (Stone)random.Next(3))),
            () => Often(() => diagram.SetMark(AnyPoint(), Any([.. Enum.GetValues<Mark>().Except([Mark.None, Mark.Label])]))),
            () => Often(() => scene.Label(AnyPoint(), Any(Labels))),
            () => Often(() => diagram.Dim(AnyPoint())),
            diagram.ClearMarkup,
            screen.ClearNotice,
            () => (status.Move, status.ToPlay, status.HasNext) = (Any(0, 70, 250, 50_000) + random.Next(12), Any(Stone.Black, Stone.White), Any(true, false)),
        ];
        Action[] rare =
        [
            () => diagram.AddLine(AnyPoint(), AnyPoint(), Any(true, false)),
            () => screen.ShowNotice(Text(Any(3, 30))),
            () => screen.ShowComment(Any(new Prose(Text(Any(4, 90))), null)),
            screen.TurnCommentPage,
            () => screen.ZoomLevel = random.Next(1, screen.ZoomLevels + 1),
            () => screen.ZoomTo(0, random.Next(diagram.Height), random.Next(diagram.Width), diagram.Height - 1),
            () => scene.Reset(Any(Sides), Any(Sides)),
            () => (status.CapturedByBlack, status.CapturedByWhite, status.Tool) = (Any(0, 12, 2000), Any(0, 7), Any("Play", "Add White").ToCharArray()),
            () => (status.Progress, status.Battery, status.Unsaved) = (Any(-1, 0, 40, 100), Any(-1, 5, 100), Any(true, false)),
            () => (status.BlackName, status.HasComment, status.HasSiblings) = (Text(4).ToCharArray(), Any(true, false), Any(true, false)),
            () => (status.BlackFigure, status.WhiteFigure) = (Any(0, Figure.OfCount(-91), Figure.OfTime(4000, 0)), Any(0, Figure.OfTime(9, 25) | Figure.IsUrgent)),
            () => (status.Heading, status.Summary, status.Sketch) = (Any(Text(3).ToCharArray(), null), Text(2).ToCharArray(), Any(0, 0x10, 0x1399D15, 0x1111111)),
        ];
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            Any(random.Next(4) == 0 ? rare : common)();
        }
    }
}
