using Goban.Simulator.Hardware;
using Goban.Simulator.Storage;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL_Keycode;

namespace Goban.Simulator.Window;

/// <summary>Turns the keyboard, the mouse, gamepads and dropped files into what happens to the device.</summary>
internal sealed unsafe class WindowInput(Handheld handheld)
{
    private const int StickPressed = 20000;
    private const int StickReleased = 12000;
    private const string Mouse = "mouse";

    // The device's button that each key, gamepad button, stick direction or the mouse is holding down.
    private readonly Dictionary<object, int> _held = [];

    // Enter presses the key picked on the LCD's keyboard, and arrows pick one. After real typing they accept and move the caret.
    private bool _typedLast;
    private bool _isTouching;

    public Controls Controls { get; } = new(handheld.Keymap);

    /// <summary>Whether the player last used a gamepad and not the keyboard.</summary>
    public bool UsesGamepad { get; private set; }

    public bool IsTyping => handheld.IsOn && handheld.Remote.IsTyping;

    /// <summary>Whether the mouse has moved since the last key or button.</summary>
    public bool UsesMouse { get; private set; }

    /// <summary>Whether the board shows, as every other screen can be cancelled.</summary>
    public bool IsOnBoard => handheld.IsOn && handheld.Remote.Bindings().All(binding => binding.Action != "cancel") && !IsTyping;

    public IEnumerable<int> TouchButtons => Buttons.Where(button => handheld.Keymap.TouchCell(button) >= 0);

    private IEnumerable<int> Buttons => Enumerable.Range(0, handheld.Keymap.ButtonNames().Length);

    /// <param name="input">An event whose mouse position is in the layout's pixels.</param>
    public void Handle(SDL_Event input, Layout layout)
    {
        if (handheld.IsAsleep && input.Type is SDL_EVENT_KEY_DOWN or SDL_EVENT_GAMEPAD_BUTTON_DOWN or SDL_EVENT_MOUSE_BUTTON_DOWN)
        {
            handheld.PowerOn();
            return;
        }

        UsesMouse = input.Type == SDL_EVENT_MOUSE_MOTION || (UsesMouse && input.Type is not (SDL_EVENT_KEY_DOWN or SDL_EVENT_GAMEPAD_BUTTON_DOWN));
        switch (input.Type)
        {
            case SDL_EVENT_KEY_DOWN:
                KeyDown(input.key);
                break;
            case SDL_EVENT_KEY_UP:
                Release(input.key.scancode);
                break;
            case SDL_EVENT_TEXT_INPUT:
                Type(input.text.GetText());
                break;
            case SDL_EVENT_MOUSE_BUTTON_DOWN when input.button.Button == SDLButton.SDL_BUTTON_LEFT && handheld.Keymap.HasTouch && layout.Lcd.Contains(input.button.x, input.button.y):
                Touch(layout.PixelAt(input.button.x, input.button.y));
                break;
            case SDL_EVENT_MOUSE_MOTION when _isTouching:
                Touch(layout.PixelAt(input.motion.x, input.motion.y));
                break;
            case SDL_EVENT_MOUSE_BUTTON_UP when _isTouching:
                Touch(null);
                break;
            case SDL_EVENT_MOUSE_BUTTON_DOWN when input.button.Button == SDLButton.SDL_BUTTON_LEFT && !TouchButtons.Any() && layout.Lcd.Contains(input.button.x, input.button.y):
                Click(layout.PixelAt(input.button.x, input.button.y));
                break;
            case SDL_EVENT_MOUSE_BUTTON_DOWN when input.button.Button == SDLButton.SDL_BUTTON_LEFT:
                Hold(Mouse, ButtonAt(input.button.x, input.button.y, layout));
                break;
            case SDL_EVENT_MOUSE_BUTTON_UP:
                Release(Mouse);
                break;
            case SDL_EVENT_MOUSE_WHEEL:
                Turn(input.wheel.integer_y);
                break;
            case SDL_EVENT_GAMEPAD_ADDED:
                SDL3.SDL_OpenGamepad(input.gdevice.which);
                break;
            case SDL_EVENT_GAMEPAD_REMOVED:
                SDL3.SDL_CloseGamepad(SDL3.SDL_GetGamepadFromID(input.gdevice.which));
                break;
            case SDL_EVENT_GAMEPAD_BUTTON_DOWN:
                UsesGamepad = true;
                Hold(input.gbutton.Button, Controls.Button(input.gbutton.Button));
                ShortCut(input.gbutton.Button);
                break;
            case SDL_EVENT_GAMEPAD_BUTTON_UP:
                Release(input.gbutton.Button);
                break;
            case SDL_EVENT_GAMEPAD_AXIS_MOTION when input.gaxis.Axis == SDL_GamepadAxis.SDL_GAMEPAD_AXIS_LEFTX:
                Tilt(SDLK_LEFT, -input.gaxis.value);
                Tilt(SDLK_RIGHT, input.gaxis.value);
                break;
            case SDL_EVENT_GAMEPAD_AXIS_MOTION when input.gaxis.Axis == SDL_GamepadAxis.SDL_GAMEPAD_AXIS_LEFTY:
                Tilt(SDLK_UP, -input.gaxis.value);
                Tilt(SDLK_DOWN, input.gaxis.value);
                break;
            case SDL_EVENT_DROP_FILE:
                Open(input.drop.GetData()!);
                break;
        }
    }

