using Goban.Tests.Game;

namespace Goban.Tests.Ui;

public class FileMenuTests
{
    private const string Game = "(;SZ[9];B[cc];W[gg])";
    private const string Other = "(;SZ[9]C[other];B[ee];W[ff])";

    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [MemberData(nameof(Devices))]
    public void Every_device_has_a_button_for_the_file_menu_and_its_browser_names_it(string device)
    {
        Player player = Start(device).PickFromMenu("Open").Tap("down");
        string gesture = player.Plugin.Remote.Bindings().Single(binding => binding.Action == "context").Gesture;
        var unbound = new Player(Start().Card.PowerCycle().With("/sgf/keymap.cfg", $"[menu]\n{gesture} = none\n"), device);
        int titleBar = player.Keymap.Width * 7;
        Assert.NotEqual(unbound.Menu("Open").Host.Pixels[..titleBar], player.Host.Pixels[..titleBar]);

        Assert.Equal(["Rename", "Delete"], player.Tap("context").State.Items[..2]);
        player.Pick("Delete", "Yes");

        Assert.Equal(["/sgf/game.sgf"], Files(player));
        Assert.Equal(("Deleted other.sgf", "/sgf"), (player.TakeNotices(), player.State.Title));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void A_file_is_renamed_and_a_folder_made_with_the_buttons_alone(string device)
    {
        Player player = Start(device).PickFromMenu("Open").Tap("down").Tap("context").Pick("Rename").Tap("erase").PressKeys((1, 0)).Tap("accept");
        Assert.Equal("otheb.sgf", player.State.Items[player.State.Selected]);

        player.Tap("context").Pick("New Folder").PressKeys((0, 0), (2, 0)).Tap("accept");

        Assert.Equal("ac", player.State.Items[player.State.Selected]);
        Assert.Equal(["/sgf/game.sgf", "/sgf/otheb.sgf"], Files(player));
        Assert.Equal(Other, player.Card.Text("/sgf/otheb.sgf"));
    }

    [Fact]
    public void In_other_menus_a_held_button_still_chooses_as_it_goes_down()
    {
        Player player = Start().Do("menu");
        player.Plugin.Remote.Select("Options");

        player.Host.ButtonsDown = 1 << player.Keymap.FindButton("a");
        player.Plugin.Poll();

        Assert.Equal("Options", player.State.Title);
    }

    [Fact]
    public void A_repeat_that_a_player_bound_to_the_same_button_goes_on_repeating()
    {
        var player = new Player(Start().Card.PowerCycle().With("/sgf/keymap.cfg", "[menu]\nrepeat a = up\nvolume = play\n"));

        Assert.Equal(("/sgf", 0), (player.Menu("Open").Hold("a", 1000).State.Title, player.State.Selected));
    }

    [Fact]
    public void Delete_starts_on_No()
    {
        Player player = On(Start(), "other.sgf", "Delete").Do("play");

        Assert.Equal(["/sgf/game.sgf", "/sgf/other.sgf"], Files(player));
        Assert.Equal("/sgf", player.State.Title);
    }

    [Theory]
    [InlineData("GAME", "There is already a file called GAME.sgf")]
    [InlineData("game.SGF", "There is already a file called game.SGF")]
    [InlineData("Club", "There is already a folder called Club.sgf")]
    [InlineData("gbn_def", "Autosaves go to gbn_def.sgf")]
    [InlineData("", "Give it a name")]
    [InlineData(".hidden", "Give it a name")]
    [InlineData("../up", "Give it a name")]
    [InlineData("/sgf/.goban/state", "Give it a name")]
    [InlineData("a:b", "cannot hold any of")]
    [InlineData("a\tb", "control character")]
    [InlineData("club.sgf./a", "cannot end with a dot")]
    [InlineData("nowhere/a", "There is no folder /sgf/nowhere")]
    [InlineData(null, "too long")]
    public void A_bad_name_is_refused_with_its_cause_and_stays_in_the_field(string? name, string cause)
    {
        Player player = Start();
        player.Card.CreateFolder("/sgf/club.sgf");
        name ??= new string('x', 240);

        On(player, "other.sgf", "Rename").Type(name);

        Assert.Contains(cause, player.TakeNotices());
        Assert.Equal(("Rename", name), (player.State.Title, player.State.Text));
        Assert.Equal([Game, Other], Files(player).Select(player.Card.Text));
    }

    [Theory]
    [InlineData("GAME.sgf", "already a file")]
    [InlineData("CLUB", "already a folder")]
    [InlineData("new.", "cannot end with a dot")]
    [InlineData("gbn_def.sgf", "cannot end with .sgf")]
    [InlineData("Old.ZIP", "cannot end with .zip")]
    [InlineData(" ", "Give it a name")]
    public void A_new_folder_needs_a_name_that_is_free(string name, string cause)
    {
        Player player = On(Start(), "..", "New Folder").Type("club");

        player.Context("New Folder").Type(name);

        Assert.Contains(cause, player.TakeNotices());
        Assert.Equal(["Recent Files", "..", "club", "game.sgf", "other.sgf"], player.Menu("Open").State.Items);
    }

    [Theory]
    [InlineData("a.GIB", "a", "b", "b.GIB")]
    [InlineData("a.gib", "a", "b.gib", "b.gib")]
    [InlineData("a.gib", "a", "b.sgf", "b.sgf.gib")]
    [InlineData("a.sgf.txt", "a", "b", "b.sgf.txt")]
    [InlineData("a.1.sgf", "a.1", " v1.2 ", "v1.2.sgf")]
    [InlineData("a.sgf", "a", "A", "A.sgf")]
    [InlineData("a.SGF", "a", "a.sgf", "a.sgf")]
    [InlineData("a.sgf", "a", "a", "a.sgf")]
    public void A_file_keeps_its_ending(string name, string offered, string typed, string result)
    {
        Player player = On(new Player(new TestCard().With("/sgf/" + name, Game)), name, "Rename");
        Assert.Equal(offered, player.State.Text);

        player.Type(typed);

        Assert.Equal(["/sgf/" + result], Files(player));
        Assert.Equal(Game, player.Card.Text("/sgf/" + result));
    }

    [Fact]
    public void A_folders_name_may_hold_a_dot() =>
        Assert.Contains("2024.05", On(Start(), "..", "New Folder").Type("2024.05").State.Items);

    [Fact]
    public void A_name_with_a_folder_moves_the_file_there()
    {
        Player player = On(On(Start(), "..", "New Folder").Type("club"), "other.sgf", "Rename").Type("club/other");

        Assert.Equal(["/sgf/club/other.sgf", "/sgf/game.sgf"], Files(player));
    }

    [Theory]
    [InlineData(0, "mine")]
    [InlineData(100_000, "mine")]
    [InlineData(100_000, "Game")]
    public void The_open_file_keeps_its_edits_and_undo_under_the_new_name(int filler, string name)
    {
        string game = Game.Replace("SZ[9]", $"SZ[9]ZZ[{new string('z', filler)}]");
        Player player = On(Player.WithGame(game).Do("end").Play("aa bb"), "game.sgf", "Rename").Type(name);
        Assert.Equal(game, player.Card.Text($"/sgf/{name}.sgf"));

        player = player.Restart();

        Assert.Equal(("", $"/sgf/{name}.sgf", true, 4), (player.TakeNotices(), player.State.File, player.State.Unsaved, player.State.Move));
        Assert.Equal(game.Replace("W[gg]", "W[gg];B[aa]"), player.Do("undo").Saved());
        Assert.Equal([$"/sgf/{name}.sgf"], Files(player));
    }

    [Fact]
    public void Renaming_the_autosave_of_the_open_game_names_that_game()
    {
        Player player = On(new Player().Play("dd pp").Wait(40), "gbn_def.sgf", "Rename").Type("mine").Do("cancel", 2);
        Assert.Equal(("/sgf/mine.sgf", false), (player.State.File, player.State.Unsaved));

        Assert.EndsWith(";B[dd];W[pp];B[dp])", player.Play("dp").Saved().TrimEnd());
        Assert.Equal(["/sgf/mine.sgf"], Files(player));
    }

    [Fact]
    public void Deleting_the_open_file_leaves_an_empty_board_and_keeps_only_unsaved_edits()
    {
        Player saved = On(Start(), "game.sgf", "Delete").Choose("Yes").Wait(40).Restart();
        Player edited = On(Start().Do("end").Play("aa"), "game.sgf", "Delete").Choose("Yes");

        Assert.Equal(["/sgf/other.sgf"], Files(saved));
        Assert.Equal(("", Sitting.Default, ""), (saved.TakeNotices(), saved.State.File, saved.Stones().Trim('/')));
        Assert.Equal("The unsaved game is kept in /sgf/recovered/game-1.sgf\nDeleted game.sgf", edited.TakeNotices());
        Assert.Equal("(;SZ[9];B[cc];W[gg];B[aa])", edited.Card.Text("/sgf/recovered/game-1.sgf"));
    }

    [Fact]
    public void A_recent_file_keeps_its_place_and_bookmark_when_renamed_and_loses_them_when_deleted()
    {
        Player player = Start();
        player.Card.With("/sgf/third.sgf", Game);
        player.Open("/sgf/other.sgf").Do("end").Open("/sgf/third.sgf").Open("/sgf/game.sgf");

        On(player, "other.sgf", "Rename").Type("z");
        Assert.Equal(["third.sgf", "z.sgf", "game.sgf"], player.Choose("Recent Files").State.Items);
        Assert.Equal(2, player.Choose("z.sgf").State.Move);

        Assert.Equal(["game.sgf", "z.sgf"], On(player, "third.sgf", "Delete").Choose("Yes", "Recent Files").State.Items);
    }

    [Fact]
    public void On_a_full_card_Rename_is_refused_and_Delete_makes_room()
    {
        Player player = Start().Wait(2);
        player.Card.Capacity = player.Card.Used;

        On(player, "other.sgf", "Rename").Type("z");
        Assert.StartsWith("Not renamed. Cannot write to the card: it is full", player.TakeNotices());
        On(player, "other.sgf", "Delete").Choose("Yes");

        Assert.Equal("Deleted other.sgf", player.TakeNotices());
        Assert.Equal(["/sgf/game.sgf"], Files(player));
    }

    [Fact]
    public void Without_the_card_the_name_stays_in_the_field_until_it_is_back()
    {
        Player player = On(Start(), "other.sgf", "Rename");
        player.Card.PullOut();
        Assert.Equal("z", player.Do("erase", 5).Do("up", 3).Do("right", 5).Do("play").Do("accept").State.Text);

        player.Card.PutBack();
        player.Do("accept");

        Assert.Equal(["/sgf/game.sgf", "/sgf/z.sgf"], Files(player));
    }

    [Fact]
    public void A_folder_says_that_it_needs_a_computer()
    {
        Player player = On(Start(), "..", "New Folder").Type("club").Context("Delete");

        Assert.EndsWith("Only a computer can rename or delete a folder", player.TakeNotices());
    }

    internal static string[] Files(Player player) => [.. player.Card.Paths.Where(path => !path.Contains("/.goban/"))];

    /// <summary>Chooses an item of the menu of a row of the browser.</summary>
    internal static Player On(Player player, string row, string item)
    {
        Assert.Null(player.Menu("Open").Plugin.Remote.Select(row));
        return player.Context(item);
    }

    private static Player Start(string device = Player.DefaultDevice)
    {
        var player = new Player(new TestCard().With("/sgf/game.sgf", Game).With("/sgf/other.sgf", Other), device, "/sgf/game.sgf");
        player.TakeNotices();
        return player;
    }
}
