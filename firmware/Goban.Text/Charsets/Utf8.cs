namespace Goban.Text;

/// <summary>UTF-8, with the results that <see cref="Charsets"/> describes.</summary>
internal static class Utf8
{
    public static int Decode(byte[] bytes, int at, int end)
    {
        int codePoint = bytes[at];
        if (codePoint < 0x80)
        {
            return Charsets.OneByte | codePoint;
        }

        int length = codePoint < 0xE0 ? 2 : codePoint < 0xF0 ? 3 : 4;
        if (codePoint < 0xC2 || codePoint > 0xF4 || at + length > end)
        {
            return Charsets.Bad;
        }

        codePoint &= 0x7F >> length;
        for (end = at + length; ++at < end;)
        {
            int bits = bytes[at] ^ 0x80;
            if (bits > 0x3F)
            {
                return Charsets.Bad;
            }

            codePoint = (codePoint << 6) | bits;
        }

        bool valid = length == 3 ? codePoint is >= 0x800 and (< 0xD800 or > 0xDFFF) : length == 2 || codePoint is > 0xFFFF and <= 0x10FFFF;
        return valid ? (length << 24) | codePoint : Charsets.Bad;
    }

    public static int Encode(int codePoint, byte[] bytes, int at)
    {
        if (codePoint < 0x80)
        {
            bytes[at] = (byte)codePoint;
            return 1;
        }

        if (codePoint is (>= 0xD800 and <= 0xDFFF) or > 0x10FFFF)
        {
            return 0;
        }

        int length = codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
        for (int last = at + length - 1; last > at; last--)
        {
            bytes[last] = (byte)(0x80 | (codePoint & 0x3F));
            codePoint >>= 6;
        }

        bytes[at] = (byte)((0xF00 >> length) | codePoint);
        return length;
    }
}
