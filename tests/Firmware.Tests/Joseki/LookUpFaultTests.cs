using Goban.Tests.Ui;

namespace Goban.Tests.Joseki;

/// <summary>Card faults during a look-up.</summary>
public class LookUpFaultTests
{
    [Fact]
    public void A_card_that_is_pulled_at_any_moment_and_put_back_loses_nothing()
    {
        TestCard start = LookUpTests.Edited().Cursor("qe").Wait(2).Card;
        string game = new Player(start.PowerCycle()).Summary();
        for (int operation = 0; ; operation++)
        {
            var player = new Player(start.PowerCycle());
            player.Card.PullOutAfter(operation, seed: operation);
            Leave(player.Menu("Review", "Look Up Joseki").Wait(2)).Wait(2);
            if (!player.Card.IsMissing)
            {
                return;
            }

            player.Card.PutBack();

            Assert.Equal(game, Leave(player.Wait(5)).Summary());
            Assert.Equal("nc qh", player.LookUp("sa").Next());
            Assert.Equal("(;SZ[19];B[pd];W[dd];B[pp];W[qf];B[dp])", Leave(player).Do("redo").Saved());
        }
    }

    [Fact]
    public void A_damaged_index_is_made_again()
    {
        var player = LookUpTests.Edited().Cursor("sa");
        string game = player.Summary();
        player = player.LookUp("sa").Context("Leave Joseki").Wait(2).Restart();
        player.Card[SmallBook.Index] = [.. player.Card[SmallBook.Index][..600], .. new byte[424]];

        Assert.Equal(game, player.LookUp("sa").Summary());
        Assert.Equal("nc qh", player.LookUp("sa").Next());
    }

    [Fact]
    public void A_full_card_needs_no_room_for_a_small_index()
    {
        var player = LookUpTests.Edited().Cursor("sa").Wait(2);
        string game = player.Summary();
        player.Card.Capacity = player.Card.Used + 100;

        Assert.Equal("nc qh", player.LookUp("sa").Wait(5).Next());
        Assert.Equal(game, player.Context("Leave Joseki").Summary());
    }

    [Fact]
    public void Edits_that_were_not_yet_on_the_card_are_put_there_first_even_with_autosaving_off()
    {
        var player = new Player(SmallBook.Card()).Menu("Options", "Idle Autosave Time", "Off").Do("cancel", 3).Play("pd qf");

        Assert.Equal("pd / qf", player.LookUp("sa").Restart().Stones());
    }

    [Fact]
    public void Without_the_card_it_is_refused_and_the_game_stays()
    {
        var player = LookUpTests.Edited().Cursor("sa");
        string game = player.Summary();
        player.Card.PullOut();

        Assert.Contains("card", player.LookUp("sa").TakeNotices());
        Assert.Equal(game, player.Summary());
    }

    [Fact]
    public void Leaving_while_the_card_is_away_brings_the_game_back_with_the_card()
    {
        var player = LookUpTests.Edited().Cursor("sa");
        string game = player.Summary();
        player.LookUp("sa").Wait(2).Card.PullOut();

        player.Play("qh").Wait(3).Context("Leave Joseki").Wait(3).Card.PutBack();

        player.Wait(5);
        Assert.Equal(game, Leave(player).Summary());
        Assert.Equal("dp", player.Do("redo").State.LastMove);
    }

    [Fact]
    public void A_game_that_lies_in_memory_comes_back_without_the_card()
    {
        var player = new Player(SmallBook.Card()).Play("pd dd qf").LookUp("sa");
        player.Card.PullOut();

        Assert.Equal("pd qf / dd", player.Wait(3).Context("Leave Joseki").Stones());
    }

    [Theory]
    [InlineData(false, "Joseki")]
    [InlineData(true, "Play")]
    public void A_card_that_was_away_ends_the_look_up_only_if_the_dictionary_changed(bool changes, string tool)
    {
        var player = LookUpTests.Edited().LookUp("sa");
        player.Card.PullOut();
        player.Wait(3).Card.With(SmallBook.Path, changes ? SmallBook.Text.Replace("qh", "ph") : SmallBook.Text).PutBack();

        Assert.Equal((tool, changes), (player.Wait(5).State.Tool, player.TakeNotices().Contains("joseki.sgf was changed on a computer")));
        Assert.Equal("(;SZ[19];B[pd];W[dd];B[pp];W[qf])", player.Saved());
    }

    [Fact]
    public void Edits_to_a_large_game_outlast_a_change_to_its_file_during_the_look_up()
    {
        var card = SmallBook.Card("pd", $"SZ[19]ZZ[{new string('z', 40_000)}]");
        var player = new Player(card, path: SmallBook.Game).Do("end").Play("qf").LookUp("sa");
        card.PullOut();
        player.Wait(3);
        card.With(SmallBook.Game, "(;SZ[9])").PutBack();

        Assert.Equal(9, player.Wait(5).Context("Leave Joseki").Wait(2).State.Width);
        Assert.EndsWith("zz];B[pd];W[qf])", card.Text("/sgf/recovered/game-1.sgf"));
    }

    private static Player Leave(Player player) => player.State.Tool == "Joseki" ? player.Context("Leave Joseki") : player;
}
