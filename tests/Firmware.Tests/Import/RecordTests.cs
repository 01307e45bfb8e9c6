using System.Globalization;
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

    private const string CurrentGib = """
        \HS
        \[GAMEINFOMAIN=GBKIND:3,GTIME:600-20-3,GRLT:0,ZIPSU:35,GONGJE:65,LINE:9\]
        \[GAMEINFOSUB=GNAMEF:0,GNAME:Cup, round 2,GDATE:2024-02-29-10-00-00,GPLC:Room 3,GCMT:\]
        \[WUSERINFO=WID:north,WLV:18,WNICK:W_01,WIMG:\]
        \[GAMETAG=S0,R0,D0,G65,W0,Z35,T20-3-600,C2024-02-29-10-00-00,I:north,L:18,M:south,N:11,A:W_01,B:south\]
        \HE
        STO 0 2 1 2 2
        """;

    private const string Review = """
        [Header]
        Date=2021/03/07
        Size=9
        Winner=B,2.75
        [Data]
        AA,B1,1,0
        BB,W1,2,0
        [ReviewNode]
        NODE,1,0,0,0
        NODE,2,1,1,1
          VARIATION,
            NODE,5,2,3,3
              VARIATION,
                NODE,8,1,5,5
              VARIATIONEND,
            NODE,6,1,4,4
          VARIATIONEND,
          VARIATION,
            NODE,7,2,10,10
          VARIATIONEND,
        NODE,3,2,2,2
        NODE,4,0,0,0
        [ReviewComment]
        .Comment,1
         north 2k : Hello
        .Comment,3
        south [ 2k ]: 良い手
        [sic] and more
        .Comment,8
        Deep
        .Comment,4
        Thanks
        """;

    public static TheoryData<string, string, string> Records => new()
    {
        { "a.GIB", Gib, "euc-kr" },
        { "a.gib", CurrentGib, "utf-8" },
        { "a.ugi", Review, "shift_jis" },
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

    [Fact]
    public void A_current_Tygem_record_keeps_its_players_name_place_and_size() =>
        Assert.Equal(
            "(;GM[1]FF[4]CA[UTF-8]SZ[9]GN[Cup, round 2]PC[Room 3]PW[north]WR[1d]PB[south]BR[7k]TM[600]OT[3x20 byo-yomi]DT[2024-02-29]KM[6.5]RE[B+3.5];B[cc])\n",
            Convert("a.gib", CurrentGib, "utf-8").Sgf);

    [Fact]
    public void A_Pandanet_review_keeps_its_variations_and_their_comments() =>
        Assert.EndsWith(
            "RE[B+2.75]C[north 2k : Hello];B[ai](;W[bh]C[south [ 2k \\]: 良い手[sic\\] and more];C[Thanks])(;W[cg](;B[df])(;B[ee]C[Deep]))(;W[]))",
            Convert("a.ugi", Review, "shift_jis").Sgf.ReplaceLineEndings(""),
            StringComparison.Ordinal);

    [Theory]
    [InlineData("Black wins by 0.5!", "RE[B+0.5]")]
    [InlineData("white 59.5 win", "RE[W+59.5]")]
    [InlineData("White resigns, Black wins", "RE[B+R]")]
    [InlineData("250 moves, Black wins by 3.5", "RE[B+3.5]")]
    [InlineData("Draw", "RE[0]")]
    [InlineData("흑 3집반승", "RE[B+3.5]")]
    [InlineData("백 불계승", "RE[W+R]")]
    [InlineData("흑 시간패", "RE[W+T]")]
    [InlineData("白11目胜", "RE[W+11]")]
    [InlineData("黑胜1又3/4子", "RE[B+3.5]")]
    [InlineData("黒中押し勝ち", "RE[B+R]")]
    [InlineData("Adjourned", "GC[Adjourned]")]
    public void A_result_in_words_becomes_a_valid_RE_or_else_a_comment(string words, string expected)
    {
        Assert.Contains($"KM[6.5]{expected};", Convert("a.ngf", Ngf.Replace("White loses on time", words, StringComparison.Ordinal), "utf-8").Sgf, StringComparison.Ordinal);
        Assert.EndsWith($"SZ[19]{expected})\n", Convert("a.gib", $"\\[GAMERESULT={words}\\]", "utf-8").Sgf, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2021/02/29", "DT[2021-02]")]
    [InlineData("2021/04/31", "DT[2021-04]")]
    [InlineData("2021/13/01", "")]
    public void A_date_that_cannot_be_is_left_out(string date, string expected) =>
        Assert.EndsWith($"SZ[19]{expected})\n", Convert("a.ugf", "[Header]\nDate=" + date, "utf-8").Sgf, StringComparison.Ordinal);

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
    public void A_mutated_record_is_refused_or_gives_well_formed_SGF_with_a_valid_result_and_date(string name, string text, string encoding)
    {
        var random = new Random(7);
        byte[] original = TextCard.EncodingOf(encoding).GetBytes(text);
        for (int round = 0; round < 800; round++)
        {
            var conversion = Conversion.Of(name, Mutate(original, random))!;
            if (conversion.Refusal == null)
            {
                // A second byte may look like syntax, so the characters outside ASCII are taken out first.
                string sgf = AsciiOf(conversion.Bytes);
                Assert.Matches(WellFormed(), sgf);
                string syntax = Value().Replace(sgf, "");
                Assert.Equal(syntax.Count(next => next == '('), syntax.Count(next => next == ')'));
                Assert.All(Value().Matches(sgf), AssertValidIfResultOrDate);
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

    [GeneratedRegex(@"^(\(\s*(;(\s*[A-Z]+(\[(\\.|[^\\\]])*\])+)*\s*)+(\)\s*)*)+\)\n$", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex WellFormed();

    [GeneratedRegex(@"([A-Z]*)\[((?:\\.|[^\\\]])*)\]", RegexOptions.Singleline)]
    private static partial Regex Value();

    private static void AssertValidIfResultOrDate(Match property)
    {
        string value = property.Groups[2].Value;
        if (property.Groups[1].Value == "RE")
        {
            Assert.Matches(@"^(0|Void|[BW]\+([RTF]|\d+(\.\d+)?)?)$", value);
        }
        else if (property.Groups[1].Value == "DT")
        {
            Assert.True(DateOnly.TryParseExact(value, ["yyyy-MM-dd", "yyyy-MM"], CultureInfo.InvariantCulture, DateTimeStyles.None, out _), value);
        }
    }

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
