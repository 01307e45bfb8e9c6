namespace Goban.Widgets;

/// <summary>One number of a <see cref="DialField"/>.</summary>
/// <param name="caption">Stands over the number, or is empty.</param>
internal sealed class Dial(string caption, int min, int max, int value, NumberFormat? format = null)
{
    public string Caption { get; } = caption;

    public int Value { get; private set; } = value < min ? min : value > max ? max : value;

    public string Text => format == null ? Value.ToString() : format(Value);

    /// <summary>Whether a fresh press at one end goes round to the other.</summary>
    public bool Wraps { get; set; } = true;

    /// <summary>How far a page command turns the dial.</summary>
    public int Leap => max - min > 12 ? 10 : 1;

    /// <param name="repeats">How long the button has been held. A held dial gathers speed, and stops at its ends.</param>
    public void Turn(int steps, int repeats)
    {
        int wanted = Value + (steps * (repeats > 20 && max - min > 200 ? 10 : 1));
        bool wraps = Wraps && repeats == 0;
        Value = wanted < min ? (wraps && Value == min ? max : min) : wanted > max ? (wraps && Value == max ? min : max) : wanted;
    }
}
