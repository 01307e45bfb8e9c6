namespace Goban.Tests.Ui;

public class GameInfoTests
{
    private static readonly (string Label, string Name, string Text)[] Fields =
    [
        ("Time Limit", "TM", "1800"), ("Overtime", "OT", "5x30 byo-yomi"), ("Result", "RE", "B+5.5"), ("Handicap", "HA", "4"),
        ("Komi", "KM", "7.5"), ("Ruleset", "RU", "Ing"), ("Black Player", "PB", "Nóir"), ("Black Rank", "BR", "3 dan"),
        ("Black Team", "BT", "North"), ("White Player", "PW", "白"), ("White Rank", "WR", "2k"), ("White Team", "WT", "South"),
        ("Date", "DT", "1996-05-06,07"), ("Event", "EV", "Open: day 2"), ("Place", "PC", "Home"), ("Round", "RO", "3 (final)"),
    ];

    [Fact]
    public void The_menu_holds_the_manuals_items() =>
        Assert.Equal(["Basic Info", .. Fields.Select(field => field.Label), "Done"], new Player().PickFromMenu("Game Info").State.Items);

    [Fact]
    public void Every_field_is_edited_and_saved()
    {
        var player = Player.WithGame("(;FF[4]CA[UTF-8])").PickFromMenu("Game Info");
        foreach (var (label, _, text) in Fields)
        {
            Assert.Equal("field", player.Pick(label).State.Screen);
            player.Type(text);
        }

        Assert.Equal("Main Menu", player.Pick("Done").State.Title);
        Assert.DoesNotContain("expect", player.TakeNotices());
        string saved = player.Saved();
        Assert.All(Fields, field => Assert.Contains($"{field.Name}[{field.Text}]", saved));
    }

    [Fact]
    public void Basic_Info_shows_on_opening_and_as_a_page_that_edits_nothing()
    {
        var player = new Player(new TestCard().With("/sgf/a.sgf", "(;PB[One]BR[3d]PW[Two]HA[2]KM[0.5]RE[W+R])")).Open("/sgf/a.sgf");

        Assert.Equal("One 3d - Two, Handicap 2, Komi 0.5", player.State.Notice);
        player.PickFromMenu("Game Info", "Basic Info");
        Assert.Equal(("text", "Black: One 3d\nWhite: Two\nHandicap 2\nKomi 0.5\nResult W+R"), (player.State.Screen, player.State.Text));
        Assert.NotNull(player.Plugin.Remote.Type("x"));
    }

    [Fact]
    public void Basic_Info_does_nothing_if_none_is_set() =>
        Assert.Equal("Game Info", Player.WithGame("(;SZ[9])").PickFromMenu("Game Info", "Basic Info").State.Title);

    [Theory]
    [InlineData("Result", "", "", "B+R")]
    [InlineData("Result", "", "up right down", "W+T")]
    [InlineData("Result", "RE[B+5]", "right up", "B+5.5")]
    [InlineData("Result", "RE[W+Resign]", "up", "0")]
    [InlineData("Result", "RE[B+R]", "down", "")]
    [InlineData("Date", "", "", "2026-05-31")]
    [InlineData("Date", "DT[2024-01-31]", "right up", "2024-02-29")]
    [InlineData("Date", "DT[2023-01-31]", "right up", "2023-02-28")]
    [InlineData("Date", "DT[1846-09]", "down", "1845-09")]
    [InlineData("Date", "DT[2001-01-05]", "right down", "2001")]
    [InlineData("Time Limit", "TM[1800]", "up right down", "5340")]
    [InlineData("Time Limit", "TM[60]", "right down", "")]
    [InlineData("Komi", "KM[6.5]", "up up", "7.5")]
    [InlineData("Komi", "KM[0]", "left", "-5")]
    [InlineData("Black Rank", "BR[1k]", "up up", "1d")]
    [InlineData("Ruleset", "RU[Chinese]", "down down", "NZ")]
    public void Guided_entry_yields_a_valid_value(string label, string before, string presses, string value)
    {
        var player = Player.WithGame($"(;SZ[9]{before})").PickFromMenu("Game Info", label);
        foreach (string action in presses.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            player.Tap(action);
        }

        Assert.Equal(value, player.Tap("play").Info(Fields.Single(field => field.Label == label).Name));
    }

    [Fact]
    public void A_real_keyboards_Enter_accepts_the_selected_choice()
    {
        var player = Player.WithGame("(;RU[AGA])").Menu("Game Info", "Ruleset").Do("down");

        player.Plugin.Remote.Key('\n');

        Assert.Equal("NZ", player.Info("RU"));
    }

    [Fact]
    public void A_wheel_turned_forward_raises_a_number() =>
        Assert.Equal("7", Player.WithGame("(;KM[6.5])", "ipod-4g").PickFromMenu("Game Info", "Komi").Press("scrollfwd").Tap("play").Info("KM"));

    [Fact]
    public void The_last_cell_of_guided_entry_opens_the_keyboard_on_the_old_text() =>
        Assert.Equal("spring", Player.WithGame("(;DT[spring])").PickFromMenu("Game Info", "Date").Tap("left").Tap("play").State.Text);

    [Theory]
    [InlineData("Result", "RE", "Black won")]
    [InlineData("Date", "DT", "2023-02-29")]
    [InlineData("Date", "DT", "31.5.2026")]
    public void A_typed_value_in_another_format_is_kept_with_a_warning(string label, string name, string text)
    {
        var player = new Player().Menu("Game Info", label).Type(text);

        Assert.Equal(text, player.Info(name));
        Assert.Contains("other programs expect", player.TakeNotices());
    }

    [Theory]
    [InlineData("NZ", true)]
    [InlineData("GOE", true)]
    [InlineData("Japanese", false)]
    [InlineData("Chinese", false)]
    [InlineData("AGA", false)]
    public void Only_NZ_and_GOE_allow_suicide_and_only_of_several_stones(string ruleset, bool allows)
    {
        var player = Player.WithGame("(;SZ[5]AB[aa]AW[ab][bb][ca][de][ed])").PickFromMenu("Game Info", "Ruleset", ruleset).Tap("menu");

        Assert.Equal(0, player.PlayAt("ee").State.Move);
        Assert.Equal(allows ? 2 : 0, player.PlayAt("ba").State.CapturedByWhite);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(12_000)]
    public void Opening_and_accepting_a_long_value_does_not_cut_it(int length)
    {
        var player = Player.WithGame($"(;PB[{new string('x', length)}])").PickFromMenu("Game Info", "Black Player").Tap("accept");

        Assert.Equal((length, false), (player.Info("PB").Length, player.State.Unsaved));
    }

    [Fact]
    public void A_new_name_reaches_the_panel_and_undo_takes_it_off()
    {
        var player = Player.WithGame("(;SZ[9])");
        ushort[] before = player.Picture();

        Assert.NotEqual(before, player.Menu("Game Info", "Black Player").Type("Somebody").Picture());
        Assert.Equal(before, player.Tap("undo").Picture());
    }
}
