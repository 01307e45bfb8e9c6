namespace Goban.Tests.Ui;

public class MainMenuTests
{
    private const string Default = "/sgf/gbn_def.sgf";

    [Fact]
    public void The_menu_holds_the_manuals_items()
    {
        string[] manual = ["New", "Save", "Save As", "Game Info", "Playback Control", "Zoom Level", "Options", "Context Menu", "Quit"];

        Assert.Empty(manual.Except(new Player().Tap("menu").State.Items));
    }

    [Fact]
    public void New_starts_an_even_game_in_two_presses()
    {
        var player = Player.WithGame("(;SZ[9];B[cc])").Tap("forward").Tap("menu").Tap("play", 2);

        Assert.Equal(("board", 19, "/", "6.5", Default), (player.State.Screen, player.State.Width, player.Stones(), player.Info("KM"), player.State.File));
    }

    [Fact]
    public void New_takes_a_size_and_places_the_handicap()
    {
        var player = new Player().PickFromMenu("New", "Board Size", "9x9", "Handicap").Tap("up", 3).Tap("play").Pick("Start");

        Assert.Equal((9, "cg gc gg /", "W"), (player.State.Width, player.Stones(), player.State.ToPlay));
        Assert.Equal(("3", "0.5"), (player.Info("HA"), player.Info("KM")));
    }

    [Fact]
    public void A_chosen_komi_outlasts_a_change_of_handicap()
    {
        var player = new Player().Menu("New", "Komi").Type("-3.5").Choose("Handicap").Type("2").Choose("Board Size").Type("7x11").Choose("Start");

        Assert.Equal(("-3.5", 7, 11), (player.Info("KM"), player.State.Width, player.State.Height));
    }

    [Theory]
    [InlineData("Board Size", "53")]
    [InlineData("Board Size", "nine")]
    [InlineData("Board Size", "9x")]
    [InlineData("Handicap", "10")]
    [InlineData("Handicap", "99999999999")]
    [InlineData("Komi", "6.3")]
    [InlineData("Komi", "")]
    public void A_bad_number_is_refused_with_the_range_and_the_field_stays_open(string label, string text)
    {
        var player = new Player().Menu("New", label).Type(text);

        Assert.Equal("field", player.State.Screen);
        Assert.Contains(label + " must be", player.TakeNotices());
    }

    [Fact]
    public void Save_goes_to_the_default_file_unless_otherwise_set()
    {
        var player = new Player().PlayAt("pd").PickFromMenu("Save");

        Assert.Equal(("board", false), (player.State.Screen, player.State.Unsaved));
        Assert.Contains(";B[pd]", player.Card.Text(Default));
    }

    [Theory]
    [InlineData("mine", "/sgf/mine.sgf")]
    [InlineData(" Mine.SGF ", "/sgf/Mine.SGF")]
    [InlineData("club/round 1.5", "/sgf/club/round 1.5.sgf")]
    [InlineData("/other/碁.sgf", "/other/碁.sgf")]
    public void Save_As_names_the_file_that_later_saves_go_to(string typed, string path)
    {
        var player = new Player().PlayAt("pd").PickFromMenu("Save As").Type(typed);

        Assert.Equal(("board", path), (player.State.Screen, player.State.File));
        Assert.Contains(";W[pe]", player.PlayAt("pe").PickFromMenu("Save").Card.Text(path));
    }

    [Fact]
    public void Save_As_offers_a_name_that_is_free()
    {
        var player = new Player(new TestCard().With("/sgf/20260531-1.sgf", "(;)")).PickFromMenu("Save As").Tap("accept");

        Assert.Equal("/sgf/20260531-2.sgf", player.State.File);
    }

    [Theory]
    [InlineData("")]
    [InlineData("a:b")]
    [InlineData("../up")]
    [InlineData("/sgf/.goban/settings")]
    [InlineData("folder/")]
    public void Save_As_refuses_what_names_no_file(string typed)
    {
        var player = new Player().Menu("Save As").Type(typed);

        Assert.Equal(("field", Default), (player.State.Screen, player.State.File));
        Assert.Contains("name", player.State.Notice);
    }

    [Fact]
    public void Save_As_over_another_file_keeps_what_that_held()
    {
        var player = new Player(new TestCard().With("/sgf/old.sgf", "(;C[precious])")).Play("dd").Menu("Save As").Type("old");

        Assert.Contains("/sgf/recovered", player.TakeNotices());
        Assert.Contains(player.Card.Paths, path => path.StartsWith("/sgf/recovered/", StringComparison.Ordinal) && player.Card.Text(path) == "(;C[precious])");
    }

    [Fact]
    public void The_zoom_is_previewed_and_cancel_puts_it_back()
    {
        var player = new Player();
        ushort[] before = player.Picture();

        player.PickFromMenu("Zoom Level").Tap("up");

        Assert.Equal(("field", "2"), (player.State.Screen, player.State.Text));
        Assert.NotEqual(before[..(320 * 100)], player.Host.Pixels[..(320 * 100)]);
        Assert.Equal(before, player.Tap("cancel", 2).Picture());
    }

    [Fact]
    public void The_zoom_level_is_used_again_the_next_time()
    {
        var player = new Player().PickFromMenu("Zoom Level").Tap("up", 2).Tap("play");

        Assert.Equal("board", player.State.Screen);
        Assert.Equal(player.Picture(), player.Restart().Picture());
        Assert.Equal("3", player.Restart().Menu("Zoom Level").State.Text);
    }

    [Fact]
    public void A_gesture_zooms_from_the_board() =>
        Assert.Equal("2", new Player().Tap("zoom-in", 2).Tap("zoom-out").Restart().Menu("Zoom Level").State.Text);

    [Fact]
    public void Quit_saves_unsaved_changes_to_the_default_file_only()
    {
        var player = Player.WithGame("(;SZ[9])").PlayAt("cc").PickFromMenu("Quit");

        Assert.Equal(("off", false), (player.State.Screen, player.Host.IsPoweredOff));
        Assert.Contains(";B[cc]", player.Card.Text(Default));
        Assert.Equal("(;SZ[9])", player.Card.Text("/sgf/game.sgf"));
        Assert.Equal("the device is off", player.Plugin.Remote.Do("up"));
    }

    [Fact]
    public void The_default_file_is_loaded_if_no_other_is_selected() =>
        Assert.Equal("cc /", new Player(new TestCard().With(Default, "(;SZ[9]AB[cc])")).Stones());

    [Fact]
    public void Properties_that_are_not_understood_are_preserved() =>
        Assert.StartsWith("(;FF[3]SZ[9]XY[a\\]b]", Player.WithGame("(;FF[3]SZ[9]XY[a\\]b])").PlayAt("cc").Saved());

    [Fact]
    public void Run_returns_to_the_host_when_the_device_has_been_idle()
    {
        var keymap = new Player().Keymap;
        var host = new TestHost(keymap, new TestCard());

        new Goban.Ui.GobanPlugin(host, keymap).Run();

        Assert.True(host.IsPoweredOff);
        Assert.InRange(host.Now, 600_000, 602_000);
    }
}
