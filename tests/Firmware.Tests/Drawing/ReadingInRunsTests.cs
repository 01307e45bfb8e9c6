using Goban.Game;
using Goban.Rules;
using Goban.Tests.Game;
using Goban.Text;

namespace Goban.Tests.Drawing;

/// <summary>Plain text and short labels are read many bytes at a time, which must give what reading them one by one does.</summary>
public class ReadingInRunsTests
{
    private static readonly string[] Pieces = ["a", "Black", "thickness", "~", " ", " ", "  ", "\r\n", "\t", "\\]", "\\\\", "\\\n", "é", "碁", "[", "!"];

    [Fact]
    public void A_comment_read_in_runs_is_the_comment_and_no_run_has_two_spaces_in_a_row()
    {
        var random = new Random(1);
        string text = string.Concat(Enumerable.Range(0, 3000).Select(_ => Pieces[random.Next(Pieces.Length)]));
        ITextSource comment = Sitting.Open($"(;CA[UTF-8]C[x{text}x])").Session.Game.Here.Comment;
        string expected = CodePoints.ReadAll(comment);
        char[] read = new char[expected.Length + 1];
        int count = 0;
        int inRuns = 0;
        comment.Position = 0;

        for (int next; (next = comment.Read()) >= 0;)
        {
            read[count++] = (char)next;
            int end = Math.Min(count + random.Next(30), read.Length);
            int after = comment.ReadPlain(read, count, end);
            Assert.InRange(after, count, end);
            Assert.DoesNotContain("  ", new string(read, count, after - count));
            inRuns += after - count;
            count = after;
        }

        Assert.Equal(expected, new string(read, 0, count));
        Assert.True(inRuns > count / 3);
    }

    [Fact]
    public void Short_labels_among_others_keep_their_points_wherever_a_page_ends()
    {
        string[] labels = ["A", "12", "013", "x", "é", "7", "1234", "ab", "9", "40", "1x", "Z", "25"];
        string values = string.Concat(labels.Select((label, index) => $"[{(char)('a' + index)}b:{label}]"));
        for (int padding = 900; padding < 1024; padding++)
        {
            OpenGame game = Sitting.Open($"(;CA[UTF-8]SZ[19]GC[{new string('.', padding)}]LB{values}C[Why]TR[aa])").Session.Game;

            Assert.Equal(labels.Select(label => label == "1234" ? "12…" : label), labels.Select((_, x) => LabelAt(game.Diagram, Point.At(x, 1))));
            Assert.Equal("Why", CodePoints.ReadAll(game.Here.Comment));
        }
    }

    private static string LabelAt(Diagram diagram, int point) => diagram.MarkAt(point) != Mark.Label ? ""
        : new string(diagram.Labels, (diagram.Marks[point] >> Diagram.LabelShift) * Diagram.LabelLength, Diagram.LabelLength).TrimEnd('\0');
}
