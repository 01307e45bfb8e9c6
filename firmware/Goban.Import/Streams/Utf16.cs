using Goban.Text;

namespace Goban.Import;

/// <summary>Recognises UTF-16 and turns it into UTF-8.</summary>
internal static class Utf16
{
    private const int Mark = 0xFEFF;
    private const int Judged = 128;

    public static ByteOrder Detect(byte[] head, int count)
    {
        int first = count < 2 ? 0 : (head[0] << 8) | head[1];
        if (first is Mark or 0xFFFE)
        {
            return first == Mark ? ByteOrder.BigEndian : ByteOrder.LittleEndian;
        }

        // Without a mark, the ASCII of the syntax shows as a zero on one side of each of its characters.
        int little = 0;
        int big = 0;
        for (int at = 0; at + 1 < count && at < Judged; at += 2)
        {
            little += head[at + 1] == 0 && head[at] is >= 0x0A and < 0x7F ? 1 : 0;
            big += head[at] == 0 && head[at + 1] is >= 0x0A and < 0x7F ? 1 : 0;
        }

        const int Enough = 3;
        return little >= Enough + (2 * big) ? ByteOrder.LittleEndian : big >= Enough + (2 * little) ? ByteOrder.BigEndian : ByteOrder.None;
    }

    /// <summary>Converts a block, into one that is half as long again. What is not a character becomes U+FFFD.</summary>
    /// <param name="count">The bytes in <paramref name="from"/>; on return, those that were used.</param>
    /// <param name="isLast">False to leave a first half of a surrogate pair for the next block.</param>
    /// <returns>The bytes written.</returns>
    public static int ToUtf8(ByteOrder order, byte[] from, ref int count, bool isLast, byte[] to)
    {
        int high = order == ByteOrder.BigEndian ? 0 : 1;
        int written = 0;
        for (int at = 0; at < count; at += 2)
        {
            int codePoint = at + 1 < count ? (from[at + high] << 8) | from[at + 1 - high] : Charsets.Replacement;
            if (codePoint is >= 0xD800 and < 0xDC00)
            {
                if (at + 3 >= count && !isLast)
                {
                    count = at;
                    break;
                }

                if (at + 3 < count && from[at + 2 + high] is >= 0xDC and <= 0xDF)
                {
                    at += 2;
                    codePoint = 0x10000 + ((codePoint & 0x3FF) << 10) + ((from[at + high] & 3) << 8) + from[at + 1 - high];
                }
            }

            written += Utf8.Encode(codePoint is >= 0xD800 and <= 0xDFFF ? Charsets.Replacement : codePoint, to, written);
        }

        return written;
    }
}
