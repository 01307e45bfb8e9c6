using System.Buffers.Binary;
using System.Text;
using Goban.Text;

namespace Goban.Simulator.Cards;

/// <summary>Makes a table for <see cref="CodeTables"/> from .NET's code pages.</summary>
internal static class CardTable
{
    public static byte[] Make(TextFile table)
    {
        // Reading takes the widest of an encoding's variants. Writing keeps to what the narrower one has too, because
        // the file's CA may name that one.
        var (wide, narrow) = table switch
        {
            TextFile.Gbk => (CodePage(54936), CodePage(936)),
            TextFile.Korean => (CodePage(949), CodePage(51949)),
            TextFile.Big5 => (CodePage(950), CodePage(950)),
            _ => (CodePage(932), CodePage(932)),
        };
        int quads = table == TextFile.Gbk ? CodeTables.QuadCount : 0;
        byte[] entries = new byte[(CodeTables.Quads + quads - CodeTables.Pairs) * 2];
        void Set(int entry, int value) => BinaryPrimitives.WriteUInt16LittleEndian(entries.AsSpan((entry - CodeTables.Pairs) * 2), (ushort)value);

        for (int code = CodeTables.Pairs; code < CodeTables.Reverse; code++)
        {
            Set(code, Decode(wide, [(byte)(code >> 8), (byte)code]));
        }

        for (int character = 0x80; character <= char.MaxValue; character++)
        {
            Set(CodeTables.Reverse + character, Encode(narrow, wide, (char)character));
        }

        for (int number = 0; number < quads; number++)
        {
            Set(CodeTables.Quads + number, Decode(wide,
                [(byte)(0x81 + (number / 12600)), (byte)('0' + (number / 1260 % 10)), (byte)(0x81 + (number / 10 % 126)), (byte)('0' + (number % 10))]));
        }

        return entries;
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, new EncoderReplacementFallback(""), new DecoderReplacementFallback("??"))!;

    private static int Decode(Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        Span<char> characters = stackalloc char[8];
        return encoding.GetChars(bytes, characters) == 1 ? characters[0] : 0;
    }

    private static int Encode(Encoding narrow, Encoding wide, char character)
    {
        Span<byte> bytes = stackalloc byte[8];
        int length = narrow.GetBytes([character], bytes);
        return length == 0 || Decode(wide, bytes[..length]) != character ? 0 : length == 1 ? bytes[0] : (bytes[0] << 8) | bytes[1];
    }
}
