using Goban.Simulator.Hardware;
using Goban.Simulator.Storage;
using Goban.Simulator.Window;
using Goban.Ui;
using SDL;
using static SDL.SDL_Keycode;

namespace Goban.Tests.Window;

/// <summary>Hands the window's events to each device, with no window.</summary>
public sealed class WindowInputTests : IDisposable
{
    private readonly Desk _desk = new();
    private Handheld _handheld = null!;
    private WindowInput _input = null!;
    private Layout _layout = null!;

    public static TheoryData<string> AllDevices => [.. Devices.Names];

    public void Dispose()
    {
        _handheld.Quit();
        _desk.Dispose();
    }

    [Theory]
    [MemberData(nameof(AllDevices))]
    public void Every_key_that_the_manual_lists_does_what_it_says(string device)
    {
        Start(device);
        bool hasOwnLetters = _handheld.Keymap.HasKeyboard;

        Assert.Equal(["ed", "ee", "fe", "fd"], new[] { SDLK_LEFT, SDLK_DOWN, SDLK_RIGHT, SDLK_UP }.Select(key => Press(key).Cursor));
        Assert.Equal([1, 0], new[] { SDLK_PAGEDOWN, SDLK_PAGEUP }.Select(key => Press(key).Move));
        Assert.Equal([1, 0], new[] { SDLK_X, SDLK_Z }.Select(key => Press(key).Move));
        Assert.Equal([1, 0, 1], new[] { -1, 1, -1 }.Select(notches => Give(new() { wheel = { type = SDL_EventType.SDL_EVENT_MOUSE_WHEEL, integer_y = notches } }).Move));
        Assert.Equal(["bb"], Press(SDLK_V).Black);
        _handheld.Remote.Cursor("ee");
        Assert.Equal([2, 1, 2, 1], new[] { SDLK_RETURN, SDLK_U, SDLK_R, SDLK_U }.Select(key => Press(key).Move));
        Assert.Equal(2, Press(hasOwnLetters ? SDLK_RETURN : SDLK_SPACE).Move);
        Assert.Equal(
            ["Context Menu", "", "Main Menu", "", "Main Menu", ""],
            new[] { SDLK_TAB, SDLK_BACKSPACE, SDLK_ESCAPE, SDLK_BACKSPACE, SDLK_M, SDLK_ESCAPE }.Select(key => Press(key).Title));
    }

    [Theory]
    [MemberData(nameof(AllDevices))]
    public void No_key_that_gives_an_action_takes_typed_text_away(string device)
    {
        Start(device);
        _handheld.Remote.Do("context");
        _handheld.Remote.Choose("Add/Edit Comment");
        _handheld.Remote.Key('7');
        Snapshot state = Press(SDLK_TAB);

        // On the Vibe 500, Tab is the button that accepts.
        Assert.Equal("7", state.Text + state.Comment);
    }

    [Theory]
    [MemberData(nameof(AllDevices))]
    public void One_click_plays_unless_the_device_has_touch_rules_of_its_own(string device)
    {
        Start(device);
        var button = new SDL_MouseButtonEvent { button = (byte)SDLButton.SDL_BUTTON_LEFT, x = _layout.Lcd.X + (_layout.Lcd.Width / 4), y = _layout.Lcd.Y + (_layout.Lcd.Height * 0.4f) };

        Give(new() { button = button with { type = SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN } });
        Snapshot state = Give(new() { button = button with { type = SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP } });

        Assert.NotEqual("fd", state.Cursor);
        Assert.Equal(device is "cowon-d2" or "t-deck" ? [] : [state.Cursor], state.Black);
    }

    private void Start(string device)
    {
        _desk.Put("card/sgf/a.sgf", "(;SZ[9](;B[aa])(;B[bb]))");
        _handheld = new Handheld(Devices.Load(device), new FolderCard(CardLayout.Make(_desk.Card), _ => null, waitsForDisk: false), new Clock(isReal: false));
        _handheld.PowerOn("/sgf/a.sgf");
        _input = new WindowInput(_handheld);
        _layout = new Layout(_handheld.Keymap, Layout.DesignWidth, Layout.DesignHeight, lcdOnly: false);
    }

    private Snapshot Press(SDL_Keycode key)
    {
        Give(new() { key = { type = SDL_EventType.SDL_EVENT_KEY_DOWN, key = key } });
        return Give(new() { key = { type = SDL_EventType.SDL_EVENT_KEY_UP, key = key } });
    }

    private Snapshot Give(SDL_Event input)
    {
        _input.Handle(input, _layout);
        _handheld.Wait(30);
        return _handheld.Remote.Snapshot();
    }
}
