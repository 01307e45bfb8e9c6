using Goban.Game;
using Goban.Tests.Text;

namespace Goban.Tests.Study;

public class ProblemModeTests
{
    private const string Setup = "(;SZ[19]AB[ac][bc][cc][dc][eb][ea]AW[ab][bb][cb][db][da]C[Black to kill]";
    private const string Marked = Setup + "(;B[aa];W[ba]C[White lives])(;B[ba];W[ca](;B[hh];W[ii])(;B[gg]C[Dead. RIGHT])))";

    public static TheoryData<string> Devices => [.. Player.Devices];

    [Fact]
    public void The_statement_shows_and_the_answers_do_not()
    {
        Player player = Start(Marked);

        Assert.Equal("Black to play", player.TakeNotices());
        Assert.Equal(("Black to kill", "C", 0), (player.State.Comment, player.State.Markers, player.State.Children));
        Assert.Equal(0, player.Do("forward").Do("end").State.Move);
    }

    [Fact]
    public void The_file_replies_and_the_marked_line_is_right()
    {
        Player player = Start(Marked);

        Assert.Equal("ca", player.Play("ba").State.LastMove);
        Assert.StartsWith("Right", Told(player, "gg"), StringComparison.Ordinal);
        Assert.Equal("Dead.", player.State.Comment);
    }

