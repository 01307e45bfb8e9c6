using System.Text;
using Goban.Game;
using Goban.Platform;
using Goban.Tests.Files;
using Goban.Tests.Text;
using Goban.Text;

namespace Goban.Tests.Library;

public class SummaryTests
{
    private const string Problem = "(;SZ[9]AB[aa]AW[ba](;B[bb]C[Right])(;B[ca]))";

    [Theory]
    [InlineData("(;SZ[9:13]PB[Anna]PW[Ben]DT[2024-05-01]RE[W+R]EV[Cup];B[aa])", "Anna|Ben|2024-05-01|W+R|Cup|9x13")]
    [InlineData("From: a friend (hello)\n(;PlayerBlack[A\\]n\\\nna]PW[ Ben\n]RD[1999]TE[Cup])", "A]nna|Ben|1999||Cup|19x19")]
    [InlineData("(;FF[4]TE[1];PB[Anna]B[aa];W[bb]PW[Too late])", "Anna|||||19x19")]
    [InlineData("(;PB[Anna]PW[Be", "Anna|||||19x19")]
    public void A_summary_has_the_first_games_information(string sgf, string expected)
    {
        FileSummary summary = Of(sgf);

        Assert.Equal(expected, $"{summary.Black}|{summary.White}|{summary.Date}|{summary.Result}|{summary.Event}|{summary.Width}x{summary.Height}");
    }

    [Theory]
    [InlineData("(;B[aa];W[bb]C[a smile :) or (; a wink\\]) here])(;B[aa](;W[bb])\r\n(;W[cc];))\n(;)", 3, 0)]
    [InlineData(Problem + Problem, 2, 2)]
    [InlineData("(;C[A book](;AB[aa]AW[ba](;B[bb])(;B[ca]))(;AB[cc];W[aa])(;AW[dd];B[aa]))", 1, 3)]
    [InlineData("(;HA[2]AB[dp][pd];W[dd])", 1, 0)]
    [InlineData("(;PB[Fan]PW[Shi]RE[W+7]AB[dp][pd]AW[dd][pp];W[qf])", 1, 0)]
    public void Games_and_problems_are_counted(string sgf, int games, int problems) => Assert.Equal((games, problems), (Of(sgf).Games, Of(sgf).Problems));

    [Theory]
    [InlineData("", "Empty file")]
    [InlineData("Dear reader (and friend)", "Not a game record")]
    [InlineData("(;GM[4])", "Not a game of Go")]
    [InlineData("(;SZ[99])", "Impossible board size")]
    public void A_file_that_would_be_refused_says_why(string text, string fault) => Assert.Equal(fault, Of(text).Fault);

    [Theory]
    [InlineData("utf-16", "本因坊秀策", "井上因碩")]
    [InlineData("utf-16BE", "이창호", "Müller")]
    [InlineData("shift_jis", "本因坊秀策", "井山裕太")]
    [InlineData("gbk", "聂卫平", "马晓春")]
    [InlineData("euc-kr", "이창호", "조훈현")]
    public void Names_are_read_in_an_encoding_that_the_file_does_not_name(string encoding, string black, string white)
    {
        FileSummary summary = Of(TextCard.EncodingOf(encoding).GetBytes($"(;PB[{black}]PW[{white}];B[aa])"));

        Assert.Equal((black, white), (summary.Black, summary.White));
    }

    [Fact]
    public void A_limit_stops_the_counting()
    {
        FileSummary summary = Of(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(Problem, 1000))), limit: 100 * Problem.Length);

        Assert.False(summary.IsWhole);
        Assert.InRange(summary.Problems, 100, 101);
    }

    [Fact]
    public void Any_bytes_give_a_summary_or_a_fault()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            byte[] bytes = random.GetItems<byte>([.. "(;)[]]\\PBWSZA9:\n "u8, 0, 0x83, 0xE4, 0xFF], random.Next(60));
            FileSummary summary = Of([.. "(;PB["u8[..random.Next(6)], .. bytes], random.GetItems<string>(["a.sgf", "a.gib", "a.ngf", "a.ugf"], 1)[0]);
            Assert.True(summary.Fault != null || summary.Games > 0);
        }
    }

    [SkippableFact]
    public void Every_public_file_is_summarized_as_it_opens()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        Assert.All(SharedFiles.All.Where(name => name.StartsWith("corpus/", StringComparison.Ordinal) && !name.Contains("iso2022", StringComparison.Ordinal)), name =>
        {
            Player player = Opened.Shared(name);
            FileSummary summary = Of(SharedFiles.Read(name), Path.GetFileName(name));
            Assert.Equal(player.State.File.EndsWith(Path.GetFileName(name), StringComparison.Ordinal), summary.Fault == null);
            if (summary.Fault == null)
            {
                Assert.Equal(
                    string.Concat($"{player.Info("PB")}|{player.Info("PW")}|{player.Info("DT")}|{player.Info("RE")}|{player.State.Width}|{player.State.Games}".Where(letter => !Repertoire.IsIgnorable(letter))),
                    $"{summary.Black}|{summary.White}|{summary.Date}|{summary.Result}|{summary.Width}|{summary.Games}");
            }
        });
    }

    private static FileSummary Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    private static FileSummary Of(byte[] bytes, string name = "a.sgf", int limit = SummaryReader.MostBytes)
    {
        var card = new Card(new TestCard { ["/sgf/" + name] = bytes }.WithTables(), new TestChecksum());
        return FileSummary.Of(card, new Charsets(card), "/sgf/" + name, limit);
    }
}
