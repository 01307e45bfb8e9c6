namespace Goban.Text;

#pragma warning disable CA1802 // On nanoCLR each use of a constant string allocates, and a step must not.

/// <summary>The upper halves of the one-byte encodings, which need no table on the card.</summary>
internal static class SingleByte
{
    private const int CyrillicLetters = 0xC0;

    // Each lists the bytes, from its first, that are not simply Latin-1 or the Russian alphabet in order.
    private static readonly string WesternFrom80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    private static readonly string Latin9FromA4 = "€¥Š§š©ª«¬\u00AD®¯°±²³Žµ¶·ž¹º»ŒœŸ";
    private static readonly string CyrillicFrom80 = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u0098™љ›њќћџ\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї";

    public static int Decode(Charset charset, int value) => charset switch
    {
        Charset.Cyrillic => value >= CyrillicLetters ? 'А' + value - CyrillicLetters : CyrillicFrom80[value - 0x80],
        Charset.Latin9 => value is >= 0xA4 and <= 0xBE ? Latin9FromA4[value - 0xA4] : value,
        _ => value < 0xA0 ? WesternFrom80[value - 0x80] : value,
    };

    /// <returns>The byte, or 0 if the encoding lacks the character.</returns>
    public static int Encode(Charset charset, int codePoint)
    {
        for (int value = 0xFF; value >= 0x80; value--)
        {
            if (Decode(charset, value) == codePoint)
            {
                return value;
            }
        }

        return 0;
    }
}
