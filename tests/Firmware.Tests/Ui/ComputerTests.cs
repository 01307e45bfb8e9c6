using System.Globalization;
using System.Text.Json;
using Goban.Engine;
using Goban.Platform;
using Goban.Rules;
using Goban.Simulator.Storage;
using Goban.Ui;

namespace Goban.Tests.Ui;

/// <summary>Playing the computer, and asking it for a count, an estimate or a move, through the screens.</summary>
public class ComputerTests
{
    // Black has the left side and White the right, and each has one dead stone in the other's area.
    private const string Finished = "(;SZ[9]KM[0.5]RU[Chinese]AB[ea:ei][ca:ci][he]AW[fa:fi][ga:gi][ae];B[];W[])";

    private static readonly byte[] Tables = File.ReadAllBytes(EngineTables.Installed);

    [Fact]
    public void From_a_first_start_four_presses_begin_a_game_on_9x9()
    {
        Player player = Start().Press("menu").Press("a").Press("down").Press("a");

        Assert.Equal(("board", 9, "Computer 3"), (player.State.Screen, player.State.Width, Info(player, "PW")));
        Assert.True(player.Play("ee").State.Thinking);
        Assert.Equal((2, false), (player.Wait(0).State.Move, player.State.Thinking));
    }

    [Fact]
    public void New_remembers_the_opponent_and_as_Black_the_computer_begins()
    {
        Player player = Start().Menu("New", "Opponent", "Computer", "Your Colour", "White", "Level").Type("2").Wait(1).Restart().Menu("New");
        Assert.Equal(["19x19", "0", "7.5", "Computer", "White", "2"], player.State.Details[..6]);

        player.Choose("Board Size", "13x13", "Start").Wait(0);

        Assert.Equal((1, "W", "Computer 2"), (player.State.Move, player.State.ToPlay, Info(player, "PB")));
    }

    [Fact]
    public void Buttons_and_menus_answer_while_it_thinks_but_its_move_is_its_own()
    {
        Player player = Match().Play("ee");

        Assert.Equal(("fe", "Thinking"), (player.Press("right").State.Cursor, player.State.Tool));
        Assert.Equal((1, "It is the computer's move"), (player.Do("play").State.Move, player.TakeNotices()));
        Assert.Equal((2, "menu"), (player.Menu("Options").Wait(0).State.Move, player.State.Screen));
    }

    [Fact]
    public void A_comment_that_is_being_typed_stays_with_its_move()
    {
        Player player = Match().Play("ee").Context("Add/Edit Comment").Wait(1).Type("mine").Wait(0);

        Assert.Matches(@";B\[ee\]C\[mine\];W\[..\]\)", player.Saved());
    }

    [Fact]
    public void Undo_takes_back_the_move_and_the_reply_and_Redo_brings_both()
    {
        Player player = Match().Play("ee").Wait(0);
        player.Play(Free(player)).Wait(0);
        string[] white = player.State.White;

        Assert.Equal(2, player.Do("undo").Wait(1).State.Move);
        Assert.Equal(white, player.Do("redo").Wait(1).State.White);
        Assert.Equal(4, player.Play(Free(player)).Do("undo").Wait(1).State.Move);
    }

    [Fact]
    public void Looking_back_does_not_set_it_off_and_another_move_gets_its_own_reply()
    {
        Player player = Match().Play("ee").Wait(0);

        Assert.Equal(1, player.Do("back").Wait(1).State.Move);
        Assert.Equal(2, player.Do("back").Play("cc").Wait(0).State.Move);
        Assert.Equal(2, player.Do("start").State.Children);
    }

    [Fact]
    public void A_power_cut_while_it_thinks_leads_to_the_same_move()
    {
        Player player = Match().Play("ee");
        player.Host.Now += 1100;
        for (int turn = 0; turn < 2; turn++, player.Host.Now += 1100)
        {
            player.Plugin.Poll();
        }

        player.Plugin.Poll();
        Assert.True(player.State.Thinking);
        TestCard cut = player.Card.PowerCycle();

        Player after = Start(cut);
        Assert.Equal((1, true), (after.State.Move, after.State.Thinking));
        Assert.Equal(Match().Play("ee").Wait(0).State.White, after.Wait(0).State.White);
    }

