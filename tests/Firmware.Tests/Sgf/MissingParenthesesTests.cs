using System.Text;
using Goban.Tests.Game;

namespace Goban.Tests.Sgf;

/// <summary>Nodes that follow a variation without a parenthesis of their own are one more variation, however often that nests.</summary>
public class MissingParenthesesTests
{
    private const string Twice = "(;SZ[19];B[aa](;W[ss]);W[bb];B[cc](;W[rr]);W[dd];B[ee])";

    [Theory]
    [InlineData(Twice, "aa(ss)(bb cc(rr)(dd ee))")]
    [InlineData("(;B[aa](;W[ss]) stray C[a;b(] ;W[bb])", "aa(ss)(bb)")]
    [InlineData("(;B[aa](;W[bb](;B[cc]);B[dd](;W[ee]);W[ff]);W[gg](;B[hh]);B[ii])", "aa(bb(cc)(dd(ee)(ff)))(gg(hh)(ii))")]
    [InlineData("(;B[aa](;W[ss]);W[bb](;B[cc]);B[dd]", "aa(ss)(bb(cc)(dd))")]
    public void Every_node_can_be_reached(string sgf, string tree) => Assert.Equal(tree, Describe(Sitting.Open(sgf)));

    [Fact]
    public void Deleting_a_variation_leaves_the_nodes_after_it()
    {
        var sitting = Sitting.Open(Twice);
        sitting.Play("aa", "bb", "cc", "rr").Session.Moves.DeleteVariation();

        Assert.Equal(Twice.Replace("(;W[rr])", ""), sitting.Saved());
    }

    [Fact]
    public void Parentheses_are_added_only_where_an_edit_needs_them()
    {
        var sitting = Sitting.Open(Twice);

        Assert.Equal(Twice.Replace("B[ee]", "B[ee];W[ff]"), sitting.Play("aa", "bb", "cc", "dd", "ee", "ff").Saved());
        sitting.Go.Start();
        Assert.Equal("(;SZ[19];B[aa](;W[ss])(;W[bb];B[cc](;W[rr]);W[dd];B[ee];W[ff])(;W[gg]))", sitting.Play("aa", "gg").Saved());
    }

    [Fact]
    public void Any_edit_of_such_a_tree_reads_back_as_it_was_shown()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int moves = 0;
            string sgf = $"(;SZ[26]{Generate(random, 4, ref moves)})";
            var sitting = Sitting.Open(sgf, seed % 2 == 0 ? Sitting.TinyPools : null);
            Assert.Equal(moves, Describe(sitting).Count(char.IsLetter) / 2);

            for (int edit = 0; edit < 4; edit++)
            {
                sitting.Go.Start();
                for (int depth = random.Next(1, 7); depth > 0 && sitting.Here.Children > 0; depth--)
                {
                    sitting.Go.GoToChild(random.Next(sitting.Here.Children));
                }

                Func<bool>[] edits = [sitting.Session.Moves.DeleteVariation, sitting.Session.Moves.MakeMainLine, () => sitting.Session.Moves.Play(Sitting.At($"z{(char)('a' + edit)}"), true)];
                edits[random.Next(edits.Length)]();
            }

            Assert.Equal(Describe(sitting), Describe(Sitting.Open(sitting.Saved())));
        }
    }

    private static string Generate(Random random, int depth, ref int moves)
    {
        var text = new StringBuilder().Append(";B[").Append((char)('a' + (moves / 25))).Append((char)('a' + (moves++ % 25))).Append(']');
        for (int left = depth == 0 ? 0 : random.Next(4); left > 0; left--)
        {
            string child = Generate(random, depth - 1, ref moves);
            text.Append(left == 1 && random.Next(3) > 0 ? child : $"({child})").Append(random.Next(3) == 0 ? "\n" : "");
        }

        return text.ToString();
    }

    private static string Describe(Sitting sitting)
    {
        sitting.Go.Start();
        return Below(sitting).Trim();
    }

    private static string Below(Sitting sitting)
    {
        string text = sitting.Here.Move > Goban.Rules.Point.Pass ? Sitting.NameOf(sitting.Here.Move) : "";
        for (int child = 0, count = sitting.Here.Children; child < count; child++)
        {
            sitting.Go.GoToChild(child);
            text += count == 1 ? " " + Below(sitting) : $"({Below(sitting)})";
            sitting.Go.Back();
        }

        return text;
    }
}
