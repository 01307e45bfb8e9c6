using Goban.Tests.Ui;

namespace Goban.Tests.Lesson;

public class LessonTests
{
    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [MemberData(nameof(Devices))]
    public void Pressing_what_the_lesson_names_leads_through_every_step_to_a_game(string device)
    {
        foreach (byte[] file in new[] { Pupil.Tutorial, Pupil.ReleasedTutorial })
        {
            var player = Pupil.Start(device, file);
            HashSet<string> read = [];
            for (int presses = 0; presses < 200 && player.IsLearning(); presses++)
            {
                read.Add(player.Sentence());
                player.Obey();
            }

            Assert.Equal(file.SequenceEqual(Pupil.Tutorial) ? 28 : 22, read.Count);
            Assert.Equal(("/sgf/gbn_def.sgf", 9, ""), (player.State.File, player.State.Width, player.Stones().Trim('/')));
            Assert.Equal(file, player.Card[Pupil.Path]);
        }
    }

    [Fact]
    public void It_ends_in_a_game_against_the_lowest_level_and_then_begins_afresh()
    {
        var player = Pupil.Start(withComputer: true);
        string first = player.Sentence();

        player.Do("end").Do("forward").Play("ee").Wait(5);

        Assert.Equal(("Computer 1", 2), (player.Info("PW"), player.State.Move));
        Assert.Equal(first, player.Menu("Study", "Lesson").Sentence());
    }

    [Fact]
    public void A_lean_host_says_why_there_is_no_computer_and_starts_a_plain_game()
    {
        var player = Pupil.Start().Context("Skip to the Game");

        Assert.Contains("needs more memory", player.State.Notice);
        Assert.Equal("cc / dd", player.Play("cc dd").Stones());
    }

    [Fact]
    public void What_each_step_says_is_so_on_the_board()
    {
        var player = Pupil.Start();

        Assert.Equal(1, player.GoTo("last liberty").Play("dd").State.CapturedByBlack);
        Assert.Equal(3, player.GoTo("both stones").Play("ed").State.CapturedByBlack);
        Assert.Equal("Illegal move: suicide", player.GoTo("is illegal").Play("ec").State.Notice);
        Assert.Equal(4, player.GoTo("if it captures").Play("ec").State.CapturedByBlack);
        Assert.Equal("Illegal move: ko", player.Play("dc").State.Notice);
        Assert.Empty(player.GoTo("an eye").Play("ea").State.White);
        player.GoTo("two eyes");
        Assert.All(["ea", "ga"], eye => Assert.Equal("Illegal move: suicide", player.Play(eye).State.Notice));
        Assert.Empty(player.GoTo("Undo").Do("undo").State.Black);
        Assert.Contains("Black 45, White 43.5", player.GoTo("Black wins").Context("Leave Lesson").Menu("Finish Game", "Score").State.Notice);
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void A_wrong_point_brings_a_hint_and_leaves_the_step_as_it_was(string device)
    {
        var player = Pupil.Start(device).GoTo("triangle").Cursor("gg");
        ushort[] before = [.. player.Wait(3).Host.Pixels];

        Assert.Equal("Play on the triangle", player.Do("play").State.Notice);
        Assert.Equal(before, player.Wait(3).Host.Pixels);
        Assert.Equal(["ec"], player.Do("forward").State.Black);
    }

    [Fact]
    public void No_action_and_no_item_of_a_menu_edits_the_file_or_ends_the_lesson()
    {
        var player = Pupil.Start(withComputer: true);
        string[] leaving = ["New", "Open", "Quit", "Save As", "Options", "Leave Lesson", "Skip to the Game", "Problem Books"];
        void Check(string what)
        {
            player.Do("cancel", 6).Do("back").Play("hh").Wait(0);
            Assert.True(player.IsLearning() && !player.State.Unsaved && player.Sentence() != "", what);
            player.Do("start").Do("forward", 5);
        }

        void Explore(params string[] way)
        {
            var state = player.Menu(way).State;
            if (state.Screen == "field")
            {
                player.Type("1");
            }

            Check(string.Join(" > ", way));
            foreach (string item in state.Items.Except(leaving).Where(item => state.Screen == "menu" && way.Length < 3))
            {
                if (player.Menu(way).State.Items.Contains(item))
                {
                    Explore([.. way, item]);
                }
            }
        }

        foreach (string action in Goban.Input.Commands.Names().Except(["none", "mode"]))
        {
            player.Do(action);
            Check(action);
        }

        Explore();
        Assert.Equal(Pupil.Tutorial, player.Wait(40).Card[Pupil.Path]);
    }

    [Fact]
    public void Back_and_Undo_go_to_the_step_before()
    {
        var player = Pupil.Start().GoTo("Escape");
        string step = player.Sentence();

        Assert.Equal(step, player.Play("ed").Do("back").Sentence());
        Assert.Equal(step, player.Play("ed").Do("undo").Sentence());
    }

    [Fact]
    public void It_outlasts_a_power_cut_and_still_guards_the_file()
    {
        var player = Pupil.Start().GoTo("Escape").Wait(2).Restart();

        Assert.Contains("Escape", player.Play("aa").Menu("Edit", "Delete Variation").Do("cancel", 3).Sentence());
        Assert.True(player.IsLearning() && !player.State.Unsaved);
    }

    [Fact]
    public void It_can_be_left_and_taken_up_again_at_the_same_step()
    {
        var player = Pupil.Start().GoTo("Escape").Context("Leave Lesson").Wait(2).Restart();
        Assert.False(player.IsLearning());

        Assert.Contains("Escape", player.Menu("Study", "Lesson").Sentence());
        Assert.True(player.Context("Leave Lesson").Play("aa bb").State.Unsaved);
        Assert.Contains("Escape", player.Menu("Study", "Lesson").Sentence());
        Assert.False(player.Menu("New", "Start").Play("aa").IsLearning());
        Assert.Contains("Escape", player.Menu("Study", "Lesson").Sentence());
        Assert.True(player.IsLearning());
    }

    [Fact]
    public void The_buttons_named_are_those_of_the_keymap_in_force()
    {
        var card = new TestCard { [Pupil.Path] = Pupil.ReleasedTutorial }.With("/sgf/keymap.cfg", "[board]\nstart = back\nselect = forward\n");
        var ondio = Pupil.Start("ondio");

        Assert.Equal("Next: press Select", new Player(card).Open(Pupil.Path).Prompt());
        Assert.Equal("Tree mode: press Off", ondio.Prompt());
        Assert.Equal("Next: press Right", ondio.Press("off").Prompt());
        Assert.Equal("Board mode: press Off", ondio.Press("right").Prompt());
    }

    [Fact]
    public void The_side_variation_of_the_released_tutorial_leads_back_to_the_lesson()
    {
        var player = Pupil.Start(file: Pupil.ReleasedTutorial).GoTo("The * says");

        Assert.Contains("other variation", player.Do("next-variation").Sentence());
        Assert.Contains("The * says", player.Do("forward").Sentence());
    }

    [Fact]
    public void A_game_of_the_players_own_is_no_lesson_and_a_missing_file_is_named()
    {
        Assert.Equal(["aa"], Pupil.Start(file: "(;SZ[9]C[mine])"u8.ToArray()).Play("aa").State.Black);
        Assert.Contains("no tutorial.sgf", new Player().Menu("Study", "Lesson").State.Notice);
    }
}
