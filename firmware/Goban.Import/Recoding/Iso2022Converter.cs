using System;
using Goban.Platform;
using Goban.Text;

namespace Goban.Import;

/// <summary>
/// Converts SGF in ISO-2022-JP, where an escape sequence changes what the following ASCII bytes mean. Without the card's
/// table the result is Shift_JIS, which arithmetic alone gives.
/// </summary>
internal sealed class Iso2022Converter : Converter
{
    private const int Escape = 0x1B;

    /// <summary>A longer file is searched only if its head names the encoding, so that it still opens at once.</summary>
    private const int MaxSearched = 48 * 1024;

    private readonly byte[] _character = new byte[2];
    private Charset _result;

    private enum Shift
    {
        Ascii,
        Katakana,
        Kanji,
    }

    public override string Notice => "Converted from ISO-2022-JP to " + Charsets.SgfName(_result);

    /// <summary>Says whether a 7-bit head shifts into Japanese. No label proves that, since any text may spell one.</summary>
    public static bool Detect(byte[] head, int count) => ShiftsToJapanese(head, count) && Charsets.FindNonAscii(head, 0, count) == count;

    /// <summary>Says whether a file shifts into Japanese further on, with nothing but ASCII before that. The card's block holds its head.</summary>
    public static bool DetectLater(Card card, string path)
    {
        const int Overlap = 2;
        byte[] block = card.Block;
        int length = card.Length(path);
        int end = 0;
        bool isSearched = length <= MaxSearched || Holds(block, block.Length, "2022-JP]") || Holds(block, block.Length, "2022-jp]")
            || Holds(block, block.Length, "2022JP]");
        for (int position = 0; end == 0 && position < length && isSearched; position += block.Length - Overlap)
        {
            int count = card.Read(path, position, block, 0, block.Length);
            end = ShiftsToJapanese(block, count) ? position + count : 0;
        }

        for (int position = 0; position < end; position += block.Length)
        {
            int count = card.Read(path, position, block, 0, block.Length);
            if (Charsets.FindNonAscii(block, 0, count) < count)
            {
                return false;
            }
        }

        return end > 0;
    }

    protected override string? Write(Job job, Output output, bool asUtf8)
    {
        _result = asUtf8 ? Charset.Utf8 : Charset.ShiftJis;
        var input = new Input(job, ByteOrder.None, true);
        var sgf = new CharsetRelabeller(output, _result);
        Shift shift = Shift.Ascii;
        for (int value = input.Read(); value >= 0 && !output.LostText; value = input.Read())
        {
            if (value == Escape && input.Peek() is '$' or '(')
            {
                int width = input.Read();
                int set = input.Read();
                if (width == '$' && set is not ('B' or '@'))
                {
                    return "This file uses an ISO-2022 character set other than Japanese";
                }

                shift = width == '$' ? Shift.Kanji : set == 'I' ? Shift.Katakana : Shift.Ascii;
            }
            else if (shift == Shift.Kanji && IsGraphic(value) && IsGraphic(input.Peek()))
            {
                PutShiftJis(MultiByte.ShiftJisOf(value - '!', input.Read() - '!'), job.Charsets, output);
                sgf.Pass();
            }
            else if (shift == Shift.Katakana && value is >= '!' and <= '_')
            {
                PutShiftJis(value | 0x80, job.Charsets, output);
                sgf.Pass();
            }
            else
            {
                // A line never ends in another set, so a lost escape sequence spoils one line at most.
                shift = value is '\r' or '\n' ? Shift.Ascii : shift;
                sgf.Put(value);
            }
        }

        return null;
    }

    private static bool ShiftsToJapanese(byte[] bytes, int count) =>
        Holds(bytes, count, "\u001B") && (Holds(bytes, count, "\u001B$B") || Holds(bytes, count, "\u001B$@") || Holds(bytes, count, "\u001B(I"));

    private static bool IsGraphic(int value) => value is >= '!' and <= '~';

    // Every file that opens is searched, so the scan for the first byte is native.
    private static bool Holds(byte[] head, int count, string text)
    {
        char[] wanted = text.ToCharArray();
        object first = (byte)wanted[0];
        int last = count - wanted.Length;
        for (int at = 0; at <= last && (at = Array.IndexOf(head, first, at, last + 1 - at)) >= 0; at++)
        {
            int matched = 1;
            while (matched < wanted.Length && head[at + matched] == wanted[matched])
            {
                matched++;
            }

            if (matched == wanted.Length)
            {
                return true;
            }
        }

        return false;
    }

    private void PutShiftJis(int code, Charsets charsets, Output output)
    {
        int start = code > 0xFF ? 0 : 1;
        _character[0] = (byte)(code >> 8);
        _character[1] = (byte)code;
        if (_result == Charset.Utf8)
        {
            output.PutDecoded(charsets.Decode(Charset.ShiftJis, _character, start, 2));
            return;
        }

        for (int at = start; at < 2; at++)
        {
            output.Put(_character[at]);
        }
    }
}
