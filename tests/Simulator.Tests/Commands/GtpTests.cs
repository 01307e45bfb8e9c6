namespace Goban.Tests.Commands;

public sealed class GtpTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void Replies_carry_the_id_and_remarks_and_blank_lines_get_none() => Assert.Equal(
        ["=1 2", "= GobanDevice", "=7 true", "= false", "?8 unknown command", "= "],
        Talk("1 protocol_version\r\n\n  # a remark\nname # another\n7\tknown_command\tgenmove\nknown_command fly\n8 fly\nquit\nname"));

    [Fact]
    public void Bad_input_gets_an_error_and_the_game_goes_on()
    {
        (string Command, string Reply)[] dialogue =
        [
            ("boardsize 4", "? unacceptable size"),
            ("boardsize 20", "? unacceptable size"),
            ("boardsize nine", "? syntax error"),
            ("boardsize 9", "= "),
            ("undo", "? cannot undo"),
            ("komi NaN", "? syntax error"),
            ("time_settings 600 soon 0", "? syntax error"),
            ("time_left red 60 0", "? syntax error"),
            ("time_left b 60 0", "= "),
            ("fixed_handicap 10", "? invalid number of stones"),
            ("set_free_handicap A1 A1", "? bad vertex list"),
            ("play b", "? syntax error"),
            ("play red A1", "? syntax error"),
            ("play b I5", "? syntax error"),
            ("play b K5", "? illegal move"),
            ("play b a2", "= "),
            ("play BLACK B1", "= "),
            ("play w A2", "? illegal move"),
            ("play w A1", "? illegal move"),
            ("fixed_handicap 2", "? board not empty"),
            ("final_status_list tired", "? syntax error"),
            ("5", "?5 unknown command"),
            ("undo", "= "),
            ("play w A1", "= "),
        ];

        string[] replies = Talk(string.Join('\n', dialogue.Select(turn => turn.Command)));

        Assert.Equal(dialogue.Select(turn => turn.Reply), replies.Select(reply => reply.Split(':')[0]));
    }

    [Fact]
    public void A_seed_fixes_the_game_and_the_level_changes_it()
    {
        string game = "boardsize 9\n" + string.Concat(Enumerable.Repeat("genmove b\ngenmove w\n", 10));

        string[] first = Talk(game, "--seed", "3");

        Assert.All(first[1..], reply => Assert.Matches("^= [A-HJ][1-9]$", reply));
        Assert.Equal(first, Talk(game, "--seed", "3", "--level", "5"));
        Assert.NotEqual(first, Talk(game, "--seed", "3", "--level", "1"));
    }

    [Fact]
    public void Handicap_stones_go_on_the_star_points_or_wherever_a_board_has_room() => Assert.Equal(
        ["= Q16 D4 Q4 D16", "= ", "= D4 B2", "= ", "= G7 C3 C7"],
        Talk("fixed_handicap 4\nboardsize 5\nplace_free_handicap 3\nboardsize 9\nfixed_handicap 3"));

    [Fact]
    public void A_finished_game_is_counted_by_area_without_its_dead_stones()
    {
        string walls = string.Concat(Enumerable.Range(1, 7).Select(row => $"play b D{row}\nplay w E{row}\n"));

        string[] replies = Talk($"boardsize 7\nkomi 0.5\n{walls}play b B6\nplay b B2\nplay w A4\nfinal_status_list dead\nfinal_score");

        Assert.Equal(["= A4", "= B+6.5"], replies[^2..]);
    }

    [Theory]
    [InlineData("--level", "0")]
    [InlineData("--level", "high")]
    [InlineData("--seed", "1.5")]
    public void A_wrong_flag_is_refused(string flag, string value) => _desk.RunGoban("gtp", flag, value).IsRefusal(flag);

    [Fact]
    public void A_prepared_card_has_the_tables()
    {
        _desk.RunGoban("card", _desk.Card, "--unifont", _desk.Put("font.hex", "0041:0000000018242442427E424242420000\n"));

        Assert.Equal(
            File.ReadAllBytes(Path.Join(Repository.Root, "firmware", "Goban.Engine", "opponent.bin")),
            File.ReadAllBytes(_desk.At("card/sgf/.goban/opponent.bin")));
    }

    private string[] Talk(string commands, params string[] flags) =>
        _desk.Run([.. Desk.Goban, "gtp", .. flags], commands + "\n").Output.Split("\n\n", StringSplitOptions.RemoveEmptyEntries);
}
