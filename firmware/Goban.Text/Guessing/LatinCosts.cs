namespace Goban.Text;

#pragma warning disable CA1802 // On nanoCLR each use of a constant string allocates.

/// <summary>
/// Rough surprise, in bits, of a byte outside ASCII in the Latin code pages. The same byte is often a vowel in the west and
/// a consonant in Central Europe, as ø and ř are, so the letters beside it tell the two apart.
/// </summary>
internal static class LatinCosts
{
    private const int Letter = 5;
    private const int Misplaced = 7;

    // What the bytes from 0x80 and from 0xC0 mean in Central Europe: a dot if the same as in the west, and ? if nothing common.
    private static readonly string Windows1250From80 = ".?.?....?...ŚŤ.Ź?.......?...śť.ź.??Ł.Ą....Ş....Ż..?ł.....ąş.Ľ?ľż";
    private static readonly string Iso2From80 = "????????????????????????????????.Ą?Ł.ĽŚ..ŠŞŤŹ.ŽŻ.ą?ł.ľś?.šşťź?žż";
    private static readonly string CentralFromC0 = "Ŕ..Ă.ĹĆ.Č.Ę.Ě..ĎĐŃŇ..Ő..ŘŮ.Ű..Ţ.ŕ..ă.ĺć.č.ę.ě..ďđńň..ő..řů.ű..ţ?";
    private static readonly string Capitals = "ĄĂĆČĎĐĘĚĹĽŁŃŇŐŔŘŚŠŞŤŢŮŰŹŽŻ";

    public static int Of(Charset charset, int value, int before, int after) =>
        charset is Charset.Western or Charset.Latin9 ? Western(value, before) + Misplacement(value, before, after)
        : charset is Charset.Windows1250 or Charset.Iso2 ? Central(CentralLetter(charset, value), value, before, after)
        : Letter + Start(before);

    /// <summary>Returns a value that is the same for two charsets if they read a byte alike.</summary>
    public static char CentralLetter(Charset charset, int value) =>
        charset == Charset.Western ? '.'
        : value >= 0xC0 ? CentralFromC0[value - 0xC0]
        : charset == Charset.Iso2 ? Iso2From80[value - 0x80]
        : Windows1250From80[value - 0x80];

    private static bool IsLetter(int value) => (value | 0x20) is >= 'a' and <= 'z';

    private static bool IsVowel(int value) => (value | 0x20) is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

    /// <summary>Most such letters follow a plain one.</summary>
    private static int Start(int before) => before >= 0x80 ? 4 : IsLetter(before) ? 0 : 2;

    private static int Central(char letter, int value, int before, int after)
    {
        if (letter == '?')
        {
            return AlphabetCosts.Unused;
        }

        // These languages often put two marked letters side by side within a word.
        int start = before >= 0x80 && IsLetter(after) ? 1 : Start(before);
        if (letter == '.')
        {
            return value is 0xFD or 0x9A or 0x9E ? Letter + start : Western(value, before) - Start(before) + start;
        }

        if (Capitals.IndexOf(letter) >= 0)
        {
            return (before is (>= 'a' and <= 'z') or >= 0xE0 || !(IsLetter(after) || IsLetter(before) || after >= 0x80) ? 13 : 7) + start;
        }

        bool isBesideVowel = IsVowel(before) || IsVowel(after);
        return start + letter switch
        {
            'ŕ' or 'ĺ' => 13,
            'ń' => IsVowel(after) || !IsVowel(before) ? Letter + Misplaced : Letter,
            'ą' or 'ă' or 'ę' or 'ě' or 'ů' or 'ő' or 'ű' => isBesideVowel && before != 'i' ? Letter + Misplaced : Letter,
            _ => isBesideVowel || before >= 0x80 || after >= 0x80 ? Letter : Letter + Misplaced,
        };
    }

    /// <summary>Returns what a western character pays for standing where no western language puts it.</summary>
    private static int Misplacement(int value, int before, int after)
    {
        bool isInWord = IsLetter(after) || after >= 0xC0;
        bool isMisplaced = (value >= 0xC0 ? value | 0x20 : value) switch
        {
            'ì' or 'ò' or 'ù' => isInWord,
            'æ' when before == 'i' => true,
            'è' or 'ø' or 'æ' => IsVowel(after) || after >= 0xC0 || before is 'a' or 'e' or 'o' or 'y',
            'ê' => !isInWord && before != 'c',
            'ñ' => !IsVowel(after) && after < 0xC0,
            'ã' or 'õ' => isInWord && after is not ('o' or 'e' or 'O' or 'E'),
            0x8C or 0x9C => after is not ('u' or 'i' or 'U' or 'I'),
            0xA3 or 0xA5 or 0xAF or 0xB1 or 0xB3 or 0xB6 or 0xB9 or 0xBC or 0xBE => isInWord || IsLetter(before),
            _ => false,
        };
        return isMisplaced ? Misplaced : 0;
    }

    private static int Western(int value, int before)
    {
        if (before is 0xC2 or 0xC3 or 0xC5 or 0xE2 && value < 0xC0)
        {
            // This is how UTF-8 looks when it is misread.
            return AlphabetCosts.Unused;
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
            0x81 or 0x8D or 0x8F or 0x90 or 0x9D => AlphabetCosts.Unused,
            0xD0 or 0xDD or 0xDE or 0xF0 or 0xFD or 0xFE or 0xFF or 0xF7 => 10,
            >= 0xDF => Letter,
            >= 0xC0 => before is (>= 'a' and <= 'z') or >= 0xE0 ? 11 : 7,
            0x80 or 0x85 or (>= 0x91 and <= 0x97) or 0x9A or 0x9C or 0xA0 or 0xA9 or 0xAB or 0xB0 or 0xB4 or 0xBB or 0xBD => 7,
            0xA1 or 0xBF => before is >= 'a' ? 12 : 7,
            _ => 11,
        };
        return cost + Start(before);
    }
}
