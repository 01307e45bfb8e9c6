using System.Text;
using System.Text.RegularExpressions;
using Goban.Tests.Text;

namespace Goban.Tests.Files;

public partial class EncodingTests
{
    private static readonly (string Encoding, string[] Phrases)[] Languages =
    [
        ("GB2312", Phrases.Simplified),
        ("Big5", Phrases.Traditional),
        ("Shift_JIS", Phrases.Japanese),
        ("EUC-KR", Phrases.Korean),
        ("Windows-1251", Phrases.Russian),
        ("Windows-1252", Phrases.Western),
    ];

    public static TheoryData<string> Encodings => [.. Languages.Select(language => language.Encoding)];

    [Theory]
    [MemberData(nameof(Encodings))]
    public void A_game_reads_the_same_however_an_editor_saved_it_and_whatever_CA_says(string legacy)
    {
        string[] phrases = PhrasesOf(legacy);
        (Encoding Encoding, string Mark)[] ways =
        [
            (TextCard.EncodingOf(legacy), ""), (Encoding.UTF8, ""), (Encoding.UTF8, "\uFEFF"),
            (Encoding.Unicode, "\uFEFF"), (Encoding.Unicode, ""), (Encoding.BigEndianUnicode, "\uFEFF"),
        ];
        string[] labels = ["", "CA[UTF-8]", "CA[ISO-8859-1]", $"CA[{legacy}]"];
        string[] lineEnds = ["\n", "\r\n"];

        Assert.All(from way in ways from label in labels from lineEnd in lineEnds select (way.Encoding.WebName, way, label, lineEnd), saved =>
        {
            string sgf = Game(phrases, saved.label).Replace("\n", saved.lineEnd, StringComparison.Ordinal);
            Player player = Opened.From(saved.way.Encoding.GetBytes(saved.way.Mark + sgf));

            Assert.Equal(phrases[0], player.Info("PB"));
            Assert.Equal(["one\ntwo", .. phrases], player.Walk().Select(node => node.Comment));
        });
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Text_far_into_a_file_without_CA_is_read_rightly(string legacy)
    {
        string text = string.Join(' ', PhrasesOf(legacy).Skip(10).Take(5));
        byte[] bytes = TextCard.EncodingOf(legacy).GetBytes($"(;C[{new string('x', 9000)}];B[aa]C[{text}])");

        Assert.Equal(text, Opened.From(bytes).Do("forward").State.Comment);
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Typed_text_reads_rightly_in_dotnet_under_the_saved_CA_and_so_does_the_rest(string legacy)
    {
        string[] phrases = PhrasesOf(legacy);
        string[] labels = ["", "CA[UTF-8]", legacy == "Windows-1252" ? "CA[ASCII]" : "CA[ISO-8859-1]", $"CA[{legacy}]"];
        string[] typings = [phrases[14], "Zoë’s €5", @"é]\:", "圍碁ソ功 바둑 Ж 😀"];

        Assert.All(from label in labels from typed in typings select (label, typed), edit =>
        {
            Player player = Opened.From(TextCard.EncodingOf(legacy).GetBytes(Game(phrases, edit.label)));
            byte[] saved = player.Context("Add/Edit Comment").Type(edit.typed).SavedBytes();

            string name = Assert.Single(Label().Matches(Encoding.Latin1.GetString(saved))).Groups[1].Value;
            var comments = Comment().Matches(TextCard.EncodingOf(name).GetString(saved)).Select(match => Escape().Replace(match.Groups[1].Value, "$1"));
            Assert.Equal([edit.typed, .. phrases], comments);
            Assert.Equal([edit.typed, .. phrases], Opened.From(saved).Walk().Select(node => node.Comment));
        });
    }

    [Theory]
    [InlineData("Shift_JIS", "予想の表")]
    [InlineData("Shift_JIS", "評価は良いでしょう。江")]
    [InlineData("Big5", "這手棋非常成功")]
    [InlineData("Big5", "因為這樣下也")]
    [InlineData("GBK", "這是黑棋的誠")]
    [InlineData("GBK", "這是白棋的廬")]
    public void A_second_byte_is_not_syntax_wherever_the_value_ends(string legacy, string text)
    {
        string[] sequels = [";W[bb])", "\r\n;W[bb])", "N[n];W[bb])", "(;W[bb])(;W[cc]))", ")"];

        Assert.All(sequels, sequel =>
        {
            Player player = Opened.From(TextCard.EncodingOf(legacy).GetBytes($"(;PB[{text}]PW[{text}];B[aa]C[{text}]{sequel}")).Do("forward");

            Assert.Equal((text, text, text), (player.Info("PB"), player.Info("PW"), player.State.Comment));
            Assert.Equal(sequel.Count(character => character == ';'), player.State.Children);
        });
    }

    [Fact]
    public void A_doubtful_guess_is_said_and_the_player_can_choose()
    {
        Player player = Opened.From(TextCard.EncodingOf("EUC-KR").GetBytes("(;C[名])"));

        Assert.Contains("Unsure", player.TakeNotices(), StringComparison.Ordinal);
        Assert.Equal("名", player.Menu("Text Encoding", "Korean (EUC-KR)").State.Comment);
        Assert.Equal("名", player.Wait(3).Restart().State.Comment);
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Without_fonts_and_tables_the_text_is_kept_and_a_notice_says_what_to_do(string legacy)
    {
        byte[] bytes = TextCard.EncodingOf(legacy).GetBytes(Game(PhrasesOf(legacy), ""));
        Player player = Opened.From(bytes, hasTextFiles: false);

        Assert.Equal(PhrasesOf(legacy).Length + 1, player.Walk().Count);
        Assert.Equal(legacy != "Windows-1252", player.TakeNotices().Contains("goban card", StringComparison.Ordinal));
        Assert.Equal(bytes, player.SavedBytes());
    }

    [Fact]
    public void A_converted_file_says_so_keeps_edits_through_a_power_cut_and_is_saved_as_utf8()
    {
        Player player = Opened.From(Encoding.Unicode.GetBytes("\uFEFF(;PB[黒];B[aa])"));

        Assert.Contains("UTF-8", player.TakeNotices(), StringComparison.Ordinal);
        Assert.Equal("(;PB[黒]CA[UTF-8];B[aa];W[bb])", player.Do("end").Play("bb").Wait(3).Restart().Saved());
    }

    private static string[] PhrasesOf(string legacy) => Languages.Single(language => language.Encoding == legacy).Phrases;

    /// <summary>Returns a game with a phrase on each move, whose CA comes after the first of them.</summary>
    private static string Game(string[] phrases, string label) =>
        $"(;GM[1]PB[{phrases[0]}]{label}\nC[one\ntwo]\n"
        + string.Concat(phrases.Select((phrase, move) => $";{"BW"[move % 2]}[{(char)('a' + (move % 19))}{(char)('a' + (move / 19))}]C[{phrase}]\n")) + ")\n";

    [GeneratedRegex(@"CA\[([^\]]*)\]")]
    private static partial Regex Label();

    [GeneratedRegex(@"(?<![A-Z])C\[((?:[^\\\]]|\\.)*)\]", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\\(?:\n|(.))")]
    private static partial Regex Escape();
}
