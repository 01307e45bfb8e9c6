namespace Goban.Tests.Ui;

public class ScoreTests
{
    // Black has 15 points of area and 9 of territory, White 10 and 5.
    private const string Walls = "SZ[5]AB[ca:ce][bc]AW[da:de]";

    [Theory]
    [InlineData("Japanese", "B+4")]
    [InlineData("Korean rules", "B+4")]
    [InlineData("JPN", "B+4")]
    [InlineData("日本规则", "B+4")]
    [InlineData("chinese-ogs", "B+2")]
    [InlineData("CN", "B+2")]
    [InlineData("中国规则", "B+2")]
    [InlineData("Ing Goe", "B+2")]
    [InlineData("AGA (Area)", "B+3")]
    [InlineData("aga-button", "B+2.5")]
    [InlineData("new_zealand", "B+5")]
    [InlineData("Tromp-Taylor", "B+5")]
    [InlineData("koPOSITIONALscoreAREAtaxNONEsui0", "B+5")]
    [InlineData("koSIMPLEscoreAREAtaxNONEsui0whbNfpok1", "B+2")]
    [InlineData("koSITUATIONALscoreAREAtaxNONEsui0button1whbN-1", "B+2.5")]
    [InlineData("koSIMPLEscoreTERRITORYtaxSEKIsui0", "B+4")]
    [InlineData("""{"hasButton":false,"ko":"POSITIONAL","scoring":"AREA","suicide":true,"tax":"NONE","whiteHandicapBonus":"N-1"}""", "B+3")]
    public void A_ruleset_is_known_by_any_usual_spelling(string ruleset, string score)
    {
        Player player = Score($"(;CA[UTF-8]{Walls}HA[3]RU[{ruleset}];W[];B[])");

        Assert.Equal(score, player.State.Score);
        Assert.DoesNotContain("assumed", player.TakeNotices(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("koSIMPLEscoreAREAtaxNONEsui0", "B+12")]
    [InlineData("koSIMPLEscoreAREAtaxALLsui0", "B+10")]
    [InlineData("stone-scoring", "B+10")]
    [InlineData("koSIMPLEscoreTERRITORYtaxALLsui0", "B+10")]
    public void A_group_tax_takes_two_points_from_each_group(string ruleset, string score) =>
        Assert.Equal(score, Score($"(;SZ[12:3]RU[{ruleset}]AB[da:dc][ia:ic]AW[ea:ec][ha:hc])").State.Score);

    [Theory]
    [InlineData("koPOSITIONALscoreAREAtaxNONEsui1", 1)]
    [InlineData("tromp-taylor", 1)]
    [InlineData("koPOSITIONALscoreAREAtaxNONEsui0", 0)]
    public void The_ruleset_says_whether_suicide_is_allowed(string ruleset, int moves) =>
        Assert.Equal(moves, Player.WithGame($"(;SZ[5]RU[{ruleset}]AB[aa]AW[ab][bb][ca])").Play("ba").State.Move);

    [Theory]
    [InlineData("RU[Martian]", "B+4", "Unknown ruleset \"Martian\": assumed Japanese")]
    [InlineData("KM[some]", "B+4", "Komi \"some\": assumed 0 points")]
    [InlineData("KM[6.3]", "W+2", "Komi \"6.3\": assumed 6 points")]
    [InlineData("KM[3.75]RU[Chinese]", "W+2.5", "Komi \"3.75\": assumed 7.5 points")]
    [InlineData("KM[375]", "W+2.5", "assumed Chinese rules")]
    public void Score_says_what_it_assumed(string root, string score, string told)
    {
        Player player = Score($"(;{Walls}{root})");

        Assert.Equal(score, player.State.Score);
        Assert.Contains(told, player.TakeNotices(), StringComparison.Ordinal);
        Assert.Contains(told, player.Context("Show the Count").State.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("TB[aa:be]TW[ea:ee]", "aa ab ee")]
    [InlineData("TB[ab]", "aa ab")]
    [InlineData("TB[aa]TW[ab]", "aa ab")]
    [InlineData("TW[aa]TB[ab]", "")]
    [InlineData("TB[ba][bb][ac]", "aa ab")]
    [InlineData("TB[ba]TW[da:de]", "")]
    [InlineData("TW[ee];B[];W[];C[The end]", "ee")]
    [InlineData("TW[ee];B[be]", "")]
    public void Score_starts_from_the_dead_stones_that_the_file_marks(string marks, string dead) =>
        Assert.Equal(dead, string.Join(' ', Score($"(;{Walls};AW[aa][ab]AB[ee]{marks})").State.Dead));

    [Fact]
    public void An_accepted_count_comes_back_and_can_be_changed()
    {
        Player player = Score($"(;{Walls};W[aa])").Play("aa").Context("Accept Score").Menu("Finish Game", "Score");

        Assert.Equal(("B+5", "aa"), (player.State.Score, Assert.Single(player.State.Dead)));
        Assert.Empty(player.Play("aa").State.Dead);
    }

    private static Player Score(string sgf) => Player.WithGame(sgf).Do("end").Menu("Finish Game", "Score");
}
