namespace Goban.Text;

/// <summary>The Chinese, Japanese and Korean encodings, with the results that <see cref="Charsets"/> describes.</summary>
internal sealed class MultiByte(TextFiles files)
{
    /// <summary>What turns Shift_JIS's single bytes into half-width katakana.</summary>
    private const int HalfWidthKana = 0xFF61 - 0xA1;

    /// <summary>The number of GB18030's four-byte code for U+10000. The rest follow in order.</summary>
    private const int FirstSupplementary = 189000;

    private readonly CodeTables _tables = new(files);

    /// <summary>Returns the length of the character that starts with a byte of 0x80 or more, or 0 if there is none.</summary>
    public static int Length(Charset charset, byte[] bytes, int at, int end)
    {
        int lead = bytes[at];
        if (charset == Charset.ShiftJis && lead is >= 0xA1 and <= 0xDF)
        {
            return 1;
        }

        if (at + 1 >= end || lead is 0x80 or 0xFF)
        {
            return 0;
        }

        int trail = bytes[at + 1];
        if (charset == Charset.Gbk && trail is >= '0' and <= '9')
        {
            return at + 3 < end && bytes[at + 2] is > 0x80 and < 0xFF && bytes[at + 3] is >= 0x30 and <= 0x39 ? 4 : 0;
        }

        bool isPair = trail is >= 0x40 and not 0x7F and not 0xFF && charset switch
        {
            Charset.Gbk => true,
            Charset.ShiftJis => lead != 0xA0 && lead <= 0xFC && trail <= 0xFC,
            Charset.Big5 => trail is < 0x7F or > 0xA0,
            Charset.Korean => trail > 0xA0 || (lead <= 0xC6 && trail is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or > 0x80),
            _ => trail > 0xA0 && lead is > 0xA0 or 0x8E,
        };
        return isPair ? 2 : 0;
    }

    /// <summary>Returns the Shift_JIS code of a JIS X 0208 row and cell, both counted from 0.</summary>
    public static int ShiftJisOf(int row, int cell)
    {
        int lead = (row >> 1) + (row < 62 ? 0x81 : 0xC1);
        return (lead << 8) | ((row & 1) == 1 ? cell + 0x9F : cell < 63 ? cell + 0x40 : cell + 0x41);
    }

    public static TextFile TableOf(Charset charset) => charset switch
    {
        Charset.Gbk => TextFile.Gbk,
        Charset.Korean => TextFile.Korean,
        Charset.Big5 => TextFile.Big5,
        _ => TextFile.ShiftJis,
    };

    /// <summary>Says whether a two-byte code is a vendor's addition to GB2312, Shift_JIS, EUC-KR or EUC-JP.</summary>
    public static bool IsExtension(Charset charset, int lead, int trail) => charset switch
    {
        Charset.Gbk => lead < 0xA1 || trail < 0xA1 || (lead == 0xA2 && trail is < 0xB1 or 0xE3) || (lead == 0xA6 && trail > 0xD8)
            || (lead == 0xA8 && trail is > 0xBA and < 0xC5),
        Charset.ShiftJis => lead is 0x87 or > 0xEA,
        Charset.Korean => lead < 0xA1 || trail < 0xA1,
        Charset.EucJp => lead is 0xAD or > 0xF4,
        _ => false,
    };

    public int Decode(Charset charset, byte[] bytes, int at, int end)
    {
        int length = Length(charset, bytes, at, end);
        if (length == 0)
        {
            return Charsets.Bad;
        }

        int lead = bytes[at];
        int codePoint = length == 1 ? lead + HalfWidthKana
            : length == 4 ? DecodeQuad(bytes, at)
            : charset == Charset.EucJp ? DecodeEucJp(lead, bytes[at + 1])
            : _tables.Find(TableOf(charset), (lead << 8) | bytes[at + 1]);

        // Not even a corrupt table may produce syntax or half of a surrogate pair.
        return (length << 24) | (codePoint is < 0x80 or (>= 0xD800 and <= 0xDFFF) ? Charsets.Replacement : codePoint);
    }

    public int Encode(Charset charset, int codePoint, byte[] bytes, int at)
    {
        int code = codePoint > char.MaxValue ? 0 : _tables.Find(TableOf(charset), CodeTables.Reverse + codePoint);
        if (code == 0)
        {
            return 0;
        }

        code = charset == Charset.EucJp ? EucJpOf(code) : code;
        int length = code > 0xFF ? 2 : 1;
        bytes[at] = (byte)(code >> 8);
        bytes[at + length - 1] = (byte)code;

        // Reading it back guards the player's file against a corrupt table.
        return bytes[at] >= 0x80 && Decode(charset, bytes, at, at + length) == ((length << 24) | codePoint) ? length : 0;
    }

    private static int EucJpOf(int shiftJis)
    {
        int lead = shiftJis >> 8;
        int trail = shiftJis & 0xFF;
        if (lead == 0)
        {
            return 0x8E00 | trail;
        }

        int row = ((lead - (lead < 0xE0 ? 0x81 : 0xC1)) * 2) + (trail >= 0x9F ? 1 : 0);
        int cell = trail - (trail >= 0x9F ? 0x9F : trail > 0x7F ? 0x41 : 0x40);
        return ((row + 0xA1) << 8) | (cell + 0xA1);
    }

    private int DecodeEucJp(int lead, int trail) =>
        lead != 0x8E ? _tables.Find(TextFile.ShiftJis, ShiftJisOf(lead - 0xA1, trail - 0xA1)) : trail <= 0xDF ? trail + HalfWidthKana : 0;

    private int DecodeQuad(byte[] bytes, int at)
    {
        int number = ((((((bytes[at] - 0x81) * 10) + bytes[at + 1] - '0') * 126) + bytes[at + 2] - 0x81) * 10) + bytes[at + 3] - '0';
        if (number < CodeTables.QuadCount)
        {
            return _tables.Find(TextFile.Gbk, CodeTables.Quads + number);
        }

        number -= FirstSupplementary;
        return number is >= 0 and <= 0xFFFFF ? 0x10000 + number : 0;
    }
}
