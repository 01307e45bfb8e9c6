namespace Goban.Tests.Ui;

/// <summary>A card that is put in after power-on brings back all that it would have brought at power-on.</summary>
public class LateCardTests
{
    private const string Game = "(;SZ[9];B[cc];W[gg](;B[cg])(;B[gc]))";

    [Fact]
    public void Its_options_mark_the_board_at_once()
    {
        Player player = Player.WithGame(Game).Do("forward", 2).Menu("Options", "Show Child Variations", "Show Move Numbers").Wait(3);

        Assert.Equal(player.Restart().Do("cancel").Wait(0).Host.Pixels, StartWithoutCard(player).Do("cancel").Wait(0).Host.Pixels);
    }

    [Fact]
    public void Its_mode_goes_on()
    {
        Player player = Player.WithGame(Game).Menu("Study", "Guess Mode").Play("cc").Wait(3);

        Assert.Equal("1/1", StartWithoutCard(player).State.Tool);
    }

    private static Player StartWithoutCard(Player before)
    {
        TestCard card = before.Card.PowerCycle();
        card.PullOut();
        Player player = new Player(card).Wait(2);
        card.PutBack();
        return player.Wait(5);
    }
}
