namespace Goban.Text;

#pragma warning disable CA1802 // On nanoCLR each use of a constant string allocates, and a step must not.

/// <summary>The characters that the built-in fonts can show. The tables are strings because those stay in flash.</summary>
internal static class Repertoire
{
    /// <summary>The glyphs that follow ASCII's, in order. The first stands for any character that cannot be shown.</summary>
    public static readonly string Extras = "\uFFFDıßðþæœøÆŒØÐÞ¡¿×·…«»←→↑↓✓°½©€£¶łŁ´ˆ˜¨˚¯ˇ¸";

    /// <summary>The number of <see cref="Extras"/>' first glyph. ASCII's glyphs are numbered by their codes.</summary>
    public const int Replacement = 127;

    private static readonly string Lookalikes = "\u00A0\u00AD‐‑‒–—−‘’‚′“”„″‹›•Đ";
    private static readonly string StandIns = " -------'','\"\"\"\"<>·Ð";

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

    /// <summary>Says whether a character takes no room: a control, a combining mark, a joiner or a byte order mark.</summary>
    public static bool IsInvisible(int codePoint) =>
        codePoint is < ' ' or (>= 0x7F and < 0xA0) or (>= 0x300 and < 0x370) or (>= 0x200B and <= 0x200F)
            or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF;

    /// <summary>Says whether a character is a kana, an ideograph or a Hangul syllable, all of which fill a square.</summary>
    public static bool IsSquare(int codePoint) =>
        codePoint is (>= 0x3041 and <= 0x30FF) or (>= 0x3400 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7A3);
}
