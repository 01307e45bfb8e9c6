using System.Text;
using Goban.Platform;
using Goban.Tests.Text;

namespace Goban.Tests.Import;

public class RecodingTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Utf16_becomes_utf8_in_either_order_with_or_without_a_mark(bool bigEndian, bool mark)
    {
        var encoding = new UnicodeEncoding(bigEndian, mark);
        string comment = string.Concat(Enumerable.Repeat("😀é嵝屜", 400));

        var conversion = Conversion.Of("a.sgf", [.. encoding.Preamble, .. encoding.GetBytes($"(;CA[UTF-16]\r\nC[{comment}];B[aa])")])!;

        Assert.Equal($"(;CA[UTF-8]\r\nC[{comment}];B[aa])", Encoding.UTF8.GetString(conversion.Bytes));
        Assert.False(conversion.Converter.SavesBeside);
    }

    [Theory]
    [InlineData("(;GM[1];B[aa](;W[bb]))(;SZ[9])", "(;GM[1]CA[UTF-8];B[aa](;W[bb]))(;SZ[9]CA[UTF-8])")]
    [InlineData("Hi (see [1]) :-(\n(;PB[a])", "Hi (see [1]) :-(\n(;PB[a]CA[UTF-8])")]
    [InlineData(@"(;C[CA[x\] ;) \\]XCA[y]ChArset [z])", @"(;C[CA[x\] ;) \\]XCA[y]ChArset [UTF-8])")]
    [InlineData("(TE[a];B[aa])", "(TE[a]CA[UTF-8];B[aa])")]
    public void Every_game_gets_a_true_CA_and_nothing_else_changes(string before, string after) =>
        Assert.Equal(after, Encoding.UTF8.GetString(Conversion.Of("a.sgf", Encoding.Unicode.GetBytes(before))!.Bytes));

    [Fact]
    public void Half_a_character_is_replaced()
    {
        byte[] bytes = [.. Encoding.Unicode.GetBytes("(;CA[]C["), 0x00, 0xD8, .. Encoding.Unicode.GetBytes("])"), 0x41];

        Assert.Equal("(;CA[UTF-8]C[�])�", Conversion.Of("a.sgf", bytes)!.Sgf);
    }

    [Theory]
    [InlineData(true, "UTF-8")]
    [InlineData(false, "Shift_JIS")]
    public void Iso2022_becomes_utf8_or_without_tables_shift_jis(bool hasTables, string charset)
    {
        // In ISO-2022-JP these hold the bytes of ], \, ( and ;.
        const string Text = "ポボエセ黒の良い手ｱｲ";
        byte[] bytes = TextCard.EncodingOf("csISO2022JP").GetBytes($"(;PB[{Text}];B[aa]C[a{Text}b])");

        var conversion = Conversion.Of("a.sgf", bytes, hasTables ? null : new TestCard())!;

        Assert.Equal($"(;PB[{Text}]CA[{charset}];B[aa]C[a{Text}b])", conversion.Sgf);
        Assert.EndsWith(charset, conversion.Converter.Notice, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2042)]
    [InlineData(2043)]
    [InlineData(20000)]
    public void Iso2022_without_CA_is_found_far_into_a_file(int plain)
    {
        string comment = new string('x', plain) + "良い手";

        Assert.Equal($"(;C[{comment}]CA[UTF-8])", Conversion.Of("a.sgf", TextCard.EncodingOf("iso-2022-jp").GetBytes($"(;C[{comment}])"))!.Sgf);
    }

    [Theory]
    [InlineData("a.sgf", "(;CA[UTF-8]C[é])")]
    [InlineData("a.sgf", "(;CA[ISO-2022-JP]C[碁])")]
    [InlineData("a.sgf", "")]
    [InlineData("a.gib", " (\n;GM[1])")]
    public void Plain_SGF_needs_no_converter(string name, string text) => Assert.Null(Conversion.Of(name, Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void A_write_that_the_card_drops_is_noticed()
    {
        var card = new TestCard { DropsWrite = path => path == Conversion.Target };

        Assert.Throws<CardException>(() => Conversion.Of("a.sgf", Encoding.Unicode.GetBytes("(;GM[1])"), card));
    }
}
