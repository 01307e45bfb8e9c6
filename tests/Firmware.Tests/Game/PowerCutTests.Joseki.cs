using Goban.Tests.Joseki;

namespace Goban.Tests.Game;

// A look-up comes back through the screens, so these sittings run the whole plugin.
public partial class PowerCutTests
{
    [Theory]
    [InlineData("Context Menu,Leave Joseki", false)]
    [InlineData("Context Menu,Leave Joseki", true)]
    [InlineData("Save", false)]
    [InlineData("Quit", false)]
    public void After_any_cut_in_a_look_up_Leave_Joseki_finds_the_game_as_it_was(string ending, bool large)
    {
        var card = SmallBook.Card("pd dd", large ? $"SZ[19]ZZ[{new string('z', 34_000)}]" : "SZ[19]");
        TestCard start = new Player(card, path: SmallBook.Game).Do("end").Play("pp qf dp").Do("undo").Context("Mark Mode").Cursor("qe").Wait(2).Card;
        string game = new Player(start.PowerCycle()).Summary();
        Action<Player>[] steps =
        [
            player => player.Menu("Review", "Look Up Joseki"), player => player.Wait(2), player => player.Play("qh"), player => player.Wait(2),
            player => player.Menu(ending.Split(',')), player => player.Wait(2),
        ];

        HashSet<string> seen = [];
        int inBook = 0;
        int cuts = 0;
        for (bool wasCut = true; wasCut; cuts++)
        {
            var player = new Player(start.PowerCycle());
            player.Card.CutPowerAfter(cuts, seed: cuts);
            foreach (Action<Player> step in steps.TakeWhile(_ => player.Card.HasPower))
            {
                step(player);
            }

            wasCut = !player.Card.HasPower;
            Assert.Empty(player.Card.Misuses);
            foreach (TestCard found in AfterSecondCuts(player.Card.PowerCycle(), seen))
            {
                player = new Player(found);
                inBook += player.State.Tool == "Joseki" ? 1 : 0;
                _ = player.State.Tool == "Joseki" ? player.Context("Leave Joseki") : player;

                Assert.Equal(game, ending == "Save" ? player.Summary().Replace(" False ", " True ") : player.Summary());
                Assert.Equal(("dp", 2), (player.Do("redo").State.LastMove, player.Do("undo", 3).State.Move));
                Assert.Equal("nc qh", player.Do("redo", 2).LookUp("sa").Next());
                Assert.Equal(SmallBook.Text, found.Text(SmallBook.Path));
            }
        }

        Assert.InRange(inBook, 1, seen.Count - 1);
        output.WriteLine($"{cuts} cut points, {seen.Count} different cards");
    }

    /// <summary>Returns a card that was not seen yet, and whatever else a cut at any operation of its power-on makes of it.</summary>
    private static IEnumerable<TestCard> AfterSecondCuts(TestCard card, HashSet<string> seen)
    {
        bool goesOn = !seen.Contains(Fingerprint(card));
        for (int operation = 0; goesOn; operation++)
        {
            TestCard again = card.PowerCycle();
            again.CutPowerAfter(operation, seed: operation);
            goesOn = !new Player(again).Card.HasPower;
            again = again.PowerCycle();
            if (seen.Add(Fingerprint(again)))
            {
                yield return again;
            }
        }
    }
}
