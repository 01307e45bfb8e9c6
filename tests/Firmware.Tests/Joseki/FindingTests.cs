using Goban.Tests.Ui;

namespace Goban.Tests.Joseki;

/// <summary>Which line of the book a corner leads to, and how it is shown.</summary>
public class FindingTests
{
    public static TheoryData<int> Views => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Views))]
    public void A_corner_is_found_and_shown_as_it_lies_under_every_symmetry_and_colour(int symmetry)
    {
        bool whiteFirst = symmetry >= 8;
        string T(string points) => string.Join(' ', points.Split(' ').Select(point => Turn(point, symmetry)));
        var player = SmallBook.At((whiteFirst ? "jj " : "") + T("pd qf")).LookUp(T("oe"));

        Assert.Equal(("Joseki", "In the book"), (player.State.Tool, player.TakeNotices()));
        Assert.Equal(whiteFirst ? $"{T("qf")} / {T("pd")}" : $"{T("pd")} / {T("qf")}", player.Stones());
        Assert.Equal(T("nc qh").Split(' ').Order(), player.State.Next);
        Assert.Equal(new[] { T("nc") + "=LB:a", T("qh") + "=LB:b" }.Order(), player.Marks().Split(' '));
        Assert.Equal(whiteFirst ? ("Black approaches", "W") : ("White approaches", "B"), (player.State.Comment, player.State.ToPlay));
        Assert.Equal(T("qf") + "=TR", player.Play(T("nc")).Marks());
    }

    [Theory]
    [InlineData("pd dd pp qf dp cc nc", "Black answers", "rd")] // Both play elsewhere in between.
    [InlineData("pd qf dd nc", "Double approach", "pf")] // The book passes with [].
    [InlineData("pd dd nc", "Enclosure", "")] // With [tt].
    [InlineData("qd oc cc pe", "Press", "")] // It plays in the far corner.
    [InlineData("pd qf dd", "White approaches", "nc qh")] // The last move was elsewhere.
    [InlineData("pd dd pj dp jd qf", "White approaches", "nc qh")] // Stones on the sides' star points are no part of it.
    [InlineData("qd oc pe md qk", "Extension", "pc")] // An extension past the middle is.
    [InlineData("qd dd qk oc pe md", "Base", "qk")] // But not before its turn.
    [InlineData("pd qc pc", "Block", "qd")] // Only the mirror image goes on.
    [InlineData("pd nc", "White approaches", "lc qf")]
    public void The_line_is_found_among_moves_that_are_no_part_of_it(string moves, string comment, string next)
    {
        var player = SmallBook.At(moves).LookUp("sa");

        Assert.Equal(("In the book", comment, next), (player.TakeNotices(), player.State.Comment, player.Next()));
    }

    [Theory]
    [InlineData("pd dd pp qf dp cc pf", "move 7", "nc qh", "pf")]
    [InlineData("dd pp oe", "move 3", "pd qd", "oe")]
    [InlineData("pd qf qi", "move 3", "nc qh", "qi")] // A pincer outside the heart of the corner.
    [InlineData("qd oc mc", "move 3", "dp pe", "mc")] // The book has it only with a stone that the game lacks.
    [InlineData("pd qf nc rd qc qi dd pb", "move 8, where this line ends", "", "pb")]
    [InlineData("B[pd]MN[41] W[qf] B[pf]", "move 43", "nc qh", "pf")]
    public void A_game_that_left_the_book_is_told_where_and_shown_the_choices_there(string moves, string where, string next, string cursor)
    {
        var player = SmallBook.At(moves).LookUp("sa");

        Assert.Equal(("The game left the book at " + where, next, cursor), (player.TakeNotices(), player.Next(), player.State.Cursor));
    }

    [Theory]
    [InlineData("oc qd dd pe", "In the book", "Low approach")]
    [InlineData("oc qd dd sb", "The game left the book at move 4", "In order")]
    public void An_ignored_approach_is_followed_under_the_other_corner_move_if_that_goes_further(string moves, string notice, string comment)
    {
        var card = SmallBook.Card(moves).With(SmallBook.Path, "(;SZ[19](;B[oc];W[qd]C[In order];B[])(;B[qd];W[oc];B[pe]C[Low approach]))");
        var player = new Player(card, path: SmallBook.Game).Do("end").LookUp("sa");

        Assert.Equal((notice, comment), (player.TakeNotices(), player.State.Comment));
        Assert.Equal(["oc"], player.State.Black);
    }

    [Fact]
    public void A_dictionarys_other_games_are_not_offered()
    {
        var card = SmallBook.Card("pd").With(SmallBook.Path, SmallBook.Text + "(;SZ[9])");

        Assert.DoesNotContain("Next Game", new Player(card, path: SmallBook.Game).LookUp("sa").Menu("Review").State.Items);
    }

    [Fact]
    public void Only_the_moves_up_to_the_current_node_of_the_current_variation_count()
    {
        var card = SmallBook.Card().With(SmallBook.Game, "(;SZ[19];B[pd](;W[qf];B[pf])(;W[qc];B[qd];W[sa]))");

        Assert.Equal("Block", new Player(card, path: SmallBook.Game).Play("pd qc qd").LookUp("sa").State.Comment);
    }

    [Theory]
    [InlineData("HA[9]AB[dd][jd][pd][dj][jj][pj][dp][jp][pp]", "W[cn]", "White approaches")]
    [InlineData("AB[fq][dp]AW[cn]", "", "Black answers")]
    [InlineData("AB[cp]", "AE[cp]AB[dp] W[cn]", "White approaches")]
    [InlineData("", "B[pd] B[dp] B[pp] W[cn]", "White approaches")]
    public void Handicap_and_setup_stones_count_as_moves_in_any_order(string setup, string moves, string comment) =>
        Assert.Equal(comment, SmallBook.At(moves, "SZ[19]" + setup).LookUp("as").State.Comment);

    [Fact]
    public void Setup_that_the_book_lacks_is_called_so() =>
        Assert.Equal("Setup not in the book", SmallBook.At("", "SZ[19]AB[bb]").LookUp("aa").TakeNotices());

    [Fact]
    public void A_corner_of_a_small_board_is_shown_in_the_same_corner_of_the_books()
    {
        var player = SmallBook.At("jj dd gg kh", "SZ[13]").LookUp("kk");

        Assert.Equal((19, "pp / qn", "nq ql", "qq"), (player.State.Width, player.Stones(), player.Next(), player.State.Cursor));
        Assert.Equal((13, "kk"), (player.Context("Leave Joseki").State.Width, player.State.Cursor));
    }

    [Theory]
    [InlineData("(;SZ[19];B[dp];W[fq];B[cn])")]
    [InlineData("(;SZ[19]W[dd];B[cf];W[fc])")]
    [InlineData("(;SZ[19](;N[Three-three];B[cc])(;N[Star];B[pp];W[nq];B[qn]))")]
    public void A_dictionary_may_use_any_corner_and_either_colour_and_may_have_headings(string dictionary) =>
        Assert.Equal("nc", new Player(SmallBook.Card("pd qf").With(SmallBook.Path, dictionary), path: SmallBook.Game).Do("end").LookUp("sa").Next());

    [Fact]
    public void From_an_empty_corner_it_browses_there_with_the_colour_to_play()
    {
        var player = SmallBook.At("pd").LookUp("ep");

        Assert.Equal(("Empty corner", "Corners", "cp dp"), (player.TakeNotices(), player.State.Comment, player.Next()));
        Assert.Equal("/ dp", player.Play("dp").Stones());
    }

    [Fact]
    public void A_move_that_the_book_has_only_as_a_mirror_image_turns_the_book()
    {
        var player = SmallBook.At("").LookUp("sa");

        Assert.Equal(("pd / nc", "lc qf"), (player.Play("pd nc").Stones(), player.Next()));
        player.TakeNotices();
        Assert.Equal("That move is not in the book", player.Play("qh").TakeNotices());
        Assert.Equal("cq", player.Do("start").Play("dp cq").State.LastMove);
    }

    private static string Turn(string point, int symmetry)
    {
        (int x, int y) = (point[0] - 'a', point[1] - 'a');
        (x, y) = (symmetry & 4) == 0 ? (x, y) : (y, x);
        return $"{(char)('a' + ((symmetry & 1) == 0 ? x : 18 - x))}{(char)('a' + ((symmetry & 2) == 0 ? y : 18 - y))}";
    }
}
