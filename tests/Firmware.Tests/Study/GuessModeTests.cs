using Goban.Tests.Ui;

namespace Goban.Tests.Study;

public class GuessModeTests
{
    private const string Game = "(;SZ[19]C[Black starts at pd];B[pd](;W[dd];B[];W[dp];B[pp])(;W[qq]))";

    [Fact]
    public void Hints_lead_to_the_move_and_only_a_first_try_scores()
    {
        Player player = Start();

        Assert.Equal("No: cold", Told(player, "dd"));
        Assert.Equal("No, but warmer", Told(player, "nd"));
        Assert.Equal("No warmer, no colder", Told(player, "pf"));
        Assert.Equal("No: colder", Told(player, "pp"));
        Assert.Equal("Right, but not at the first try", Told(player, "pd"));
        Assert.Equal("Right! 1 of 2 at the first try", Told(player, "dd"));
        Assert.Equal("No, but warm", Told(player, "cq"));
        Assert.Equal((3, "1/3", false), (player.State.Move, player.State.Tool, player.State.Unsaved));
    }

    [Fact]
    public void Moves_are_guessed_and_given_up_with_the_buttons()
    {
        Player player = Start().Press("a").Press("start").Press("left", 12).Press("down", 12).Press("a");

        Assert.Equal((4, "2/3"), (player.State.Move, player.State.Tool));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void Misses_are_crossed_out_until_the_move_is_found(string device)
    {
        Player player = Player.WithGame(Game, device).PickFromMenu("Study", "Guess Mode");

        Assert.Equal("od=MA pe=MA", player.PlayAt("od pe").Marks());
        Assert.Equal("", player.PlayAt("pd").Marks());
        Assert.Equal("", player.PlayAt("de").Tap("back").Marks());
        Assert.Equal("", player.PlayAt("od").Context("Leave Guess").Marks());
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void Nothing_that_shows_depends_on_the_result_or_on_the_commentary(string device)
    {
        const string Plain = "(;SZ[9]PB[Ann]PW[Bob];B[cc](;W[dd])(;W[ee]))";
        const string Telling = "(;SZ[9]PB[Ann]PW[Bob]RE[W+R]GC[Bob won]C[Bob wins]LB[cc:A];B[cc]GW[1]N[Loses]AR[aa:dd](;W[dd]C[Ann resigns]TW[aa:bb])(;W[ee]))";
        Player[] players = [.. new[] { Plain, Telling }.Select(sgf => Player.WithGame(sgf, device).Menu("Study", "Guess Mode").Wait(2).Restart())];
        Func<Player, Player>[] steps =
        [
            player => player.Menu("Game Info").Do("down", 3),
            player => player.Choose("Basic Info"),
            player => player.Do("cancel", 3).Do("forward").Do("read-comment"),
            player => player.Menu("Review", "Variations"),
            player => player.Do("cancel", 3).Do("forward"),
        ];

        Assert.All(steps, step => Assert.Equal(step(players[0]).Wait(0).Host.Pixels, step(players[1]).Wait(0).Host.Pixels));
        Assert.Equal(["PB", "PW"], players[1].State.Info.Select(entry => entry.Key));
        Assert.Equal("W+R", players[1].Context("Leave Guess").Info("RE"));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void The_browser_shows_no_result_or_position_while_moves_are_guessed(string device)
    {
        string[] games = ["(;SZ[9]PB[Ann]RE[B+3];B[cc];W[dd])", "(;SZ[9]PB[Ann]RE[W+R];B[gg];W[ee])"];
        Player[] players = [.. games.Select(sgf => Player.WithGame(sgf, device).Menu("Study", "Guess Mode").Menu("Open").Wait(2))];

        Assert.Equal(players[0].Host.Pixels, players[1].Host.Pixels);
        Assert.DoesNotContain(players[1].State.Details, details => details.Contains("W+R"));
        Assert.Contains(players[1].Do("cancel", 3).Context("Leave Guess").Menu("Open").State.Details, details => details.Contains("W+R"));
    }

    [Fact]
    public void Opening_a_game_and_asking_for_its_variations_give_nothing_away()
    {
        Player player = new Player(new TestCard().With("/sgf/a.sgf", "(;PB[Ann]RE[W+R](;B[cc])(;B[dd]))")).Menu("Open", "a.sgf");

        Assert.Equal("Ann", player.State.Notice);
        Assert.Equal("Review", player.Menu("Study", "Guess Mode").Menu("Review", "Variations").State.Title);
    }

    [Fact]
    public void What_follows_is_hidden()
    {
        Player player = Start().Do("end").Do("next-variation");

        Assert.Equal((0, "", ""), (player.State.Move, player.State.Markers, player.State.Comment));
    }

    [Fact]
    public void A_move_that_was_shown_is_missed_and_going_back_does_not_score_it()
    {
        Player player = Start().Do("forward").Do("back");

        Assert.Equal("Right, but not at the first try", Told(player, "pd"));
        Assert.Contains("occupied", Told(player, "pd"), StringComparison.Ordinal);
        Assert.EndsWith("End of the game. You found 3 of 4 at the first try", Told(player, "dd dp pp"), StringComparison.Ordinal);
    }

    [Fact]
    public void One_side_can_play_itself() => Assert.Equal(3, Start().Context("Guess White Only").Play("dd").State.Move);

    [Fact]
    public void The_score_survives_a_power_cut()
    {
        Player player = Start().Play("pd").Wait(3).Restart();

        Assert.Equal("Right! 2 of 2 at the first try", Told(player, "dd"));
    }

    [Fact]
    public void At_the_end_of_a_game_it_starts_from_the_beginning() =>
        Assert.Equal(0, Player.WithGame(Game).Do("end").Menu("Study", "Guess Mode").State.Move);

    [Fact]
    public void An_empty_game_has_nothing_to_guess() =>
        Assert.EndsWith("no moves to guess", Player.WithGame("(;SZ[9])").Menu("Study", "Guess Mode").TakeNotices(), StringComparison.Ordinal);

    private static Player Start() => Player.WithGame(Game).Menu("Study", "Guess Mode");

    private static string Told(Player player, string moves)
    {
        player.TakeNotices();
        return player.Play(moves).TakeNotices();
    }
}
