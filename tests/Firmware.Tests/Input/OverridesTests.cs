using System.Text;
using Goban.Input;

namespace Goban.Tests.Input;

public class OverridesTests
{
    private readonly Pad _pad = new("sansa-e200");

    [Fact]
    public void A_line_rebinds_its_gesture_on_the_board_and_leaves_the_rest()
    {
        Assert.Null(_pad.Override("format 1\n# mine\nRec = Undo  # often\nlong rec=pass"));

        Assert.Equal([Command.Undo, Command.Pass, Command.Play], new[] { "rec", "long rec", "select" }.SelectMany(_pad.Make));
        Assert.Equal("Rec", _pad.Mapper.Gesture(InputContext.Board, Command.Undo));
        Assert.Contains(_pad.Keymap.Bindings(InputContext.Board), binding => binding is { Gesture: "Rec", Action: "next-variation" });
    }

    [Fact]
    public void Two_vital_buttons_can_be_swapped()
    {
        Assert.Null(_pad.Override("power = play\nselect = menu\n"));

        Assert.Equal([Command.Play, Command.Menu], new[] { "power", "select" }.SelectMany(_pad.Make));
    }

    [Fact]
    public void None_unbinds_a_gesture()
    {
        Assert.Null(_pad.Override("long select = none"));

        Assert.Equal([Command.Play], _pad.Down("select"));
    }

    [Theory]
    [InlineData("jump = play", "no button 'jump'")]
    [InlineData("rec = fly", "no action 'fly'")]
    [InlineData("rec undo", "expected BUTTON = ACTION")]
    [InlineData("=", "no action ''")]
    [InlineData("rec+ = undo", "no button ''")]
    [InlineData("long scrollfwd = end", "a wheel cannot be held")]
    [InlineData("rec+rec = end", "a chord is a short press of two different buttons")]
    [InlineData("power = pass", "no button would be left for 'menu'")]
    [InlineData("select = none", "no button would be left for 'play'")]
    public void A_bad_line_is_reported_by_number_and_the_others_hold(string line, string cause)
    {
        Assert.Equal("keymap.cfg line 3: " + cause, _pad.Override($"\n# mine\n{line}\nrec = undo\n"));

        Assert.Equal([Command.Undo, Command.Menu, Command.Play], new[] { "rec", "power", "select" }.SelectMany(_pad.Make));
    }

    [Fact]
    public void The_lines_of_an_unknown_section_are_left_out()
    {
        Assert.Equal("keymap.cfg line 1: no section [menus]", _pad.Override("[menus]\nrec = undo"));

        Assert.Equal([Command.NextVariation], _pad.Make("rec"));
    }

    [Fact]
    public void A_chord_that_cannot_be_pressed_does_not_stand_in_for_the_menu_button() =>
        Assert.Contains("line 2", _pad.Override("left+right = menu\npower = none"));

    [Fact]
    public void Tree_mode_is_not_entered_without_a_way_out()
    {
        _pad.Override("rec = mode\n[tree]\nrec = none\nup = none");

        Assert.Equal([Command.Up], new[] { "rec", "up" }.SelectMany(_pad.Make));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void The_file_may_be_saved_as_Windows_editors_do(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var card = new TestCard { [Overrides.Path] = [.. encoding.GetPreamble(), .. encoding.GetBytes("[board]\r\n\trec\t= undo # é\r\n")] };

        Assert.Null(_pad.Override(card));
        Assert.Equal([Command.Undo], _pad.Make("rec"));
    }

    [Fact]
    public void A_file_that_is_no_keymap_gets_one_short_message()
    {
        var bytes = new byte[100_000];
        new Random(1).NextBytes(bytes);

        Assert.Matches(@"^keymap.cfg line \d+: .{1,160} more$", _pad.Override(new TestCard { [Overrides.Path] = bytes }));
        Assert.Equal([Command.Menu], _pad.Make("power"));
    }

    [Fact]
    public void Without_a_card_the_devices_own_bindings_hold()
    {
        var card = new TestCard();
        card.PullOut();

        Assert.Null(_pad.Override(card));
        Assert.Equal([Command.Menu], _pad.Make("power"));
    }

    [Theory]
    [MemberData(nameof(KeymapTests.Devices), MemberType = typeof(KeymapTests))]
    public void No_file_locks_the_player_out(string device)
    {
        var random = new Random(7);
        string[] sections = ["[all]", "[board]", "[tree]", "[menu]", "[text]"];
        string[] actions = [.. Commands.Names().Take(11), "mode", "none"];
        string[] buttons = Pad.Load(device).ButtonNames();
        string Any(params string[] choices) => choices[random.Next(choices.Length)];
        for (int round = 0; round < 10; round++)
        {
            var pad = new Pad(device);
            pad.Override(string.Join('\n', Enumerable.Range(0, 60).Select(_ =>
                random.Next(6) == 0 ? Any(sections) : $"{Any("", "", "long ", "repeat ", Any(buttons) + "+")}{Any(buttons)} = {Any(actions)}")));

            AssertCanGive(pad, InputContext.Board, Command.Up, Command.Down, Command.Left, Command.Right, Command.Play, Command.Menu);
            AssertCanGive(pad, InputContext.Menu, Command.Up, Command.Down, Command.Play, Command.Cancel);
            AssertCanGive(pad, InputContext.Text, Command.Up, Command.Down, Command.Left, Command.Right, Command.Play, Command.Cancel);
        }
    }

    private static void AssertCanGive(Pad pad, InputContext context, params Command[] commands)
    {
        pad.Context = context;
        foreach (Command command in commands)
        {
            string? gesture = pad.Mapper.Gesture(context, command);
            Assert.NotNull(gesture);
            Assert.DoesNotContain('+', gesture);
            Assert.Equal([command], pad.Make(gesture));
        }
    }
}
