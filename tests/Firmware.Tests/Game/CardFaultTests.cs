namespace Goban.Tests.Game;

public class CardFaultTests
{
    private const string Game = "(;SZ[9];B[cc])";
    private const string Edited = "(;SZ[9];B[cc];W[dd])";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Whatever_room_is_left_a_save_is_whole_or_says_that_it_failed(bool silently)
    {
        int failures = 0;
        for (int room = 0; room < 1400; room += 7)
        {
            Sitting sitting = Edit();
            sitting.Card.FailsSilently = silently;
            sitting.Card.Capacity = sitting.Card.Used + room;

            bool saved = sitting.Session.Save();

            Assert.Equal(saved ? Edited : Game, sitting.Card.Text(Sitting.File));
            Assert.Equal(!saved, sitting.Session.Unsaved);
            Assert.StartsWith(saved ? "Saved" : "Not saved. Cannot write to the card: it is full", sitting.Notices());
            failures += saved ? 0 : 1;
            sitting.Card.Capacity = long.MaxValue;
            Assert.Equal(Edited, sitting.Saved());
        }

        Assert.InRange(failures, 1, 199);
    }

    [Theory]
    [InlineData("staged")]
    [InlineData("journal")]
    [InlineData("state")]
    [InlineData("test.sgf")]
    public void A_write_that_is_lost_without_an_error_is_not_called_saved(string file)
    {
        Sitting sitting = Edit();
        sitting.Card.DropsWrite = path => path.Contains(file);

        Assert.False(sitting.Session.Save());

        Assert.True(sitting.Session.Unsaved);
        sitting.Card.DropsWrite = _ => false;
        Assert.Equal(Edited, sitting.Saved());
        Assert.Empty(sitting.Recovered);
    }

    [Fact]
    public void A_file_whose_private_copy_fails_opens_in_place_and_is_not_saved_over_until_it_has_one()
    {
        var sitting = new Sitting(new TestCard { DropsWrite = path => path.Contains("origin") }.With(Sitting.File, Game));
        Assert.True(sitting.Session.Open(Sitting.File));
        sitting.Go.End();

        Assert.False(sitting.Play("dd").Session.Save());

        sitting.Card.DropsWrite = _ => false;
        Assert.Equal(Edited, sitting.Saved());
    }

    [Fact]
    public void Play_goes_on_without_the_card_and_is_safe_once_it_is_back()
    {
        Sitting sitting = Edit().Wait(2);
        sitting.Card.PullOut();

        for (int move = 0; move < 250; move++)
        {
            Assert.True(sitting.Session.Moves.Play(Goban.Rules.Point.At(move % 9, move / 9 % 9), true));
            sitting.Wait(1);
        }

        Assert.Equal("Autosave failed. Cannot write to the card: it is full, locked or missing", sitting.Notices());
        Assert.False(sitting.Session.Save());
        sitting.Card.PutBack();
        Assert.Equal(252, sitting.Wait(2).PowerCycle().Position.MoveNumber);
    }

    [Fact]
    public void An_edit_that_finds_no_room_is_refused_whole()
    {
        Sitting sitting = Edit().Wait(2);
        sitting.Card.PullOut();

        var fault = Assert.Throws<Goban.Platform.CardException>(() => sitting.SetComment(new string('x', 5000)));
        sitting.Session.Recover(fault);
        sitting.Card.PutBack();

        Assert.Equal(Edited, sitting.Saved());
        Assert.Equal("dd", sitting.White);
    }

    [Fact]
    public void Pulling_the_card_at_any_step_of_a_large_game_loses_no_edit()
    {
        var random = new Random(5);
        string sgf = ModelNode.Generate(random, 600);
        var sitting = Sitting.Open(sgf, Sitting.TinyPools).Wait(1);
        int added = 0;
        for (int round = 0; round < 60; round++)
        {
            sitting.Go.Start();
            while (sitting.Here.Children > 0)
            {
                sitting.Go.GoToChild(random.Next(sitting.Here.Children));
            }

            added += sitting.SetComment("kept") ? 1 : 0;
            sitting.Play("");
            sitting.Card.PullOut();
            try
            {
                sitting.Go.Start();
                sitting.Go.End();
            }
            catch (Goban.Platform.CardException fault)
            {
                sitting.Session.Recover(fault);
            }

            sitting.Wait(2).Card.PutBack();
            sitting.Wait(4);
        }

        Assert.Equal(added, sitting.Saved().Split("C[kept]").Length - 1);
    }

    [Fact]
    public void A_game_begun_before_the_card_is_in_does_not_cost_the_card_its_own()
    {
        TestCard card = Edit().Wait(2).Card.PowerCycle();
        card.PullOut();
        var sitting = new Sitting(card);
        Assert.Contains("missing", sitting.Notices());
        sitting.Play("pd").Wait(5);

        card.PutBack();
        sitting.Wait(3);

        Assert.Equal(Edited, card.Text(Assert.Single(sitting.Recovered)));
        Assert.Equal("pd", sitting.PowerCycle().Black);
    }

    [Fact]
    public void A_card_put_in_late_brings_its_game_back()
    {
        TestCard card = Edit().Wait(2).Card.PowerCycle();
        card.PullOut();
        var sitting = new Sitting(card).Wait(3);

        card.PutBack();

        Assert.Equal((Sitting.File, "dd"), (sitting.Wait(3).Session.Path, sitting.White));
    }

    [Fact]
    public void Unsaved_work_that_cannot_be_kept_stops_New_and_Open()
    {
        Sitting sitting = Edit().With("/other.sgf", "(;)").Wait(2);
        sitting.Card.Capacity = sitting.Card.Used;

        Assert.False(sitting.Session.New(new(9, 9, 0, 0)));
        Assert.False(sitting.Session.Open("/other.sgf"));

        Assert.Equal("dd", sitting.White);
        Assert.Equal("dd", sitting.PowerCycle().White);
    }

    [Theory]
    [InlineData("journal")]
    [InlineData("origin")]
    [InlineData("state")]
    public void A_corrupt_private_file_is_reported_and_the_last_autosave_opens(string name)
    {
        Sitting sitting = Edit().Autosave().Wait(2).PowerCycle(card =>
            card.Paths.Where(path => path.Contains("/.goban/" + name)).ToList().ForEach(path => card[path][^2] ^= 1));

        Assert.Contains("damaged", sitting.Notices());
        sitting.Go.End();
        Assert.Equal("dd", sitting.White);
        Assert.Equal(Game, sitting.Card.Text(Sitting.File));
        Assert.Equal("cc ee", sitting.Play("ee").Wait(2).PowerCycle().Black);
    }

    private static Sitting Edit()
    {
        var sitting = Sitting.Open(Game);
        sitting.Go.End();
        return sitting.Play("dd");
    }
}
