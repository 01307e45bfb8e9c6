using Goban.Ui;

namespace Goban.Tests.Compatibility;

/// <summary>Cards as each format version left them. A card is never made again: a new version adds a folder of its own.</summary>
public class StoredFormatTests
{
    [Fact]
    public void A_card_of_version_1_resumes_with_its_edits_undo_options_and_recent_files()
    {
        var player = new Player(Load("Card1"));
        Snapshot state = player.State;

        Assert.Equal("", player.TakeNotices());
        Assert.Equal(("/sgf/game.sgf", true, 3, "gg", "Señal"), (state.File, state.Unsaved, state.Move, state.Cursor, state.Comment));
        Assert.Equal(["No", "No", "90 s"], player.Menu("Options").State.Values[..3]);
        Assert.Equal(["other.sgf"], player.Menu("Open", "Recent Files").State.Items);
        Assert.Equal("(;SZ[9]CA[UTF-8];B[cc](;W[ee];B[gg]C[Señal])(;W[dd]))", player.Saved());
        Assert.Equal("(;SZ[9];B[cc](;W[dd])(;W[ee];B[ff]))", player.Do("undo", 4).Saved());
    }

    [Fact]
    public void A_game_that_version_1_saved_to_the_default_file_is_kept_by_the_next_autosave()
    {
        var player = new Player(Load("Card1Saved"));
        string saved = player.Card.Text("/sgf/gbn_def.sgf");
        Assert.Equal(("", false, 2), (player.TakeNotices(), player.State.Unsaved, player.State.Move));

        player.Do("undo", 2).Wait(40);

        Assert.Contains(";B[dd];W[pp]", saved);
        Assert.Equal(saved, player.Card.Text("/sgf/recovered/19x19-2-moves-1.sgf"));
    }

    [Fact]
    public void Guess_Mode_and_the_settings_of_version_1_come_back_and_outlast_being_stored_by_tag()
    {
        var player = new Player(Load("Card1Guess"));

        player = player.Menu("Options", "Show Move Numbers").Do("cancel", 2).Play("ee").Wait(2).Restart();

        Assert.Equal(("2/3", 3), (player.State.Tool, player.State.Move));
        Assert.Equal("✓", Detail(player.Do("context"), "Guess Both Sides"));
        Assert.Equal(["Yes", "Yes", "2 min", "No", "Yes", "25 min"], player.Menu("Options").State.Values[..6]);
        Assert.Equal(("40", "Yes", "All"), (Detail(player.Menu("Playback Control"), "Volume"), Detail(player, "Shuffle"), Detail(player, "Repeat")));
    }

    [Fact]
    public void A_card_of_version_2_resumes_with_its_mode_its_settings_and_its_guess_at_an_encoding()
    {
        var player = new Player(Load("Card2"));
        byte[] original = player.Card["/sgf/game.sgf"];

        Assert.Equal(("/sgf/game.sgf", true, 2, "1/2"), (player.State.File, player.State.Unsaved, player.State.Move, player.State.Tool));
        Assert.Equal(("25 min", "2"), (Detail(player.Menu("Options"), "Idle Poweroff Time"), Detail(player.Menu("New"), "Level")));

        // The autosave on the card is replaced without a copy, and the file that was converted on a guess is kept.
        player.Context("Play Mode").Play("aa").Wait(40);
        Assert.All(["José Muñoz", "C[碁]", "B[aa]"], part => Assert.Contains(part, player.Saved()));
        Assert.Equal(original, player.Card[Assert.Single(player.Card.Paths, path => path.Contains("/recovered/"))]);
    }

    [Fact]
    public void A_rename_that_was_cut_short_with_a_change_record_of_version_1_is_finished()
    {
        var player = new Player(Load("CardChange1"));

        Assert.Equal(("Renamed game.sgf to club.sgf", "/sgf/club.sgf", true), (player.TakeNotices(), player.State.File, player.State.Unsaved));
        Assert.Equal(["other.sgf", "club.sgf"], player.Menu("Open", "Recent Files").State.Items);
        Assert.Equal("(;SZ[9];B[cc];W[dd])", player.Saved());
        Assert.False(player.Card.Has("/sgf/game.sgf"));
    }

    [Fact]
    public void A_look_up_in_a_dictionary_that_was_picked_in_version_1_comes_back_with_the_game_behind_it()
    {
        var player = new Player(Load("CardJoseki1"));

        Assert.Equal(("Joseki", "White answers", "cn"), (player.State.Tool, player.State.Comment, player.State.LastMove));
        Assert.Equal("(;SZ[19];B[pd];W[dp];B[fq])", player.Context("Leave Joseki").Saved());
    }

    [Fact]
    public void Drafts_and_names_of_version_1_are_offered()
    {
        var player = new Player(Load("CardTyped1"));

        Assert.Equal(["Bob", "José", "Other"], player.Menu("Game Info", "Black Player").State.Items);
        Assert.Equal("Aa", player.Menu("Game Info", "Event").State.Text);
    }

    [Fact]
    public void Problems_that_the_first_release_solved_are_counted_in_their_books()
    {
        var player = new Player(Load("Card1Solved"));

        Assert.Equal("book 2/9, easy/ 1/3", Study.Books.Shelf(player));
        Assert.EndsWith("(solved before)", player.Menu("Study", "Problem Books", "book").State.Notice);
        Assert.Equal(2, player.Context("Next Unsolved").State.Game);
        Assert.Equal(4, player.Context("Next Unsolved").State.Game);
    }

    [Fact]
    public void A_renamed_book_of_version_1_has_its_place_its_tally_and_its_failed_problem()
    {
        var player = new Player(Load("CardBooks1"));

        Assert.Equal("steps 3/9, easy/ 1/3", Study.Books.Shelf(player));
        Assert.Equal(4, player.Menu("Study", "Problem Books", "steps").State.Game);
        Assert.Equal(1, player.Play("cc").Do("forward").State.Game);
        Assert.EndsWith("(solved before)", player.Context("Previous Problem").Context("Previous Problem").State.Notice);
    }

    private static string Detail(Player player, string label) => player.State.Details[Array.IndexOf(player.State.Items, label)];

    private static TestCard Load(string name)
    {
        string folder = Path.Combine(Repository.Root, "tests", "Firmware.Tests", "Compatibility", name);
        var card = new TestCard();
        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            card["/" + Path.GetRelativePath(folder, file).Replace('\\', '/')] = File.ReadAllBytes(file);
        }

        return card;
    }
}
