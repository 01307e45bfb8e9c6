using Goban.Ui;

namespace Goban.Simulator.Terminal;

/// <summary>What the keys do in a terminal. It cannot tell a long press, so keys stand for actions, the same on every device.</summary>
internal static class TerminalKeys
{
    private static readonly Dictionary<ConsoleKey, string> ByKey = new()
    {
        [ConsoleKey.UpArrow] = "up",
        [ConsoleKey.DownArrow] = "down",
        [ConsoleKey.LeftArrow] = "left",
        [ConsoleKey.RightArrow] = "right",
        [ConsoleKey.Enter] = "play",
        [ConsoleKey.Spacebar] = "play",
        [ConsoleKey.PageUp] = "back",
        [ConsoleKey.PageDown] = "forward",
        [ConsoleKey.Home] = "start",
        [ConsoleKey.End] = "end",
        [ConsoleKey.Tab] = "context",
        [ConsoleKey.Escape] = "cancel",
        [ConsoleKey.Backspace] = "cancel",
    };

    private static readonly Dictionary<char, string> ByCharacter = new()
    {
        ['b'] = "back",
        ['f'] = "forward",
        ['v'] = "next-variation",
        ['m'] = "menu",
        ['u'] = "undo",
        ['r'] = "redo",
    };

    /// <summary>The action of a key, in the words of a script's <c>do</c>, or null.</summary>
    public static string? Action(ConsoleKeyInfo key) =>
        ByKey.GetValueOrDefault(key.Key) ?? ByCharacter.GetValueOrDefault(char.ToLowerInvariant(key.KeyChar));

    /// <summary>What an arrow does in a field: it moves the caret if there is one, and otherwise picks a value.</summary>
    public static string? FieldAction(ConsoleKeyInfo key, bool hasCaret) => ByKey.GetValueOrDefault(key.Key) switch
    {
        "left" when hasCaret => "back",
        "right" when hasCaret => "forward",
        ("up" or "down" or "left" or "right") and string arrow when !hasCaret => arrow,
        _ => null,
    };

    public static string Help(Snapshot state) => state.Screen switch
    {
        "board" => "Enter play  b back  f forward  v variation  m menu  Tab tools  u undo  q quit",
        "menu" => "Arrows move  Enter choose  Esc back  q quit",
        "field" when state.Caret < 0 => "Arrows change it, or type  Enter accept  Esc cancel",
        "field" => "Type  Enter accept  Esc cancel  Ctrl+N new line",
        "text" => "Arrows scroll  Esc back  q quit",
        _ => "Switched off while idle; nothing is lost. Any key switches on, q quits.",
    };
}
