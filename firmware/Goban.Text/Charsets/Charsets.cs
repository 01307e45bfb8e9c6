using System;
using Goban.Platform;

namespace Goban.Text;

/// <summary>Turns a file's bytes into characters and back. A missing table or a failing card never throws.</summary>
internal sealed class Charsets(Card card)
{
    public const int Replacement = 0xFFFD;

    /// <summary>The most bytes that a character takes.</summary>
    public const int MaxLength = 4;

    /// <summary>The bits of a result of <see cref="Decode"/> that hold the character.</summary>
    public const int CodePointMask = OneByte - 1;
    public const int OneByte = 1 << 24;

    /// <summary>What <see cref="Decode"/> returns for a byte that starts no whole character.</summary>
    public const int Bad = OneByte | Replacement;

    /// <summary>The charsets that a player can choose run from <see cref="Charset.Utf8"/> to this.</summary>
    public const Charset Last = Charset.Windows1258;

    public readonly TextFiles Files = new(card);

    private MultiByte? _multiByte;
    private CodePages? _codePages;

    /// <summary>Set when a table or a font was wanted and is not on the card.</summary>
    public bool TablesMissing => Files.Missing;

    private MultiByte MultiByte => _multiByte ??= new MultiByte(Files);

    private CodePages CodePages => _codePages ??= new CodePages(Files);

    /// <summary>Returns the charset that a value of CA names, however it is spelt, or <see cref="Charset.Unknown"/>.</summary>
    public static Charset Parse(string name) => new CharsetLabel(name).Charset;

    /// <summary>Says whether a charset is one of the Chinese, Japanese and Korean ones, in which a second byte may look like ASCII.</summary>
    public static bool IsMultiByte(Charset charset) => charset is >= Charset.Gbk and <= Charset.EucJp;

    /// <summary>Returns the value of CA under which other programs read all that <see cref="Encode"/> writes.</summary>
    public static string SgfName(Charset charset) => charset switch
    {
        Charset.Utf8 => "UTF-8",
        Charset.Latin9 => "ISO-8859-15",
        Charset.Cyrillic => "Windows-1251",
        Charset.Gbk => "GB18030",
        Charset.ShiftJis => "Shift_JIS",
        Charset.Korean => "EUC-KR",
        Charset.Big5 => "Big5",
        Charset.EucJp => "EUC-JP",
        >= CodePages.First => CodePages.SgfName(charset),
        _ => "Windows-1252",
    };

    public static string Label(Charset charset) => charset switch
    {
        Charset.Utf8 => "Unicode (UTF-8)",
        Charset.Latin9 => "Western (Latin-9)",
        Charset.Cyrillic => "Cyrillic (1251)",
        Charset.Gbk => "Chinese (GBK)",
        Charset.ShiftJis => "Japanese (Shift_JIS)",
        Charset.Korean => "Korean (EUC-KR)",
        Charset.Big5 => "Chinese (Big5)",
        Charset.EucJp => "Japanese (EUC-JP)",
        >= CodePages.First => CodePages.Purpose(charset) + " (" + CodePages.SgfName(charset) + ")",
        _ => "Western (1252)",
    };

    /// <summary>Returns the place of the first byte outside ASCII from <paramref name="at"/> on, or <paramref name="end"/>.</summary>
    public static int FindNonAscii(byte[] bytes, int at, int end)
    {
        // Most of a file is ASCII, so it is passed over eight bytes at a time.
        const int HighBits = unchecked((int)0x80808080);
        int last = end - 8;
        while (at <= last && ((BitConverter.ToInt32(bytes, at) | BitConverter.ToInt32(bytes, at + 4)) & HighBits) == 0)
        {
            at += 8;
        }

        while (at < end && bytes[at] < 0x80)
        {
            at++;
        }

        return at;
    }

    /// <summary>Judges the encoding of raw SGF, which may end inside a character. It does not use the card.</summary>
    /// <param name="declared">What CA says, or <see cref="Charset.Unknown"/>.</param>
    /// <param name="certain">False if the player should be told that the choice is a guess.</param>
    /// <returns><paramref name="declared"/> if the sample is all ASCII, and otherwise never <see cref="Charset.Unknown"/>.</returns>
    public static Charset Guess(byte[] sample, int count, Charset declared, out bool certain)
    {
        Charset charset = new CharsetGuess(sample, count, declared).Choose(out Basis basis);
        certain = basis != Basis.Doubtful;
        return charset;
    }

    /// <summary>Says whether a charset can be converted now: it needs no table, or the card gives its table.</summary>
    public bool HasTable(Charset charset) =>
        charset < Charset.Gbk || (charset >= CodePages.First ? CodePages.Load(charset) : Files.Read(MultiByte.TableOf(charset), 0, new byte[2], 0, 2));

    /// <summary>Reads the character at <paramref name="at"/>, which lies before <paramref name="end"/>.</summary>
    /// <returns>Its length in bytes, shifted left by 24, and its code point. The length is right even without tables.</returns>
    public int Decode(Charset charset, byte[] bytes, int at, int end)
    {
        int first = bytes[at];
        return first < 0x80 ? OneByte | first
            : charset == Charset.Utf8 ? Utf8.Decode(bytes, at, end)
            : charset >= CodePages.First ? OneByte | CodePages.Decode(charset, first)
            : charset >= Charset.Gbk ? MultiByte.Decode(charset, bytes, at, end)
            : OneByte | SingleByte.Decode(charset, first);
    }

    /// <summary>Writes a character where there is room for <see cref="MaxLength"/> bytes.</summary>
    /// <returns>Its length in bytes, or 0 if the charset lacks it or its table is missing.</returns>
    public int Encode(Charset charset, int codePoint, byte[] bytes, int at)
    {
        if (codePoint < 0x80 || charset == Charset.Utf8)
        {
            return Utf8.Encode(codePoint, bytes, at);
        }

        if (IsMultiByte(charset))
        {
            return MultiByte.Encode(charset, codePoint, bytes, at);
        }

        bytes[at] = (byte)(charset >= CodePages.First ? CodePages.Encode(charset, codePoint) : SingleByte.Encode(charset, codePoint));
        return bytes[at] == 0 ? 0 : 1;
    }
}
