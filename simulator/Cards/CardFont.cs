using Goban.Text;

namespace Goban.Simulator.Cards;

/// <summary>Fits Unifont's glyphs to the line of a built-in font, as records for <see cref="GlyphCache"/>.</summary>
internal static class CardFont
{
    // The rows at which Unifont's capitals start, its small letters start, and its descenders start.
    private const int CapTop = 4;
    private const int SmallTop = 6;
    private const int Baseline = 14;

    public static byte[] Make(Glyph?[] unifont, int height)
    {
        int size = GlyphCache.RecordSize(height);
        byte[] records = new byte[unifont.Length * size];
        Parallel.For(0, unifont.Length, codePoint =>
        {
            if (unifont[codePoint] is { } glyph)
            {
                bool isSquare = glyph.Advance == Unifont.Height || Repertoire.IsSquare(codePoint);
                (isSquare ? Square(glyph.Rows, height) : Letter(glyph.Rows, height)).Pack().CopyTo(records, codePoint * size);
            }
        });
        return records;
    }

    // Below full size, a row and a column stay free so that neighbours do not touch.
    private static Glyph Square(int[] rows, int height) =>
        new(height, height == Unifont.Height ? rows : Shrinker.Shrink(rows, Unifont.Height, height - 1, height - 1));

    /// <summary>Shrinks each band of the line by itself, so that all letters keep one baseline and one height.</summary>
    private static Glyph Letter(int[] rows, int height)
    {
        var (accent, ascender, small, descender, width) = height switch
        {
            Fonts.LargeHeight => (3, 2, 8, 2, 8),
            Fonts.MediumHeight => (3, 2, 5, 2, 5),
            _ => (2, 1, 4, 1, 5),
        };
        const int Columns = 8;
        int[] fitted =
        [
            .. Shrinker.Shrink(rows.AsSpan(..CapTop), Columns, Columns, accent),
            .. Shrinker.Shrink(rows.AsSpan(CapTop..SmallTop), Columns, Columns, ascender),
            .. Shrinker.Shrink(rows.AsSpan(SmallTop..Baseline), Columns, Columns, small),
            .. Shrinker.Shrink(rows.AsSpan(Baseline..), Columns, Columns, descender),
        ];
        var glyph = Glyph.Proportional(fitted, Font.NarrowAdvance);
        int inkWidth = glyph.Advance - 1;
        return Array.TrueForAll(fitted, row => row == 0) ? new Glyph(height / 4, fitted)
            : inkWidth <= width ? glyph
            : Glyph.Proportional(Shrinker.Shrink(glyph.Rows, inkWidth, width, fitted.Length), height);
    }
}
