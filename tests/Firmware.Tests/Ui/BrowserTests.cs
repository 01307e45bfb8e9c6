using Goban.Platform;
using Goban.Ui;

namespace Goban.Tests.Ui;

public class BrowserTests
{
    [Fact]
    public void A_folder_shows_its_subfolders_and_then_its_games_in_natural_order()
    {
        string[] names = ["p10.sgf", "P2.SGF", "a.gib", "b.NGF", "c.ugf", "notes.txt", "._p2.sgf", "zoo/x.sgf", "recovered/y.sgf"];
        var card = names.Aggregate(new TestCard(), (card, name) => card.With("/sgf/" + name, "(;)"));

        Assert.Equal(
            ["Recent Files", "..", "recovered", "zoo", "a.gib", "b.NGF", "c.ugf", "P2.SGF", "p10.sgf"],
            new Player(card).Tap("play").Wait(2).PickFromMenu("Open").State.Items);
    }

    [Fact]
    public void The_browser_goes_into_folders_and_up_to_the_cards_root()
    {
        var player = new Player(new TestCard().With("/games/pro/one.sgf", "(;SZ[7])").With("/sgf/a.sgf", "")).PickFromMenu("Open", "..");

        Assert.Equal(("/", "sgf"), (player.State.Title, player.State.Items[player.State.Selected]));
        player.Pick("games", "pro", "one.sgf");
        Assert.Equal(("board", "/games/pro/one.sgf", 7), (player.State.Screen, player.State.File, player.State.Width));
        Assert.Equal("one.sgf", player.PickFromMenu("Open").State.Items[player.State.Selected]);
    }

    [Fact]
    public void Two_thousand_names_come_in_order_whichever_way_they_are_visited()
    {
        var random = new Random(1);
        var card = Enumerable.Range(0, 2000).OrderBy(_ => random.Next()).Aggregate(new TestCard(), (card, number) => card.With($"/sgf/g{number}.sgf", ""));
        var listing = new FolderListing(new Card(card, new TestChecksum()), "/sgf", "g1000.sgf");
        int[] visits = [.. Enumerable.Range(990, 80), .. Enumerable.Range(1900, 100).Reverse(), 0, 1999, 700, 31, 32];

        Assert.Equal((2000, 1000), (listing.Count, listing.Start));
        Assert.Equal(visits.Select(index => $"g{index}.sgf"), visits.Select(listing.NameAt));
        Assert.Null(listing.NameAt(2000));
    }

    [Fact]
    public void The_order_of_names_is_total()
    {
        var random = new Random(2);
        char[][] names = [.. Enumerable.Range(0, 300).Select(_ => "stem"[..random.Next(5)] + random.GetString("0019aAb-", random.Next(1, 5))).Distinct().Select(name => name.ToCharArray())];
        Array.Sort(names, new NameOrder().Compare);

        Assert.All(names, (name, index) => Assert.All(names[(index + 1)..], later => Assert.True(new NameOrder().Compare(name, later) < 0)));
    }

    [Fact]
    public void Scrolling_a_large_folder_lists_it_only_now_and_then()
    {
        var player = new Player(Enumerable.Range(0, 2000).Aggregate(new TestCard(), (card, number) => card.With($"/sgf/p{number}.sgf", "(;)")));
        int before = player.Wait(2).Menu("Open").Card.Operations;

        Assert.InRange(player.Tap("down", 100).Card.Operations - before, 3, 12);
        Assert.Equal("/sgf/p100.sgf", player.Tap("play").State.File);
    }

    [Fact]
    public void A_recent_file_reopens_where_it_was_left()
    {
        var card = new TestCard().With("/sgf/é.sgf", "(;SZ[9])(;SZ[9](;B[aa])(;B[bb];W[cc];B[dd]))").With("/sgf/b.sgf", "(;)").With("/sgf/c.sgf", "(;)");
        var player = new Player(card).Open("/sgf/é.sgf").Menu("Review", "Next Game").Play("bb cc").Open("/sgf/b.sgf").Open("/sgf/c.sgf").Restart();

        Assert.Equal(["b.sgf", "é.sgf"], player.PickFromMenu("Open", "Recent Files").State.Items);
        Assert.Equal((2, "bb / cc"), (player.Pick("é.sgf").State.Game, player.Stones()));
    }

    [Fact]
    public void Only_the_last_twelve_files_are_recent_and_each_once()
    {
        var player = new Player();
        foreach (int number in Enumerable.Range(0, 15).Append(10).Append(0))
        {
            player.Card.With($"/sgf/{number}.sgf", "(;)");
            player.Open($"/sgf/{number}.sgf");
        }

        Assert.Equal(new[] { 10, 14, 13, 12, 11, 9, 8, 7, 6, 5, 4, 3 }.Select(number => $"{number}.sgf"), player.Menu("Open", "Recent Files").State.Items);
    }

    [Fact]
    public void A_damaged_list_of_recent_files_is_reported_and_opening_goes_on()
    {
        var player = new Player(new TestCard().With("/sgf/.goban/recent.1", "nonsense nonsense").With("/sgf/a.sgf", "(;SZ[5])")).Open("/sgf/a.sgf");

        Assert.Contains("recent files was damaged", player.TakeNotices());
        Assert.Equal(5, player.State.Width);
    }

    [Fact]
    public void Unsaved_work_that_another_game_displaced_opens_from_the_recovered_folder()
    {
        var player = new Player().PlayAt("pd").PickFromMenu("New", "Start").PickFromMenu("Open", "recovered").Tap("play");

        Assert.Equal("pd /", player.Tap("end").Stones());
    }

    [Fact]
    public void A_host_that_opens_a_folder_gets_the_browser_there() =>
        Assert.Equal("/pro", new Player(new TestCard().With("/pro/one.sgf", "(;)")).Open("/pro/").State.Title);

    [Fact]
    public void A_refused_file_is_a_notice_and_the_game_stays()
    {
        var player = new Player(new TestCard().With("/sgf/letter.sgf", "Dear reader")).Tap("play").PickFromMenu("Open", "letter.sgf");

        Assert.Contains("Cannot open letter.sgf", player.TakeNotices());
        Assert.Equal(("board", "pd /"), (player.State.Screen, player.Stones()));
    }
}