    [Fact]
    public void A_whole_game_ends_in_a_count_and_the_offer_of_a_rematch()
    {
        Player player = Match();
        for (int moves = 0; player.State.Score == "" && Info(player, "RE") == ""; moves++)
        {
            Assert.True(moves < 100, "the game does not end");
            player.Context("Pass").Wait(0);
        }

        Assert.StartsWith("W+", player.State.Score);
        player.Context("Accept Score");
        Assert.Contains("The computer wins. The menu offers a rematch at level 2", player.TakeNotices());

        player = player.Wait(2).Restart().Menu("Rematch");
        Assert.Equal((0, 9, "Computer 2"), (player.State.Move, player.State.Width, Info(player, "PW")));
    }

    [Fact]
    public void Passing_after_the_computer_begins_the_count_without_asking_for_one()
    {
        Player player = Open(Finished.Replace(";B[];W[]", ";W[]")).Do("end").Menu("Study", "Play the Computer", "Take Black");

        Assert.Equal("B+8.5", player.Context("Pass").Wait(0).State.Score);
        Assert.DoesNotContain("choose Score", player.TakeNotices());
    }

    [Fact]
    public void A_player_who_passed_last_plays_on_with_a_stone_of_their_own()
    {
        Player player = Open(Finished.Replace(";B[];W[]", ";W[];B[]")).Do("end").Menu("Study", "Play the Computer", "Take Black");

        Assert.Contains("aa", player.Play("aa").State.Black);
        Assert.Equal((5, "B"), (player.Wait(0).State.Move, player.State.ToPlay));
    }

    [Fact]
    public void It_resigns_a_hopeless_game_and_Undo_goes_back_to_before_the_players_move()
    {
        Player player = Open("(;SZ[9]KM[0.5]AB[ba:bi][da:di][fa:fi][ha:hi][ae][ce][ee][ge][ie])").Menu("Study", "Play the Computer", "Take Black").Wait(0);
        for (int moves = 0; Info(player, "RE") == "" && player.State.Score == ""; moves++)
        {
            Assert.True(moves < 10, "the game does not end");
            player.Play("aa ai ca ci ea ei ga gi ia ii".Split(' ').Except(player.State.White).Except(player.State.Black).First()).Wait(0);
        }

        int move = player.State.Move;
        Assert.Equal("B+R", Info(player, "RE"));
        Assert.Contains("The computer resigns\nYou win!", player.TakeNotices());
        Assert.Equal(("", move - 1), (Info(player.Do("undo").Wait(1), "RE"), player.State.Move));
    }

    [Fact]
    public void From_the_middle_of_a_record_it_plays_on_and_leaves_names_and_result_alone()
    {
        Player player = Open("(;SZ[9]PB[Ann]PW[Bea]RE[B+1];B[ee];W[aa];B[cc])").Do("forward");

        player.Menu("Study", "Play the Computer", "Take Black").Wait(0);

        Assert.Matches(@"^\(;SZ\[9\]PB\[Ann\]PW\[Bea\]RE\[B\+1\];B\[ee\]\(;W\[aa\];B\[cc\]\)\(;W\[..\]\)\)$", player.Saved());
        Assert.Equal(3, player.Menu("Study", "Play the Computer", "Stop the Computer").Play(Free(player)).Wait(1).State.Move);
    }

    [Theory]
    [InlineData(3, 0, "B", "B", "level 4", "B")]
    [InlineData(3, 0, "W", "B", "level 2", "W")]
    [InlineData(3, 0, "B", "", "level 3", "B")]
    [InlineData(1, 0, "W", "B", "level 1, 2 stones", "B")]
    [InlineData(1, 9, "B", "W", "level 1, 9 stones", "B")]
    [InlineData(1, 3, "B", "B", "level 1, 2 stones", "B")]
    [InlineData(1, 2, "B", "B", "level 1", "B")]
    [InlineData(Level.Highest, 0, "B", "B", ", 2 stones", "W")]
    [InlineData(Level.Highest, 3, "W", "B", ", 2 stones", "W")]
    public void A_rematch_is_harder_after_a_win_and_easier_after_a_loss(int level, int stones, string player, string winner, string summary, string colour)
    {
        static Stone Of(string letter) => letter == "B" ? Stone.Black : letter == "W" ? Stone.White : Stone.None;

        Terms next = new Terms(9, 9, stones, Of(player), level).After(Of(winner));

        Assert.EndsWith(summary, next.Summary);
        Assert.Equal(Of(colour), next.Player);
    }

    [Theory]
    [InlineData("lean", "more memory")]
    [InlineData("missing", TableLoader.Missing)]
    [InlineData("large", Opponent.OtherBoards)]
    public void Where_it_cannot_play_it_says_why_and_the_open_game_stays(string kind, string cause)
    {
        var player = new Player(kind == "missing" ? null : WithTables(), spareBytes: kind == "lean" ? 0 : MemoryGrant.Full);

        player.Play("dd").Menu("New", "Opponent", "Computer", "Board Size").Type(kind == "large" ? "21" : "9").Choose("Start");

        Assert.Contains(cause, player.TakeNotices());
        Assert.Equal(["dd"], player.State.Black);
    }

