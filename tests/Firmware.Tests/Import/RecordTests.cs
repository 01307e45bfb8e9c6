using System.Text;
using System.Text.RegularExpressions;
using Goban.Tests.Text;

namespace Goban.Tests.Import;

public partial class RecordTests
{
    private const string Gib = """
        \HS
        \[GAMEDATE=2021- 3- 7-10-00-00\]
        \[GAMEWHITENAME=백돌 (2단)\]
        \[GAMEBLACKNAME=흑돌[a]\b (1급)\]
        \[GAMEINFOMAIN=GBKIND:0,GTIME:600-30-3,GRLT:1,ZIPSU:25,DUM:0,GONGJE:5\]
        \HE
        \GS
        INI 0 1 3 &4
        STO 0 2 2 15 15
        SKI 0 3
        STO 0 4 2 0 18
        \GE
        """;

    private const string Ngf = """
        Friendly game
        13
        White One   3K*
        Black       1DP
        example.org
        0
        0
        6
        20210307 [10:00]
        5
        White loses on time
        3
        PMABBKEEK
        PMACWAAAA
        PMADBBNNB
        """;

    private const string Ugf = """
        # A record
        [Header]
        Lang=SJIS
        Crypt=0,PLAIN_UGF_FILE,READ_WRITE
        Title=,練習対局,
        Date=2021/03/07,10:00:00
        Rule=JPN
        Size=9
        Hdcp=2,-5.50
        Winner=W,C
        CoordinateType=IGS
        PlayerB=黒のソ,2k,,
        PlayerW=白の能,初段,,
        [Data]
        CC,B1,0,0
        GG,B1,0,0
        AB,W1,1,0
        YA,B1,2,0
        [Figure]
        .Text,1
        良い手です。
        [a]
        .EndText
        """;

    public static TheoryData<string, string, string> Records => new()
    {
        { "a.GIB", Gib, "euc-kr" },
        { "a.ngf", Ngf, "utf-8" },
        { "a.ugf", Ugf, "shift_jis" },
    };

    [Fact]
    public void A_Tygem_record_keeps_its_players_result_handicap_and_passes() =>
        Assert.Equal(
            @"(;GM[1]FF[4]CA[UTF-8]SZ[19]PW[백돌]WR[2단]PB[흑돌[a\]\\b]BR[1급]TM[600]OT[3x30 byo-yomi]DT[2021-03-07]KM[0.5]RE[W+2.5]"
                + "HA[3]AB[pd][dp][dd];W[pp];B[];W[as])\n",
            Convert("a.gib", Gib, "euc-kr").Sgf);

    [Fact]
    public void A_WBaduk_record_keeps_its_players_result_and_passes() =>
        Assert.Equal(
            "(;GM[1]FF[4]CA[UTF-8]SZ[13]GN[Friendly game]PW[White One]WR[3k]PB[Black]BR[1p]PC[example.org]DT[2021-03-07]KM[6.5]RE[B+T]"
                + ";B[jd];W[];B[am])\n",
            Convert("a.ngf", Ngf, "utf-8").Sgf);

    [Fact]
    public void A_Pandanet_record_keeps_its_players_result_handicap_passes_and_comments() =>
        Assert.Equal(
            "(;GM[1]FF[4]CA[UTF-8]SZ[9]PB[黒のソ]BR[2k]PW[白の能]WR[初段]EV[練習対局]DT[2021-03-07]RU[Japanese]HA[2]KM[-5.5]RE[W+R]"
                + "AB[cg][gc];W[ah]C[良い手です。\n[a\\]];B[])\n",
            Convert("a.ugf", Ugf, "shift_jis").Sgf);

    [Theory]
    [MemberData(nameof(Records))]
    public void A_record_reads_the_same_however_an_editor_saved_it(string name, string text, string encoding)
    {
        string expected = Convert(name, text, encoding).Sgf;

        Assert.Equal(expected, Convert(name, text.ReplaceLineEndings("\r\n"), encoding).Sgf);
        Assert.Equal(expected, Convert(name, text.ReplaceLineEndings("\r"), encoding).Sgf);
        Assert.All(new[] { "utf-8", "utf-16", "utf-16BE" }, unicode => Assert.Equal(expected, Convert(name, "\uFEFF" + text, unicode).Sgf));
    }

    [Fact]
    public void Without_tables_the_text_keeps_its_encoding_under_a_true_CA() =>
        Assert.Equal(
            Convert("a.ugf", Ugf, "shift_jis").Sgf.Replace("UTF-8", "Shift_JIS", StringComparison.Ordinal),
            Conversion.Of("a.ugf", TextCard.EncodingOf("shift_jis").GetBytes(Ugf), new TestCard())!.Sgf);

