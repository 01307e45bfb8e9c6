using Goban.Text;

namespace Goban.Drawing;

/// <summary>A name or a tool in the panel. It keeps its characters, so that drawing it again allocates nothing.</summary>
internal sealed class PanelWords
{
    /// <summary>In a narrower box, words that would be cut are better written small.</summary>
    private const int RoomyWidth = 48;

    private string? _words;
    private char[] _characters = new char[0];
    private bool _isSmall;

    public void Draw(Canvas canvas, Font font, string words, Box box, int offsetX, int offsetY, ushort colour)
    {
        Font tiny = canvas.Fonts.Tiny;
        if (words != _words)
        {
            _words = words;
            _characters = words.ToCharArray();
            _isSmall = box.Width < RoomyWidth && font.Width(words) > box.Width && canvas.Fonts.Legible(tiny, words) == tiny;
        }

        canvas.Text(_isSmall ? tiny : font, _characters, 0, _characters.Length, box.X + offsetX, box.Y + offsetY, box.Width, box.Height, colour, canvas.Theme.Panel);
    }
}
