namespace Goban.Text;

/// <summary>The glyphs last read from the card's font files, in which every code point up to U+FFFF has a record.</summary>
internal sealed class GlyphCache(TextFiles files)
{
    private const int Slots = 23;
    private const int SlotSize = Font.HeaderSize + (2 * Fonts.LargeHeight);

    public readonly byte[] Glyphs = new byte[Slots * SlotSize];

    private readonly int[] _keys = new int[Slots];

    /// <summary>Returns the bytes that a glyph has in the file of a font of this height.</summary>
    public static int RecordSize(int height) => Font.HeaderSize + (height > Font.NarrowAdvance ? 2 * height : height);

    public static TextFile FileOf(int height) =>
        height == Fonts.LargeHeight ? TextFile.LargeFont : height == Fonts.MediumHeight ? TextFile.MediumFont : TextFile.TinyFont;

    /// <summary>Returns where the glyph lies in <see cref="Glyphs"/> until the next call, or -1 if there is none.</summary>
    public int Find(int height, int codePoint)
    {
        if (codePoint > char.MaxValue)
        {
            return -1;
        }

        int key = (height << 16) | codePoint;
        int slot = key % Slots;
        int start = slot * SlotSize;
        if (_keys[slot] != key)
        {
            _keys[slot] = 0;
            int size = RecordSize(height);
            if (!files.Read(FileOf(height), codePoint * size, Glyphs, start, size))
            {
                return -1;
            }

            _keys[slot] = key;
            if (!StaysInItsCell(start, height, codePoint))
            {
                Glyphs[start] = 0;
            }
        }

        return Glyphs[start] == 0 ? -1 : start;
    }

    // Drawing does not clip, so a corrupt record must be caught here.
    private bool StaysInItsCell(int start, int height, int codePoint)
    {
        int advance = Glyphs[start];
        int rows = (Glyphs[start + 1] & 15) + 1;
        return (Glyphs[start + 1] >> 4) + rows <= height && (Repertoire.IsSquare(codePoint) ? advance == height : advance <= height);
    }
}
