using System.Diagnostics;
using Goban.Simulator.Hardware;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Goban.Simulator.Window;

/// <summary>The desktop window: the LCD in its case, and the legend beside it.</summary>
internal sealed unsafe class GobanWindow : IDisposable
{
    private const int FrameMilliseconds = 15;
    private const int LongestRest = 100;
    private const int SlowTurnMilliseconds = 100;
    private const int DarkestShade = 170;

    private readonly Handheld _handheld;
    private readonly SDL_Window* _window;
    private readonly SDL_Renderer* _renderer;
    private readonly SDL_Texture* _lcd;
    private readonly Painter _painter;
    private readonly WindowInput _input;
    private readonly Stopwatch _sincePainted = Stopwatch.StartNew();
    private readonly Stopwatch _sinceTurn = Stopwatch.StartNew();
    private bool _stale = true;
    private bool _closed;
    private bool _fullScreen;

    private GobanWindow(Handheld handheld, SDL_Window* window, SDL_Renderer* renderer, bool fullScreen)
    {
        _handheld = handheld;
        _fullScreen = fullScreen;
        _window = window;
        _renderer = renderer;
        _painter = new Painter(renderer);
        _input = new WindowInput(handheld);
        _lcd = SDL_CreateTexture(
            renderer, SDL_PixelFormat.SDL_PIXELFORMAT_RGB24, SDL_TextureAccess.SDL_TEXTUREACCESS_STATIC, handheld.Lcd.Width, handheld.Lcd.Height);
        SDL_SetTextureScaleMode(_lcd, SDL_ScaleMode.SDL_SCALEMODE_NEAREST);
        handheld.Lcd.Changed += OnLcdChanged;
    }

    /// <summary>Opens the window, or returns null and says why not.</summary>
    public static GobanWindow? TryOpen(Handheld handheld, bool fullScreen, out string? reason)
    {
        try
        {
            return Open(handheld, fullScreen, out reason);
        }
        catch (Exception fault) when (fault is DllNotFoundException or TypeInitializationException)
        {
            reason = "SDL cannot be loaded on this system";
            return null;
        }
    }

    /// <summary>Plays until the player quits or closes the window, or <paramref name="stop"/> asks for it.</summary>
    public void Run(string? path, CancellationToken stop)
    {
        _handheld.PowerOn(path);
        while (!_handheld.HasQuit && !_closed && !stop.IsCancellationRequested)
        {
            _sinceTurn.Restart();
            bool wasOn = _handheld.IsOn;
            int rest = Math.Min(_handheld.Poll(), LongestRest);
            _stale |= wasOn != _handheld.IsOn;
            _handheld.TakeNotices();
            if (_stale && _sincePainted.ElapsedMilliseconds >= FrameMilliseconds)
            {
                Paint();
            }

            SDL_Event input;
            for (bool any = SDL_WaitEventTimeout(&input, _stale ? Math.Min(rest, FrameMilliseconds) : rest); any; any = SDL_PollEvent(&input))
            {
                _sinceTurn.Restart();
                Handle(input);
            }
        }
    }

    public void Dispose()
    {
        _handheld.Lcd.Changed -= OnLcdChanged;
        SDL_DestroyRenderer(_renderer);
        SDL_DestroyWindow(_window);
        SDL_Quit();
    }

    private static GobanWindow? Open(Handheld handheld, bool fullScreen, out string? reason)
    {
        SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
        if (!SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO) || SDL_GetCurrentVideoDriver() is "offscreen" or "dummy" or "evdev")
        {
            reason = "no display answers";
            SDL_Quit();
            return null;
        }

        SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD);
        var (width, height) = StartingSize(fullScreen);
        var flags = SDL_WindowFlags.SDL_WINDOW_RESIZABLE | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY
            | (fullScreen ? SDL_WindowFlags.SDL_WINDOW_FULLSCREEN : 0);
        SDL_Window* window;
        SDL_Renderer* renderer;
        if (!SDL_CreateWindowAndRenderer($"Goban - {handheld.Keymap.Title}", width, height, flags, &window, &renderer))
        {
            reason = SDL_GetError();
            SDL_Quit();
            return null;
        }

        reason = null;
        SDL_SetWindowMinimumSize(window, handheld.Lcd.Width, handheld.Lcd.Height);
        return new GobanWindow(handheld, window, renderer, fullScreen);
    }

    private static (int Width, int Height) StartingSize(bool fullScreen)
    {
        var display = SDL_GetPrimaryDisplay();
        SDL_Rect room;
        if (fullScreen && SDL_GetDisplayBounds(display, &room))
        {
            // A handheld may have no window manager to make the window fill the screen.
            return (room.w, room.h);
        }

        float scale = Math.Max(1, SDL_GetDisplayContentScale(display));
        if (SDL_GetDisplayUsableBounds(display, &room))
        {
            scale = Math.Min(scale, Math.Min((float)room.w / Layout.DesignWidth, (float)room.h / Layout.DesignHeight));
        }

        return ((int)(Layout.DesignWidth * scale), (int)(Layout.DesignHeight * scale));
    }

    // The plugin does not return from a long save, and its progress has to be seen all the same.
    private void OnLcdChanged()
    {
        _stale = true;
        if (_sinceTurn.ElapsedMilliseconds > SlowTurnMilliseconds && _sincePainted.ElapsedMilliseconds > SlowTurnMilliseconds)
        {
            SDL_PumpEvents();
            Paint();
            _stale = true;
        }
    }

    private void Handle(SDL_Event input)
    {
        _stale |= input.Type is not (SDL_EVENT_MOUSE_MOTION or SDL_EVENT_JOYSTICK_AXIS_MOTION or SDL_EVENT_GAMEPAD_AXIS_MOTION);
        if (input.Type is SDL_EVENT_QUIT or SDL_EVENT_WINDOW_CLOSE_REQUESTED)
        {
            _closed = true;
        }
        else if (input.Type == SDL_EVENT_KEY_DOWN && input.key.key == SDL_Keycode.SDLK_F11 && !input.key.repeat)
        {
            _fullScreen = !_fullScreen;
            SDL_SetWindowFullscreen(_window, _fullScreen);
        }
        else
        {
            SDL_ConvertEventToRenderCoordinates(_renderer, &input);
            _input.Handle(input, CurrentLayout());
        }

        ShowPointer();

        // Outside a field an input method must not catch the letters that are buttons.
        if (_input.IsTyping != SDL_TextInputActive(_window))
        {
            _ = _input.IsTyping ? SDL_StartTextInput(_window) : SDL_StopTextInput(_window);
        }
    }

    private void ShowPointer() => _ = !_fullScreen || _input.UsesMouse ? SDL_ShowCursor() : SDL_HideCursor();

    private Layout CurrentLayout()
    {
        int width, height;
        SDL_GetRenderOutputSize(_renderer, &width, &height);
        return new Layout(_handheld.Keymap, width, height, lcdOnly: _fullScreen);
    }

    private void Paint()
    {
        var layout = CurrentLayout();
        _painter.Clear(layout.HasLegend ? Palette.Desk : 0);
        if (layout.HasLegend)
        {
            _painter.FillRounded(layout.Case, 18 * layout.Unit, Palette.Case);
            _painter.FillRounded(layout.Lcd.Grown(7 * layout.Unit), 7 * layout.Unit, Palette.Glass);
            new Legend(_handheld, _input, _painter, layout).Paint();
        }

        PaintLcd(layout);
        SDL_RenderPresent(_renderer);
        _stale = false;
        _sincePainted.Restart();
    }

    private void PaintLcd(Layout layout)
    {
        var lcd = _handheld.Lcd;
        if (_handheld.IsAsleep)
        {
            _painter.CentredText("Switched off while idle. Press any key.", layout.Lcd, 15 * layout.Unit, Palette.QuietText);
            return;
        }

        fixed (byte* rgb = lcd.ToRgb())
        {
            SDL_UpdateTexture(_lcd, null, (IntPtr)rgb, lcd.Width * 3);
        }

        var place = layout.Lcd.ToSdl();
        SDL_RenderTexture(_renderer, Painter.Tinted(_lcd, _handheld.Keymap.Depth < 16 ? Palette.LiquidCrystal : Palette.Untinted), null, &place);
        _painter.Fill(layout.Lcd, 0, (byte)(DarkestShade * (100 - lcd.Backlight) / 100));
        foreach (int button in _input.TouchButtons.Where(button => (_handheld.Down & (1 << button)) != 0))
        {
            _painter.Fill(layout.TouchCell(_handheld.Keymap.TouchCell(button)), Palette.Text, opacity: 60);
        }
    }
}
