using Goban.Platform;
using Goban.Simulator.Storage;
using Goban.Tests.Ui;

namespace Goban.Tests.Joseki;

/// <summary>The look-up as a visit: the dictionary's file, and the game that waits.</summary>
public class LookUpTests
{
    private const string Refused = "The joseki dictionary cannot be edited";

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void The_buttons_look_a_corner_up_walk_in_the_book_and_return_to_the_game(string device)
    {
        var player = new Player(SmallBook.Card(), device).PlayAt("pp qn");
        string game = player.Summary();
        ushort[] picture = player.Picture();

        player.PickFromMenu("Review", "Look Up Joseki");
        Assert.Equal(("White approaches", "nq ql"), (player.State.Comment, player.Next()));
        Assert.Equal("Pincer", player.PlayAt("ql").State.Comment);
        player.TakeNotices();
        Assert.Equal(("That move is not in the book", 3), (player.PlayAt("pl").TakeNotices(), player.State.Move));
        Assert.Equal("qq", player.Tap("forward").State.LastMove);
        Assert.Equal("Tenuki", player.Tap("back", 2).PickFromMenu("Context Menu", "Play Elsewhere").State.Comment);

        Assert.Equal(game, player.PickFromMenu("Context Menu", "Leave Joseki").Summary());
        Assert.Equal(picture, player.Picture());
        Assert.Equal(SmallBook.Text, player.Card.Text(SmallBook.Path));
    }