    [Fact]
    public void A_long_comment_arrives_whole()
    {
        string comment = "a" + string.Concat(Enumerable.Repeat("予想の表ソ", 300));

        Assert.Contains($"C[{comment}\n", Convert("a.ugf", Ugf.Replace("良い手です。", comment, StringComparison.Ordinal), "shift_jis").Sgf, StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_move_is_named_by_its_line()
    {
        var conversion = Convert("a.ngf", Ngf.Replace("PMACWAAAA", "PMAC", StringComparison.Ordinal), "utf-8");

        Assert.Contains("Line 14", conversion.Converter.Notice, StringComparison.Ordinal);
        Assert.EndsWith(";B[jd];B[am])\n", conversion.Sgf, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.gib", "Dear reader", "not a Tygem")]
    [InlineData("a.ngf", "", "not a WBaduk")]
    [InlineData("a.ugi", "Dear reader", "not a Pandanet")]
    [InlineData("a.ugf", "[Header]\nCrypt=9,X1\n[Data]", "encrypted")]
    [InlineData("a.ugf", "[Header]\nSize=60\n[Data]", "size")]
    public void Something_else_is_refused_by_cause(string name, string text, string cause) =>
        Assert.Contains(cause, Convert(name, text, "utf-8").Refusal, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Records))]
    public void A_mutated_record_is_refused_or_gives_well_formed_SGF(string name, string text, string encoding)
    {
        var random = new Random(7);
        byte[] original = TextCard.EncodingOf(encoding).GetBytes(text);
        for (int round = 0; round < 800; round++)
        {
            var conversion = Conversion.Of(name, Mutate(original, random))!;
            if (conversion.Refusal == null)
            {
                // A second byte may look like syntax, so the characters outside ASCII are taken out first.
                Assert.Matches(WellFormed(), AsciiOf(conversion.Bytes));
            }
        }
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("iso-2022-jp")]
    public void Mutated_SGF_in_a_converted_encoding_never_throws(string encoding)
    {
        var random = new Random(11);
        byte[] original = TextCard.EncodingOf(encoding).GetBytes("(;CA[x]PB[黒のソ];B[aa]C[良い手です。\\]](;W[bb])(;W[cc]))");

        var conversions = Enumerable.Range(0, 800).Select(_ => Conversion.Of("a.sgf", Mutate(original, random))).ToList();

        Assert.True(conversions.Count(conversion => conversion?.Bytes.Length > 0) > 400);
    }

    [SkippableTheory]
    [InlineData("euc-kr.gib", 49, "PB[dustkd1015] BR[1급] RE[B+T] KM[6.5] DT[2015-08-29] PC[타이젬 ;B[qc];W[dp]")]
    [InlineData("gb2312.gib", 268, "PB[石下之臣] WR[3段] RE[W+11] DT[2012-11-22] HA[5]AB[pd][dp][pp][dd][jj];W[qn]")]
    [InlineData("utf8.gib", 118, "PW[leejw977] WR[10K] HA[3]AB[pd][dp][dd];W[pp]")]
    [InlineData("even.ngf", 333, "PW[LQC] WR[9p] KM[7.5] RE[B+0.5] DT[2017-03-16] ;B[qd];W[dd]")]
    [InlineData("handicap2.ngf", 189, "PB[p81587] BR[5d] RE[W+R] HA[2]AB[pd][dp];W[pq]")]
    [InlineData("gb2312.ngf", 211, "GN[韩国十段战] PW[朴承华] BR[五段] KM[6.5] DT[2006-09-05] ;B[jn]C[黑中盘胜(现场消息)])")]
    public void The_shared_records_convert(string name, int moves, string parts)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        string sgf = Conversion.Of(name, SharedFiles.Read("corpus/other-formats/" + name))!.Sgf;

        Assert.Equal(moves, sgf.Count(character => character == ';') - 1);
        Assert.All(parts.Split(' ').Append("CA[UTF-8]"), part => Assert.Contains(part, sgf, StringComparison.Ordinal));
    }

    [GeneratedRegex(@"^\((;(\s*[A-Z]+(\[(\\.|[^\\\]])*\])+)+\s*)+\)\n$", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex WellFormed();

    private static Conversion Convert(string name, string text, string encoding) => Conversion.Of(name, TextCard.EncodingOf(encoding).GetBytes(text))!;

    private static string AsciiOf(byte[] bytes)
    {
        var charset = Goban.Text.Charsets.Parse(Encoding.Latin1.GetString(bytes).Split("CA[")[1].Split(']')[0]);
        var charsets = new TestCard().Charsets();
        var text = new StringBuilder();
        for (int at = 0; at < bytes.Length; at += charsets.Decode(charset, bytes, at, bytes.Length) >> 24)
        {
            text.Append(bytes[at] < 0x80 ? (char)bytes[at] : '?');
        }

        return text.ToString();
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        var bytes = original.ToList();
        for (int changes = random.Next(1, 5); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(bytes.Count);
            int length = Math.Min(random.Next(1, 30), bytes.Count - at);
            byte value = random.Next(2) == 0 ? (byte)random.Next(256) : "\n,= []\\()9-."u8[random.Next(12)];
            switch (random.Next(4))
            {
                case 0:
                    bytes[at] = value;
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(at, Enumerable.Repeat(value, length * length));
                    break;
                default:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
            }
        }

        return [.. bytes];
    }
}
