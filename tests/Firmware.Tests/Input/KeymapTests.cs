using Goban.Input;

namespace Goban.Tests.Input;

public class KeymapTests
{
    private const string Header = "name test\nlcd 160 128 2\nbuttons one two\n";
    private const string Directions = "up,down,left,right,";

    private static readonly Command[] ManualColumns =
    [
        Command.Up, Command.Down, Command.Left, Command.Right, Command.Play, Command.Back, Command.Forward,
        Command.Menu, Command.Context, Command.NextVariation,
    ];

    public static TheoryData<string> Devices => [.. Pad.Devices];

    // A gesture for each of ManualColumns, as Rockbox's manual gives it or else as Rockbox behaves; empty where it has none.
    [Theory]
    [InlineData("ipod-1g2g", 160, 128, 2, "menu,play,left,right,select,scrollback,scrollfwd,long select,,")]
    [InlineData("ipod-3g", 160, 128, 2, "menu,play,left,right,select,scrollback,scrollfwd,long select,,")]
    [InlineData("ipod-4g", 160, 128, 2, "menu,play,left,right,select,scrollback,scrollfwd,long select,,")]
    [InlineData("sansa-e200", 176, 220, 16, Directions + "select,scrollback,scrollfwd,power,long select,rec")]
    [InlineData("sansa-fuze", 220, 176, 16, Directions + "select,scrollback,scrollfwd,power,long select,home")]
    [InlineData("sansa-c200", 132, 80, 16, Directions + "select,voldown,volup,power,long select,rec")]
    [InlineData("sansa-clip", 128, 64, 1, Directions + "select,voldown,volup,power,long select,home")]
    [InlineData("sansa-m200", 128, 64, 1, Directions + "select,voldown,volup,power,long select,")]
    [InlineData("gigabeat", 240, 320, 16, Directions + "select,voldown,volup,menu,long select,a")]
    [InlineData("gigabeat-s", 240, 320, 16, Directions + "select,voldown,volup,menu,long select,play")]
    [InlineData("iriver-h10", 160, 128, 16, "scrollup,scrolldown,left,right,play,ff,rew,power,long play,")]
    [InlineData("iriver-h100", 160, 128, 2, Directions + "select,off,on,mode,long select,rec")]
    [InlineData("iriver-h300", 220, 176, 16, Directions + "select,off,on,mode,long select,rec")]
    [InlineData("mrobe100", 160, 128, 1, Directions + "select,menu,play,display,long select,power")]
    [InlineData("iaudio-x5", 160, 128, 16, Directions + "select,play,rec,power,long select,")]
    [InlineData("iaudio-m3", 128, 96, 2, Directions + "play,voldown,volup,mode,long play,")]
    [InlineData("cowon-d2", 320, 240, 16, "topmiddle,bottommiddle,midleft,midright,center,bottomleft,bottomright,topleft,long center,topright")]
    [InlineData("vibe500", 160, 128, 16, Directions + "play,ok+left,ok+right,menu,ok,cancel")]
    [InlineData("recorder", 112, 64, 1, Directions + "play,f1,f3,f2,long play,on")]
    [InlineData("ondio", 112, 64, 1, Directions + "menu,,,long menu,,")]
    public void A_player_has_its_own_LCD_and_the_bindings_of_the_manual(string device, int width, int height, int depth, string gestures)
    {
        var pad = new Pad(device);

        Assert.Equal((device, width, height, depth), (pad.Keymap.Name, pad.Keymap.Width, pad.Keymap.Height, pad.Keymap.Depth));
        foreach (var (gesture, command) in gestures.Split(',').Zip(ManualColumns).Where(pair => pair.First != ""))
        {
            Assert.Equal([command], pad.Make(gesture));
            if (!gestures.Contains("long " + gesture, StringComparison.Ordinal))
            {
                Assert.Equal([command], pad.Make("long " + gesture).Distinct());
            }
        }
    }

