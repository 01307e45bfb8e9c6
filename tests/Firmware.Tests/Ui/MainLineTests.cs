using System.Text.RegularExpressions;

namespace Goban.Tests.Ui;

public class MainLineTests
{
    public static TheoryData<string> Devices => [.. Player.Devices];

    private static Player New() => Player.WithGame("(;SZ[9])");

    private static string Tree(Player player) => Regex.Replace(player.Saved(), @"\s|SZ\[9\]|;|[BW]\[|\]", "");

    [Fact]
    public void The_line_that_is_played_on_after_a_slip_becomes_the_main_line()
    {
        var player = New().Play("aa bb").Do("back").Play("cc");
        Assert.False(player.State.OnMainLine);

        Assert.True(player.Play("dd").State.OnMainLine);
        Assert.Equal("(aa(ccdd)(bb))", Tree(player));
        Assert.Equal("(aa(ccdd)(bb))", Tree(player.Wait(2).Restart()));
    }

    [Fact]
    public void Undo_takes_back_the_move_and_the_change_of_main_line_together() =>
        Assert.Equal("(aa(bb)(cc))", Tree(New().Play("aa bb").Do("back").Play("cc dd").Do("undo")));

    [Fact]
    public void A_slip_that_was_saved_and_met_after_a_power_cut_is_still_a_slip()
    {
        var player = New().Play("aa bb").Menu("Save").Wait(2).Restart();

        Assert.Equal("(aa(ccdd)(bb))", Tree(player.Do("back").Play("cc dd")));
    }

    [Fact]
    public void A_shorter_line_stays_a_variation_until_it_catches_up()
    {
        var player = New().Play("aa bb cc dd").Do("back", 3).Play("ee ff");

        Assert.False(player.State.OnMainLine);
        Assert.True(player.Play("gg").State.OnMainLine);
    }

    [Fact]
    public void A_variation_of_an_opened_game_stays_one_however_long_and_its_own_slip_is_mended()
    {
        var player = Player.WithGame("(;SZ[9];B[aa];W[bb])").Do("forward").Play("cc dd").Do("back").Play("ee ff gg");

        Assert.Equal("(aa(bb)(cc(eeffgg)(dd)))", Tree(player));
    }

    [Fact]
    public void A_finished_game_and_a_commented_move_are_not_slips()
    {
        Assert.False(New().Play("aa bb").Menu("Finish Game", "Resign").Do("back").Play("cc dd ee").State.OnMainLine);
        Assert.False(New().Play("aa bb").Context("Add/Edit Comment").Type("Best").Do("back").Play("cc dd ee").State.OnMainLine);
    }

    [Fact]
    public void A_slip_is_mended_in_a_record_whose_result_was_entered_first() =>
        Assert.True(Player.WithGame("(;SZ[9]RE[B+R])").Play("aa bb").Do("back").Play("cc dd").State.OnMainLine);

    [Fact]
    public void A_line_that_was_kept_as_a_variation_stays_one_when_it_is_played_on_after_a_power_cut()
    {
        var player = New().Play("aa bb").Do("back").Menu("Review", "Try Moves").Play("cc").Context("Keep as Variation").Wait(2).Restart();

        Assert.Equal("(aa(bb)(cc(eeff)(dd)))", Tree(player.Play("dd").Do("back").Play("ee ff")));
    }

    [Fact]
    public void The_line_that_is_resigned_or_scored_becomes_the_main_line()
    {
        Assert.True(New().Play("aa bb").Do("back").Play("cc").Menu("Finish Game", "Resign").State.OnMainLine);
        Assert.True(New().Play("aa bb cc").Do("back", 2).Play("dd").Menu("Finish Game", "Score").Context("Accept Score").State.OnMainLine);
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void Every_device_but_the_iPods_has_a_gesture_for_the_main_line(string device)
    {
        var player = Player.WithGame("(;SZ[9];B[aa](;W[bb])(;W[cc];B[dd]))", device).Play("aa cc dd");

        _ = device.StartsWith("ipod", StringComparison.Ordinal) ? player.PickFromMenu("Back to Main Line") : player.Tap("main-line");

        Assert.True(player.State.OnMainLine);
        Assert.Equal(["bb", "cc"], player.State.Next);
    }
}
