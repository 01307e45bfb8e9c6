using Goban.Drawing;
using Goban.Input;

namespace Goban.Ui;

/// <summary>The rows of the panel's <see cref="Hints"/>. Those that come and go are last, so that the others need not be drawn again.</summary>
internal static class Gestures
{
    public const int Count = 10;
    public const int Always = 0b1111;
    public const int Recording = 0b0111 << 4;
    public const int Reviewing = 0b1001 << 4;
    public const int MainLine = 1 << 8;
    public const int NextVariation = 1 << 9;

    /// <summary>Looks up the gesture of the next row.</summary>
    public static void AddNext(Hints hints, ButtonMapper mapper)
    {
        Command command = hints.Count switch
        {
            0 => Command.Play,
            1 => Command.StarUp,
            2 => Command.Context,
            3 => Command.Menu,
            4 => Command.Back,
            5 => Command.Undo,
            6 => Command.Pass,
            7 => Command.Forward,
            8 => Command.MainLine,
            _ => Command.NextVariation,
        };
        string? gesture = mapper.Gesture(InputContext.Board, command);
        hints.Add(
            gesture != null && command == Command.StarUp ? Jumps(gesture, mapper) : gesture,
            Words.Split("play jump more menu back undo pass next main variation", ' ')[hints.Count]);
    }

    // One row stands for the four directions: a chord's first button with any arrow, or the four keys.
    private static string Jumps(string up, ButtonMapper mapper)
    {
        int plus = up.IndexOf('+');
        return plus > 0 ? up.Substring(0, plus) + (plus > 3 ? "+Pad" : "+Arrows")
            : up + mapper.Gesture(InputContext.Board, Command.StarLeft) + mapper.Gesture(InputContext.Board, Command.StarDown) + mapper.Gesture(InputContext.Board, Command.StarRight);
    }
}
