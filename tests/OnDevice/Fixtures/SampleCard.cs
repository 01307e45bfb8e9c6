using Goban.Platform;
using Goban.Text;

namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>A card with a file of every kind, and with made-up fonts and a made-up table of Shift_JIS's kana.</summary>
internal static class SampleCard
{
    private const string Problems =
        "(;SZ[9]PL[B]AB[da][db][dc][cc][bc][ac]AW[ea][eb]C[Black to live.](;B[bb]C[RIGHT. The middle.])(;B[aa];W[bb]C[Wrong: only one eye.])(;B[ab];W[bb];B[ba]TE[1]))\n"
        + "(;CA[UTF-8]SZ[9]AB[ba]AW[ca][cb](;W[aa]C[\u00E6\u00AD\u00A3\u00E8\u00A7\u00A3])(;W[ab];B[bb]N[Failure]C[FORCE CHOICE])(;W[bb]BM[1]))";

    private const string Scored =
        "(;SZ[9]RU[Japanese]KM[6,5]PB[Ins\u00E9ki]DT[1846-09-11]RE[B+2]AB[da:di][gb]AW[ea:ei][bb];B[];W[]TB[aa:ci]TW[fa:ii])";

    private const string Japanese = "(;CA[Shift_JIS]SZ[13]PB[\u0082\u00A0\u0082\u00A2]C[\u0083\\\u0083]\u0082\u00A4 ];B[bb]LB[cc:\u0082\u00A6]C[\u0083\\];W[cb])";
    private const string Unlabelled = "(;SZ[7:11]GN[\u00F5\u00EE\u00E4]C[\u00F5\u00EE\u00F0\u00EE\u00F8\u00E8\u00E9 \u00F5\u00EE\u00E4];B[bb]C[\u00F7\u00E5\u00F0\u00ED\u00FB\u00F5])";
    private const string Damaged = "mail text\n(;B[aa]C[a ] b];W[bb](;B[cc]);B[c1])\n(;SZ[52]CA[UTF-8]C[\u00CE\u00B1\u00D4\u00B1\u00F0\u009F\u0098\u0080];B[ZZ];W[d";
    private const string Gib = "\\HS\n\\[GAMEBLACKNAME=Lee (9D)\\]\n\\[GAMEDATE=2012- 3-20\\]\n\\HE\n\\GS\n2 1 0\n0 0 &4\nINI 0 1 0 &4\nSTO 0 2 1 15 3\nSTO 0 3 2 3 15\n\\GE\n";

    private const int Hiragana = 0x3041;
    private const int Katakana = 0x30A1;

    public static string[] Paths() =>
        "/sgf/review.sgf|/sgf/problems.sgf|/sgf/scored.sgf|/sgf/和.sgf|/sgf/old.sgf|/sgf/damaged.sgf|/sgf/tygem.gib|/sgf/tree.sgf".Split('|');

    public static MemoryCard Make()
    {
        string[] texts = [Samples.Review, Problems, Scored, Japanese, Unlabelled, Damaged, Gib];
        string[] paths = Paths();
        var card = new MemoryCard { [paths[texts.Length]] = Samples.Tree(9) };
        for (int i = 0; i < texts.Length; i++)
        {
            card[paths[i]] = Samples.Bytes(texts[i]);
        }

        AddFont(card, Fonts.LargeHeight, 0x300, 0x600);
        AddFont(card, Fonts.MediumHeight, 0x300, 0x600);
        AddFont(card, 8, Hiragana, 0x3100);
        byte[] table = Add(card, TextFile.ShiftJis, 2 * (CodeTables.Reverse - CodeTables.Pairs + 0x3100));
        for (int i = 0; i < 60; i++)
        {
            AddCode(table, 0x829F + i, Hiragana + i);
            AddCode(table, 0x8340 + i, Katakana + i);
        }

        return card;
    }

    private static byte[] Add(MemoryCard card, TextFile file, int length)
    {
        byte[] bytes = card[TextFiles.PathOf(file)] = new byte[TextFiles.HeaderSize + length];
        Bytes.PutInt(bytes, 0, TextFiles.Magic);
        Bytes.PutInt(bytes, 4, TextFiles.Version | ((int)file << 8));
        Bytes.PutInt(bytes, 8, bytes.Length);
        return bytes;
    }

    // Each glyph fills its cell, with a pattern that follows from its code point.
    private static void AddFont(MemoryCard card, int height, int first, int end)
    {
        int size = GlyphCache.RecordSize(height);
        byte[] font = Add(card, GlyphCache.FileOf(height), end * size);
        for (int codePoint = first; codePoint < end; codePoint++)
        {
            int at = TextFiles.HeaderSize + (codePoint * size);
            font[at] = (byte)height;
            font[at + 1] = (byte)(height - 1);
            Bytes.PutInt(font, at + Font.HeaderSize, codePoint * 0x10001);
        }
    }

    private static void AddCode(byte[] table, int code, int character)
    {
        Put(table, code, character);
        Put(table, CodeTables.Reverse + character, code);
    }

    private static void Put(byte[] table, int entry, int value)
    {
        int at = TextFiles.HeaderSize + (2 * (entry - CodeTables.Pairs));
        table[at] = (byte)value;
        table[at + 1] = (byte)(value >> 8);
    }
}
