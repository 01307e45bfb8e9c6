namespace Goban.Text;

/// <summary>Rough surprise, in bits, of a character outside ASCII in the encodings that are not East Asian.</summary>
internal static class AlphabetCosts
{
    private const int Unused = 24;

    /// <param name="before">The byte before <paramref name="value"/>.</param>
    public static int Western(int value, int before)
    {
        if (before is 0xC2 or 0xC3 or 0xC5 or 0xE2 && value < 0xC0)
        {
            // This is how UTF-8 looks when it is misread.
            return Unused;
        }

        if ((before == '«' && value == 0xA0) || (before == 0xA0 && value == '»'))
        {
            // French keeps a space inside its quotation marks.
            return 1;
        }

        if (before >= 0xA0 && (value == before + 0x20 || value == before + 1))
        {
            // An alphabet is being listed.
            return 2;
        }

        int cost = value switch
        {
            0x81 or 0x8D or 0x8F or 0x90 or 0x9D => Unused,
            0xD0 or 0xDD or 0xDE or 0xF0 or 0xFD or 0xFE or 0xFF or 0xF7 => 10,
            >= 0xDF => 5,
            >= 0xC0 => before is (>= 'a' and <= 'z') or >= 0xE0 ? 11 : 7,
            0x80 or 0x85 or (>= 0x91 and <= 0x97) or 0x9A or 0x9C or 0xA0 or 0xA9 or 0xAB or 0xB0 or 0xB4 or 0xBB or 0xBD => 7,
            0xA1 or 0xBF => before is >= 'a' ? 12 : 7,
            _ => 11,
        };
        return cost + (before >= 0x80 ? 4 : (before | 0x20) is >= 'a' and <= 'z' ? 0 : 2);
    }

    public static int Cyrillic(int value, int before)
    {
        const int Frequent = (1 << ('а' - 'а')) | (1 << ('в' - 'а')) | (1 << ('е' - 'а')) | (1 << ('и' - 'а')) | (1 << ('к' - 'а'))
            | (1 << ('л' - 'а')) | (1 << ('н' - 'а')) | (1 << ('о' - 'а')) | (1 << ('р' - 'а')) | (1 << ('с' - 'а')) | (1 << ('т' - 'а'));
        const int Rare = (1 << ('ф' - 'а')) | (1 << ('ц' - 'а')) | (1 << ('щ' - 'а')) | (1 << ('ъ' - 'а')) | (1 << ('э' - 'а'))
            | (1 << ('ю' - 'а')) | (1 << ('ж' - 'а')) | (1 << ('ш' - 'а'));

        if (value < 0xC0)
        {
            // Ё, the Ukrainian letters and common punctuation.
            return value is 0xB8 or 0xB3 or 0x85 or 0x96 or 0x97 or 0xAB or 0xBB ? 8
                : value is 0xA8 or 0xB2 or 0xBA or 0xBF or 0xB9 or 0xA0 or (>= 0x91 and <= 0x94) ? 11 : 16;
        }

        int letter = 1 << (value & 31);
        int cost = (letter & Frequent) != 0 ? 4 : (letter & Rare) != 0 ? 8 : 6;
        return value >= 0xE0 ? cost + (before < 0x80 ? 1 : 0) : cost + (before >= 0xE0 ? 10 : before >= 0xC0 ? 1 : 2);
    }

    /// <summary>Returns the cost of a character of valid UTF-8, between two bytes.</summary>
    public static int Unicode(int codePoint, int before, int after) => codePoint switch
    {
        < 0xA0 => Unused,
        < 0x180 => before >= 0x80 ? 10 : 7,
        >= 0x370 and < 0x460 => before >= 0x80 || after >= 0x80 ? 9 : 20,
        < 0x2000 => Unused,
        _ => 11,
    };
}
