using Goban.Simulator.Hardware;
using Goban.Simulator.Storage;
using Goban.Simulator.Window;
using SDL;
using static SDL.SDL_GamepadButton;
using static SDL.SDL3;

namespace Goban.Tests.Hardware;

/// <summary>What no outside program can supply, through SDL's own virtual gamepad, event queue and audio recorder.</summary>
public sealed unsafe class SdlTests : IDisposable
{
    private readonly Desk _desk = new();
    private readonly Handheld _handheld;
    private readonly WindowInput _input;

    public SdlTests()
    {
        var card = new FolderCard(CardLayout.Make(_desk.Card), _ => null, waitsForDisk: false);
        _handheld = new Handheld(Devices.Load("gigabeat"), card, new Clock(isReal: false), new SdlPlayback());
        _handheld.PowerOn();
        _input = new WindowInput(_handheld);
    }

    public void Dispose()
    {
        _handheld.Quit();
        SDL_Quit();
        _desk.Dispose();
    }

    [Fact]
    public void A_gamepad_moves_the_cursor_plays_and_opens_the_menu()
    {
        Assert.True(SDL_Init(SDL_InitFlags.SDL_INIT_GAMEPAD));
        var description = new SDL_VirtualJoystickDesc
        {
            version = (uint)sizeof(SDL_VirtualJoystickDesc),
            type = (ushort)SDL_JoystickType.SDL_JOYSTICK_TYPE_GAMEPAD,
            naxes = 2,
            nbuttons = (ushort)SDL_GAMEPAD_BUTTON_DPAD_RIGHT + 1,
        };
        var pad = SDL_OpenJoystick(SDL_AttachVirtualJoystick(&description));
        HandleEvents();

        foreach (short tilt in (short[])[25000, 30000, 0])
        {
            SDL_SetJoystickVirtualAxis(pad, (int)SDL_GamepadAxis.SDL_GAMEPAD_AXIS_LEFTY, tilt);
            HandleEvents();
        }

        foreach (var button in (SDL_GamepadButton[])[SDL_GAMEPAD_BUTTON_DPAD_LEFT, SDL_GAMEPAD_BUTTON_SOUTH, SDL_GAMEPAD_BUTTON_START])
        {
            SDL_SetJoystickVirtualButton(pad, (int)button, true);
            HandleEvents();
            SDL_SetJoystickVirtualButton(pad, (int)button, false);
            HandleEvents();
        }

        var state = _handheld.Remote.Snapshot();
        Assert.Equal(("oe", "menu"), (state.Black.Single(), state.Screen));
    }

    [Fact]
    public void A_dropped_file_opens()
    {
        Assert.True(SDL_Init(SDL_InitFlags.SDL_INIT_EVENTS));
        fixed (byte* file = System.Text.Encoding.UTF8.GetBytes(_desk.Put("games/碁.sgf", "(;SZ[13])") + '\0'))
        {
            var drop = new SDL_Event { drop = new SDL_DropEvent { type = SDL_EventType.SDL_EVENT_DROP_FILE, data = file } };
            SDL_PushEvent(&drop);
            HandleEvents();
        }

        var state = _handheld.Remote.Snapshot();
        Assert.Equal(("/computer/games/碁.sgf", 13), (state.File, state.Width));
    }

    [Fact]
    public void After_an_idle_power_off_a_key_switches_on_and_does_nothing_else()
    {
        _handheld.Remote.Do("play");
        _handheld.Remote.Do("left");
        _handheld.Wait(3_600_000);
        Assert.False(_handheld.IsOn);

        Assert.True(SDL_Init(SDL_InitFlags.SDL_INIT_EVENTS));
        foreach (var type in (SDL_EventType[])[SDL_EventType.SDL_EVENT_KEY_DOWN, SDL_EventType.SDL_EVENT_KEY_UP])
        {
            var enter = new SDL_Event { key = new SDL_KeyboardEvent { type = type, key = SDL_Keycode.SDLK_RETURN } };
            SDL_PushEvent(&enter);
        }

        HandleEvents();
        var state = _handheld.Remote.Snapshot();
        Assert.Equal(("board", 1, "od"), (state.Screen, state.Move, state.Cursor));
    }

    [Fact]
    public void Music_reaches_the_audio_device()
    {
        string recording = _desk.At("recording.raw");
        SDL_SetHint(SDL_HINT_AUDIO_DRIVER, "disk");
        SDL_SetHint(SDL_HINT_AUDIO_DISK_OUTPUT_FILE, recording);
        _desk.Put("card/music/tone.wav", Wav.Of([.. Enumerable.Range(0, 8000).Select(at => (short)(20000 * Math.Sin(at / 3.0)))]));

        _handheld.Remote.Do("menu");
        _handheld.Remote.Choose("Playback Control");
        _handheld.Remote.Choose(_handheld.Remote.Snapshot().Items.First(item => item.Contains("Play", StringComparison.Ordinal)));

        Desk.Until(() => _handheld.Poll() >= 0 && SoundIn(recording) > 20000, _handheld.TakeNotices);
    }

    private static int SoundIn(string recording)
    {
        using var file = new FileStream(recording, FileMode.OpenOrCreate, FileAccess.Read, FileShare.ReadWrite);
        using var copy = new MemoryStream();
        file.CopyTo(copy);
        return copy.ToArray().Count(value => value != 0);
    }

    private void HandleEvents()
    {
        SDL_Event input;
        while (SDL_PollEvent(&input))
        {
            _input.Handle(input, new Layout(_handheld.Keymap, Layout.DesignWidth, Layout.DesignHeight, lcdOnly: true));
        }
    }
}
