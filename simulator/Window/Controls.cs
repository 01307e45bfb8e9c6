using Goban.Input;
using SDL;
using static SDL.SDL_GamepadButton;
using static SDL.SDL_Keycode;

namespace Goban.Simulator.Window;

/// <summary>Which key and which gamepad button stands for each button of a device. It follows from what the button does.</summary>
/// <remarks>Where a device has no button for a role, only a long press, a chord or a menu item, the role's keys give the action itself.</remarks>
internal sealed class Controls
{
    private static readonly Role[] Roles =
    [
        new(InputContext.Board, "up", SDL_GAMEPAD_BUTTON_DPAD_UP, SDLK_UP),
        new(InputContext.Board, "down", SDL_GAMEPAD_BUTTON_DPAD_DOWN, SDLK_DOWN),
        new(InputContext.Board, "left", SDL_GAMEPAD_BUTTON_DPAD_LEFT, SDLK_LEFT),
        new(InputContext.Board, "right", SDL_GAMEPAD_BUTTON_DPAD_RIGHT, SDLK_RIGHT),
        new(InputContext.Board, "play", SDL_GAMEPAD_BUTTON_SOUTH, SDLK_RETURN, SDLK_SPACE),
        new(InputContext.Board, "back", SDL_GAMEPAD_BUTTON_LEFT_SHOULDER, SDLK_PAGEUP, SDLK_Z),
        new(InputContext.Board, "forward", SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER, SDLK_PAGEDOWN, SDLK_X),
        new(InputContext.Board, "menu", SDL_GAMEPAD_BUTTON_START, SDLK_ESCAPE, SDLK_M),
        new(InputContext.Board, "context", SDL_GAMEPAD_BUTTON_WEST, SDLK_TAB),
        new(InputContext.Board, "mode", SDL_GAMEPAD_BUTTON_EAST),
        new(InputContext.Board, "next-variation", SDL_GAMEPAD_BUTTON_NORTH, SDLK_V),
        new(InputContext.Menu, "cancel", SDL_GAMEPAD_BUTTON_EAST, SDLK_BACKSPACE),
        new(InputContext.Board, "undo", SDL_GAMEPAD_BUTTON_WEST, SDLK_U),
        new(InputContext.Board, "redo", SDL_GAMEPAD_BUTTON_BACK, SDLK_R),
    ];

    private static readonly SDL_GamepadButton[] SparePadButtons =
    [
        SDL_GAMEPAD_BUTTON_NORTH, SDL_GAMEPAD_BUTTON_WEST, SDL_GAMEPAD_BUTTON_EAST, SDL_GAMEPAD_BUTTON_BACK, SDL_GAMEPAD_BUTTON_START,
        SDL_GAMEPAD_BUTTON_LEFT_SHOULDER, SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER, SDL_GAMEPAD_BUTTON_LEFT_STICK, SDL_GAMEPAD_BUTTON_RIGHT_STICK,
    ];

    private static readonly Dictionary<SDL_Keycode, string> KeyNames = new()
    {
        [SDLK_UP] = "↑",
        [SDLK_DOWN] = "↓",
        [SDLK_LEFT] = "←",
        [SDLK_RIGHT] = "→",
        [SDLK_RETURN] = "Enter",
        [SDLK_SPACE] = "Space",
        [SDLK_PAGEUP] = "PgUp",
        [SDLK_PAGEDOWN] = "PgDn",
        [SDLK_ESCAPE] = "Esc",
        [SDLK_TAB] = "Tab",
        [SDLK_BACKSPACE] = "Bksp",
    };

    private static readonly Dictionary<SDL_GamepadButton, string> PadNames = new()
    {
        [SDL_GAMEPAD_BUTTON_DPAD_UP] = "↑",
        [SDL_GAMEPAD_BUTTON_DPAD_DOWN] = "↓",
        [SDL_GAMEPAD_BUTTON_DPAD_LEFT] = "←",
        [SDL_GAMEPAD_BUTTON_DPAD_RIGHT] = "→",
        [SDL_GAMEPAD_BUTTON_SOUTH] = "South",
        [SDL_GAMEPAD_BUTTON_EAST] = "East",
        [SDL_GAMEPAD_BUTTON_WEST] = "West",
        [SDL_GAMEPAD_BUTTON_NORTH] = "North",
        [SDL_GAMEPAD_BUTTON_LEFT_SHOULDER] = "L1",
        [SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER] = "R1",
        [SDL_GAMEPAD_BUTTON_LEFT_STICK] = "L3",
        [SDL_GAMEPAD_BUTTON_RIGHT_STICK] = "R3",
        [SDL_GAMEPAD_BUTTON_START] = "Start",
        [SDL_GAMEPAD_BUTTON_BACK] = "Select",
    };

