namespace Goban.Text;

#pragma warning disable CA1802 // On nanoCLR each use of a constant string allocates.

/// <summary>Rough surprise, in bits, of a character outside ASCII in UTF-8 and in the alphabets other than Latin.</summary>
internal static class AlphabetCosts
{
    public const int Unused = 24;

    /// <summary>What a letter costs in an alphabet that is read only where CA names it.</summary>
    private const int AnyLetter = 4;

    private static readonly string Koi8Order = "юабцдефгхийклмнопярстужвьызшэщчъ";

    /// <param name="before">The byte before <paramref name="value"/>.</param>
    public static int Of(Charset charset, int value, int before) =>
        charset == Charset.Cyrillic ? Cyrillic(value, before)
        : charset is Charset.Koi8R or Charset.Koi8U ? Cyrillic(FromKoi8(value), FromKoi8(before))
        : AnyLetter;

    /// <summary>Returns the cost of a character of valid UTF-8, between two bytes.</summary>
    public static int Unicode(int codePoint, int before, int after) => codePoint switch
    {
        < 0xA0 => Unused,
        < 0x180 => before >= 0x80 ? 10 : 7,
        >= 0x370 and < 0x460 => before >= 0x80 || after >= 0x80 ? 9 : 20,
        < 0x2000 => Unused,
        _ => 11,
    };

    /// <summary>Returns a byte of Windows-1251 that costs as much.</summary>
    private static int FromKoi8(int value) => value switch
    {
        < 0x80 => value,
        >= 0xC0 => Koi8Order[value & 31] - 'а' + (value < 0xE0 ? 0xE0 : 0xC0),
        0xA3 or 0xA6 => 0xB8,
        0xB3 or 0xA4 or 0xA7 or 0xB6 or 0x9A => 0xA8,
        _ => 0x80,
    };

    private static int Cyrillic(int value, int before)
    {
        const int Frequent = (1 << ('а' - 'а')) | (1 << ('в' - 'а')) | (1 << ('е' - 'а')) | (1 << ('и' - 'а')) | (1 << ('к' - 'а'))
            | (1 << ('л' - 'а')) | (1 << ('н' - 'а')) | (1 << ('о' - 'а')) | (1 << ('р' - 'а')) | (1 << ('с' - 'а')) | (1 << ('т' - 'а'));
        const int Rare = (1 << ('ф' - 'а')) | (1 << ('ц' - 'а')) | (1 << ('щ' - 'а')) | (1 << ('ъ' - 'а')) | (1 << ('э' - 'а'))
            | (1 << ('ю' - 'а')) | (1 << ('ж' - 'а')) | (1 << ('ш' - 'а'));

        if (value < 0xC0)
        {
            // Ё, the Ukrainian letters and common punctuation.
            return value is 0xB8 or 0xB3 or 0x85 or 0x96 or 0x97 or 0xAB or 0xBB ? 8
                : value is 0xA8 or 0xB2 or 0xBA or 0xBF or 0xB9 or 0xA0 or (>= 0x91 and <= 0x94) ? 11
                : before < 0x80 && value >= 0xA4 ? 13 : 20;
        }

        int letter = 1 << (value & 31);
        int cost = (letter & Frequent) != 0 ? 4 : (letter & Rare) != 0 ? 8 : 6;

        // No word starts with ъ, ы or ь.
        cost += before < 0x80 && (value | 0x20) is >= 0xFA and <= 0xFC ? 8 : 0;
        return value >= 0xE0 ? cost + (before < 0x80 ? 1 : 0) : cost + (before >= 0xE0 ? 10 : before >= 0xC0 ? 1 : 2);
    }
}
