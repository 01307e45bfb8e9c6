using System.Text;
using Goban.Text;

namespace Goban.Tests.Text;

public class CharsetsTests
{
    private static readonly string GbkTable = TextFiles.PathOf(TextFile.Gbk);

    public static TheoryData<string> Names => [.. Enum.GetNames<Charset>().Skip(1).Take((int)Charset.EucJp)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Whatever_is_encoded_reads_back_here_and_in_dotnet_under_the_name_that_we_write(string name)
    {
        var charset = Enum.Parse<Charset>(name);
        Charsets charsets = new TestCard().WithTables().Charsets();
        Encoding encoding = TextCard.EncodingOf(charset);
        byte[] bytes = new byte[Charsets.MaxLength];
        int written = 0;
        for (int codePoint = 0xA0; codePoint < 0x10100; codePoint++)
        {
            int length = codePoint is >= 0xE000 and < 0xF900 ? 0 : charsets.Encode(charset, codePoint, bytes, 0);
            if (length > 0)
            {
                Assert.Equal(char.ConvertFromUtf32(codePoint), encoding.GetString(bytes, 0, length));
                Assert.Equal((length << 24) | codePoint, charsets.Decode(charset, bytes, 0, length));
                written++;
            }
        }

        Assert.True(written >= (encoding.IsSingleByte ? 96 : 6800), $"only {written} characters");
        Assert.Equal(charset, Charsets.Parse(Charsets.SgfName(charset)));
    }

    [Theory]
    [InlineData("Gbk", "gb18030", "围棋 圍碁 ß € 바둑 😀 𠀀")]
    [InlineData("ShiftJis", "shift_jis", "ソ能表評 ｱｲｳ ①髙")]
    [InlineData("EucJp", "euc-jp", "囲碁のゲーム ｱｲｳ 龠")]
    [InlineData("Korean", "ks_c_5601-1987", "바둑 똠방각하 名人")]
    [InlineData("Big5", "big5", "許功蓋 也 圍棋")]
    [InlineData("Cyrillic", "windows-1251", "Чёрные — №5 ї")]
    [InlineData("Unknown", "windows-1252", "Weiß “€”")]
    [InlineData("Latin9", "iso-8859-15", "Œuvre € é")]
    public void Text_that_dotnet_wrote_is_read(string charset, string encoding, string text) =>
        Assert.Equal(text, Decode(new TestCard().WithTables(), Enum.Parse<Charset>(charset), TextCard.EncodingOf(encoding).GetBytes(text)));

    [Theory]
    [InlineData("ISO8859_1", "Western")]
    [InlineData(" utf-8 ", "Utf8")]
    [InlineData("MS_KANJI", "ShiftJis")]
    [InlineData("EUC-CN", "Gbk")]
    [InlineData("CP949", "Korean")]
    [InlineData("ISO_8859-2:1987", "Iso2")]
    [InlineData("latin2", "Iso2")]
    [InlineData("x-cp1250", "Windows1250")]
    [InlineData("WINDOWS-1257", "Windows1257")]
    [InlineData("csKOI8R", "Koi8R")]
    [InlineData("koi8_u", "Koi8U")]
    [InlineData("iso8859-13", "Iso13")]
    [InlineData("windows-31j", "ShiftJis")]
    [InlineData("ISO-8859-12", "Unknown")]
    [InlineData("ASCII", "Unknown")]
    [InlineData("", "Unknown")]
    public void CA_is_understood_in_any_spelling(string value, string charset) => Assert.Equal(Enum.Parse<Charset>(charset), Charsets.Parse(value));

    [Theory]
    [InlineData("E6 9C 5D", "��]")]
    [InlineData("C0 80", "��")]
    [InlineData("ED A0 80", "���")]
    [InlineData("F4 90 80 80", "����")]
    public void Bad_utf8_never_swallows_what_follows(string hex, string text) =>
        Assert.Equal(text, Decode(new TestCard(), Charset.Utf8, Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal))));

    [Fact]
    public void Western_Cyrillic_and_utf8_never_touch_the_card()
    {
        var card = new TestCard();

        Assert.Equal("éйé", Decode(card, Charset.Western, [0xE9]) + Decode(card, Charset.Cyrillic, [0xE9]) + Decode(card, Charset.Utf8, [0xC3, 0xA9]));
        Assert.Equal(0, card.Operations);
    }

    [Fact]
    public void Without_its_table_a_character_keeps_its_length_and_the_lack_is_noted()
    {
        Charsets charsets = new TestCard().Charsets();

        Assert.Equal((2 << 24) | Charsets.Replacement, charsets.Decode(Charset.ShiftJis, [0x83, 0x5C], 0, 2));
        Assert.True(charsets.TablesMissing);
        Assert.Equal(0, charsets.Encode(Charset.ShiftJis, 'ソ', new byte[4], 0));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(9)]
    public void A_table_of_another_kind_version_or_length_counts_as_missing(int headerByte)
    {
        var card = new TestCard().WithTables();
        card[GbkTable] = [.. card[GbkTable]];
        card[GbkTable][headerByte]++;
        Charsets charsets = card.Charsets();

        Assert.Equal((2 << 24) | Charsets.Replacement, charsets.Decode(Charset.Gbk, [0xBA, 0xDA], 0, 2));
        Assert.True(charsets.TablesMissing);
    }

    [Fact]
    public void A_corrupt_table_never_writes_a_wrong_character()
    {
        var card = new TestCard().WithTables();
        card[GbkTable] = [.. card[GbkTable]];
        new Random(1).NextBytes(card[GbkTable].AsSpan(TextFiles.HeaderSize));
        Charsets charsets = card.Charsets();

        Assert.All(Phrases.Simplified.SelectMany(phrase => phrase).Where(character => character > 0x7F),
            character => Assert.Equal(0, charsets.Encode(Charset.Gbk, character, new byte[4], 0)));
    }

    [Fact]
    public void Text_comes_back_after_the_card_does()
    {
        var card = new TestCard().WithTables();
        Charsets charsets = card.Charsets();
        int Read() => charsets.Decode(Charset.Gbk, [0xBA, 0xDA], 0, 2) & Charsets.CodePointMask;

        card.PullOut();
        Assert.Equal(Charsets.Replacement, Read());
        card.PutBack();

        Assert.Contains('黑', Enumerable.Range(0, 300).Select(_ => Read()));
        Assert.False(charsets.TablesMissing);
    }

    private static string Decode(TestCard card, Charset charset, byte[] bytes)
    {
        Charsets charsets = card.Charsets();
        var text = new StringBuilder();
        for (int at = 0; at < bytes.Length;)
        {
            int decoded = charsets.Decode(charset, bytes, at, bytes.Length);
            text.Append(char.ConvertFromUtf32(decoded & Charsets.CodePointMask));
            at += decoded >> 24;
        }

        return text.ToString();
    }
}
