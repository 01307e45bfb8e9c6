namespace Goban.Text;

#pragma warning disable CA1802 // On nanoCLR each use of a constant string allocates, and a step must not.

/// <summary>The characters that the built-in fonts can show. The tables are strings because those stay in flash.</summary>
internal static class Repertoire
{
    /// <summary>The glyphs that follow ASCII's, in order. The first stands for any character that cannot be shown.</summary>
    public static readonly string Extras = "\uFFFDıßðþæœøÆŒØÐÞ¡¿×·…«»←→↑↓✓°½©€£¶łŁ´ˆ˜¨˚¯ˇ¸";

    /// <summary>The number of <see cref="Extras"/>' first glyph. ASCII's glyphs are numbered by their codes.</summary>
    public const int Replacement = 127;

    private static readonly string Lookalikes = "\u00A0‐‑‒–—−‘’‚′“”„″‹›•Đ";
    private static readonly string StandIns = " ------'','\"\"\"\"<>·Ð";

    private static readonly string Accented = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëìíîïñòóôõöùúûüýÿĀāĆćĈĉČčĎĒēĚěĜĝĪīĹŃńŇňŌōŔŕŘřŚśŜŝŞşŠšŤŨũŪūŮůŴŵŶŷŸŹźŽžĞğ";
    private static readonly string Letters = "AAAAAACEEEEIIIINOOOOOUUUUYaaaaaaceeeeıııınooooouuuuyyAaCcCcCcDEeEeGgIıLNnNnOoRrRrSsSsSsSsTUuUuUuWwYyYZzZzGg";
    private static readonly string Accents = "`´ˆ˜¨˚¸`´ˆ¨`´ˆ¨˜`´ˆ˜¨`´ˆ¨´`´ˆ˜¨˚¸`´ˆ¨`´ˆ¨˜`´ˆ˜¨`´ˆ¨´¨¯¯´´ˆˆˇˇˇ¯¯ˇˇˆˆ¯¯´´´ˇˇ¯¯´´ˇˇ´´ˆˆ¸¸ˇˇˇ˜˜¯¯˚˚ˆˆˆˆ¨´´ˇˇˇˇ";

    /// <summary>Returns a character's glyph number, plus 256 times that of its accent if it has one, or -1.</summary>
    public static int Find(int codePoint)
    {
        if (codePoint < Replacement)
        {
            return codePoint;
        }

        if (codePoint > '✓')
        {
            return codePoint == Charsets.Replacement ? Replacement : -1;
        }

        // Unicode's spaces of other widths, and its line and paragraph separators.
        if (codePoint is (>= 0x2000 and <= 0x200A) or 0x2028 or 0x2029 or 0x202F or 0x205F)
        {
            return ' ';
        }

        int index = Accented.IndexOf((char)codePoint);
        if (index >= 0)
        {
            return Find(Letters[index]) | (Find(Accents[index]) << 8);
        }

        index = Extras.IndexOf((char)codePoint);
        if (index >= 0)
        {
            return Replacement + index;
        }

        index = Lookalikes.IndexOf((char)codePoint);
        return index < 0 ? -1 : Find(StandIns[index]);
    }

    /// <summary>Says whether a character takes no room: a control, a combining mark, or one that <see cref="IsIgnorable"/>.</summary>
    public static bool IsInvisible(int codePoint) => codePoint is < ' ' or (>= 0x300 and < 0x370) || IsIgnorable(codePoint);

    /// <summary>
    /// Says whether a text is to look as if a character were not in it: Unicode's default ignorable code points, such as
    /// joiners, bidi marks, fillers and variation selectors, with the annotation marks and the controls above ASCII.
    /// </summary>
    public static bool IsIgnorable(int codePoint) =>
        codePoint < 0x200B
            ? codePoint is (>= 0x7F and < 0xA0) or 0xAD or 0x34F or 0x61C or 0x115F or 0x1160 or 0x17B4 or 0x17B5 or (>= 0x180B and <= 0x180F)
            : codePoint < 0xFE00
            ? codePoint is <= 0x200F or (>= 0x202A and <= 0x202E) or (>= 0x2060 and <= 0x206F) or 0x3164
            : codePoint is <= 0xFE0F or 0xFEFF or 0xFFA0 or (>= 0xFFF0 and <= 0xFFFB) or (>= 0x1BCA0 and <= 0x1BCA3)
                or (>= 0x1D173 and <= 0x1D17A) or (>= 0xE0000 and <= 0xE0FFF);

    /// <summary>Says whether a character is a kana, an ideograph or a Hangul syllable, all of which fill a square.</summary>
    public static bool IsSquare(int codePoint) =>
        codePoint is (>= 0x3041 and <= 0x30FF) or (>= 0x3400 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7A3);
}
