namespace Goban.Text;

/// <summary>What a value of CA says, however it is spelt.</summary>
internal sealed class CharsetLabel
{
    /// <summary>The charset that it names, or <see cref="Charset.Unknown"/>.</summary>
    public readonly Charset Charset;

    /// <summary>Whether it names a standard of which <see cref="Charset"/> is a vendor's extension, as GBK is of GB2312.</summary>
    public readonly bool IsNarrow;

    /// <summary>The value, if it names an encoding that is not known here, or else null.</summary>
    public readonly string? Unsupported;

    public CharsetLabel(string value)
    {
        string word = " " + Stem(value) + " ";
        for (var charset = Charset.Utf8; charset <= Charsets.Last; charset++)
        {
            string spellings = Spellings(charset);
            int at = spellings.IndexOf(word);
            if (at >= 0)
            {
                Charset = charset;
                IsNarrow = at < spellings.IndexOf('|');
                return;
            }
        }

        // These say nothing of bytes outside ASCII. A file that is truly in UTF-16 or ISO-2022-JP has been converted.
        const string Silent = "  ascii usascii ansi unicode utf16 utf16le utf16be ucs2 2022jp ";
        Unsupported = Silent.IndexOf(word) >= 0 ? null : value;
    }

    /// <summary>Returns the letters and digits in small letters, without a vendor before them or a year after a colon.</summary>
    private static string Stem(string value)
    {
        char[] letters = value.ToCharArray();
        int count = 0;
        for (int i = 0; i < letters.Length && letters[i] != ':'; i++)
        {
            if (letters[i] is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9'))
            {
                letters[count++] = (char)(letters[i] | 0x20);
            }
        }

        string stem = count == 0 ? "" : new string(letters, 0, count);
        string[] vendors = ["x", "cs", "iso", "iec", "windows", "win", "ms", "ansi", "cp"];
        foreach (string vendor in vendors)
        {
            stem = stem.Length > vendor.Length && stem.Substring(0, vendor.Length) == vendor ? stem.Substring(vendor.Length) : stem;
        }

        return stem;
    }

    // Those before a bar are narrow.
    private static string Spellings(Charset charset) => charset switch
    {
        Charset.Utf8 => " utf8 65001 utf8bom utf8sig ",
        Charset.Western => " 88591 885911987 latin1 l1 | 1252 ",
        Charset.Latin9 => " 885915 latin9 l9 ",
        Charset.Cyrillic => " 1251 ",
        Charset.Gbk => " gb2312 gb231280 euccn gb chinese | gbk gb18030 936 ",
        Charset.ShiftJis => " shiftjis sjis | kanji 932 31j ",
        Charset.Korean => " euckr ksc5601 ksc56011987 korean | 949 uhc ",
        Charset.Big5 => " big5 big5hkscs cnbig5 950 ",
        Charset.EucJp => " eucjp ujis | 51932 ",
        Charset.Windows1250 => " 1250 ",
        Charset.Iso2 => " 88592 latin2 l2 ",
        Charset.Koi8R => " koi8r koi8 20866 ",
        Charset.Koi8U => " koi8u 21866 ",
        Charset.Iso3 => " 88593 latin3 l3 ",
        Charset.Iso4 => " 88594 latin4 l4 ",
        Charset.Iso5 => " 88595 cyrillic latincyrillic ",
        Charset.Iso6 => " 88596 arabic latinarabic ",
        Charset.Iso7 => " 88597 greek greek8 latingreek ",
        Charset.Iso8 => " 88598 88598i hebrew latinhebrew ",
        Charset.Iso9 => " 88599 latin5 l5 ",
        Charset.Iso10 => " 885910 latin6 l6 ",
        Charset.Iso11 => " 885911 tis620 ",
        Charset.Iso13 => " 885913 latin7 l7 ",
        Charset.Iso14 => " 885914 latin8 l8 ",
        Charset.Iso16 => " 885916 latin10 l10 ",
        _ => " " + (1253 + (charset - Charset.Windows1253)).ToString() + " ",
    };
}