    [Fact]
    public void A_wrong_move_is_refuted_and_can_be_retried_or_taken_back()
    {
        Player player = Start(Marked);

        Assert.StartsWith("Wrong", Told(player, "aa"), StringComparison.Ordinal);
        Assert.Equal("White lives", player.State.Comment);
        Assert.Equal(0, player.Context("Retry").State.Move);
        Assert.StartsWith("Wrong", Told(player, "ba hh"), StringComparison.Ordinal);
        Assert.Equal(2, player.Do("back").State.Move);
        Assert.StartsWith("Right", Told(player, "gg"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_move_that_the_file_lacks_is_wrong_and_changes_nothing()
    {
        Player player = Start(Marked);

        Assert.StartsWith("Wrong", Told(player, "kk"), StringComparison.Ordinal);
        Assert.Contains("occupied", Told(player, "bb"), StringComparison.Ordinal);
        player.Do("undo").Do("redo").Wait(60);
        Assert.Equal((0, false, Marked), (player.State.Move, player.State.Unsaved, player.Card.Text("/sgf/game.sgf")));
    }

    [Theory]
    [InlineData("(;B[aa])(;B[ba])", "aa")]
    [InlineData("(;B[aa])(;B[ba]C[Correct.])(;B[ca];W[gg];C[RIGHT])", "ba ca")]
    [InlineData("(;B[aa]C[Incorrect])(;B[ba])(;B[ca])", "ba")]
    [InlineData("(;B[aa])(;B[ba]C[Copyright; not correct: COPYRIGHT, on the right side])(;B[ca]C[Correction])", "aa")]
    [InlineData("(;B[aa])(;B[ba]TE[1];W[gg])", "ba")]
    [InlineData("(;B[aa]BM[1])(;B[ba];W[gg]BM[1])(;B[ca];W[gg]TE[1])", "ba")]
    [InlineData("(;B[aa]WV[])(;B[ba])(;B[ca])", "ba ca")]
    [InlineData("(;B[aa]N[失败])(;B[ba]N[变化])(;B[ca]N[正解])", "ca")]
    [InlineData("(;B[aa];W[gg]C[Wrong])(;B[ba]C[【정답】])", "ba")]
    [InlineData("(;B[ba];W[gg])(;B[aa])(;B[ba];W[hh]C[RIGHT])", "ba")]
    public void Right_and_wrong_follow_the_usual_conventions(string variations, string right)
    {
        string[] moves = ["aa", "ba", "ca"];

        Assert.Equal(right, string.Join(' ', moves.Where(move => Told(Start(Setup + variations + ")"), move).StartsWith("Right", StringComparison.Ordinal))));
    }

    [Fact]
    public void Where_wrong_variations_are_marked_a_later_alternative_is_right_too() =>
        Assert.StartsWith("Right", Told(Start(Setup + "(;B[ba];W[ca](;B[gg])(;B[hh]))(;B[aa]WV[]))"), "ba hh"), StringComparison.Ordinal);

    [Fact]
    public void A_problem_is_failed_retried_solved_and_left_for_the_next_with_the_buttons()
    {
        Player player = Start(Setup + "(;B[ba])(;B[aa];W[ba]))(;AB[jj];B[kk])");

        Assert.Equal("ba", player.Press("up").Press("left", 2).Press("a").State.LastMove);
        Assert.Equal(0, player.Hold("a").Press("a").State.Move);
        Assert.Equal("Solved", player.Press("right").Press("a").State.Tool);
        Assert.Equal(2, player.Press("start").State.Game);
    }

    [Fact]
    public void Unsaved_work_keeps_the_next_file_closed()
    {
        Player player = Player.WithGame("(;AB[aa];B[bb])").Play("cc");
        player.Card.With("/sgf/next.sgf", "(;AB[dd];B[bb])");

        Assert.EndsWith("Save first, to go on to the next file", player.Menu("Study", "Problem Mode").Context("Next Problem").TakeNotices(), StringComparison.Ordinal);
        Assert.Equal(("/sgf/game.sgf", true), (player.State.File, player.State.Unsaved));
    }

    [Fact]
    public void A_verdict_at_the_end_of_a_long_comment_counts() =>
        Assert.StartsWith("Right", Told(Start($"{Setup}(;B[aa])(;B[ba]C[{new string('x', 999)} RIGHT]))"), "ba"), StringComparison.Ordinal);

    [Fact]
    public void White_solves_when_the_first_move_is_Whites()
    {
        Player player = Start(Setup + ";W[ba])");

        Assert.Equal(("White to play", "W"), (player.TakeNotices(), player.State.ToPlay));
    }

    [Fact]
    public void The_solution_can_be_stepped_through_and_does_not_count_as_solved()
    {
        Player player = Start(Marked).Context("Show Solution");

        Assert.Equal("gg", player.State.LastMove);
        Assert.Equal("ba", player.Do("back", 2).State.LastMove);
        Assert.Equal("ca", player.Do("forward").State.LastMove);
        Assert.Equal((0, "Problem"), (player.Do("play").State.Move, player.State.Tool));
    }

    [Fact]
    public void The_next_problem_is_the_next_variation_then_game_then_file()
    {
        var card = new TestCard()
            .With("/sgf/p/2.sgf", "(;C[Book](;AB[aa];B[bb])(;C[Chapter];AB[cc];B[bb]))(;;AB[dd];B[bb])")
            .With("/sgf/p/3.sgf", "not a game")
            .With("/sgf/p/10.sgf", "(;AB[ee];B[bb])");
        Player player = new Player(card, path: "/sgf/p/2.sgf").Menu("Study", "Problem Mode");

        Assert.Equal(["aa"], player.State.Black);
        Assert.Equal(["cc"], player.Play("bb").Do("forward").State.Black);
        Assert.Equal(["dd"], player.Context("Next Problem").State.Black);
        Assert.Equal(["ee"], player.Context("Next Problem").State.Black);
        Assert.EndsWith("No more problems in this folder", player.Context("Next Problem").TakeNotices(), StringComparison.Ordinal);
        Assert.StartsWith("Right", Told(player, "bb"), StringComparison.Ordinal);
    }

    [Fact]
    public void Solved_problems_are_remembered_through_a_power_cut_and_can_be_skipped()
    {
        Player player = Start("(;AB[aa];B[bb])(;AB[cc];B[bb])(;AB[dd];B[bb])").Context("Next Problem").Play("bb").Restart();
        player.Open("/sgf/game.sgf").Menu("Review", "Previous Game").Menu("Study", "Problem Mode");

        Assert.Equal("Problem", player.State.Tool);
        Assert.Equal(3, player.Context("Next Unsolved").State.Game);
        Assert.EndsWith("(solved before)", player.Menu("Review", "Previous Game").Menu("Study", "Problem Mode").TakeNotices(), StringComparison.Ordinal);
    }

    [Fact]
    public void Power_on_returns_to_the_attempt_with_the_answers_still_hidden()
    {
        Player player = Start(Marked).Play("ba").Wait(3).Restart();

        Assert.Equal((2, 0, "Problem"), (player.State.Move, player.State.Children, player.State.Tool));
        Assert.StartsWith("Right", Told(player, "gg"), StringComparison.Ordinal);
        Assert.Equal("Play", player.Context("Leave Problem").Wait(3).Restart().State.Tool);
    }

    [Fact]
    public void A_full_card_or_a_spoilt_list_does_not_stop_the_solving()
    {
        Player player = Start(Marked);
        player.Card.Capacity = player.Card.Used;
        Assert.Contains("not be remembered", Told(player, "ba gg"), StringComparison.Ordinal);

        player = new Player(new TestCard().With("/sgf/a.sgf", Marked).With(SolvedProblems.Path, "rubbish"), path: "/sgf/a.sgf");
        player.Menu("Study", "Problem Mode").Play("ba gg");
        Assert.EndsWith("(solved before)", player.Menu("Study", "Problem Mode").TakeNotices(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void The_view_closes_in_on_the_problem_and_leaves_out_far_stones(string device)
    {
        Player alone = Player.WithGame(Marked, device).Menu("Study", "Problem Mode").Wait(10);
        Player withFarStone = Player.WithGame(Marked.Replace("AW", "AW[ss]", StringComparison.Ordinal), device).Menu("Study", "Problem Mode").Wait(10);

        Assert.Equal("cb", withFarStone.State.Cursor);
        Assert.Equal(alone.Host.Pixels, withFarStone.Host.Pixels);
    }

    [SkippableTheory]
    [InlineData("101weiqi", "rb qb sd sc sa", "rb qb oa rc")]
    [InlineData("goproblems", "ob pc qb rb sd sf sb se sc", "pc")]
    [InlineData("forty-problems", "rs", "ss")]
    [InlineData("gbk-guanzi", "dr br aq", "ap")]
    [InlineData("gbk-multigo-no-ca", "mc mb md lf", "lc")]
    [InlineData("gbk-xuanlan", "sb sd", "sa")]
    [InlineData("manyfaces-collection", "co bp do", "co dr")]
    [InlineData("problems-as-variations", "dr bo", "bo")]
    public void The_shared_problems_are_judged(string name, string right, string wrong)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        Player player = StartShared(name);

        Assert.StartsWith("Wrong", Told(player, wrong), StringComparison.Ordinal);
        Assert.StartsWith("Right", Told(player.Context("Retry"), right), StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("forty-problems", 40)]
    [InlineData("manyfaces-collection", 3)]
    [InlineData("problems-as-variations", 2)]
    public void The_solution_shown_for_each_shared_problem_is_accepted(string name, int count)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        Player player = StartShared(name);
        for (int solved = 0; solved < count; solved++, player.Context("Next Problem"))
        {
            string solver = player.State.ToPlay;
            var moves = new List<string>();
            for (player.Context("Show Solution"); player.State.Move > 0;)
            {
                string move = player.State.LastMove;
                moves.InsertRange(0, player.Do("back").State.ToPlay == solver ? [move] : []);
            }

            Assert.StartsWith("Right", Told(player.Context("Retry"), string.Join(' ', moves)), StringComparison.Ordinal);
        }
    }

    private static Player Start(string sgf)
    {
        Player player = Player.WithGame(sgf);
        player.TakeNotices();
        return player.Menu("Study", "Problem Mode");
    }

    private static Player StartShared(string name)
    {
        var card = new TestCard { ["/sgf/a.sgf"] = SharedFiles.Read($"corpus/tsumego/{name}.sgf") }.WithTextFiles();
        return new Player(card, path: "/sgf/a.sgf").Menu("Study", "Problem Mode");
    }

    /// <summary>Plays some moves, and returns what the player was told about them.</summary>
    private static string Told(Player player, string moves)
    {
        player.TakeNotices();
        return player.Play(moves).TakeNotices();
    }
}
