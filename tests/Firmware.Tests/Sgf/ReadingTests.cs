using System.Text;
using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Tests.Game;

namespace Goban.Tests.Sgf;

public class ReadingTests
{
    [Theory]
    [InlineData(@"a\\", @"a\")]
    [InlineData(@"a\]b\:c\d", "a]b:cd")]
    [InlineData("soft\\\r\nbreak", "softbreak")]
    [InlineData("a\r\nb\n\rc\rd\n\ne\tf", "a\nb\nc\nd\n\ne f")]
    [InlineData(@"(;B[aa\])", "(;B[aa])")]
    [InlineData(@"碁\];B[aa\]", "碁];B[aa]")]
    [InlineData("one]C[two", "one\ntwo")]
    public void A_comment_is_read_as_the_specification_says(string stored, string shown)
    {
        var sitting = Sitting.Open($"(;CA[UTF-8]C[{stored}];B[cc])");

        Assert.Equal(shown, sitting.Comment);
        Assert.True(sitting.Go.Forward());
        Assert.Equal("cc", sitting.Black);
        Assert.Equal("", sitting.Notices());
    }

    [Theory]
    [InlineData("shift_jis", "予想の表")]
    [InlineData("shift_jis", "ゾーン（能力）評")]
    [InlineData("shift_jis", "ｿの構え)評;")]
    [InlineData("big5", "黑棋也 (也) 成功")]
    [InlineData("big5", "也)")]
    [InlineData("gbk", "黑淺廬好")]
    public void A_second_byte_that_looks_like_syntax_is_none(string charset, string text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] value = Encoding.GetEncoding(charset).GetBytes(text);
        Assert.Contains(value, next => next is 0x5C or 0x5D);

        var sitting = Sitting.Open([.. "(;C["u8, .. value, .. "]\r\n(;B[cc]C["u8, .. value, .. "])(;B[dd]))"u8]);

        Assert.Equal((2, value.Length), (sitting.Here.Children, sitting.Here.Comment.End));
        Assert.DoesNotContain("Damaged", sitting.Notices());
    }

    [Fact]
    public void A_name_cut_inside_a_character_does_not_swallow_its_bracket()
    {
        var sitting = Sitting.Open([.. "(;PB[黑"u8, 0xE6, .. "]PW[White];B[cc])"u8]);

        Assert.Equal("White", sitting.Session.Info.Get(Property.PW));
    }

    [Fact]
    public void Structure_does_not_depend_on_where_a_page_ends()
    {
        for (int padding = 990; padding < 1030; padding++)
        {
            var sitting = Sitting.Open($"(;ZZ[{new string('z', padding)}](;B[aa]C[x\\]y]AB[bb:cb])(;W[dd]))", Sitting.TinyPools);

            Assert.Equal(2, sitting.Here.Children);
            sitting.Go.Forward();
            Assert.Equal(("aa bb cb", "x]y"), (sitting.Black, sitting.Comment));
        }
    }

    [Theory]
    [InlineData("(;SZ[19];B[tt])", "")]
    [InlineData("(;SZ[20];B[tt])", "tt")]
    [InlineData("(;SZ[52];B[ZA])", "ZA")]
    [InlineData("(;SZ[1];B[aa])", "")]
    [InlineData("(;SZ[2:3];B[bc])", "bc")]
    [InlineData("(;AB[cb:ba]SZ[9];AE[bb])", "ba ca cb")]
    [InlineData("(;AB[aa,bb][c\nc];B [ dd ])", "aa bb cc dd")]
    [InlineData("(;AddBlack[aa];Black[bb])", "aa bb")]
    [InlineData("(;B[aa]W[bb];B[bb])", "aa bb")]
    [InlineData("(SZ[9]AB[aa];B[bb])", "aa bb")]
    [InlineData("To: a (b) [c]\n(;B[aa])\n-- (bye) :]", "aa")]
    public void Moves_and_setup_are_read_in_every_spelling(string sgf, string black)
    {
        var sitting = Sitting.Open(sgf);

        sitting.Go.End();

        Assert.Equal((black, 1), (sitting.Black, sitting.Session.Games.Count));
        Assert.Equal("", sitting.Notices());
    }

    [Theory]
    [InlineData("(;AB[aa]PL[W])", Stone.White)]
    [InlineData("(;AB[aa]PL[2])", Stone.White)]
    [InlineData("(;AB[aa];W[bb])", Stone.White)]
    [InlineData("(;HA[2]AB[aa][bb])", Stone.White)]
    [InlineData("(;AB[aa][bb])", Stone.Black)]
    internal void Who_starts_follows_from_PL_the_first_move_or_the_handicap(string sgf, Stone expected) =>
        Assert.Equal(expected, Sitting.Open(sgf).Position.ToPlay);

    [Theory]
    [InlineData("(;B[aa]\n;W[bb]C[never", "line 2: a value is never closed")]
    [InlineData("(;B[aa]\r\n\r\n(;W[bb]", "line 3: a ( is never closed")]
    [InlineData("(;B[aa]\rC[see [1] here];W[bb])", "line 2: a ] in a value is not escaped")]
    [InlineData("(;B[aa] ?! ;W[bb])", "line 1: stray text")]
    [InlineData("(;B[aa](;W[bb])\n;W[cc])", "line 2: a variation lacks its (")]
    [InlineData("(;B[aa];W[bb]))", "line 1: there is one ) too many")]
    [InlineData("(;B[aa];W[bb]\n;B[cc}C[typo];W[dd])", "line 2: a point is not on the board")]
    [InlineData("(;[x]B[aa];W[bb])", "line 1: a value has no property name")]
    [InlineData("(;B[aa]\nAW[a1];W[bb])", "line 2: a point is not on the board")]
    public void A_damaged_file_opens_names_its_fault_and_can_be_edited(string sgf, string notice)
    {
        var sitting = Sitting.Open(sgf);
        Assert.Contains(notice, sitting.Notices());
        sitting.Play("ee").Go.Back();
        sitting.Play("bb", "ff");

        var reopened = Sitting.Open(sitting.Saved());

        Assert.Equal(sitting.Session.Game.Document.Nodes.Info(sitting.Session.Game.RootNode) & NodeInfo.TextBits, reopened.Here.Info & NodeInfo.TextBits);
        Assert.True(reopened.Go.Follow(Sitting.At("ee")));
        reopened.Go.Back();
        Assert.True(reopened.Go.Follow(Sitting.At("bb")) && reopened.Go.Follow(Sitting.At("ff")));
    }

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("int main() { for (;;) { f(A[1]); } }", "not an SGF file")]
    [InlineData("(;GM[3];B[e4])", "not a game of Go")]
    [InlineData("(;SZ[53])", "1 to 52")]
    [InlineData("(;SZ[0])", "1 to 52")]
    public void What_is_not_a_game_of_Go_is_refused_by_cause_and_the_open_game_stays(string text, string cause)
    {
        var sitting = Sitting.Open("(;SZ[9])").Play("cc").With("/bad.sgf", text);

        Assert.False(sitting.Session.Open("/bad.sgf"));

        Assert.Contains(cause, sitting.Notices());
        Assert.Equal("(;SZ[9];B[cc])", sitting.Saved());
        Assert.Equal(text, sitting.Card.Text("/bad.sgf"));
    }

