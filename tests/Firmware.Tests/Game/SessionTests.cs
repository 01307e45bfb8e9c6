using Goban.Sgf;

namespace Goban.Tests.Game;

public class SessionTests
{
    private const string Game = "(;SZ[9];B[cc](;W[dd])(;W[ee];B[ff]))";

    [Fact]
    public void Power_on_returns_to_the_same_game_node_cursor_and_edits()
    {
        var sitting = Sitting.Open("(;SZ[5])" + Game);
        sitting.Session.Games.GoTo(1);
        sitting.Play("cc", "ee", "gg", "hh").Go.Back();
        sitting.Session.View.Cursor = 77;

        Sitting after = sitting.Wait(2).PowerCycle();

        Assert.Equal((Sitting.File, 1, "cc gg", 77, true), (after.Session.Path, after.Session.Games.Current, after.Black, after.Session.View.Cursor, after.Session.Unsaved));
        Assert.True(after.Go.Forward());
        Assert.True(after.Session.Moves.Undo());
        Assert.Equal("", after.Notices());
    }

    [Fact]
    public void An_autosave_goes_to_the_default_file_and_leaves_the_players_own_unsaved()
    {
        Sitting sitting = Sitting.Open(Game).Play("aa").Autosave();

        Assert.Equal("(;SZ[9](;B[cc](;W[dd])(;W[ee];B[ff]))(;B[aa]))", sitting.Card.Text(Sitting.Default));
        Assert.Equal((Game, true), (sitting.Card.Text(Sitting.File), sitting.Session.Unsaved));
    }

    [Fact]
    public void An_idle_session_leaves_the_card_alone()
    {
        Sitting sitting = Sitting.Open(Game).Play("aa").Autosave().Wait(2);
        int operations = sitting.Card.Operations;

        sitting.Autosave().Wait(60);

        Assert.Equal(operations, sitting.Card.Operations);
    }

    [Fact]
    public void With_autosave_off_nothing_is_written_until_quit()
    {
        var sitting = Sitting.Open(Game);
        sitting.Session.SetJournalling(false);
        long written = sitting.Card.BytesWritten;

        sitting.Play("aa").Wait(60);
        Assert.Equal(written, sitting.Card.BytesWritten);

        Assert.True(sitting.Session.Suspend());
        Assert.Contains("B[aa]", sitting.Card.Text(Sitting.Default));
    }

    [Fact]
    public void A_new_game_that_was_only_autosaved_is_kept_when_another_begins()
    {
        Sitting sitting = new Sitting(new TestCard()).Play("pd").Autosave();

        sitting.Session.New(new(9, 9, 0, 13));
        sitting.Play("ee").Autosave();

        Assert.Contains("B[pd]", sitting.Card.Text(Assert.Single(sitting.Recovered)));
    }

    [Fact]
    public void A_default_file_from_a_computer_opens_at_first_and_is_never_overwritten_unkept()
    {
        var sitting = new Sitting(new TestCard().With(Sitting.Default, Game));
        Assert.Equal(9, sitting.Position.Board.Width);

        sitting.Session.New(new(13, 13, 0, 13));
        sitting.Play("aa").Autosave();

        Assert.Equal(Game, sitting.Card.Text(Assert.Single(sitting.Recovered)));
    }

    [Fact]
    public void Save_As_over_another_file_keeps_what_that_held()
    {
        Sitting sitting = Sitting.Open(Game).With("/other.sgf", "precious");

        sitting.Session.SaveAs("/other.sgf");

        Assert.Equal((Game, "precious"), (sitting.Card.Text("/other.sgf"), sitting.Card.Text("/sgf/recovered/other-1.sgf")));
    }

    [Fact]
    public void A_file_changed_on_a_computer_opens_as_it_is_and_the_unsaved_edits_are_kept()
    {
        string changed = Game.Replace("cc", "gc");

        Sitting after = Sitting.Open(Game).Play("aa").Wait(2).PowerCycle(card => card.With(Sitting.File, changed));

        Assert.Contains("changed on a computer", after.Notices());
        after = after.PowerCycle();
        Assert.Equal(changed, after.Saved());
        Assert.Equal("(;SZ[9](;B[cc](;W[dd])(;W[ee];B[ff]))(;B[aa]))", after.Card.Text(Assert.Single(after.Recovered)));
    }

    [Fact]
    public void A_file_changed_while_the_device_is_on_is_kept_when_Save_replaces_it()
    {
        Sitting sitting = Sitting.Open(Game).Play("aa").Wait(2).With(Sitting.File, "(;C[theirs])");

        Assert.Contains("B[aa]", sitting.Saved());

        Assert.Equal("(;C[theirs])", sitting.Card.Text(Assert.Single(sitting.Recovered)));
    }

    [Fact]
    public void A_large_file_is_shown_before_it_is_read_and_its_index_is_kept()
    {
        string file = $"(;({Dictionary[1..^1]})(;B[cc]))";
        var sitting = Sitting.Open(file);
        Assert.InRange(sitting.Card.BytesRead, 0, 8192);
        Assert.True(sitting.Here.IsPending);
        Assert.Equal(2, sitting.Wait(2).Here.Children);

        Sitting after = sitting.PowerCycle().Wait(1);

        // The file is read once, for its signature, and not again to be scanned.
        Assert.Equal(2, after.Here.Children);
        Assert.InRange(after.Card.BytesRead, file.Length, file.Length + 12_000);
    }

    [Fact]
    public void A_kept_index_is_not_applied_to_a_changed_file_of_the_same_length()
    {
        string file = Dictionary;
        string changed = file[..40_000] + file[40_000..].Replace(")(", "  ");

        Sitting after = Sitting.Open(file).Wait(2).PowerCycle(card => card.With(Sitting.File, changed)).Wait(1);

        Assert.Equal(changed.Count(next => next == '(') - 1, after.Here.Children);
        Assert.Contains("changed on a computer", after.Notices());
    }

    [Fact]
    public void A_corrupt_index_is_made_again()
    {
        Sitting after = Sitting.Open(Dictionary).Wait(2).PowerCycle(card => card[card.Paths.Single(path => path.EndsWith(".idx", StringComparison.Ordinal))][5000] ^= 1);

        Assert.Equal(3000, after.Wait(5).Here.Children);
    }

    [Fact]
    public void Ten_thousand_levels_games_and_edits_and_a_value_of_a_megabyte_fit()
    {
        string nested = "(;C[" + new string('x', 1 << 20) + "]" + string.Concat(Enumerable.Repeat("(;B[]", 10_000)) + new string(')', 10_001);
        var sitting = Sitting.Open(nested + string.Concat(Enumerable.Repeat("(;PB[b])", 10_000))).Wait(1);
        Assert.Equal((10_001, 1 << 20), (sitting.Session.Games.Count, sitting.Comment.Length));
        sitting.Go.End();

        sitting.Play([.. Enumerable.Repeat("", 10_000)]);
        Sitting after = sitting.Wait(2).PowerCycle();

        Assert.Equal(20_000, after.Position.MoveNumber);
        Assert.Equal(nested.Length + 80_000 + 40_000, after.SavedBytes().Length);
        Assert.Equal("b", after.Session.Games.Describe(10_000, [Property.PB])[0]);
    }

    private static string Dictionary => "(;SZ[19]" + string.Concat(Enumerable.Repeat("(;B[aa]C[A comment];W[bb])", 3000)) + ")";
}