    [Fact]
    public void Off_switches_the_Ondio_between_board_and_tree()
    {
        var pad = new Pad("ondio");
        string[] gestures = ["off", "left", "right", "up", "down", "menu", "long menu", "off", "left"];

        Assert.Equal(
            [Command.SwitchTreeMode, Command.Back, Command.Forward, Command.Up, Command.Down, Command.Play, Command.Menu, Command.SwitchTreeMode, Command.Left],
            gestures.SelectMany(pad.Make));
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void Every_device_has_the_gestures_that_every_screen_needs(string device)
    {
        Command[] moving = [Command.Up, Command.Down, Command.Left, Command.Right, Command.Play];
        Command[] stars = [Command.StarUp, Command.StarDown, Command.StarLeft, Command.StarRight];
        Keymap keymap = Pad.Load(device);
        IEnumerable<Command> Bound(InputContext context) => keymap.Bindings(context).Select(binding => binding.Command);

        Assert.Empty(moving.Concat(stars).Append(Command.Menu).Append(Command.Undo).Except(Bound(InputContext.Board)));
        Assert.Empty(new[] { Command.Back, Command.Forward, Command.Redo, Command.Undo, Command.Menu }.Except(Bound(InputContext.Tree)));
        Assert.Empty(moving.Append(Command.Cancel).Except(Bound(InputContext.Menu)));
        Assert.Empty(moving.Append(Command.Cancel).Append(Command.Erase).Append(Command.Accept).Except(Bound(InputContext.Text)));
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void Every_binding_that_is_listed_can_be_made(string device)
    {
        foreach (InputContext context in Enum.GetValues<InputContext>())
        {
            var pad = new Pad(device) { Context = context == InputContext.Tree ? InputContext.Board : context };
            foreach (Binding binding in pad.Keymap.Bindings(context))
            {
                pad.Mapper.InTreeMode = context == InputContext.Tree;
                Assert.Equal([binding.Command], pad.Make(binding.Gesture));
            }
        }
    }

    [Theory]
    [InlineData("sansa-e200", "Scroll-Fwd", "scrollfwd")]
    [InlineData("sansa-clip", "volume-down", "voldown")]
    [InlineData("cowon-d2", "top-left", "topleft")]
    [InlineData("vibe500", "prev", "left")]
    [InlineData("m5stack-faces", "btna", "btn-a")]
    public void A_button_is_found_by_other_spellings(string device, string spelling, string name)
    {
        Keymap keymap = Pad.Load(device);

        Assert.Equal(name, keymap.ButtonNames()[keymap.FindButton(spelling)]);
        Assert.Equal(-1, keymap.FindButton(""));
    }

    [Fact]
    public void Touch_cells_are_numbered_row_after_row()
    {
        Keymap keymap = Pad.Load("cowon-d2");

        Assert.Equal([0, 4, 5, 8, -1], "topleft center midright bottomright menu".Split(' ').Select(name => keymap.TouchCell(keymap.FindButton(name))));
    }

    [Fact]
    public void Every_command_has_its_own_name_and_a_label()
    {
        Assert.Equal(Enum.GetNames<Command>().Select(name => name == nameof(Command.SwitchTreeMode) ? "mode" : name.ToLowerInvariant()), Commands.Names().Select(name => name.Replace("-", "")));
        Assert.Equal("Accept", Commands.Label(InputContext.Text, Enum.GetValues<Command>()[^1]));
    }

    [Theory]
    [InlineData("format 2", "line 1: only format 1")]
    [InlineData("lcd 96 96 16", "line 1: the least LCD")]
    [InlineData("lcd 640 480 16", "line 1: the least LCD")]
    [InlineData("lcd 160 128 8", "line 1: expected lcd")]
    [InlineData("colour red", "line 1: no setting 'colour'")]
    [InlineData("touch maybe", "line 1: expected touch yes or touch no")]
    [InlineData(Header + "trackball one", "line 4: expected trackball")]
    [InlineData(Header + "[board]\nx = play", "line 5: no button 'x'")]
    [InlineData(Header + "keyboard yes\n[board]\nlong x = play", "line 6: a key cannot be held")]
    [InlineData(Header + "keyboard yes\n[board]\nx+one = play", "line 6: a key cannot be held")]
    [InlineData(Header + "wheel two one", "line 4: expected wheel")]
    [InlineData(Header + "[board]\n\nthree = play", "line 6: no button 'three'")]
    [InlineData(Header, "needs a name, an lcd, buttons and bindings")]
    public void A_bad_keymap_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Keymap.Parse(text)).Message);
}
