using System.Text;
using Goban.Ui;

namespace Goban.Tests.Game;

/// <summary>Ways in which work could be lost, each through the screens.</summary>
public class KeptWorkTests
{
    private const string File = "/sgf/game.sgf";
    private const string Game = "(;SZ[9];B[cc](;W[dd])(;W[ee];B[ff]))";

    [Fact]
    public void An_autosave_keeps_the_game_that_was_saved_to_the_default_file()
    {
        Player player = new Player().Play("dd pp dp");
        string saved = player.Saved();

        player.Do("undo", 3).Wait(40).Menu("New", "Start").Wait(40);

        Assert.Equal([saved], Recovered(player));
    }

    [Fact]
    public void An_autosave_keeps_the_players_own_default_file()
    {
        var player = new Player(new TestCard().With(Sitting.Default, Game));

        player.Do("forward").Menu("Edit", "Delete Variation").Wait(40);

        Assert.Equal([Game], Recovered(player));
        Assert.Equal("(;SZ[9])", player.Card.Text(Sitting.Default));
    }

    [Fact]
    public void Autosaves_replace_one_another_without_a_copy()
    {
        Player player = new Player().Play("dd").Wait(40).Play("pp").Wait(40).Restart().Play("dp").Wait(40);

        Assert.Empty(Recovered(player));
        Assert.Contains("B[dp]", player.Card.Text(Sitting.Default));
    }

