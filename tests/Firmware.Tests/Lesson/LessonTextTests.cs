using System.Text;
using Goban.Drawing;
using Goban.Rules;

namespace Goban.Tests.Lesson;

public class LessonTextTests
{
    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [MemberData(nameof(Devices))]
    public void Every_step_shows_whole_and_leaves_the_point_to_play_in_sight(string device) => Read(Pupil.Start(device));

    [Theory]
    [InlineData("sansa-clip")]
    [InlineData("ipod-4g")]
    public void So_does_every_step_of_the_released_tutorial(string device) => Read(Pupil.Start(device, Pupil.ReleasedTutorial));

    [Fact]
    public void Words_that_lie_over_the_board_make_way_for_the_cursor_and_come_back()
    {
        var player = Pupil.Start("sansa-clip").Wait(1);

        Assert.True(player.Press("left").Parts.View.HasComment);
        Assert.False(player.Press("down", 3).Parts.View.HasComment);
        Assert.True(player.Wait(2).Parts.View.HasComment);
    }

    [Fact]
    public void A_step_that_does_not_fit_turns_its_pages_by_itself()
    {
        var player = Pupil.Start("sansa-clip", Encoding.ASCII.GetBytes($"(;SZ[9]GN[Tutorial]C[{string.Concat(Enumerable.Repeat("Many words. ", 12))}];)")).Wait(1);

        Assert.True(player.Parts.View.CommentContinues);
        Assert.False(player.Wait(4).Parts.View.CommentContinues);
        Assert.True(player.Wait(4).Parts.View.CommentContinues);
    }

    private static void Read(Player player)
    {
        BoardScreen view = player.Parts.View;
        HashSet<string> seen = [];
        for (; player.IsLearning(); player.Obey())
        {
            var state = player.State;
            if (state is not { Screen: "board", Notice: "" } || !seen.Add(state.Comment))
            {
                continue;
            }

            player.Wait(view.HasComment ? 0 : 2);
            Assert.True(view.HasComment && !view.CommentContinues, $"'{state.Comment}' is cut");
            int[] marked = [.. state.Marks.Where(mark => mark.Value == "TR" || (mark.Value is "MA" or "CR" && state.Comment.Contains("Try"))).Select(mark => Point.At(mark.Key[0] - 'a', mark.Key[1] - 'a'))];
            ushort[] withText = [.. player.Host.Pixels];
            view.ShowComment(null);
            view.Draw();
            int width = player.Keymap.Width;
            Assert.DoesNotContain(Enumerable.Range(0, withText.Length), at =>
                withText[at] != player.Host.Pixels[at] && view.IsOnGrid(at % width, at / width) && marked.Contains(view.PointAt(at % width, at / width)));
        }
    }
}
