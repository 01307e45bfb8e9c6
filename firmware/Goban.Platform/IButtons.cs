namespace Goban.Platform;

/// <summary>The physical buttons.</summary>
public interface IButtons
{
    /// <summary>Returns the debounced buttons that are down: bit n is the keymap's nth button.</summary>
    /// <remarks>A notch of a scroll wheel is a button that is down for one reading.</remarks>
    int Read();
}
