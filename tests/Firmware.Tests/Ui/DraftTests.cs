namespace Goban.Tests.Ui;

/// <summary>What is typed and not accepted, and the legend that says how to accept it.</summary>
public class DraftTests
{
    private const string Game = "(;SZ[9]C[Old]EV[Cup];B[aa])";

    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [InlineData("odroid-go", "Olda", "Context Menu", "Add/Edit Comment")]
    [InlineData("sansa-clip", "Olda", "Context Menu", "Add/Edit Comment")]
    [InlineData("ipod-4g", "Cupa", "Game Info", "Event")]
    [InlineData("t-deck", "A", "Game Info", "Black Player")]
    [InlineData("odroid-go", "gamea", "Save As")]
    [InlineData("odroid-go", "a", "Review", "Find")]
    [InlineData("odroid-go", "a", "Game Info", "Ruleset", "Other")]
    public void Cancel_changes_nothing_and_the_text_is_offered_back_even_after_a_power_cut(string device, string text, params string[] way)
    {
        Player player = Player.WithGame(Game, device).Menu(way).Tap("play").Tap("cancel");
        Assert.False(player.State.Unsaved);

        Assert.Equal(text, player.Wait(2).Restart().Menu(way).State.Text);
    }

    [Fact]
    public void A_draft_is_accepted_as_it_is_and_then_forgotten()
    {
        Player player = Comment(Comment(Player.WithGame(Game)).Do("play").Do("cancel")).Do("accept");

        Assert.Equal("Olda", player.State.Comment);
        Assert.Equal("Old", Comment(player.Do("undo")).State.Text);
    }

    [Fact]
    public void A_draft_that_is_cancelled_untouched_is_dropped()
    {
        Player player = Comment(Comment(Player.WithGame(Game)).Do("play").Do("cancel"));
        Assert.EndsWith("Text is back. Cancel drops it", player.TakeNotices());

        Assert.Equal("Old", Comment(player.Do("cancel")).State.Text);
    }

    [Fact]
    public void Each_field_and_each_node_has_its_own_draft()
    {
        Player player = Comment(Player.WithGame("(;SZ[9];B[aa])")).Do("play").Menu("Game Info", "Round").Do("right").Do("play").Do("cancel", 3);

        Assert.Equal("", Comment(player.Do("forward")).State.Text);
        Assert.Equal("a", Comment(player.Do("cancel", 2).Do("back")).State.Text);
        Assert.Equal("b", player.Menu("Game Info", "Round").State.Text);
    }

    [Fact]
    public void A_script_that_types_replaces_the_draft() =>
        Assert.Equal("New", Comment(Comment(Player.WithGame(Game)).Do("play").Do("cancel")).Type("New").State.Comment);

    [Fact]
    public void Text_in_a_field_outlasts_the_idle_poweroff()
    {
        Player player = Player.WithGame(Game).Menu("Save As").Do("play").Wait(700);
        Assert.False(player.Plugin.IsRunning);

        Assert.Equal("gamea", player.Restart().Menu("Save As").State.Text);
    }

    [Fact]
    public void Without_a_card_to_keep_the_text_Cancel_asks_first()
    {
        Player player = Player.WithGame(Game).Menu("Game Info", "Event").Do("play");
        player.Card.Capacity = 0;

        Assert.Equal("Event", player.Do("cancel").State.Title);
        Assert.Equal("Game Info", player.Do("cancel").State.Title);
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void The_keyboard_shows_the_buttons_that_erase_accept_and_cancel(string device)
    {
        Player player = Comment(new Player(device: device));
        foreach (string action in new[] { "erase", "accept", "cancel" })
        {
            // A device whose gesture for the action is another must show another picture.
            var bindings = player.Plugin.Remote.Bindings();
            string rebound = string.Concat(bindings.Where(binding => binding.Action == action).Select(binding => $"{binding.Gesture} = shift\n"))
                + $"long {bindings.First(binding => binding.Action == "left").Gesture} = {action}\n";
            Player other = Comment(new Player(new TestCard().With("/sgf/keymap.cfg", "[text]\n" + rebound), device));

            Assert.DoesNotContain("keymap", other.TakeNotices());
            Assert.NotEqual(player.Host.Pixels, other.Host.Pixels);
        }
    }

    private static Player Comment(Player player) => player.Context("Add/Edit Comment");
}