    [Fact]
    public void New_keeps_a_game_saved_to_the_default_file_once_and_does_not_call_it_unsaved()
    {
        Player player = new Player().Play("dd");
        string saved = player.Saved();
        player.TakeNotices();

        player.Menu("New", "Start").Play("pp").Wait(40).Saved();

        Assert.Equal("What gbn_def.sgf held before is kept in /sgf/recovered/19x19-1-move-1.sgf\nSaved gbn_def.sgf", player.TakeNotices());
        Assert.Equal([saved], Recovered(player));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100_000)]
    public void With_autosave_off_edits_outlast_a_change_to_the_file_while_the_device_is_off(int filler)
    {
        string game = Padded(filler);
        Player player = Player.WithGame(game).Menu("Options", "Idle Autosave Time").Type("Off").Do("cancel", 2).Do("end").Play("aa").Wait(700);
        Assert.False(player.Plugin.IsRunning);

        player.Card.With(File, game + "\n");
        player = player.Restart();

        Assert.Equal([game.Replace(";W[dd]", ";W[dd];B[aa]")], Recovered(player));
        Assert.Equal(game + "\n", player.Card.Text(File));
    }

    [Fact]
    public void A_comment_typed_after_a_small_file_was_changed_stays_on_the_board()
    {
        string theirs = Padded(14_000).Replace("word", "other words");
        Player player = Player.WithGame(Padded(14_000)).Wait(2);
        player.Card.With(File, theirs);

        player.Context("Add/Edit Comment").Type("mine").Wait(40);

        Assert.Equal("mine", player.State.Comment);
        Assert.Equal(Padded(14_000).Replace("SZ[9]", "SZ[9]C[mine]"), player.Saved());
        Assert.Equal([theirs], Recovered(player));
    }

    [Fact]
    public void Edits_to_a_large_file_that_has_changed_are_made_again_on_it()
    {
        string theirs = Padded(100_000).Replace("word", "other words");
        Player player = Player.WithGame(Padded(100_000)).Wait(2).Do("end");
        player.Card.With(File, theirs);

        player.Play("aa").Wait(5);

        Assert.EndsWith("game.sgf was changed on a computer\nThe game with your edits is kept in /sgf/recovered/game-1.sgf", player.TakeNotices());
        Assert.Equal(theirs.Replace(";W[dd]", ";W[dd];B[aa]"), player.Card.Text("/sgf/recovered/game-1.sgf"));
        Assert.Equal(theirs, player.Saved());
    }

    [Fact]
    public void Edits_to_a_large_file_that_is_gone_are_listed()
    {
        Player player = Player.WithGame(Padded(100_000)).Wait(2).Do("end");
        player.Card.Remove(File);

        player.Play("aa bb").Context("Add/Edit Comment").Type("mine").Wait(5);

        Assert.EndsWith("are listed in /sgf/recovered/game-edits-1.sgf", player.TakeNotices());
        Snapshot state = player.Open("/sgf/recovered/game-edits-1.sgf").Do("end").State;
        Assert.Equal((9, "aa", "bb", "mine"), (state.Width, state.Black.Single(), state.White.Single(), state.Comment));
    }

    [Fact]
    public void A_saved_game_is_kept_when_its_file_is_found_cut_short()
    {
        Player player = Player.WithGame(Game).Play("aa");
        string saved = player.Saved();

        player.Card.With(File, saved[..12]);

        Assert.Equal([saved], Recovered(player.Restart()));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(12, true)]
    [InlineData(12, false)]
    public void A_game_without_edits_is_kept_when_its_file_is_found_cut_short(int length, bool isOff)
    {
        Player player = Player.WithGame(Game).Wait(2);

        player.Card.With(File, Game[..length]);
        player = isOff ? player.Restart() : player.Menu("Save");

        Assert.Contains("The whole game is kept in", player.TakeNotices());
        Assert.Equal([Game], Recovered(player.Wait(2).Restart()));
    }

    [Fact]
    public void Save_without_an_edit_does_not_undo_a_change_made_on_a_computer()
    {
        Player player = Player.WithGame(Game);
        player.Card.With(File, "(;C[theirs])");

        Assert.Equal("(;C[theirs])", player.Saved());
        Assert.Equal("theirs", player.State.Comment);
    }

    [Theory]
    [InlineData(true, File, "game.sgf as last saved")]
    [InlineData(false, Sitting.Default, "the last autosave")]
    public void With_the_journal_spoilt_the_newer_of_save_and_autosave_opens(bool savesLast, string path, string named)
    {
        Player player = Player.WithGame("(;SZ[9])").Play("aa");
        (savesLast ? player.Wait(40) : player.Menu("Save")).Play("bb cc");
        (savesLast ? player.Menu("Save") : player).Wait(40);

        player = Spoil(player, "journal", bytes => new byte[bytes.Length]);

        Assert.Equal("The journal of the last game is damaged: opened " + named, player.TakeNotices());
        Assert.Equal((path, 3), (player.State.File, player.Do("end").State.Move));
    }

    [Fact]
    public void What_is_left_of_a_journal_that_is_cut_short_is_kept()
    {
        Player player = Spoil(Player.WithGame("(;SZ[9])").Play("aa bb cc").Wait(2), "journal", bytes => bytes[..^3]);

        Assert.Equal("(;SZ[9];B[aa];W[bb])", player.Card.Text("/sgf/recovered/game-1.sgf"));
    }

    [Fact]
    public void No_damage_to_a_journal_stops_power_on()
    {
        Player played = Player.WithGame(Game).Do("end").Play("aa bb").Do("undo").Do("back").Do("next-variation").Menu("Edit", "Make Main Line")
            .Do("forward").Menu("Edit", "Delete Variation").Do("undo").Do("redo").Context("Add/Edit Comment").Type("x").Wait(2);
        string journal = played.Card.Paths.Single(path => path.Contains("journal"));
        for (int at = 0; at < played.Card[journal].Length; at++)
        {
            foreach (int value in Enumerable.Range(0, 15).Append(0x7F).Append(0xFF).Where(value => value != played.Card[journal][at]))
            {
                TestCard card = played.Card.PowerCycle();
                card[journal][at] = (byte)value;

                var sitting = new Sitting(card);

                Assert.Contains("journal of the last game is damaged", sitting.Notices());
                Assert.Equal(Game, sitting.Saved());
            }
        }
    }

    [Theory]
    [InlineData("state.0")]
    [InlineData("state.1")]
    [InlineData("origin")]
    public void Any_one_other_private_file_can_be_spoilt_without_losing_an_edit(string name)
    {
        Player player = Spoil(Player.WithGame("(;SZ[9])").Play("aa").Wait(2).Play("bb").Wait(2), name, bytes => new byte[bytes.Length]);

        Assert.Contains("damaged", player.TakeNotices());
        Assert.Equal("(;SZ[9];B[aa];W[bb])", player.Saved());
    }

    [Fact]
    public void With_both_state_records_spoilt_a_new_game_is_still_kept()
    {
        Player player = Spoil(new Player().Play("dd pp").Wait(2).Play("dp").Wait(2), "state", bytes => new byte[bytes.Length]);

        Assert.Contains(";B[dd];W[pp];B[dp])", player.Card.Text("/sgf/recovered/19x19-3-moves-1.sgf"));
    }

    [Theory]
    [InlineData("state.0", true)]
    [InlineData("state.1", true)]
    [InlineData("state.0", false)]
    [InlineData("state.1", false)]
    public void A_state_record_can_be_emptied_or_deleted_without_losing_an_edit(string name, bool isDeleted)
    {
        Player player = Spoil(Player.WithGame("(;SZ[9])").Play("aa").Wait(2).Play("bb").Wait(2), name, _ => isDeleted ? null : []);

        Assert.Equal("(;SZ[9];B[aa];W[bb])", player.Saved());
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(40)]
    public void With_both_state_records_lost_the_edits_are_made_again_on_the_private_copy(int zeros)
    {
        Player player = Spoil(Player.WithGame("(;SZ[9])").Play("aa bb").Wait(2), "state", _ => zeros < 0 ? null : new byte[zeros]);

        Assert.Contains("The record of the last game is", player.TakeNotices());
        Assert.Contains("(;SZ[9];B[aa];W[bb])", Recovered(player));
    }

    [Fact]
    public void An_empty_board_whose_records_are_gone_is_not_kept() => Assert.Empty(Recovered(Spoil(new Player().Wait(2), "state", _ => null)));

    [Fact]
    public void The_edits_past_a_spoilt_byte_of_the_journal_are_listed()
    {
        Player played = Player.WithGame("(;SZ[9])").Play("aa bb cc").Context("Add/Edit Comment").Type("mine").Wait(2);
        byte[] journal = played.Card[played.Card.Paths.Single(path => path.Contains("journal"))];
        for (int at = 0; at < journal.AsSpan().IndexOf(";B[cc]"u8) - 2; at++)
        {
            Player player = Spoil(played, "journal", bytes => [.. bytes[..at], 0xFF, .. bytes[(at + 1)..]]);

            Assert.Contains("game-edits-1.sgf", player.TakeNotices());
            Assert.EndsWith(";B[cc];B[cc]C[mine])", player.Card.Text("/sgf/recovered/game-edits-1.sgf"));
        }
    }

    [Fact]
    public void A_full_card_that_is_put_in_late_keeps_its_own_game_until_there_is_room()
    {
        TestCard card = Player.WithGame(Game).Play("aa").Wait(2).Card.PowerCycle();
        card.PullOut();
        Player player = new Player(card).Play("pd");

        card.Capacity = card.Used;
        card.PutBack();
        Assert.Contains("it is full", player.Wait(200).TakeNotices());
        card.Capacity = long.MaxValue;

        Assert.Contains(Recovered(player.Wait(40)), text => text.Contains("B[aa]"));
        Assert.Equal(["pd"], player.Restart().State.Black);
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_converted_file_saves_byte_for_byte_until_it_is_edited_and_is_then_kept(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] original = [.. encoding.Preamble, .. encoding.GetBytes("(;SZ[9]C[碁];B[cc])")];
        Player player = new Player(new TestCard { [File] = original }, path: File).Menu("Save").Wait(2).Restart().Menu("Save As").Type("copy");
        Assert.Equal(original, player.Card[File]);
        Assert.Equal(original, player.Card["/sgf/copy.sgf"]);
        Assert.Empty(Recovered(player));

        Assert.Contains("C[碁]", player.Play("aa").Menu("Save").Play("bb").Saved());

        Assert.Equal(original, player.Card[Assert.Single(player.Card.Paths, path => path.Contains("/recovered/"))]);
    }

    [Fact]
    public void A_save_that_recodes_on_a_guess_keeps_the_original_once()
    {
        byte[] original = Encoding.Latin1.GetBytes("(;SZ[9]PB[José Muñoz];B[cc])");
        Player player = new Player(new TestCard { [File] = original }, path: File).Context("Add/Edit Comment").Type("碁").Wait(2).Restart();

        Assert.Contains("José", player.Menu("Save").Play("aa").Saved());

        Assert.Equal(original, player.Card[Assert.Single(player.Card.Paths, path => path.Contains("/recovered/"))]);
    }

    [Theory]
    [InlineData("CA[ISO-8859-1]PB[Ðarûnas]", true)]
    [InlineData("CA[Windows-1251]PB[Èâàí Ïåòðîâ]GC[õîðîøèé õîä, íî áåëûå æèâóò â óãëó, à ÷åðíûå ïîëó÷àþò âëèÿíèå íà öåíòð äîñêè];C[Ð´Ð°]", true)]
    [InlineData("CA[Windows-1251]PB[Èâàí Ïåòðîâ]", false)]
    [InlineData("CA[ISO-8859-1]PB[Ann]", false)]
    public void A_conversion_keeps_the_original_if_CA_may_not_be_true_of_all_its_text(string bytes, bool isKept)
    {
        var player = new Player(new TestCard { [File] = Encoding.Latin1.GetBytes($"(;{bytes})") }, path: File);

        Assert.Contains("CA[UTF-8]", player.Context("Add/Edit Comment").Type("碁").Saved());
        Assert.Equal(isKept ? 1 : 0, Recovered(player).Length);
    }

    private static string Padded(int filler) => $"(;SZ[9];B[cc]C[word {new string('x', filler)}](;W[dd])(;W[ee]))";

    private static string[] Recovered(Player player) => [.. player.Card.Paths.Where(path => path.Contains("/recovered/")).Select(player.Card.Text)];

    private static Player Spoil(Player player, string name, Func<byte[], byte[]?> damage)
    {
        TestCard card = player.Card.PowerCycle();
        foreach (string path in card.Paths.Where(path => path.Contains("/.goban/" + name)).ToList())
        {
            if (damage(card[path]) is { } bytes)
            {
                card[path] = bytes;
            }
            else
            {
                card.Remove(path);
            }
        }

        return new Player(card);
    }
}
