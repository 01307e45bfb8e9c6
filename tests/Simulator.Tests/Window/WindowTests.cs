using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Goban.Simulator.Hardware;
using Goban.Simulator.Window;

namespace Goban.Tests.Window;

/// <summary>Plays in the real window, on an X server of its own, with the key and mouse events of xdotool.</summary>
public sealed class WindowTests : IDisposable
{
    private readonly Desk _desk = new();
    private Process? _server;
    private Process _goban = null!;
    private Layout _layout = null!;
    private string _window = "";

    public void Dispose()
    {
        if (_server != null)
        {
            // Asked politely, the server takes its socket and lock file with it.
            Terminate(_server);
        }

        _desk.Dispose();
    }

    [SkippableFact]
    public void Keys_play_and_the_window_shows_the_LCD_pixel_for_pixel()
    {
        string file = _desk.Put("a.sgf", "(;SZ[9];B[cc])");
        _desk.Put("other/sgf/a.sgf", "(;SZ[9];B[cc])");
        Start("odroid-go", file);

        Do("key Next Down Return Escape");

        SeeLcdAfter("open /sgf/a.sgf\npress start\npress down\npress a\npress menu");
        Assert.Equal(0, Terminate(_goban));
        Assert.Equal(2, _desk.Resumed().Number("move"));
    }

    [SkippableFact]
    public void The_keyboard_types_into_a_field_on_the_full_screen()
    {
        Start("odroid-go", "--fullscreen");
        string[] items = Items("do menu");

        Do($"key Escape {Repeat("Down", Array.IndexOf(items, "Save As"))} Return");
        SeeLcdAfter("do menu\nchoose Save As");
        Do($"key --delay 0 {Repeat("BackSpace", 24)}");
        Do("type /sgf/zx-vmu.sgf");
        Do("key Return");

        Desk.Until(() => File.Exists(_desk.At("card/sgf/zx-vmu.sgf")), () => string.Join(' ', Directory.GetFiles(_desk.At("card/sgf"))));
    }

    [SkippableFact]
    public void The_mouse_wheel_is_the_scroll_wheel()
    {
        Start("sansa-e200", _desk.Put("a.sgf", "(;SZ[9];B[aa];W[bb];B[cc];W[dd])"));

        Do($"mousemove --window {_window} 100 100 click --repeat 3 5 click 4");

        QuitByMenu("sansa-e200");
        Assert.Equal(2, _desk.Resumed("sansa-e200").Number("move"));
    }

    [SkippableFact]
    public void The_mouse_touches_the_ninths_of_a_touch_screen()
    {
        const int MidLeft = 3, Centre = 4;
        Start("cowon-d2");

        foreach (var cell in (Box[])[_layout.TouchCell(MidLeft), _layout.TouchCell(Centre)])
        {
            Do($"mousemove --window {_window} {(int)cell.X + 20} {(int)cell.Middle} click 1");
        }

        QuitByMenu("cowon-d2");
        Assert.Equal(["od"], _desk.Resumed("cowon-d2").List("black"));
    }

    [SkippableFact]
    public void On_the_T_Deck_letters_are_short_cuts_and_the_mouse_touches_a_point()
    {
        Start("t-deck", _desk.Put("a.sgf", "(;SZ[9];B[cc];W[dd];B[ee])"));

        Do("key e b");
        Do($"mousemove --window {_window} {(int)_layout.Lcd.X + 4} {(int)_layout.Lcd.Y + 4} click --repeat 2 1");

        QuitByMenu("t-deck");
        Assert.Equal(["aa", "cc"], _desk.Resumed("t-deck").List("black"));
    }

    [SkippableFact]
    public void A_click_plays_on_a_point_and_chooses_a_row_of_the_menu_that_Tab_opens()
    {
        Start("odroid-go", _desk.Put("a.sgf", "(;SZ[9])"));
        void Click(int x, int y) =>
            Do($"mousemove --window {_window} {(int)(_layout.Lcd.X + (x * _layout.Lcd.Width / 320))} {(int)(_layout.Lcd.Y + (y * _layout.Lcd.Height / 240))} click 1");

        Click(115, 120);
        Do("key Tab");
        Click(100, 69);
        Click(92, 120);

        QuitByMenu("odroid-go");
        var state = _desk.Resumed();
        Assert.Equal(("ee", "de", 1), (state.List("black")[0], state.List("white")[0], state.Number("move")));
    }

    private static string Repeat(string key, int times) => string.Join(' ', Enumerable.Repeat(key, times));

    private void Start(string device, params string[] arguments)
    {
        Desk.Needs("Xvfb", "xdotool", "import", "convert", "compare");
        _server = _desk.Start("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x800x24");
        _desk.Variables["DISPLAY"] = ":" + _server.StandardOutput.ReadLine();
        _desk.Variables["SDL_RENDER_DRIVER"] = "software";
        _desk.Variables["SDL_FRAMEBUFFER_ACCELERATION"] = "0";
        _goban = _desk.Start([.. Desk.Goban, "--card", _desk.Card, "--device", device, .. arguments]);
        _layout = arguments is ["--fullscreen"]
            ? new Layout(Devices.Load(device), 1280, 800, lcdOnly: true)
            : new Layout(Devices.Load(device), Layout.DesignWidth, Layout.DesignHeight, lcdOnly: false);
        Desk.Until(() => (_window = Do("search --onlyvisible --name Goban").Trim()) != "", () => "No window opened");
        Do($"windowfocus --sync {_window}");
    }

    private string[] Items(string steps, string device = "odroid-go") =>
        JsonElement.Parse(_desk.Run([.. Desk.Goban, "script", "--card", "other", "--device", device], $"{steps}\nstate").Output).List("items");

    // Unlike a signal, this cannot overtake the events before it.
    private void QuitByMenu(string device)
    {
        string[] items = Items("do menu", device);
        Do($"key Escape {Repeat("Up", items.Length - Array.IndexOf(items, "Quit"))} Return");
        Assert.Equal(0, Desk.Finish(_goban));
    }

    private int Terminate(Process process)
    {
        _desk.Run(["sh", "-c", "kill $0", process.Id.ToString(CultureInfo.InvariantCulture)]);
        return Desk.Finish(process);
    }

    /// <summary>Waits until the window shows what a script leaves on the LCD of another card.</summary>
    private void SeeLcdAfter(string steps)
    {
        _desk.Run([.. Desk.Goban, "script", "--card", "other"], $"{steps}\nwait 10\nscreenshot lcd.png");
        _desk.Run(["convert", "lcd.png", "-scale", $"{_layout.Lcd.Width}x", "expected.png"]);
        Desk.Until(() => DifferingPixels("expected.png") == "0", () => $"{DifferingPixels("expected.png")} pixels differ");
    }

    private string DifferingPixels(string picture)
    {
        var lcd = _layout.Lcd;
        _desk.Run(["import", "-window", _window, "-crop", $"{lcd.Width}x{lcd.Height}+{lcd.X}+{lcd.Y}", "+repage", "window.png"]);
        return _desk.Run(["compare", "-metric", "AE", "window.png", picture, "null:"]).Errors.Split(' ')[0];
    }

    private string Do(string command) => _desk.Run(["xdotool", .. command.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Output;
}
