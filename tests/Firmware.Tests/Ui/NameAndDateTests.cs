using Xunit.Abstractions;

namespace Goban.Tests.Ui;

public class NameAndDateTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("odroid-go")]
    [InlineData("t-deck")]
    [InlineData("ipod-4g")]
    [InlineData("sansa-clip")]
    public void Any_two_of_the_last_eight_names_take_at_most_sixteen_presses_from_the_board(string device)
    {
        string[] names = ["Ann Lee", "Bob", "Cho", "Dee", "Eve", "Fay", "Gus", "Hal"];
        Player club = names.Chunk(2).Aggregate(new Player(device: device), (player, pair) => Name(player, pair[0], pair[1])).Wait(2);
        List<int> counts = [];
        foreach (var (black, white) in names.SelectMany(one => names.Where(other => other != one).Select(other => (one, other))))
        {
            Player player = club.Restart().Menu("New", "Start");
            int before = player.Presses;

            player.PickFromMenu("Game Info", "Black Player", black, "White Player", white);

            Assert.Equal((black, white), (player.Info("PB"), player.Info("PW")));
            counts.Add(player.Presses - before);
        }

        output.WriteLine($"{device}: {counts.Min()} to {counts.Max()} presses");
        Assert.InRange(counts.Max(), 1, 16);
    }

    [Fact]
    public void The_last_eight_names_are_offered_once_each_with_the_opponents_last()
    {
        Player player = Enumerable.Range(0, 5).Aggregate(new Player(), (one, game) => Name(one, $"B{game}", $"W{game}"));

        Name(player, "b3", "W4").Menu("Game Info", "Black Player");

        Assert.Equal(["b3", "B4", "W3", "W2", "B2", "W1", "B1", "W4", "Other"], player.State.Items);
        Assert.Equal(("field", "b3"), (player.State.Screen, player.Choose("Other").State.Text));
    }

    [Fact]
    public void Each_word_of_a_name_starts_with_a_capital_unless_Shift_says_otherwise()
    {
        Player player = new Player().Menu("Game Info", "Black Player");

        player.Tap("play", 2).Tap("space").Tap("shift").Tap("play").Tap("space").Tap("play", 2).Tap("accept");

        Assert.Equal("Aa a Aa", player.Info("PB"));
    }

    [Fact]
    public void On_the_devices_own_keyboard_erasing_the_capital_gives_a_small_letter()
    {
        Player player = Name(new Player(device: "t-deck"), "Ann", "Bob").Menu("Game Info", "Black Player");

        Assert.Equal("Jan van Dijk", player.Key("jan v\bvan dijk\n").Info("PB"));
    }

    [Theory]
    [InlineData(20260531, "2026-05-31")]
    [InlineData(0, "")]
    public void A_new_game_takes_the_date_where_the_host_knows_it(int today, string date)
    {
        var player = new Player();
        player.Host.Today = today;

        Assert.Equal(date, player.Menu("New", "Start").Info("DT"));
    }

    [Fact]
    public void Without_a_calendar_the_date_dial_starts_at_the_last_date_entered()
    {
        Player player = new Player().Menu("Game Info", "Date").Type("2031-07-04").Choose("Date").Type("last spring").Wait(2).Restart();
        player.Host.Today = 0;

        Assert.Equal("2031-07-04", player.Menu("New", "Start").Menu("Game Info", "Date").State.Text);
    }

    private static Player Name(Player player, string black, string white) =>
        player.Menu("Game Info", "Black Player").Type(black).Choose("White Player").Type(white);
}
