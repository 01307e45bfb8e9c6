namespace Goban.Tests.Study;

public class GuessModeTests
{
    private const string Game = "(;SZ[19]C[Black starts at pd];B[pd](;W[dd];B[];W[dp];B[pp])(;W[qq]))";

    [Fact]
    public void Hints_lead_to_the_move_and_only_a_first_try_scores()
    {
        Player player = Start();

        Assert.Equal("No: cold. Score 0 of 1", Told(player, "dd"));
        Assert.Equal("Warmer. Score 0 of 1", Told(player, "nd"));
        Assert.Equal("No warmer, no colder. Score 0 of 1", Told(player, "pf"));
        Assert.Equal("Colder. Score 0 of 1", Told(player, "pp"));
        Assert.Equal("Right! Score 0 of 1", Told(player, "pd"));
        Assert.Equal("Right! Score 1 of 2", Told(player, "dd"));
        Assert.Equal("No, but warm. Score 1 of 3", Told(player, "cq"));
        Assert.Equal((3, "1/3", false), (player.State.Move, player.State.Tool, player.State.Unsaved));
    }

    [Fact]
    public void Moves_are_guessed_and_given_up_with_the_buttons()
    {
        Player player = Start().Press("a").Press("start").Press("left", 12).Press("down", 12).Press("a");

        Assert.Equal((4, "2/3"), (player.State.Move, player.State.Tool));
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

        Assert.Equal("Right! Score 0 of 1", Told(player, "pd"));
        Assert.Contains("occupied", Told(player, "pd"), StringComparison.Ordinal);
        Assert.EndsWith("End of the game: you found 3 of 4", Told(player, "dd dp pp"), StringComparison.Ordinal);
    }

    [Fact]
    public void One_side_can_play_itself() => Assert.Equal(3, Start().Context("Guess White Only").Play("dd").State.Move);

    [Fact]
    public void The_score_survives_a_power_cut()
    {
        Player player = Start().Play("pd").Wait(3).Restart();

        Assert.Equal("Right! Score 2 of 2", Told(player, "dd"));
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
