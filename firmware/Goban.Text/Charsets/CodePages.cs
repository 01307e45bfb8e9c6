namespace Goban.Text;

/// <summary>The one-byte encodings whose upper halves are on the card. The one last used is held in memory.</summary>
/// <remarks>The table has, for each charset from <see cref="First"/> on, the 16-bit characters of the bytes from 0x80, with 0 for none.</remarks>
internal sealed class CodePages(TextFiles files)
{
    public const Charset First = Charset.Windows1250;
    public const int Characters = 128;

    private Charset _charset;
    private string? _upperHalf;

    public static bool IsLatin(Charset charset) =>
        charset is Charset.Western or Charset.Latin9 or Charset.Windows1250 or Charset.Iso2 or Charset.Iso3 or Charset.Iso4 or Charset.Iso9
            or Charset.Iso10 or (>= Charset.Iso13 and <= Charset.Iso16) or Charset.Windows1254 or Charset.Windows1257 or Charset.Windows1258;

    public static string SgfName(Charset charset) => charset switch
    {
        Charset.Windows1250 => "Windows-1250",
        Charset.Iso2 => "ISO-8859-2",
        Charset.Koi8R => "KOI8-R",
        Charset.Koi8U => "KOI8-U",
        <= Charset.Iso11 => "ISO-8859-" + (3 + (charset - Charset.Iso3)).ToString(),
        Charset.Iso13 => "ISO-8859-13",
        Charset.Iso14 => "ISO-8859-14",
        Charset.Iso16 => "ISO-8859-16",
        _ => "Windows-" + (1253 + (charset - Charset.Windows1253)).ToString(),
    };

    /// <summary>Returns the script or the region that a code page serves.</summary>
    public static string Purpose(Charset charset) => charset switch
    {
        Charset.Windows1250 or Charset.Iso2 => "Central European",
        Charset.Koi8R or Charset.Koi8U or Charset.Iso5 => "Cyrillic",
        Charset.Iso3 => "South European",
        Charset.Iso6 or Charset.Windows1256 => "Arabic",
        Charset.Iso7 or Charset.Windows1253 => "Greek",
        Charset.Iso8 or Charset.Windows1255 => "Hebrew",
        Charset.Iso9 or Charset.Windows1254 => "Turkish",
        Charset.Iso10 => "Nordic",
        Charset.Iso11 => "Thai",
        Charset.Iso14 => "Celtic",
        Charset.Iso16 => "Romanian",
        Charset.Windows1258 => "Vietnamese",
        _ => "Baltic",
    };

    /// <returns>False if the card's table cannot be read.</returns>
    public bool Load(Charset charset) => charset == _charset || Read(charset);

    public int Decode(Charset charset, int value) => Load(charset) ? _upperHalf![value - 0x80] : Charsets.Replacement;

    /// <returns>The byte, or 0 if the encoding lacks the character.</returns>
    public int Encode(Charset charset, int codePoint)
    {
        int index = codePoint < 0xD800 && Load(charset) ? _upperHalf!.IndexOf((char)codePoint) : -1;
        return index < 0 ? 0 : 0x80 + index;
    }

    private bool Read(Charset charset)
    {
        byte[] bytes = new byte[Characters * 2];
        if (!files.Read(TextFile.CodePages, (charset - First) * bytes.Length, bytes, 0, bytes.Length))
        {
            return false;
        }

        char[] characters = new char[Characters];
        for (int i = 0; i < Characters; i++)
        {
            // Not even a corrupt table may produce syntax or half of a surrogate pair.
            int character = bytes[2 * i] | (bytes[(2 * i) + 1] << 8);
            characters[i] = (char)(character is < 0x80 or >= 0xD800 ? Charsets.Replacement : character);
        }

        _upperHalf = new string(characters);
        _charset = charset;
        return true;
    }
}