    private void KeyDown(SDL_KeyboardEvent key)
    {
        UsesGamepad = false;
        if (!_held.ContainsKey(key.scancode) && !(IsTyping && Edit(key)) && (!key.repeat || Controls.Action(key.key) is "back" or "forward"))
        {
            Hold(key.scancode, Controls.Button(key.key));
            ShortCut(key.key);
        }
    }

    // In a field, what stands for a letter's short cut must not type that letter.
    private void ShortCut(object source)
    {
        if (Controls.Typed(source) is int key && !(IsTyping && key > ' '))
        {
            handheld.Type(key);
        }
        else if (Controls.Action(source) is string action && !IsTyping)
        {
            Act(action);
        }
    }

    // As a Menu button does, the keys for the menu also close it. The other actions of the board mean nothing in a menu.
    private void Act(string action)
    {
        if (IsOnBoard || action is "context" or "cancel" or "back" or "forward")
        {
            handheld.Remote.Do(action);
        }
        else if (action == "menu")
        {
            handheld.Remote.Do("cancel");
        }
    }

    private void Click((int X, int Y) pixel)
    {
        _typedLast = false;
        handheld.Remote.Click(pixel.X, pixel.Y);
    }

    private void Touch((int X, int Y)? finger)
    {
        _isTouching = finger != null;
        handheld.Touch(finger);
    }

    /// <returns>Whether the key belongs to typing, and so is no button.</returns>
    private bool Edit(SDL_KeyboardEvent key)
    {
        switch (key.key)
        {
            case SDLK_RETURN or SDLK_KP_ENTER when (key.mod & SDL_Keymod.SDL_KMOD_SHIFT) != 0:
                Type("\n");
                return true;
            case SDLK_RETURN or SDLK_KP_ENTER when _typedLast:
            case SDLK_ESCAPE:
                handheld.Remote.Key(key.key == SDLK_ESCAPE ? '\e' : '\n');
                _typedLast &= IsTyping;
                return true;
            case SDLK_LEFT or SDLK_RIGHT when _typedLast:
                handheld.Remote.Do(key.key == SDLK_LEFT ? "back" : "forward");
                return true;
            case SDLK_BACKSPACE:
                _typedLast = true;
                handheld.Remote.Key('\b');
                return true;
            case SDLK_V when (key.mod & (SDL_Keymod.SDL_KMOD_CTRL | SDL_Keymod.SDL_KMOD_GUI)) != 0:
                Type(SDL3.SDL_GetClipboardText());
                return true;
            default:
                return Controls.IsForTyping(key.key);
        }
    }

    private void Type(string? text)
    {
        // The key that opened the field may still be down, and repeating.
        if (!IsTyping || _held.Count > 0)
        {
            return;
        }

        _typedLast = true;
        foreach (var character in (text ?? "").EnumerateRunes().Where(rune => rune.Value is >= ' ' or '\n'))
        {
            handheld.Remote.Key(character.Value == '\n' ? '\r' : character.Value);
        }
    }

    private int? ButtonAt(float x, float y, Layout layout) => Buttons
        .Where(button => (layout.HasLegend && layout.Row(button).Contains(x, y))
            || (handheld.Keymap.TouchCell(button) is >= 0 and int cell && layout.TouchCell(cell).Contains(x, y)))
        .Cast<int?>().FirstOrDefault();

    private void Turn(int notches)
    {
        // Where the buttons for back and forward are not a wheel, they may mean anything to the keyboard.
        var key = notches > 0 ? SDLK_PAGEUP : SDLK_PAGEDOWN;
        for (int notch = 0; notch < Math.Abs(notches); notch++)
        {
            if (Controls.Button(key) is int button && (handheld.Keymap.WheelMask != 0 || !IsTyping))
            {
                handheld.Press([1 << button], isLong: false);
            }

            ShortCut(key);
        }
    }

    private void Tilt(SDL_Keycode direction, int amount)
    {
        if (amount > StickPressed)
        {
            Hold(direction, Controls.Button(direction));
        }
        else if (amount < StickReleased)
        {
            Release(direction);
        }
    }

    private void Hold(object source, int? button)
    {
        if (button is int number && _held.TryAdd(source, number))
        {
            _typedLast = false;
            handheld.Set(1 << number, down: true);
        }
    }

    private void Release(object source)
    {
        if (_held.Remove(source, out int button) && !_held.ContainsValue(button))
        {
            handheld.Set(1 << button, down: false);
        }
    }

    private void Open(string file)
    {
        if (handheld.IsAsleep)
        {
            handheld.PowerOn();
        }

        try
        {
            CardLayout.RequireFile(file);
            handheld.Remote.Open(handheld.Card.Layout.PathOf(file));
        }
        catch (UserError error)
        {
            handheld.Remote.Notify(error.Message);
        }
    }
}
