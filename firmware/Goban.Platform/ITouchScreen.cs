namespace Goban.Platform;

/// <summary>What an <see cref="IHost"/> also implements if its keymap says <c>touch yes</c>.</summary>
public interface ITouchScreen
{
    /// <summary>Says whether a finger is on the LCD, and if so at which pixel. However brief, a touch lasts for one reading.</summary>
    bool ReadTouch(out int x, out int y);
}
