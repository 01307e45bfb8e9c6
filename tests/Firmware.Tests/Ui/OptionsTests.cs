using Goban.Tests.Text;

namespace Goban.Tests.Ui;

public class OptionsTests
{
    private const string Default = "/sgf/gbn_def.sgf";

    [Fact]
    public void The_menu_starts_with_the_manuals_items() => Assert.Equal(
        ["Show Child Variations?", "Disable Idle Poweroff?", "Idle Autosave Time", "Automatically Show Comments?"],
        new Player().PickFromMenu("Options").State.Items[..4]);

    [Fact]
    public void Options_are_read_from_a_card_that_is_put_in_after_power_on()
    {
        TestCard card = new Player().Menu("Options", "Show Child Variations?").Card.PowerCycle();
        card.PullOut();
        var player = new Player(card);

        card.PutBack();

        Assert.Equal("No", player.Wait(3).Menu("Options").State.Values[0]);
    }

    [Fact]
    public void Options_are_remembered_through_a_power_cut()
    {
        var player = new Player().PickFromMenu("Options");
        Assert.Equal(["Yes", "No", "30 s", "Yes", "No", "10 min"], player.State.Values[..6]);

        player.Choose("show child variations", "Disable Idle Poweroff?", "Automatically Show Comments", "Show Move Numbers");
        player.Choose("Idle Autosave Time").Type("90").Choose("Idle Poweroff Time").Type("3");

        Assert.Equal(["No", "Yes", "90 s", "No", "Yes", "3 min"], player.Restart().Menu("Options").State.Values[..6]);
    }

    [Fact]
    public void A_power_cut_while_an_option_is_stored_leaves_the_old_or_the_new_value()
    {
        var seen = new HashSet<string>();
        for (int operations = 0; operations < 12; operations++)
        {
            var player = new Player().Menu("Options", "Idle Autosave Time").Type("11").Choose("Idle Autosave Time");
            player.Card.CutPowerAfter(operations, operations);
            seen.Add(player.Type("22").Restart().Menu("Options").State.Values[2]);
        }

        Assert.Equal(["11 s", "22 s"], seen.Order());
    }

    [Fact]
    public void Damaged_settings_are_reported_once_and_the_defaults_apply()
    {
        var player = new Player(new TestCard().With("/sgf/.goban/settings.0", "nonsense").With("/sgf/.goban/settings.1", "more nonsense"));

        Assert.Contains("settings file was damaged", player.TakeNotices());
        Assert.Equal("30 s", player.Menu("Options").State.Values[2]);
        Assert.DoesNotContain("damaged", player.Restart().TakeNotices());
    }

    [Theory]
    [InlineData("(;SZ[9](;B[cc])(;B[gg]))", true)]
    [InlineData("(;SZ[9];B[cc])", false)]
    [InlineData("(;SZ[9](;AB[cc])(;AW[gg]))", false)]
    public void Child_variations_are_marked_if_there_are_several_that_start_with_a_move(string sgf, bool areMarked)
    {
        var player = Player.WithGame(sgf);

        Assert.Equal(areMarked, !player.Picture().SequenceEqual(player.PickFromMenu("Options", "Show Child Variations?").Picture()));
    }

    [Fact]
    public void Move_numbers_are_shown_on_request()
    {
        var player = Player.WithGame("(;SZ[9];B[cc];W[gg])").Tap("end");

        Assert.NotEqual(player.Picture(), player.PickFromMenu("Options", "Show Move Numbers?").Picture());
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("recorder")]
    public void A_comment_shows_on_arriving_at_its_node_if_the_option_is_on(string device)
    {
        ushort[] Arrive(string comment, bool isOn)
        {
            var player = Player.WithGame($"(;SZ[9];B[cc]C[{comment}];W[dd])", device);
            _ = isOn ? player : player.PickFromMenu("Options", "Automatically Show Comments?").Do("cancel", 2);
            ushort[] picture = [.. player.Tap("forward").Wait(0).Host.Pixels];
            Assert.Equal(("board", 2), (player.State.Screen, player.Tap("forward").State.Move));
            return picture;
        }

        Assert.NotEqual(Arrive("One", true), Arrive("Another", true));
        Assert.Equal(Arrive("One", false), Arrive("Another", false));
    }

    [Fact]
    public void Autosave_waits_for_unbroken_idle_time_and_goes_to_the_default_file()
    {
        var player = Player.WithGame("(;SZ[9])").PickFromMenu("Options", "Idle Autosave Time", "1 min").Tap("menu").PlayAt("cc");

        Assert.False(player.Wait(50).Tap("up").Wait(50).Card.Has(Default));
        Assert.Contains(";B[cc]", player.Wait(11).Card.Text(Default));
        Assert.Equal(("(;SZ[9])", true), (player.Card.Text("/sgf/game.sgf"), player.State.Unsaved));
    }

    [Fact]
    public void With_autosave_off_nothing_is_written_until_Quit()
    {
        var player = Player.WithGame("(;SZ[9])").PickFromMenu("Options", "Idle Autosave Time", "Off").Tap("menu");
        long written = player.Card.BytesWritten;

        Assert.Contains("until Save or Quit", player.TakeNotices());
        Assert.Equal(written, player.PlayAt("cc").Wait(300).Card.BytesWritten);
        Assert.Contains(";B[cc]", player.PickFromMenu("Quit").Card.Text(Default));
    }

    [Theory]
    [InlineData("off", "Off")]
    [InlineData("0", "Off")]
    [InlineData("120", "2 min")]
    [InlineData("7 min", "7 min")]
    [InlineData("-1", "30 s")]
    [InlineData("soon", "30 s")]
    public void The_autosave_time_can_be_typed(string typed, string shown) =>
        Assert.Equal(shown, new Player().Menu("Options", "Idle Autosave Time").Type(typed).Menu("Options").State.Values[2]);

    [Fact]
    public void The_Controls_screen_shows_the_bindings_with_the_cards_overrides()
    {
        var player = new Player(new TestCard().With("/sgf/keymap.cfg", "volume = pass\nvolume is loud"));

        Assert.Contains("line 2", player.TakeNotices());
        var state = player.PickFromMenu("Options", "Controls", "On the Board").State;
        Assert.Contains(("Pass", "Volume"), state.Items.Zip(state.Values));
        Assert.Equal(1, player.Tap("menu").Press("volume").State.Move);
    }

    [Fact]
    public void The_player_chooses_the_encoding_where_the_guess_is_unsure()
    {
        var card = new TestCard().WithTables();
        card["/sgf/a.sgf"] = [.. "(;C["u8, 0xB0, 0xA1, .. "])"u8];
        var player = new Player(card).Open("/sgf/a.sgf");

        Assert.Contains("Unsure", player.TakeNotices());
        Assert.Equal("가", player.PickFromMenu("Text Encoding", "Korean (EUC-KR)").State.Comment);
        Assert.Equal("啊", player.PickFromMenu("Options", "Text Encoding", "Chinese (GBK)").State.Comment);
        Assert.Equal("啊", player.Wait(2).Restart().State.Comment);
    }

    [Fact]
    public void Missing_fonts_get_a_notice_that_says_what_to_do() =>
        Assert.Contains("goban card", Player.WithGame("(;CA[UTF-8]C[黒番])").Wait(1).TakeNotices());
}
