using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Words the one press that takes the lesson on, in the names of the keymap in force.</summary>
internal sealed class Prompts(ButtonMapper mapper)
{
    private const string Long = "Long ";

    /// <summary>Returns the command to give next. Where there is a point to reach, that is a move of the cursor towards it.</summary>
    public static Command NextCommand(LessonStep step, int cursor) => step.Exercise switch
    {
        Exercise.Read or Exercise.Finish => Command.Forward,
        Exercise.Undo => Command.Undo,
        Exercise.OpenMenu or Exercise.Pass => Command.Menu,
        _ when cursor == step.Target => Command.Play,
        _ => Towards(step.Target, cursor, step.Exercise == Exercise.Jump ? Command.StarUp : Command.Up),
    };

    /// <summary>Returns a line such as "Next: press Start". A command that lies in the other of board mode and tree mode needs the switch first.</summary>
    public string For(Command command)
    {
        bool inTree = mapper.InTreeMode;
        InputContext context = inTree ? InputContext.Tree : InputContext.Board;
        string? gesture = mapper.Gesture(context, command);
        if (gesture != null)
        {
            return NameOf(command) + ": " + WithVerb(gesture);
        }

        string? toggle = mapper.Gesture(context, Command.SwitchTreeMode);
        return toggle != null && mapper.Gesture(inTree ? InputContext.Board : InputContext.Tree, command) != null
            ? (inTree ? "Board mode: " : "Tree mode: ") + WithVerb(toggle)
            : command is >= Command.StarUp and <= Command.StarRight ? For((Command)(Command.Up + (command - Command.StarUp)))
            : command is Command.Forward or Command.Menu ? "Next is in the Context Menu"
            : For(Command.Forward);
    }

    public string? ForClosingMenu() => mapper.Gesture(InputContext.Menu, Command.Cancel) is string gesture ? "To close: " + WithVerb(gesture) : null;

    /// <param name="up">The first of the four commands for up, down, left and right.</param>
    private static Command Towards(int target, int cursor, Command up)
    {
        int across = Point.X(target) - Point.X(cursor);
        return up + (across < 0 ? 2 : across > 0 ? 3 : target < cursor ? 0 : 1);
    }

    private static string NameOf(Command command) => command switch
    {
        Command.Forward => "Next",
        Command.Play => "Play",
        Command.Undo => "Undo",
        Command.Menu => "Menu",
        <= Command.Right => "Move",
        _ => "Jump",
    };

    // A chord, or a turn of a wheel, reads better without a verb, and is long enough as it is.
    private static string WithVerb(string gesture) =>
        gesture.StartsWith(Long) ? "hold " + gesture.Substring(Long.Length)
        : gesture.IndexOf('+') >= 0 || gesture.StartsWith("Scroll") ? gesture
        : "press " + gesture;
}
