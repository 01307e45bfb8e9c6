namespace Goban.Tests.Study;

/// <summary>The ways in which sites, apps and books mark a problem's lines.</summary>
public class ConventionTests
{
    private const string Setup = "(;CA[UTF-8]SZ[9]AB[ii]";

    [Theory]
    [InlineData("Correct")]
    [InlineData("Also correct. The other order is neater.")]
    [InlineData("This is also correct.")]
    [InlineData("Also correct, but not ideal.")]
    [InlineData("Correct, but there is a neater way")]
    [InlineData("Correct ko for Black")]
    [InlineData("Also correct and it's still a ko.\n\nHowever, it loses points.")]
    [InlineData("Correct. White 2 was wrong.")]
    [InlineData("That’s right!")]
    [InlineData("right")]
    [InlineData("White is dead. Well done!")]
    [InlineData("Black 1 is correct")]
    [InlineData("Solution 2")]
    [InlineData("White dies CORRECT")]
    [InlineData("sekiRIGHT")]
    [InlineData("CHOICERIGHT")]
    [InlineData("White cannot play at ARIGHT")]
    [InlineData("RIGHTWhite dies")]
    [InlineData("Wrong answer by White. RIGHT")]
    [InlineData("+")]
    [InlineData("+It is not the best ko.")]
    [InlineData("✓ 正确 | 黑先劫")]
    [InlineData("正解图一")]
    [InlineData("白死，正解。")]
    [InlineData("恭喜答对")]
    [InlineData("正解です")]
    [InlineData("정답입니다")]
    [InlineData("정해도 흑1이 급소")]
    [InlineData("Верно!")]
    [InlineData("Решение")]
    [InlineData("Lösung 2")]
    [InlineData("Bonne réponse !")]
    [InlineData("Corretto")]
    [InlineData("答案")]
    public void These_words_make_a_side_line_right(string comment) =>
        Assert.Equal("right", VerdictAfter($"(;B[aa])(;B[bb]C[{comment}])", "bb"));

    [Theory]
    [InlineData("Black lives on the right side.")]
    [InlineData("White escapes to the upper-right.")]
    [InlineData("Right side first is better")]
    [InlineData("This is the right idea, but too slow")]
    [InlineData("That's right, but White has a ko")]
    [InlineData("That is correct but for one thing")]
    [InlineData("Now White can't play here, right?")]
    [InlineData("Is this correct?")]
    [InlineData("Correct shape, but White lives")]
    [InlineData("Correct is A")]
    [InlineData("The correct move is A.")]
    [InlineData("A is correct.")]
    [InlineData("Correction")]
    [InlineData("COPYRIGHT")]
    [InlineData("LOOK AT THE RIGHT SIDE")]
    [InlineData("A BRIGHT idea")]
    [InlineData("+3 points only")]
    [InlineData("White failed.")]
    [InlineData("正解是A位")]
    [InlineData("此图与正解图结果大差。")]
    [InlineData("정답 아님")]
    public void These_words_say_nothing(string comment) => Assert.Equal(
        ("right", "wrong"),
        (VerdictAfter($"(;B[aa]C[{comment}])(;B[bb])", "aa"), VerdictAfter($"(;B[aa])(;B[bb]C[{comment}])", "bb")));

    [Theory]
    [InlineData("Incorrect")]
    [InlineData("This is not correct.")]
    [InlineData("That isn't right")]
    [InlineData("NOT RIGHT")]
    [InlineData("Almost correct, but too slow.")]
    [InlineData("Wrong direction")]
    [InlineData("White lives. Black fails.")]
    [InlineData("失败图二")]
    [InlineData("黑失败")]
    [InlineData("不正解")]
    [InlineData("흑 실패")]
    [InlineData("Неверно")]
    [InlineData("No good.")]
    [InlineData("Mauvaise réponse")]
    [InlineData("错")]
    public void These_words_make_the_main_line_wrong(string comment) => Assert.Equal(
        ("wrong", "right"),
        (VerdictAfter($"(;B[aa]C[{comment}])(;B[bb])", "aa"), VerdictAfter($"(;B[aa]C[{comment}])(;B[bb])", "bb")));

