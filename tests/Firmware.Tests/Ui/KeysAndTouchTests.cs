namespace Goban.Tests.Ui;

public class KeysAndTouchTests
{
    private const string Device = "t-deck";
    private const string Game = "(;SZ[19];B[cc];W[dd];B[ee])";

    private static readonly (int, int) UpperLeft = (1, 1);
    private static readonly (int, int) Middle = (118, 124);
    private static readonly (int, int) Panel = (300, 120);
    private static readonly (int, int) Title = (100, 5);

    private readonly Player _player = Player.WithGame(Game, Device);

    [Fact]
    public void Letters_in_either_case_are_short_cuts_and_other_characters_do_nothing()
    {
        Assert.Equal(2, _player.Key("fF f7é\eb\b ").State.Move);
        Assert.Equal("menu", _player.Key("m").State.Screen);
        Assert.Equal("board", _player.Key("\b").State.Screen);
    }

    [Fact]
    public void In_a_field_the_same_letters_are_typed() =>
        Assert.Equal("Buf me é", _player.Context("Add/Edit Comment").Key("Buf mx\be é\n").State.Comment);

    [Fact]
    public void The_keys_on_the_LCD_take_touches_and_a_finger_may_slide_to_the_right_one()
    {
        (int, int) a = (0, 131), b = (48, 140), accents = (48, 228), lineBreak = (112, 228), ok = (319, 239);

        _player.Context("Add/Edit Comment").Touch(a).Touch(a, b).Touch(a, (10, 60)).Touch((10, 60)).Touch(lineBreak).Touch(accents).Touch(a).Touch(ok);

        Assert.Equal("ab\nà", _player.State.Comment);
    }

    [Fact]
    public void A_number_is_typed_over_a_dial_and_Backspace_leaves_one()
    {
        Assert.Equal("5.5", _player.Menu("Game Info", "Komi").Key("5.5\n").Info("KM"));
        Assert.Equal("menu", _player.Choose("Komi").Key("\b").State.Screen);
    }

    [Fact]
    public void The_players_own_keymap_binds_letters()
    {
        var player = new Player(new TestCard().With("/sgf/keymap.cfg", "K = Pass\np = none"), Device);

        Assert.Equal(1, player.Key("pkp").State.Move);
    }

    [Fact]
    public void A_ball_that_strays_sideways_neither_chooses_nor_leaves()
    {
        string title = _player.Key("m").State.Title;

        Assert.Equal(title, _player.Press("right").State.Title);
        Assert.Equal(title, _player.Press("left").State.Title);
    }

    [Fact]
    public void A_touch_picks_a_point_and_a_touch_on_the_cursor_plays()
    {
        Assert.Equal(("jj", 0), (_player.Touch(Middle).State.Cursor, _player.State.Move));
        Assert.Equal(["jj"], _player.Touch(Middle).State.Black);
    }

    [Fact]
    public void Dragging_takes_the_cursor_along_and_never_plays() =>
        Assert.Equal(("jj", 0), (_player.Touch(Middle).Touch(Middle, UpperLeft, Middle).State.Cursor, _player.State.Move));

    [Fact]
    public void A_touch_picks_from_the_part_of_the_board_that_is_in_view()
    {
        _player.Cursor("ss").Key("iiii");

        Assert.Matches("^[h-l][h-l]$", _player.Touch(UpperLeft).State.Cursor);
    }

    [Fact]
    public void Touches_open_the_menu_choose_a_row_and_leave_by_the_title()
    {
        string main = _player.Touch(Panel).State.Title;

        Assert.Equal("/sgf", _player.Touch((100, 90)).State.Title);
        Assert.Equal(main, _player.Touch(Title).State.Title);
        Assert.Equal((main, 0), (_player.Touch((100, 50), (100, 30)).State.Title, _player.State.Selected));
        Assert.Equal("board", _player.Touch(Title).State.Screen);
    }

    [Fact]
    public void A_finger_that_was_down_before_a_menu_opened_chooses_nothing()
    {
        _player.Host.Finger = Panel;
        string main = _player.Wait(0.1).Key("m").State.Title;

        Assert.Equal((main, 0), (_player.Touch((100, 50)).State.Title, _player.State.Selected));
    }

    [Fact]
    public void Device_Check_shows_each_key_and_where_a_touch_lies()
    {
        string Picture(Player player) => string.Join(' ', player.Host.Pixels[..(20 * 320)]);
        _player.Menu("Options", "Device Check");

        Assert.Distinct([Picture(_player), Picture(_player.Key("q")), Picture(_player.Key("7")), Picture(_player.Touch(Middle)), Picture(_player.Touch(Panel))]);
        Assert.Equal("Options", _player.Key("\b").State.Title);
    }

    [Fact]
    public void Device_Check_names_Enter_and_Space_in_words()
    {
        int Ink(string key) => _player.Key(key).Host.Pixels[..(18 * 320)].Count(pixel => pixel != _player.Host.Pixels[0]);
        _player.Menu("Options", "Device Check");
        int digit = Ink("8") - Ink(".");

        Assert.All(["\n", " "], key => Assert.True(Ink(key) - Ink(".") > 3 * digit));
    }

    [Fact]
    public void A_device_whose_keymap_has_neither_is_never_asked()
    {
        var player = Player.WithGame(Game).Key("f").Touch(Middle);

        Assert.Equal((1, "pd"), (player.Host.Typed.Count, player.State.Cursor));
    }
}
