using System.Buffers.Binary;
using System.Text;

namespace Goban.Tests.Scripting;

public sealed class ScriptTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void Press_reaches_the_keys_of_a_keyboard_and_touch_picks_a_point()
    {
        const string Steps = "touch 0 0\npress enter\npress P\npress u\npress c\nchoose Add/Edit Comment\npress U\npress space\npress +\npress enter\nstate";

        var state = System.Text.Json.JsonElement.Parse(_desk.Run([.. Desk.Goban, "script", "--card", _desk.Card, "--device", "t-deck"], Steps).Output);

        Assert.Equal(["aa"], state.List("black"));
        Assert.Equal((1, "U +"), (state.Number("move"), state.Text("comment")));
    }

    [Theory]
    [InlineData("t-deck", "touch 320 0", "is not a pixel from 0 0 to 319 239")]
    [InlineData("t-deck", "press click+u", "keys that are pressed alone")]
    [InlineData("odroid-go", "touch 1 1", "has no touch screen")]
    [InlineData("odroid-go", "press u", "has no button 'u'")]
    public void A_key_or_a_touch_that_the_device_cannot_give_is_an_error(string device, string step, string cause) =>
        Assert.Contains(cause, _desk.Run([.. Desk.Goban, "script", "--card", _desk.Card, "--device", device], step).Errors);

    [Fact]
    public void State_has_the_promised_keys_and_values()
    {
        _desk.Put("card/sgf/a.sgf", "(;CA[UTF-8]SZ[9]PB[Noir é]KM[7.5];B[cc]TR[cc]LB[dd:a]C[one\n\"two\" 碁](;W[gg])(;W[ff]))");

        var state = _desk.Script("open /sgf/a.sgf\ndo forward\ncursor ee\nstate").Single();

        Assert.Equal(
            "screen items notice file unsaved game games width height move toPlay cursor black white capturedByBlack capturedByWhite "
            + "children markers comment info marks pixelsSent bytesRead bytesWritten details verdict score dead thinking onMainLine next clock",
            string.Join(' ', state.EnumerateObject().Select(key => key.Name)));
        Assert.Equal(("board", "/sgf/a.sgf", "W", "ee"), (state.Text("screen"), state.Text("file"), state.Text("toPlay"), state.Text("cursor")));
        Assert.Equal((9, 1, 2, false), (state.Number("width"), state.Number("move"), state.Number("children"), state.Flag("unsaved")));
        Assert.Equal(["cc"], state.List("black"));
        Assert.Equal("one\n\"two\" 碁", state.Text("comment"));
        Assert.Equal(("Noir é", "7.5"), (state.GetProperty("info").Text("PB"), state.GetProperty("info").Text("KM")));
        Assert.Equal("""{"cc":"TR","dd":"LB:a"}""", state.GetProperty("marks").GetRawText());
        Assert.True(state.Number("pixelsSent") >= 320 * 240 && state.Number("bytesRead") > 0);
    }

    [Fact]
    public void Select_moves_to_an_item_without_choosing_it_and_details_give_the_values()
    {
        var states = _desk.Script("do menu\nchoose Options\nselect show move numbers\nstate\ndo play\nstate\ndo menu\nstate");

        int item = Array.IndexOf(states[0].List("items"), "Show Move Numbers?");
        Assert.Equal(("No", "Yes"), (states[0].List("details")[item], states[1].List("details")[item]));
        Assert.DoesNotContain("»", states[2].List("details"));
        _desk.TryScript("do menu\nselect Nothing").IsRefusal("no item 'Nothing'");
    }

    [Fact]
    public void Score_and_dead_are_given_while_a_count_shows()
    {
        _desk.Put("card/sgf/a.sgf", "(;SZ[5]KM[0.5]AB[ca:ce]AW[da:de][ab][aa])");

        var states = _desk.Script("open /sgf/a.sgf\ndo menu\nchoose Finish Game\nchoose Score\ncursor aa\ndo play\nstate\ndo back\nstate");

        Assert.Equal(["B+6.5 aa ab", " "], states.Select(state => $"{state.Text("score")} {string.Join(' ', state.List("dead"))}"));
    }

    [Fact]
    public void The_verdict_follows_each_try_at_a_problem()
    {
        _desk.Put("card/sgf/a.sgf", "(;SZ[9]AB[cc];B[aa];W[bb];B[dd])");

        var states = _desk.Script("open /sgf/a.sgf\nstate\ndo menu\nchoose Study\nchoose Problem Mode\nstate\n"
            + "cursor gg\ndo play\nstate\ncursor aa\ndo play\nstate\ncursor dd\ndo play\nstate");

        Assert.Equal(["", "open", "wrong", "open", "right"], states.Select(state => state.Text("verdict")));
    }

    [Fact]
    public void A_refused_move_is_a_notice_that_is_given_once()
    {
        var states = _desk.Script("state\ndo play 2\nstate\nstate");

        Assert.NotEqual("", states[1].Text("notice"));
        Assert.Equal(("", 1), (states[2].Text("notice"), states[2].Number("move")));
    }

    [Fact]
    public void The_end_of_a_script_is_a_power_cut()
    {
        var states = _desk.Script("cursor aa\ndo play\nwait 2\nstate\ncursor bb\ndo play\nstate");

        Assert.Equal(states[0].Number("bytesWritten"), states[1].Number("bytesWritten"));
        Assert.Equal(1, _desk.Resumed().Number("move"));
    }

    [Fact]
    public void An_idle_hour_saves_and_switches_off()
    {
        var state = _desk.Script("cursor aa\ndo play\nwait 3600\npress a\nstate").Single();

        Assert.Equal("off", state.Text("screen"));
        Assert.Contains(";B[aa]", _desk.Text("card/sgf/gbn_def.sgf"));
    }

    [Theory]
    [InlineData("odroid-go", "press a\npress select", "hold a", "Play Mode")]
    [InlineData("vibe500", "press play\npress ok+left", "press ok", "Play Mode")]
    [InlineData("ipod-4g", "press select\npress scrollback", "hold select", "New")]
    public void Presses_chords_wheels_and_long_presses_go_through_the_keymap(string device, string playAndGoBack, string openMenu, string item)
    {
        var states = _desk.Script($"{playAndGoBack}\nstate\n{openMenu}\nstate", device);

        Assert.Equal(("board", 0, 1), (states[0].Text("screen"), states[0].Number("move"), states[0].Number("children")));
        Assert.Contains(item, states[1].List("items"));
    }

    [Theory]
    [InlineData("jump", "unknown step")]
    [InlineData("press rec", "no button 'rec'")]
    [InlineData("do somersault", "somersault")]
    [InlineData("do forward -1", "not a number")]
    [InlineData("cursor zz", "zz")]
    [InlineData("choose", "label is missing")]
    [InlineData("choose Save", "menu")]
    [InlineData("wait soon", "not a number")]
    [InlineData("screenshot no/such/folder.png", "folder.png")]
    public void A_step_that_cannot_be_carried_out_ends_the_script_with_code_2(string step, string cause)
    {
        var outcome = _desk.TryScript($"# a remark\n\n{step}\nstate");

        outcome.IsRefusal(cause);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("line 3", outcome.Errors);
    }

    [Fact]
    public void A_script_saved_on_Windows_types_its_text_as_it_stands()
    {
        const string Steps = "do context\r\nchoose add/edit comment\r\ntype # café ]\\n: \r\nstate\r\n";
        string script = _desk.Put("steps.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Steps)]);

        var outcome = _desk.RunGoban("script", script, "--card", _desk.Card);

        Assert.Contains("""
            "comment":"# café ]\\n: "
            """, outcome.Output);
    }

    [Fact]
    public void A_screenshot_is_a_PNG_of_the_LCD()
    {
        _desk.Script("screenshot before.png\ndo play\nscreenshot after.png", "sansa-e200");

        byte[] png = File.ReadAllBytes(_desk.At("after.png"));
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        Assert.Equal((176, 220), (BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(20))));
        Assert.NotEqual(File.ReadAllBytes(_desk.At("before.png")), png);
    }

    [Theory]
    [InlineData("cache")]
    [InlineData("card/sgf/a.sgf/no folder can be here")]
    public void Conversion_tables_are_made_when_needed_and_not_counted_as_written(string cacheFolder)
    {
        _desk.Variables["XDG_CACHE_HOME"] = _desk.At(cacheFolder);
        _desk.Put("card/sgf/a.sgf", [.. "(;CA[GBK]C["u8, 0xCE, 0xA7, 0xC6, 0xE5, .. "])"u8]);

        var state = _desk.Script("open /sgf/a.sgf\nstate").Single();

        Assert.Equal("围棋", state.Text("comment"));
        Assert.InRange(state.Number("bytesWritten"), 0, 8192);
    }
}