    [Fact]
    public void Damaged_tables_are_named_and_the_game_goes_on_once_they_are_mended()
    {
        Player player = Match();
        player.Card[TableFile.Path] = [.. Tables[..^1], (byte)~Tables[^1]];
        player = player.Wait(2).Restart();
        Assert.Contains(TableLoader.Damaged, player.Play("ee").Wait(2).TakeNotices());

        player.Card[TableFile.Path] = Tables;

        Assert.Equal(2, player.Restart().Wait(0).State.Move);
    }

    [Fact]
    public void Auto_Score_heads_the_menu_after_two_passes_and_can_be_corrected()
    {
        Player player = Open(Finished).Do("end").Do("menu");
        Assert.Equal("Auto Score", player.State.Items[0]);

        Assert.Equal(["ae", "he"], player.Choose("Auto Score").State.Dead);
        Assert.Equal("B+8.5", player.State.Score);
        Assert.Equal(["ae"], player.Play("he").State.Dead);
        Assert.Empty(player.Menu("Finish Game", "Score").State.Dead);
    }

    [SkippableFact]
    public void Auto_Score_gets_most_real_finished_boards_entirely_right()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        int right = File.ReadLines(Repository.Shared("games/finished.jsonl")).Select(line => JsonElement.Parse(line)).Count(board =>
        {
            string[] Points(string key) => [.. board.GetProperty(key).EnumerateArray().Select(point => point.GetString()!)];
            Player player = Open($"(;SZ[{board.GetProperty("size")}]AB[{string.Join("][", Points("black"))}]AW[{string.Join("][", Points("white"))}])");
            return player.Menu("Finish Game", "Auto Score").State.Dead.SequenceEqual(Points("dead").Order(StringComparer.Ordinal));
        });

        Assert.InRange(right, 33, 42);
    }

    [Theory]
    [InlineData("Chinese", 8.5)]
    [InlineData("Japanese", 6.5)]
    public void An_estimate_of_a_finished_game_is_within_a_point_of_its_count_and_edits_nothing(string rules, double lead)
    {
        Player player = Open(Finished.Replace("Chinese", rules).Replace("[he]", "[he][da][db]")).Do("end").Menu("Review", "Estimate Score");

        Assert.Equal(lead, double.Parse(player.State.Score.Replace("B+", ""), CultureInfo.InvariantCulture), tolerance: 1.01);
        Assert.Equal(["ae", "he"], player.State.Dead);
        Assert.Equal(("", false), (player.Do("play").State.Score, player.State.Unsaved));
    }

    [Fact]
    public void A_suggestion_letters_three_points_and_Play_takes_the_first()
    {
        Player player = Open("(;SZ[9];B[ee])").Do("end").Menu("Review", "Suggest a Move");
        Entry[] marks = player.State.Marks;

        Assert.Equal(["LB:A", "LB:B", "LB:C"], marks.Select(mark => mark.Value));
        Assert.False(player.State.Unsaved);
        Assert.Equal([marks[0].Key], player.Do("play").State.White);
        Assert.Empty(player.State.Marks);
    }

    [Fact]
    public void An_estimate_asked_for_while_it_thinks_does_not_change_its_move()
    {
        Player asked = Match().Play("ee").Menu("Review", "Estimate Score").Wait(1);
        Assert.Equal(1, asked.State.Move);

        Assert.Equal(Match().Play("ee").Wait(0).State.White, asked.Do("play").Wait(0).State.White);
    }

    private static TestCard WithTables() => new() { [TableFile.Path] = Tables };

    internal static Player Start(TestCard? card = null, string? path = null) => new(card ?? WithTables(), path: path, spareBytes: MemoryGrant.Full);

    private static Player Open(string sgf) => Start(WithTables().With("/sgf/game.sgf", sgf), "/sgf/game.sgf");

    private static Player Match()
    {
        Player player = Start().Menu("New", "9x9 vs Computer");
        player.TakeNotices();
        return player;
    }

    private static string Info(Player player, string name) => player.State.Info.FirstOrDefault(entry => entry.Key == name)?.Value ?? "";

    private static string Free(Player player) => "cc gg cg gc dc fg".Split(' ').Except(player.State.Black).Except(player.State.White).First();
}
