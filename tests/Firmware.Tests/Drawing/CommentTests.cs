using Goban.Drawing;
using Goban.Rules;

namespace Goban.Tests.Drawing;

public class CommentTests
{
    private static readonly string Long = string.Join(' ', Enumerable.Range(1000, 300));

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("gigabeat")]
    public void On_a_large_LCD_a_comment_leaves_the_board_untouched(string device)
    {
        var scene = new Scene(device);
        string before = scene.Picture();

        scene.Screen.ShowComment(new Prose(Long));
        string after = scene.Picture();

        Assert.NotEqual(before, after);
        Assert.All(Enumerable.Range(0, 230), y => Assert.Equal(before.AsSpan(y * scene.Keymap.Width, 230), after.AsSpan(y * scene.Keymap.Width, 230)));
    }

    [Theory]
    [InlineData("word ")]
    [InlineData("\n")]
    [InlineData("\u200B")]
    public void Only_the_start_of_a_huge_comment_is_read(string unit)
    {
        var scene = new Scene("odroid-go");
        var comment = new Prose(string.Concat(Enumerable.Repeat(unit, 100_000)));

        scene.Screen.ShowComment(comment);
        scene.Draw();

        Assert.InRange(comment.Reads, 1, 400);
    }

    [Theory]
    [MemberData(nameof(Scene.Lcds), MemberType = typeof(Scene))]
    public void Turning_pages_reaches_the_end_and_then_the_start(string device)
    {
        var scene = new Scene(device);
        var comment = new Prose(Long);
        scene.Screen.ShowComment(comment);
        List<string> pages = [scene.Picture()];
        int furthest;
        do
        {
            furthest = comment.Position;
            scene.Screen.TurnCommentPage();
            pages.Add(scene.Picture());
        }
        while (pages[^1] != pages[0] && pages.Count < 100);

        Assert.Equal(comment.End, furthest);
        Assert.Equal(pages[0], pages[^1]);
        Assert.Distinct(pages.Skip(1));
    }

    [Theory]
    [InlineData("1111 2222 3333", "1111 2222|3333")]
    [InlineData("11\n\n\n  22   33", "11|22 33")]
    [InlineData("123456789012345", "1234567890|12345")]
    [InlineData("12345-678901", "12345-|678901")]
    [InlineData("1 定石定石定石", "1 定石定|石定石")]
    [InlineData("定石定石。定", "定石定|石。定")]
    public void Lines_break_after_a_word_where_they_can(string text, string lines)
    {
        var font = new Scene("odroid-go").Canvas.Fonts.Medium;
        var passage = new Passage(100);
        passage.Set(new Prose(text));
        List<int> widths = [];
        while (passage.HasLine)
        {
            widths.Add(passage.Measure(font, passage.Next, passage.Break(font, font.Width("1234567890"))));
        }

        Assert.Equal(lines.Split('|').Select(font.Width), widths);
    }

    [Fact]
    public void On_a_small_LCD_the_comment_keeps_away_from_its_move_or_else_the_cursor()
    {
        int FirstRowCovered(int cursor, int move = Point.None)
        {
            var scene = new Scene("iaudio-x5");
            scene.Screen.Cursor = cursor;
            string before = scene.Picture();
            scene.Screen.ShowComment(new Prose(Long), move);
            return before.AsSpan().CommonPrefixLength(scene.Picture()) / 160;
        }

        Assert.InRange(FirstRowCovered(Point.At(3, 3)), 80, 100);
        Assert.Equal(0, FirstRowCovered(Point.At(3, 17)));
        Assert.Equal(0, FirstRowCovered(Point.At(3, 3), Point.At(3, 17)));
    }
}