    private readonly OrderedDictionary<SDL_Keycode, int> _keys = [];
    private readonly OrderedDictionary<SDL_GamepadButton, int> _pad = [];

    // The character that a key or a gamepad's button types on the device's own keyboard.
    private readonly Dictionary<object, int> _typed = [];

    private readonly OrderedDictionary<object, string> _actions = [];

    public Controls(Keymap keymap)
    {
        foreach (char key in keymap.HasKeyboard ? "abcdefghijklmnopqrstuvwxyz \b" : "")
        {
            _typed[(SDL_Keycode)key] = key;
        }

        foreach (var role in Roles)
        {
            var binding = keymap.Bindings(role.Context).FirstOrDefault(role.IsPlayedBy);
            if (binding is { Key: > 0 })
            {
                Array.ForEach<object>([role.Pad, .. role.Keys], source => _typed.TryAdd(source, binding.Key));
            }
            else if (binding != null)
            {
                Array.ForEach([.. role.Keys.Where(key => !_typed.ContainsKey(key))], key => _keys.TryAdd(key, binding.Button));
                _pad.TryAdd(role.Pad, binding.Button);
            }
            else if (role.Keys.Length > 0)
            {
                Array.ForEach<object>([.. role.Keys.Where(key => !_typed.ContainsKey(key)), role.Pad], source => _actions.TryAdd(source, role.Action));
            }
        }

        var spareKey = SDLK_1;
        for (int button = 0; button < keymap.ButtonNames().Length; button++)
        {
            if (!_keys.ContainsValue(button))
            {
                _keys.Add(spareKey++, button);
            }

            if (!_pad.ContainsValue(button))
            {
                _pad.Add(SparePadButtons.First(spare => !_pad.ContainsKey(spare)), button);
            }
        }
    }

    /// <summary>Whether a key edits an open field, and so is not a button there.</summary>
    public static bool IsForTyping(SDL_Keycode key) => key is (>= SDLK_SPACE and <= SDLK_TILDE) or SDLK_BACKSPACE or SDLK_ESCAPE;

    /// <returns>The number of the device's button, or null.</returns>
    public int? Button(SDL_Keycode key) => _keys.TryGetValue(key == SDLK_KP_ENTER ? SDLK_RETURN : key, out int button) ? button : null;

    /// <inheritdoc cref="Button(SDL_Keycode)"/>
    public int? Button(SDL_GamepadButton pad) => _pad.TryGetValue(pad, out int button) ? button : null;

    /// <param name="source">A key, or a gamepad's button.</param>
    /// <returns>The character that it types on the device's own keyboard, or null.</returns>
    public int? Typed(object source) => _typed.TryGetValue(source, out int key) ? key : null;

    /// <param name="source">A key, or a gamepad's button.</param>
    /// <returns>The action that it gives without any of the device's buttons, or null.</returns>
    public string? Action(object source) => source is SDL_GamepadButton pad && (_pad.ContainsKey(pad) || _typed.ContainsKey(pad)) ? null : _actions.GetValueOrDefault(source);

    /// <summary>Each of those actions, with what is printed on the best of its keys, or on its button of the gamepad.</summary>
    public IEnumerable<(string Caption, string Action)> Actions(bool onGamepad) => _actions
        .Where(entry => entry.Key is SDL_GamepadButton == onGamepad && Action(entry.Key) != null)
        .DistinctBy(entry => entry.Value)
        .Select(entry => (onGamepad ? PadNames[(SDL_GamepadButton)entry.Key] : NameOf((SDL_Keycode)entry.Key), entry.Value));

    /// <summary>What is printed on the keys, or the gamepad's buttons, that stand for a button. The best comes first.</summary>
    public IEnumerable<string> Captions(int button, bool onGamepad, bool whileTyping = false) => onGamepad
        ? _pad.Where(entry => entry.Value == button).Select(entry => PadNames[entry.Key])
        : _keys.Where(entry => entry.Value == button && !(whileTyping && IsForTyping(entry.Key)))
            .Select(entry => NameOf(entry.Key));

    private static string NameOf(SDL_Keycode key) => KeyNames.GetValueOrDefault(key) ?? char.ToUpperInvariant((char)key).ToString();

    private sealed record Role(InputContext Context, string Action, SDL_GamepadButton Pad, params SDL_Keycode[] Keys)
    {
        public bool IsPlayedBy(Binding binding) => binding.Action == Action && !binding.IsLong && binding.HeldButton < 0;
    }
}
