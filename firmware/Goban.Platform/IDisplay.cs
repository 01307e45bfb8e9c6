namespace Goban.Platform;

/// <summary>The LCD. Its size and depth are those of the device's keymap.</summary>
public interface IDisplay
{
    /// <summary>Sends a rectangle, which lies wholly on the screen.</summary>
    /// <param name="pixels">RGB565 with red on top, row after row from index 0, without padding.</param>
    void Write(int x, int y, int width, int height, ushort[] pixels);

    /// <summary>Sets the backlight, from 0 (off) to 100.</summary>
    void SetBacklight(int percent);
}
