namespace Goban.Input;

/// <summary>The words for each <see cref="Command"/>. They are kept as constants, which cost no heap.</summary>
internal static class Commands
{
    public const int Count = (int)Command.Accept + 1;

    private const string AllNames =
        "none up down left right play back forward menu context cancel next-variation undo redo "
        + "star-up star-down star-left star-right back-ten forward-ten start end previous-fork next-fork "
        + "previous-comment next-comment main-line read-comment pass autoplay zoom-in zoom-out mode "
        + "erase space shift accept";

    private const string AllLabels =
        "Nothing|Up|Down|Left|Right|Play|Back|Forward|Main Menu|Context Menu|Cancel|Next Variation|Undo|Redo|"
        + "Star Point Up|Star Point Down|Star Point Left|Star Point Right|Back Ten|Forward Ten|Start|End|"
        + "Previous Fork|Next Fork|Previous Comment|Next Comment|Main Line|Read Comment|Pass|Autoplay|"
        + "Zoom In|Zoom Out|Board/Tree Mode|Erase|Space|Shift|Accept";

    /// <summary>Returns the names that keymaps and scripts use, indexed by command.</summary>
    public static string[] Names() => Words.Split(AllNames, ' ');

    /// <returns>The command with this name, or <see cref="Command.None"/>.</returns>
    public static Command Parse(string name)
    {
        int index = Words.IndexOf(Names(), name);
        return index < 0 ? Command.None : (Command)index;
    }

    /// <summary>Says, for the player, what a command does in a context.</summary>
    public static string Label(InputContext context, Command command) => command switch
    {
        Command.Play when context == InputContext.Menu => "Choose",
        Command.Back when context == InputContext.Menu => "Page Up",
        Command.Forward when context == InputContext.Menu => "Page Down",
        Command.Menu when context == InputContext.Menu => "Close Menus",
        Command.Play when context == InputContext.Text => "Type Key",
        Command.Back when context == InputContext.Text => "Caret Left",
        Command.Forward when context == InputContext.Text => "Caret Right",
        _ => Words.Split(AllLabels, '|')[(int)command],
    };
}
