namespace Goban.Text;

/// <summary>The three sizes of text. Each takes heap only from its first use.</summary>
/// <param name="spareBytes">The spare memory for all that is drawn, text or not.</param>
internal sealed class Fonts(Charsets charsets, int spareBytes = 0)
{
    public const int LargeHeight = 16;
    public const int MediumHeight = 12;
    public const int TinyHeight = 8;

    public readonly int SpareBytes = spareBytes;

    private readonly GlyphCache _cache = new(charsets.Files);
    private Font? _large;
    private Font? _medium;
    private Font? _tiny;

    public Font Large => _large ??= BuiltInGlyphs.Large(_cache);

    public Font Medium => _medium ??= BuiltInGlyphs.Medium(_cache);

    public Font Tiny => _tiny ??= BuiltInGlyphs.Tiny(_cache);

    /// <summary>Returns <paramref name="font"/>, or a larger one if the text could not be read in it.</summary>
    public Font Legible(Font font, string text)
    {
        char[] characters = text.ToCharArray();
        for (int index = 0; index < characters.Length && font.Height < MediumHeight;)
        {
            if (!font.IsLegible(CodePoints.Next(characters, characters.Length, ref index)))
            {
                return Medium;
            }
        }

        return font;
    }

    /// <summary>Does the same for a long text, judging by what follows its position, which it leaves as it was.</summary>
    public Font Legible(Font font, ITextSource text)
    {
        const int Judged = 200;
        int position = text.Position;
        for (int count = 0; count < Judged && font.Height < MediumHeight; count++)
        {
            int codePoint = CodePoints.ReadShown(text);
            if (codePoint < 0)
            {
                break;
            }

            font = font.IsLegible(codePoint) ? font : Medium;
        }

        text.Position = position;
        return font;
    }
}