    [Theory]
    [InlineData("(;B[aa])(;B[bb]C[Also correct])", "aa", "right")]
    [InlineData("(;B[aa]C[Correct!];W[bb];B[cc]C[RIGHT])", "aa", "open")]
    [InlineData("(;B[aa]C[Correct!];W[bb];B[cc])(;B[dd]C[RIGHT])", "aa", "wrong")]
    [InlineData("(;B[aa]C[Correct. Go on];W[bb];B[cc]C[Correct])", "aa", "open")]
    [InlineData("(;B[aa];W[bb];B[cc]C[Correct];W[dd];B[ee])", "aa cc", "right")]
    [InlineData("(;B[aa];W[bb]C[Wrong];B[cc]C[Correct])", "aa cc", "right")]
    [InlineData("(;B[aa]TE[1];W[bb]C[Black fails])(;B[cc])", "aa", "wrong")]
    [InlineData("(;B[aa]WV[];W[bb];B[cc]C[+])", "aa cc", "right")]
    [InlineData("(;B[aa]C[+])(;B[bb]C[+1 is the tesuji])", "bb", "right")]
    [InlineData("(;B[aa])(;B[bb];W[cc]GB[1])", "bb", "right")]
    [InlineData("(;B[aa];W[cc]GW[1])(;B[bb])", "aa", "wrong")]
    [InlineData("(;B[aa];W[cc]GW[1])(;B[bb]GW[2])", "aa", "right")]
    [InlineData("(;B[aa])(;B[bb])(;B[cc]TR[cc])", "bb", "right")]
    [InlineData("(;B[aa])(;B[bb])(;B[cc]TR[cc])", "cc", "wrong")]
    [InlineData("(;B[aa]C[正解];W[bb];B[cc])", "aa", "open")]
    [InlineData("(;C[失败图];B[aa];W[bb])(;N[正解图];B[cc];W[dd];B[ee])", "cc ee", "right")]
    [InlineData("(;C[失败图];B[aa];W[bb])(;N[正解图];B[cc];W[dd];B[ee])", "aa", "wrong")]
    [InlineData("(;B[aa]C[正解图一];W[bb];B[cc])(;B[aa]C[正解图二];W[bb];B[dd])", "aa dd", "right")]
    [InlineData("(;B[aa];W[bb];C[And now?];B[cc]C[RIGHT])", "aa cc", "right")]
    public void A_line_is_judged_by_the_marks_of_the_whole_problem(string variations, string moves, string verdict) =>
        Assert.Equal(verdict, VerdictAfter(variations, moves));

    [Fact]
    public void A_problem_without_WV_follows_the_other_problems_of_its_file() =>
        Assert.Equal("right", Start("(;B[aa])(;B[bb]))(;AB[ii](;B[aa])(;B[bb]WV[bb])").Play("bb").State.Verdict);

    [Fact]
    public void A_failure_diagram_that_repeats_the_first_moves_gives_its_refutation_and_can_be_taken_back()
    {
        Player player = Start("(;B[aa]C[正解图];W[bb];B[cc])(;B[aa]C[失败图];W[bb];B[dd];W[cc])").Play("aa dd");

        Assert.Equal(("wrong", "cc"), (player.State.Verdict, player.State.LastMove));
        Assert.Equal(("open", 2), (player.Do("back").State.Verdict, player.State.Move));
        Assert.Equal("right", player.Play("cc").State.Verdict);
    }

    [Theory]
    [InlineData(";B[aa](;W[bb];B[ee]C[RIGHT])(;W[cc];B[ee];W[ff];B[gg]C[RIGHTCHOICE])", "cc")]
    [InlineData(";B[aa](;W[bb]C[NOTTHIS];B[ee]C[RIGHT])(;W[cc];B[ee]C[RIGHT])", "cc")]
    [InlineData(";B[aa](;W[bb]C[CHOICE];B[ee])(;W[cc];B[ee]C[RIGHT])", "cc")]
    [InlineData("(;B[aa](;W[bb])(;W[cc]C[CHOICE]))(;B[ee]C[RIGHT])", "cc")]
    [InlineData(";B[aa](;W[bb];B[ee]C[RIGHT])(;W[cc];B[ee]C[RIGHT])", "bb")]
    public void Keywords_steer_the_reply(string variations, string reply) => Assert.Equal(reply, Start(variations).Play("aa").State.LastMove);

    [Theory]
    [InlineData("C[FORCE];B[aa]C[RIGHT]")]
    [InlineData("(;B[aa]C[RIGHT])(;B[bb]C[NOTTHIS])")]
    public void A_move_that_the_author_rules_out_is_not_played_and_not_wrong(string variations)
    {
        Player player = Start(variations).Play("bb");

        Assert.Equal(("open", 0), (player.State.Verdict, player.State.Move));
        Assert.Contains("rules that move out", player.TakeNotices(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("RIGHT", "")]
    [InlineData("+", "")]
    [InlineData("+ Seki in sente", "Seki in sente")]
    [InlineData("sekiRIGHT", "seki")]
    [InlineData("Dead. CHOICE RIGHT", "Dead.")]
    [InlineData("RIGHT\nCHOICE\nThe right side, à droite", "The right side, à droite")]
    [InlineData("RIGHT! Two eyes", "Two eyes")]
    [InlineData("Two RIGHT eyes. COPYRIGHT me", "Two eyes. COPYRIGHT me")]
    public void Keywords_are_hidden_in_Problem_Mode_and_stay_in_the_file(string comment, string shown)
    {
        Player player = Start($";B[aa]C[{comment}]").Play("aa");

        Assert.Equal((shown, shown == "" ? "" : "C"), (player.State.Comment, player.State.Markers));
        Assert.Equal(shown, player.Wait(3).Restart().State.Comment);
        Assert.Equal(comment, player.Context("Leave Problem").State.Comment);
    }

    [Fact]
    public void A_comment_that_is_edited_from_Problem_Mode_has_its_keywords() =>
        Assert.Equal("Dead RIGHT", Start(";B[aa]C[Dead RIGHT]").Play("aa").Context("Add/Edit Comment").State.Text);

    [Fact]
    public void Words_at_the_end_of_a_long_comment_count() =>
        Assert.Equal("right", VerdictAfter($"(;B[aa])(;B[bb]C[{string.Concat(Enumerable.Repeat("White cannot live. ", 30))}Correct!])", "bb"));

    private static Player Start(string variations) => Player.WithGame(Setup + variations + ")").Menu("Study", "Problem Mode");

    private static string VerdictAfter(string variations, string moves) => Start(variations).Play(moves).State.Verdict;
}