    [Fact]
    public void An_only_continuation_is_marked_too_whatever_the_options_say()
    {
        ushort[] Picture(string dictionary) => new Player(SmallBook.Card("pd").With(SmallBook.Path, dictionary), path: SmallBook.Game)
            .Menu("Options", "Show Child Variations").Do("end").LookUp("sa").Picture();

        Assert.NotEqual(Picture("(;B[pd];W[qf])"), Picture("(;B[pd];W[qg])"));
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, MemoryGrant.Full)]
    [InlineData(true, MemoryGrant.Full)]
    public void Leaving_brings_back_the_cursor_the_tool_the_edits_undo_and_redo(bool cutsPower, int spareBytes)
    {
        var player = Edited(spareBytes).Context("Mark Mode").Cursor("qe");
        string game = player.Summary();

        player.Menu("Review", "Look Up Joseki").Play("qh").Cursor("aa").Wait(2);
        string book = player.Summary();
        player = cutsPower ? player.Restart() : player;

        Assert.Equal(book, player.Summary());
        Assert.Equal(game, player.Context("Leave Joseki").Summary());
        Assert.Equal("dp", player.Do("redo").State.LastMove);
        Assert.False(player.Do("undo", 3).State.Unsaved);
        Assert.Equal("Play", player.Context("Play Mode").Wait(2).Restart().State.Tool);
    }

    [Fact]
    public void A_look_up_from_within_another_goes_by_the_games_cursor()
    {
        var player = Edited().LookUp("sa").Cursor("as").Menu("Review", "Look Up Joseki");

        Assert.Equal(("White approaches", "sa"), (player.State.Comment, player.Context("Leave Joseki").State.Cursor));
    }

    [Theory]
    [InlineData(10_000)]
    [InlineData(40_000)]
    public void The_games_variations_and_its_files_other_games_are_known_at_once_again(int padding)
    {
        var card = SmallBook.Card().With(SmallBook.Game, $"(;SZ[19](;B[pd]ZZ[{new string('z', padding)}])(;B[qd]))(;SZ[9])");
        var player = new Player(card, path: SmallBook.Game).Wait(2).LookUp("sa").Context("Leave Joseki");

        Assert.Equal(("pd qd", 2), (player.Next(), player.State.Games));
    }

    [Fact]
    public void The_choice_of_an_encoding_stays_with_the_game()
    {
        var card = SmallBook.Card().With(SmallBook.Path, "(;CA[UTF-8]C[Señal];B[pd])");
        card[SmallBook.Game] = [.. "(;CA[x-unknown]C["u8, 0xB0, 0xA1, .. "])"u8];
        var player = new Player(card, path: SmallBook.Game).Menu("Text Encoding");
        string comment = player.Choose(player.State.Items[^1]).Do("cancel", 2).State.Comment;

        Assert.Equal("Señal", player.LookUp("sa").State.Comment);
        Assert.Equal(comment, player.Wait(2).Restart().Context("Leave Joseki").State.Comment);
    }

    [Theory]
    [InlineData("Edit", "Delete Variation")]
    [InlineData("Edit", "Make Main Line")]
    [InlineData("Edit", "Who Plays Next")]
    [InlineData("Finish Game", "Resign")]
    [InlineData("Context Menu", "Add/Edit Comment")]
    public void A_menus_edit_is_refused(string menu, string item)
    {
        var player = Edited().LookUp("sa").Play("qh");
        player.TakeNotices();

        Assert.Equal((Refused, "Pincer"), (player.Menu(menu, item).TakeNotices(), player.State.Comment));
    }

    [Fact]
    public void No_command_and_no_item_of_a_menu_changes_the_dictionary_or_loses_the_game()
    {
        string[][] ways = [.. new[] { "Edit", "Finish Game", "Study", "Review", "Context Menu", "Game Info" }
            .SelectMany(menu => Edited().LookUp("sa").Menu(menu).State.Items.Select(item => new[] { menu, item }))];
        IEnumerable<Action<Player>> steps = [
            .. ways.Select(way => (Action<Player>)(player => player.Menu(way))),
            .. "pass undo redo autoplay next-variation main-line end".Split(' ').Select(action => (Action<Player>)(player => player.Do(action)))];

        foreach (Action<Player> step in steps)
        {
            var player = Edited().LookUp("sa");
            step(player);
            _ = player.State.Screen == "field" ? player.Type("1") : player;
            player.Do("menu").Do("cancel").Play("aa").Wait(31).Do("menu").Do("cancel");

            Assert.StartsWith("(;SZ[19];B[pd];W[dd];B[pp];W[qf]", player.Saved());
            Assert.Equal(SmallBook.Text, player.Card.Text(SmallBook.Path));
            Assert.DoesNotContain(player.Card.Paths, path => path != SmallBook.Path && player.Card.Text(path).Contains("Small book"));
        }
    }

    [Fact]
    public void Save_saves_the_game_and_shows_it()
    {
        var player = Edited().LookUp("sa");

        Assert.Equal("(;SZ[19];B[pd];W[dd];B[pp];W[qf])", player.Saved());
        Assert.Equal(("Play", 4, "sa", false), (player.State.Tool, player.State.Move, player.State.Cursor, player.State.Unsaved));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void New_and_Open_keep_the_unsaved_game(bool isNew)
    {
        var player = Edited().LookUp("sa");
        player.Card.With("/sgf/other.sgf", "(;SZ[9])");

        _ = isNew ? player.Menu("New", "Start") : player.Open("/sgf/other.sgf");

        Assert.Equal(("Play", ""), (player.State.Tool, player.Stones().Trim('/')));
        Assert.Equal("(;SZ[19];B[pd];W[dd];B[pp];W[qf])", player.Card.Text("/sgf/recovered/game-1.sgf"));
        Assert.Equal("Play", player.Wait(2).Restart().State.Tool);
    }

    [Fact]
    public void An_autosave_waits_for_the_game_and_Quit_does_not()
    {
        var player = Edited().LookUp("sa").Wait(40);
        Assert.Equal(("Joseki", false), (player.State.Tool, player.Card.Has(CardPath.DefaultGame)));

        player.Menu("Quit");

        Assert.EndsWith(";B[pp];W[qf])", player.Card.Text(CardPath.DefaultGame));
        Assert.Equal("White approaches", player.Restart().State.Comment);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_game_against_the_computer_waits_and_goes_on(bool cutsPower)
    {
        var card = SmallBook.Card();
        card[Goban.Engine.TableFile.Path] = File.ReadAllBytes(EngineTables.Installed);
        var player = new Player(card, path: SmallBook.Game, spareBytes: MemoryGrant.Full).Menu("Study", "Play the Computer", "Take Black").Play("pd");

        Assert.Equal(("Star point", 1, false), (player.LookUp("sa").Wait(3).State.Comment, player.State.Move, player.State.Thinking));
        player = cutsPower ? player.Restart() : player;

        Assert.Equal(2, player.Context("Leave Joseki").Wait(3).State.Move);
        Assert.Equal(4, player.Play("aa").Wait(3).State.Move);
    }

    [Fact]
    public void A_clock_stops_for_the_look_up_and_goes_on_with_the_next_move()
    {
        var player = new Player(SmallBook.Card()).Menu("New", "Clock", "Absolute").Choose("Main Time").Type("60").Choose("Start").Play("pd").Wait(7);

        player.LookUp("sa").Wait(90).Context("Leave Joseki").Play("dd").Wait(4);

        Assert.Equal((56, 53), (player.State.BlackSeconds, player.State.WhiteSeconds));
    }

    [Fact]
    public void With_no_dictionary_it_says_where_one_is_to_be_had_and_a_picked_file_serves_from_then_on()
    {
        var card = new TestCard().With("/sgf/books/mine.sgf", SmallBook.Text).With("/sgf/other.sgf", "(;C[Another];B[pd])").With("/sgf/text.sgf", "words");
        var player = new Player(card).LookUp("sa");

        Assert.All(["Kogo's Joseki Dictionary", "goban card --add", "/sgf/joseki.sgf"], part => Assert.Contains(part, player.State.Notice));
        Assert.Equal("Corners", player.Choose("books", "mine.sgf").State.Comment);
        player = player.Context("Leave Joseki").Wait(2).Restart();
        Assert.Equal("Cannot use text.sgf as the dictionary: it is not an SGF file", player.Menu("Review", "Joseki Dictionary", "text.sgf").State.Notice);
        Assert.Equal("Corners", player.LookUp("sa").State.Comment);
        Assert.Equal("Another", player.Menu("Review", "Joseki Dictionary", "other.sgf").State.Comment);

        player.Context("Leave Joseki").Card.With(SmallBook.Path, "(;C[Usual];B[pd])").Remove("/sgf/other.sgf");
        Assert.Equal("Usual", player.LookUp("sa").State.Comment);
    }

    [Fact]
    public void The_index_is_made_once_and_again_for_a_dictionary_that_changed_but_kept_its_length()
    {
        var player = SmallBook.At("pd qf").LookUp("sa").Context("Leave Joseki").Wait(2).Restart();
        int writes = 0;
        player.Card.DropsWrite = path => path == SmallBook.Index && ++writes < 0;

        Assert.Equal(("nc qh", 0), (player.LookUp("sa").Next(), writes));

        player.Context("Leave Joseki").Card.With(SmallBook.Path, SmallBook.Text.Replace("C[Star point]", "C[Star]").Replace("B[qh]C[Pincer]", "B[ph]C[Pincer, high]"));
        Assert.Equal(SmallBook.Text.Length, player.Card[SmallBook.Path].Length);
        Assert.Equal(("nc ph", true), (player.LookUp("sa").Next(), writes > 0));
    }

    [Fact]
    public void A_dictionary_that_was_indexed_as_a_game_is_not_scanned_again()
    {
        var card = SmallBook.Card("pd qf").With(SmallBook.Path, SmallBook.Text + new string(' ', 40_000));
        var player = new Player(card, path: SmallBook.Path).Wait(2).Open(SmallBook.Game).Do("end");

        Assert.Equal(("nc qh", false), (player.LookUp("sa").Next(), card.Has(SmallBook.Index)));
    }

    [Fact]
    public void A_picked_dictionary_stays_so_when_it_is_renamed_even_during_a_look_up()
    {
        var player = Edited();
        player.Card.With("/sgf/mine.sgf", "(;C[Mine];B[qc])");
        player.Menu("Review", "Joseki Dictionary", "mine.sgf").Menu("Open").Plugin.Remote.Select("mine.sgf");

        player.Context("Rename").Type("book");

        Assert.Equal((4, true), (player.State.Move, player.State.Unsaved));
        Assert.Equal("Mine", player.LookUp("sa").State.Comment);
    }

    [Theory]
    [InlineData("joseki.sgf", "Delete")]
    [InlineData("joseki.sgf", "Rename")]
    [InlineData("game.sgf", "Delete")]
    [InlineData("game.sgf", "Rename")]
    public void Renaming_or_deleting_either_file_during_a_look_up_ends_it_and_keeps_the_edits(string name, string item)
    {
        string edited = Edited().Saved();
        Player player = FileMenuTests.On(Edited().LookUp("sa"), name, item);

        _ = item == "Rename" ? player.Type("other") : player.Choose("Yes");
        player = player.Wait(2).Restart();

        Assert.NotEqual("Joseki", player.State.Tool);
        Assert.False(player.Card.Has("/sgf/" + name));
        Assert.Equal(edited, (name, item) == ("game.sgf", "Delete") ? player.Card.Text("/sgf/recovered/game-1.sgf") : player.Saved());
    }

    [Fact]
    public void A_button_gives_the_indexing_up()
    {
        var player = Edited();
        string game = player.Cursor("sa").Summary();
        player.Card.With(SmallBook.Path, "(;B[pd]" + string.Concat(Enumerable.Repeat("(;W[aa];B[bb])", 10_000)) + ")");
        player.Menu("Review").TakeNotices();
        player.Host.MillisecondsPerCardCall = 1;
        player.Host.Interruption = (player.Host.Milliseconds + 250, 1);

        Assert.StartsWith("Stopped", player.Choose("Look Up Joseki").TakeNotices());
        Assert.Equal(game, player.Summary());
    }

    [Fact]
    public void After_a_power_cut_a_changed_dictionary_leaves_the_game_on_the_board()
    {
        var player = Edited().Cursor("sa");
        string game = player.Summary();
        TestCard card = player.LookUp("sa").Wait(2).Card.PowerCycle().With(SmallBook.Path, "(;B[pd])");

        Assert.Equal(game, new Player(card).Summary());
    }

    /// <summary>A game with two unsaved moves, and a third that was taken back.</summary>
    internal static Player Edited(int spareBytes = 0) =>
        new Player(SmallBook.Card("pd dd"), path: SmallBook.Game, spareBytes: spareBytes).Do("end").Play("pp qf dp").Do("undo");
}
