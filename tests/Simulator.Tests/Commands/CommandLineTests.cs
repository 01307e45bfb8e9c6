namespace Goban.Tests.Commands;

public sealed class CommandLineTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("--colour", "unknown option '--colour'")]
    [InlineData("script --colour red", "unknown option '--colour'")]
    [InlineData("--device", "--device")]
    [InlineData("--device walkman", "no device 'walkman'")]
    [InlineData("missing.sgf", "no file missing.sgf")]
    [InlineData(".", "is a folder")]
    [InlineData("script missing.txt", "no script missing.txt")]
    [InlineData("plain.txt script", "cannot come before")]
    [InlineData("--card plain.txt", "it is a file")]
    [InlineData("card sd --unifont plain.txt", "not a Unifont")]
    [InlineData("--fullscreen --terminal", "exclude each other")]
    public void A_mistake_gets_one_line_and_changes_nothing(string arguments, string cause)
    {
        _desk.Put("plain.txt", "text");

        _desk.RunGoban(arguments.Split(' ')).IsRefusal(cause);

        Assert.Single(Directory.GetFileSystemEntries(_desk.Folder));
    }

    [Fact]
    public void Help_names_every_command_flag_and_step()
    {
        string help = _desk.RunGoban("--help").Output;
        string scriptHelp = _desk.RunGoban("script", "--help").Output;

        string[] words = ["FILE", "script", "devices", "card <DIR>", "--card", "--device", "--fullscreen", "--terminal"];
        string[] steps = ["press", "hold", "do", "cursor", "choose", "type", "open", "wait", "screenshot", "state"];
        Assert.All(words, word => Assert.Contains(word, help));
        Assert.All(steps, step => Assert.Contains($"\n  {step} ", scriptHelp));
    }

    [Fact]
    public void Devices_lists_every_keymap_by_name()
    {
        var keymaps = Directory.GetFiles(Path.Join(Repository.Root, "keymaps"), "*.cfg").Select(Path.GetFileNameWithoutExtension);

        Assert.Equal(keymaps.Order(), _desk.RunGoban("devices").Lines.Select(line => line.Split(' ')[0]).Order());
    }

    [Fact]
    public void With_no_display_or_terminal_it_prints_the_board_and_a_hint()
    {
        var outcome = _desk.RunGoban(_desk.Put("games/a.sgf", "(;SZ[5]AB[aa]AW[ea]C[Hello\u001b\\[2J])"), "--card", _desk.Card);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Errors));
        Assert.Contains("5 X . . . O", outcome.Output);
        Assert.Contains("Hello [2J", outcome.Output);
        Assert.Contains("goban script", outcome.Lines[^1]);
    }

    [Fact]
    public void A_file_outside_the_card_is_resumed_and_saved_in_its_place()
    {
        string file = _desk.Put("games/a.sgf", "(;SZ[9];B[cc])");
        _desk.RunGoban(file, "--card", _desk.Card);
        _desk.Script("do end\ncursor gg\ndo play\nwait 3");

        _desk.RunGoban(file, "--card", _desk.Card);
        var states = _desk.Script("state\ndo menu\nchoose Save\nstate");

        Assert.Equal((2, true, false), (states[0].Number("move"), states[0].Flag("unsaved"), states[1].Flag("unsaved")));
        Assert.Equal("(;SZ[9];B[cc];W[gg])", File.ReadAllText(file).ReplaceLineEndings(""));
        Assert.Single(Directory.GetFileSystemEntries(_desk.At("games")));
    }

    [Fact]
    public void A_new_card_gets_the_tutorial_and_still_starts_on_an_empty_board()
    {
        _desk.RunGoban("--card", _desk.Card);
        var state = _desk.Resumed();

        Assert.Contains("GN[Tutorial]", _desk.Text("card/sgf/tutorial.sgf"));
        Assert.True(File.Exists(_desk.At("card/sgf/problems.sgf")));
        Assert.Equal(("/sgf/gbn_def.sgf", 19, 0), (state.Text("file"), state.Number("width"), state.Number("children")));
    }

    [Fact]
    public void A_card_in_use_or_under_a_script_gets_no_games_added()
    {
        _desk.Resumed();
        _desk.RunGoban("--card", _desk.Card);

        Assert.False(File.Exists(_desk.At("card/sgf/tutorial.sgf")));
    }

    [Fact]
    public void Preparing_a_card_adds_what_it_lacks_and_changes_no_game()
    {
        _desk.Put("card/sgf/tutorial.sgf", "(;C[mine])");
        string unifont = _desk.Put("small.hex", $"4E00:{new string('F', 64)}\n");

        var outcome = _desk.RunGoban("card", _desk.Card, "--unifont", unifont);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal("(;C[mine])", _desk.Text("card/sgf/tutorial.sgf"));
        Assert.True(File.Exists(_desk.At("card/sgf/problems.sgf")) && Directory.Exists(_desk.At("card/music")));
        Assert.All(new Simulator.Cards.TextFileMaker(unifont).Paths, path => Assert.True(File.Exists(_desk.Card + path), path));
    }

    [Fact]
    public void A_second_copy_on_one_card_is_turned_away_until_the_first_has_ended()
    {
        var first = _desk.Start([.. Desk.Goban, "script", "--card", _desk.Card]);
        first.StandardInput.WriteLine("do play\nwait 3\nstate");
        first.StandardOutput.ReadLine();

        _desk.RunGoban("--card", _desk.Card).IsRefusal("already using the card");
        _desk.TryScript("do play").IsRefusal("already using the card");
        first.Kill();
        Desk.Finish(first);

        Assert.Equal(1, _desk.Resumed().Number("move"));
    }
}
