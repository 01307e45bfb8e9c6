using Goban.Platform;
using Goban.Tests.Text;
using Goban.Tests.Ui;

namespace Goban.Tests.Library;

public class BrowserDetailsTests
{
    private const string Problem = "(;SZ[9]AB[aa]AW[ba];B[bb])";

    public static TheoryData<string, int> Devices => new() { { "odroid-go", 0 }, { "odroid-go", MemoryGrant.Full }, { "sansa-clip", MemoryGrant.Full }, { "ipod-4g", 0 } };

    [Theory]
    [MemberData(nameof(Devices))]
    public void Each_file_has_its_details_without_a_wait(string device, int spareBytes)
    {
        var card = new TestCard().WithTables()
            .With("/sgf/book.sgf", Problem + Problem)
            .With("/sgf/game.sgf", "(;SZ[13]PB[Anna]PW[Ben]DT[2024-05-01]RE[W+R];B[aa])")
            .With("/sgf/letter.sgf", "Dear reader")
            .With("/sgf/many.sgf", string.Concat(Enumerable.Repeat("(;PB[Anna]PW[Ben];B[aa];W[bb])", 3000)))
            .With("/sgf/pandanet.ugf", "[Header]\nSize=9\nDate=2024/05/01\nWinner=B,2.5\nPlayerB=anna,3d\nPlayerW=ben,4d\n[Data]\nAB,B1,1,0\n")
            .With("/sgf/pro/one.sgf", "(;)");
        card["/sgf/x.sgf"] = TextCard.EncodingOf("gbk").GetBytes("(;PB[聂卫平]PW[马晓春])");

        Assert.Equal(
            ["", "Up", "", "2 problems", "Anna - Ben, 2024-05-01, W+R, 13x13", "Not a game record", "3000 games", "anna - ben, 2024-05-01, B+2.5, 9x9", "聂卫平 - 马晓春, 19x19"],
            Browse(card, device, spareBytes).State.Details);
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void The_lcd_shows_the_selected_files_players_and_result(string device, int spareBytes)
    {
        ushort[] Picture(string info) => Browse(new TestCard().With("/sgf/a.sgf", "(;)").With("/sgf/b.sgf", $"(;{info})"), device, spareBytes).Tap("up").Wait(0).Tap("down").Wait(0).Host.Pixels;

        Assert.Equal(Picture("PB[Anna]RE[B+R]"), Picture("RE[B+R]PB[Anna]AP[x]"));
        Assert.NotEqual(Picture("PB[Anna]RE[B+R]"), Picture("PB[Ben]RE[B+R]"));
        Assert.NotEqual(Picture("PB[Anna]RE[B+R]"), Picture("PB[Anna]RE[W+R]"));
    }

    [Theory]
    [InlineData(";B[aa];W[ab];W[ba]", ";W[ba];B[];W[ab]", true)]
    [InlineData(";B[aa](;W[cc])(;W[dd])", ";B[aa];W[cc]", true)]
    [InlineData(";B[aa];W[cc]", ";B[aa];W[dd]", false)]
    [InlineData("AB[aa:ab]AW[cc];B[dd]", "AB[aa][ab]AW[cc];B[ee]", true)]
    public void A_large_lcd_shows_the_end_of_the_main_line_or_the_start_of_a_problem(string one, string other, bool looksTheSame)
    {
        static ushort[] Picture(string nodes) => Browse(new TestCard().With("/sgf/a.sgf", $"(;SZ[9]{nodes})"), "odroid-go", 0).Wait(0).Host.Pixels;

        Assert.Equal(looksTheSame, Picture(one).SequenceEqual(Picture(other)));
    }

    [Fact]
    public void Only_the_files_on_the_lcd_are_read_and_a_button_is_answered_meanwhile()
    {
        var card = Enumerable.Range(0, 100).Aggregate(new TestCard(), (card, number) => card.With($"/sgf/z{number}.sgf", $"(;C[{new string('x', 100_000)}])"));
        var player = Browse(card, "odroid-go", 0);

        Assert.True(player.Plugin.IsBusy);
        Assert.Equal("Main Menu", player.Tap("cancel").State.Title);
        player.Tap("play").Wait(0);
        Assert.InRange(card.BytesRead, 300_000, 1_500_000);
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void A_jump_goes_to_the_first_name_with_a_letter_that_the_folder_has(string device, int spareBytes)
    {
        var card = Enumerable.Range(0, 120).Aggregate(new TestCard(), (card, number) => card.With($"/sgf/{"aKm7"[number % 4]}{number}.sgf", "(;)")).With("/sgf/pro/one.sgf", "(;)");
        var player = Browse(card, device, spareBytes);

        Assert.Equal(["0-9", "A", "K", "M", "P", "Other"], player.Tap("context").Pick("Jump to Letter").State.Items);
        Assert.Equal("K1.sgf", Selected(player.Pick("K")));
        Assert.Equal("pro", Selected(player.Tap("context").Pick("Jump to Letter", "P")));
        Assert.Equal("73.sgf", Selected(player.Tap("context").Pick("Jump to Letter", "0-9")));
        Assert.Equal("m50.sgf", Selected(player.Context("Jump to Letter").Type("M50")));
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void A_search_finds_players_events_and_names_and_opens_the_game_in_a_collection(string device, int spareBytes)
    {
        var card = Enumerable.Range(0, 50).Aggregate(new TestCard(), (card, number) => card.With($"/sgf/g{number}.sgf", "(;PB[Anna]C[Kitani])"))
            .With("/sgf/a.sgf", "(;PW[Kitani Minoru])")
            .With("/sgf/b.sgf", "(;EV[KITANI Cup])")
            .With("/sgf/kitani.sgf", "(;SZ[9])")
            .With("/sgf/z.sgf", "(;PB[Anna])(;PB[Ben])(;PB[Kitani]PW[Go];B[aa])");
        var player = Browse(card, device, spareBytes).Tap("context").Pick("Search").Type("kitani");

        Assert.Equal(["a.sgf", "b.sgf", "kitani.sgf", "z.sgf"], player.State.Items);
        Assert.Equal("Game 3: Kitani - Go, 19x19", player.State.Details[3]);
        Assert.Equal(("/sgf/z.sgf", 3), (player.Pick("z.sgf").State.File, player.State.Game));
    }

    [Theory]
    [InlineData("shusaku  gennan", "a.sgf")]
    [InlineData("Shusaku Yasuda", "a.sgf", "b.sgf")]
    [InlineData("shusaku castle", "b.sgf")]
    [InlineData("lee sedol", "lee-sedol.sgf")]
    public void A_search_wants_all_its_words_in_one_game_in_any_order(string words, params string[] found)
    {
        var card = new TestCard()
            .With("/sgf/a.sgf", "(;PB[Yasuda Shusaku]PW[Inoue Gennan])")
            .With("/sgf/b.sgf", "(;PB[Yasuda Shusaku]EV[Castle game])(;PB[Inoue Gennan])")
            .With("/sgf/lee-sedol.sgf", "(;)");

        Assert.Equal(found, Browse(card, "sansa-clip", 0).Context("Search").Type(words).State.Items);
    }

    [Fact]
    public void A_search_without_a_result_leads_back_to_the_browser()
    {
        var player = Browse(new TestCard().With("/sgf/a.sgf", "(;PB[Anna])"), "sansa-clip", 0).Context("Search").Type(" ");

        Assert.Contains("Type a part", player.TakeNotices());
        Assert.Empty(player.Type("Ben").State.Items);
        Assert.Equal("/sgf", player.Tap("cancel").State.Title);
    }

    [Fact]
    public void Every_device_reaches_the_jump_and_the_search() => Assert.All(Player.Devices, device =>
        Assert.Equal("Player or Event", Browse(new TestCard(), device, 0).Tap("context").Pick("Jump to Letter").Tap("cancel").Tap("context").Pick("Search").State.Title));

    [Fact]
    public void A_folder_that_changes_after_it_was_read_ahead_is_read_again()
    {
        var player = new Player(new TestCard().With("/sgf/a.sgf", "(;)"), spareBytes: MemoryGrant.Full).Do("menu");
        player.Plugin.Remote.Select("Open");
        while (player.Plugin.Poll() == 0)
        {
        }

        player.Card.With("/sgf/b.sgf", "(;)");
        Assert.Equal(["Recent Files", "..", "a.sgf", "b.sgf"], player.Tap("play").State.Items);
    }

    [Fact]
    public void A_card_that_is_pulled_while_files_are_read_leaves_the_browser_working()
    {
        var player = Browse(new TestCard().With("/sgf/a.sgf", "(;PB[Anna])"), "odroid-go", MemoryGrant.Full).Wait(0).Tap("up");
        player.Card.PullOut();
        player.Tap("down").Wait(0);
        player.Card.PutBack();

        Assert.Equal("/sgf/a.sgf", player.Tap("play").State.File);
    }

    private static Player Browse(TestCard card, string device, int spareBytes) => new Player(card, device, spareBytes: spareBytes).PickFromMenu("Open");

    private static string Selected(Player player) => player.State.Items[player.State.Selected];
}
