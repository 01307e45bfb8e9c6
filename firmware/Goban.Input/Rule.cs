namespace Goban.Input;

/// <summary>The layout of a binding packed into one integer, which costs 4 bytes where an object would cost 84.</summary>
internal static class Rule
{
    public const int CommandMask = 0xFF;

    /// <summary>From here, four bits: one for each <see cref="InputContext"/> in which the rule holds.</summary>
    public const int ContextShift = 8;
    public const int AllContexts = 0xF << ContextShift;
    public const int Repeats = 1 << 12;
    public const int Long = 1 << 13;

    /// <summary>From here, six bits: the button that is pressed, or one of the <see cref="Keys"/>.</summary>
    public const int ButtonShift = 14;

    /// <summary>From here up: 1 more than the button that is held first in a chord, or 0.</summary>
    public const int HeldShift = 20;

    /// <summary>The bits that say what the player does.</summary>
    public const int Gesture = ~(Long - 1);

    public static int In(InputContext context) => 1 << (ContextShift + (int)context);

    public static int Button(int rule) => (rule >> ButtonShift) & 63;

    /// <returns>The button that is held first, or -1 if the rule is not a chord.</returns>
    public static int Held(int rule) => (rule >> HeldShift) - 1;

    public static Command CommandOf(int rule) => (Command)(rule & CommandMask);
}
