using System.Text;
using Goban.Game;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Tests.Game;

public class EditingTests
{
    [Fact]
    public void Setup_after_a_move_opens_one_new_node()
    {
        Sitting sitting = Sitting.Open("(;SZ[9])").Play("aa");

        sitting.Session.Setup.SetUp(Sitting.At("bb"), Stone.White);
        sitting.Session.Setup.SetUp(Sitting.At("cc"), Stone.White);
        sitting.Session.Setup.SetUp(Sitting.At("aa"), Stone.None);
        sitting.Session.Setup.SetTurn(Stone.Black);

        Assert.Equal("(;SZ[9];B[aa];AW[bb][cc]AE[aa]PL[B])", sitting.Saved());
    }

    [Fact]
    public void Erasing_from_a_rectangle_keeps_its_other_points_and_needs_no_AE()
    {
        var sitting = Sitting.Open("(;AB [aa:bb] [ee]\nXY[z]AW[ff])");

        sitting.Session.Setup.SetUp(Sitting.At("ba"), Stone.None);
        sitting.Session.Setup.SetUp(Sitting.At("ff"), Stone.Black);

        Assert.Equal("(;AB [aa][ab][bb] [ee][ff]\nXY[z])", sitting.Saved());
    }

    [Fact]
    public void A_point_wears_one_mark_and_labels_cycle()
    {
        var sitting = Sitting.Open("(;TR[aa][bb])");
        var labels = new List<string>();

        sitting.Session.Setup.ToggleMark(Sitting.At("aa"), Property.SQ);
        for (int press = 0; press < 7; press++)
        {
            sitting.Session.Setup.CycleLabel(Sitting.At("bb"));
            labels.Add(sitting.Session.Game.Markup.LabelAt(Sitting.At("bb")));
        }

        Assert.Equal(["a", "b", "c", "d", "e", "f", ""], labels);
        Assert.Equal("(;SQ[aa])", sitting.Saved());
    }

    [Fact]
    public void Moving_a_stone_keeps_what_follows_and_the_current_node()
    {
        var sitting = Sitting.Open("(;;B[aa]C[x];W[bb];B[cc])");
        sitting.Go.End();

        Assert.True(sitting.Session.Moves.MoveStone(Sitting.At("aa"), Sitting.At("dd")));

        Assert.Equal(("cc dd", "(;;B[dd]C[x];W[bb];B[cc])"), (sitting.Black, sitting.Saved()));
    }

    [Fact]
    public void Stepping_back_restores_a_ko_and_the_prisoners()
    {
        Sitting sitting = Sitting.Open("(;SZ[9]AB[ba][ab][bc]AW[ca][bb][db][cc])").Play("cb", "");

        sitting.Go.Back();

        Assert.False(sitting.Session.Moves.Play(Sitting.At("bb"), false));
        Assert.Contains("ko", sitting.Notices());
        Assert.Equal(1, sitting.Position.CapturedByBlack);
        sitting.Go.Back();
        Assert.Equal((0, "bb ca cc db"), (sitting.Position.CapturedByBlack, sitting.White));
    }

    [Fact]
    public void Editing_part_of_a_comment_keeps_the_rest_byte_for_byte()
    {
        var sitting = Sitting.Open("(;C[so\\\nft one]B[aa]C[two\\:])");

        sitting.Session.Texts.ReplaceInComment(7, 10, ['1', ']'], 2);

        Assert.Equal("(;C[so\\\nft 1\\]\ntwo\\:]B[aa])", sitting.Saved());
    }

    [Fact]
    public void Accepting_text_unchanged_is_no_edit()
    {
        var sitting = Sitting.Open("(;C[so\\\nft]PB[Black])");

        sitting.SetComment("soft");
        sitting.Session.Texts.SetInfo(Property.PB, "Black");

        Assert.False(sitting.Session.Unsaved);
    }

    [Fact]
    public void Game_information_below_the_root_is_read_and_edited_where_it_lies()
    {
        var sitting = Sitting.Open("(;SZ[9];B[aa](;PW[one])(;PW[two]))");
        sitting.Go.End();
        sitting.Go.NextVariation();
        Assert.Equal("two", sitting.Session.Info.Get(Property.PW));

        sitting.Session.Texts.SetInfo(Property.PB, "three");

        Assert.Equal("(;SZ[9];B[aa](;PW[one])(;PW[two]PB[three]))", sitting.Saved());
    }

    [Theory]
    [InlineData("(;B[aa])", "é", "(;B[aa]CA[UTF-8]C[é])", "utf-8")]
    [InlineData("(;CA[ISO-8859-1]PB[Zoë])", "é];B[aa]", "(;CA[ISO-8859-1]PB[Zoë]C[é\\\n\\];B[aa\\]])", "latin1")]
    [InlineData("(;CA[ISO-8859-1]PB[Zoë];C[déjà vu])", "碁😀", "(;CA[UTF-8]PB[Zoë]C[碁😀];C[déjà vu])", "utf-8")]
    public void Typed_text_is_stored_under_a_true_CA(string latin1, string typed, string expected, string encoding)
    {
        var sitting = Sitting.Open(Encoding.Latin1.GetBytes(latin1));

        sitting.SetComment(typed);

        Assert.Equal(typed, sitting.Wait(2).PowerCycle().Comment);
        sitting = Sitting.Open(Encoding.Latin1.GetBytes(latin1));
        sitting.SetComment(typed);
        Assert.Equal(expected, Encoding.GetEncoding(encoding).GetString(sitting.SavedBytes()));
        Assert.Equal(typed, Sitting.Open(sitting.SavedBytes()).Comment);
        sitting.Session.Moves.Undo();
        Assert.Equal(latin1, Encoding.Latin1.GetString(sitting.SavedBytes()));
    }

    [Fact]
    public void Find_goes_round_the_whole_game_without_regard_to_case()
    {
        var sitting = Sitting.Open("(;C[aab](;B[aa]C[the LAD\\\nDER])(;B[bb]C[laladder])(;B[cc]))(;C[ladder])");
        string Find(string words)
        {
            var search = new CommentSearch(sitting.Session.Game, words);
            while (!search.IsOver)
            {
                search.Step();
            }

            return search.Found ? sitting.Black : "not found";
        }

        Assert.Equal(["aa", "bb", "aa", "not found"], [Find("Ladder"), Find("ladder"), Find("ladder"), Find("net")]);
    }
}
