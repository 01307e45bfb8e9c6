namespace Goban.Tests.Ui;

public class ReviewTests
{
    private const string Forks = "(;SZ[9];B[aa]C[Opening];W[bb](;B[cc]C[Calm\nand more];W[dd]C[The Ladder works](;B[ee])(;B[]))(;B[ff]C[A ladder too];W[gg]))";
    private const string Collection = "(;PB[One]PW[Two]DT[2001]SZ[9];B[aa])\n(;GN[Named]SZ[13])\n(;PB[Five]PW[Six]SZ[5])";

    private static readonly string Long = "(;SZ[19]" + string.Concat(Enumerable.Range(0, 38).Select(
        move => $";{"BW"[move % 2]}[{(char)('a' + (move / 2))}{"cq"[move % 2]}]")) + ")";

    [Fact]
    public void The_cursor_spells_out_a_label_that_is_too_long_for_its_point()
    {
        Player player = Player.WithGame("(;SZ[9]LB[ba:vital point][ca:A][da:123])").Cursor("aa");
        player.TakeNotices();

        Assert.Equal("vital point", player.Press("right").TakeNotices());
        Assert.Equal("", player.Press("right", 2).TakeNotices());
    }

    [Theory]
    [InlineData("End", 38)]
    [InlineData("Forward Ten,Forward Ten", 20)]
    [InlineData("End,Back Ten", 28)]
    [InlineData("End,Start", 0)]
    public void The_menu_jumps_along_the_line(string labels, int move) =>
        Assert.Equal(move, labels.Split(',').Aggregate(Player.WithGame(Long), (player, label) => player.PickFromMenu("Review", label)).State.Move);

    [Theory]
    [InlineData("Next Fork,Next Fork", 4)]
    [InlineData("End,Previous Fork,Previous Fork", 2)]
    [InlineData("Next Comment,Next Comment", 3)]
    [InlineData("End,Previous Comment", 4)]
    public void The_menu_jumps_to_forks_and_comments(string labels, int move) =>
        Assert.Equal(move, labels.Split(',').Aggregate(Player.WithGame(Forks), (player, label) => player.PickFromMenu("Review", label)).State.Move);

    [Fact]
    public void The_menu_opens_on_the_item_last_used() =>
        Assert.Equal(20, Player.WithGame(Long).PickFromMenu("Review", "Forward Ten").PickFromMenu("Review").Tap("play").State.Move);

    [Fact]
    public void Go_to_Move_takes_a_number_and_says_where_the_line_ends()
    {
        var player = Player.WithGame(Long).PickFromMenu("Review", "Go to Move").Tap("right", 2).Tap("down").Tap("play");

        Assert.Equal(("board", 19), (player.State.Screen, player.State.Move));
        Assert.Equal("This line ends at move 38", player.Menu("Review", "Go to Move").Type("99").State.Notice);
    }

    [Fact]
    public void Back_to_Main_Line_returns_to_where_the_line_left_it() =>
        Assert.Equal("cc", Player.WithGame(Forks).PlayAt("aa bb ff gg").PickFromMenu("Review", "Back to Main Line").Tap("forward").State.LastMove);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_variations_at_a_fork_are_listed_with_their_first_comment_line(int steps)
    {
        var player = Player.WithGame(Forks).Tap("forward", steps).PickFromMenu("Review", "Variations");

        Assert.Equal(["Black C7: Calm", "Black F4: A ladder too"], player.State.Items);
        Assert.Equal("ff", player.Tap("down").Tap("play").State.LastMove);
    }

    [Fact]
    public void Find_searches_the_comments_of_every_variation()
    {
        var player = Player.WithGame(Forks).PickFromMenu("Review", "Find").Type("ladder");

        Assert.Equal(("board", "dd"), (player.State.Screen, player.State.LastMove));
        Assert.Equal("ff", player.PickFromMenu("Review").Tap("play").State.LastMove);
        Assert.Equal("Not found: net", player.Menu("Review", "Find").Type("net").State.Notice);
    }

    [Fact]
    public void A_button_stops_a_long_search()
    {
        var player = Player.WithGame($"(;C[{new string('x', 100_000)}];C[needle])").Tap("forward").Menu("Review", "Find");
        player.Host.MillisecondsPerCardCall = 1;
        player.Host.Interruption = (player.Host.Milliseconds + 20, 1);

        Assert.Equal("Search stopped", player.Type("needle").State.Notice);
    }

    [Fact]
    public void Autoplay_steps_by_itself_until_a_button_or_the_end()
    {
        var player = Player.WithGame(Long).PickFromMenu("Review", "Autoplay").Wait(5.5);

        Assert.Equal(5, player.State.Move);
        Assert.Equal((5, false), (player.Tap("play").Wait(5).State.Move, player.State.Unsaved));
        Assert.Equal((38, "Play"), (player.PickFromMenu("Review", "Autoplay").Wait(60).State.Move, player.State.Tool));
    }

    [Fact]
    public void A_collection_lists_its_games_by_players_and_date()
    {
        var player = Player.WithGame(Collection).PickFromMenu("Review", "Games");

        Assert.Equal(["1. One - Two", "2. Named", "3. Five - Six"], player.State.Items);
        Assert.Equal("2001", player.State.Values[0]);
        Assert.Equal((3, 5), (player.Pick("3. Five - Six").State.Game, player.State.Width));
        Assert.Contains("last game", player.PickFromMenu("Review", "Next Game").TakeNotices());
        Assert.Equal(13, player.PickFromMenu("Review", "Previous Game").State.Width);
        Assert.Equal(9, player.PickFromMenu("Review", "Go to Game").Tap("down").Tap("play").State.Width);
    }

    [Fact]
    public void Editing_one_game_leaves_the_others_untouched()
    {
        string[] games = Collection.Split('\n');
        string saved = Player.WithGame(Collection).PickFromMenu("Review", "Next Game").PlayAt("cc").Saved();

        Assert.StartsWith(games[0] + "\n(;GN[Named]", saved);
        Assert.EndsWith("B[cc])\n" + games[2], saved);
    }

    [Fact]
    public void The_last_of_ten_thousand_games_is_one_press_from_the_first()
    {
        var player = Player.WithGame(string.Concat(Enumerable.Range(1, 10_000).Select(game => $"(;PB[B{game}])\n"))).Wait(0);

        player.Menu("Review", "Games").Tap("up").Tap("play");

        Assert.Equal((10_000, "B10000"), (player.State.Game, player.Info("PB")));
    }
}