    [Theory]
    [InlineData("KM[375]", "7.5", 15)]
    [InlineData("KM[650]", "6.5", 13)]
    [InlineData("KM[50]AP[foxwq]", "0.5", 1)]
    [InlineData("KM[50]", "50", 100)]
    [InlineData("KM[6.500000]", "6.5", 13)]
    [InlineData("KM[-59.5]", "-59.5", -119)]
    [InlineData("KM[3.75]", "3.75", 15)]
    [InlineData("KoMi[5 1/2 points]", "5 1/2 points", 11)]
    [InlineData("KM[350]", "7", 14)]
    [InlineData("KM[275.00]", "5.5", 11)]
    [InlineData("KM[450]", "4.5", 9)]
    [InlineData("KM[3.5]", "3.5", 7)]
    [InlineData("KM[6,5]", "6.5", 13)]
    [InlineData("KM[.5]", "0.5", 1)]
    [InlineData("KM[1/2]", "1/2", 1)]
    [InlineData("KM[3 3/4]", "3 3/4", 15)]
    [InlineData("KM[3.5 stones]", "3.5 stones", 14)]
    [InlineData("CA[UTF-8]KM[6½]", "6½", 13)]
    [InlineData("CA[UTF-8]KM[黑贴3又3/4子]", "黑贴3又3/4子", 15)]
    [InlineData("CA[UTF-8]KM[6目半]", "6目半", 13)]
    [InlineData("CA[UTF-8]KM[六目半]", "六目半", 13)]
    [InlineData("CA[UTF-8]KM[黑贴三又四分之三子]", "黑贴三又四分之三子", 15)]
    [InlineData("CA[UTF-8]KM[2又4分之3子]", "2又4分之3子", 11)]
    [InlineData("KM[none]", "none", 0)]
    [InlineData("KO[7.5]", "7.5", 15)]
    public void Komi_is_read_in_every_dialect(string root, string shown, int halves)
    {
        GameInfo info = Sitting.Open($"(;{root})").Session.Info;

        Assert.Equal((shown, halves), (info.Get(Property.KM), info.Komi));
    }

    [Fact]
    public void Dimming_and_views_pass_to_descendants_until_cleared()
    {
        var sitting = Sitting.Open("(;SZ[3]DD[aa];B[bb];DD[]VW[aa:bb];VW[])");
        int Dimmed() => sitting.Session.Game.Diagram.Marks.Count(mark => (mark & Diagram.Dimmed) != 0);

        var counts = new List<int> { Dimmed() };
        while (sitting.Go.Forward())
        {
            counts.Add(Dimmed());
        }

        Assert.Equal([1, 1, 5, 0], counts);
    }

    [Fact]
    public void Old_marks_and_labels_are_read_as_their_successors() =>
        Assert.Equal("aa:TR bb:MA cc:LB:A dd:LB:B ee:LB:long: one", Sitting.Open("(;AB[aa]M[aa][bb]L[cc][dd]LB[ee:long\\: one])").Marks);
}
