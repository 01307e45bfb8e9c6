namespace Goban.Platform;

/// <summary>What an <see cref="IHost"/> also implements if its keymap says <c>keyboard yes</c>.</summary>
public interface IKeyboard
{
    /// <summary>Takes the next key that was typed. Enter is a line feed, and Backspace is 8.</summary>
    /// <returns>Its code point, or 0 if none is waiting.</returns>
    int ReadKey();
}
