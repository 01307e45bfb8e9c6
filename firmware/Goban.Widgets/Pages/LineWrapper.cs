using Goban.Drawing;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>Reads a text one line of the screen at a time.</summary>
internal sealed class LineWrapper(Font font, int width)
{
    // From here on are the scripts that are written without spaces, in which a line may end anywhere.
    private const int FirstUnspaced = 0x2E80;

    private readonly char[] _line = new char[(width / 3) + 2];
    private int _length;

    public Font Font { get; } = font;

    /// <summary>Reads the line at a source's position, and leaves the position at the start of the next.</summary>
    /// <returns>False if the text ended with this line.</returns>
    public bool Read(ITextSource source)
    {
        int used = 0;
        int wordStart = 0;
        int wordPosition = 0;
        _length = 0;
        while (true)
        {
            int position = source.Position;
            int next = source.Read();
            if (next is < 0 or '\n')
            {
                return next >= 0;
            }

            if (next > '~' && Repertoire.IsIgnorable(next))
            {
                continue;
            }

            used += Font.Width(next);
            if (_length > 0 && (used > width || _length + 2 > _line.Length))
            {
                if (next != ' ')
                {
                    bool movesWord = wordStart > 0 && next < FirstUnspaced;
                    source.Position = movesWord ? wordPosition : position;
                    _length = movesWord ? wordStart : _length;
                }

                return true;
            }

            _length = CodePoints.Put(next, _line, _length);
            if (next is ' ' or '-' or '/' or >= FirstUnspaced)
            {
                wordStart = _length;
                wordPosition = source.Position;
            }
        }
    }

    /// <summary>Paints the line last read, across the whole width.</summary>
    public void Paint(Canvas canvas, int x, int y, ushort colour, ushort paper) =>
        canvas.Text(Font, _line, 0, _length, x, y, width, Font.Height, colour, paper);
}
