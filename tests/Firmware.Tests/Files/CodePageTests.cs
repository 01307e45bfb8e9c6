using System.Text;
using Goban.Tests.Game;
using Goban.Tests.Text;
using Goban.Text;

namespace Goban.Tests.Files;

/// <summary>What an edit does to a game's encoding, by how well that is known.</summary>
public class CodePageTests
{
    public static TheoryData<string, string, string> Samples => new()
    {
        { "ISO-8859-2", "Białe żyją", "mój zły ruch" },
        { "cp1250", "Černý táhne", "špatně" },
        { "iso8859_3", "Ĝuste", "ŝtono" },
        { "ISO-8859-4", "Rīga", "ķēde" },
        { "ISO-8859-5", "Чёрные", "ход" },
        { "ISO-8859-6", "أسود", "أبيض" },
        { "ISO-8859-7", "Μαύρος", "λάθος" },
        { "ISO-8859-8", "שחור", "לבן" },
        { "latin5", "Siyah taşı", "yanlış değil" },
        { "ISO-8859-13", "Juodųjų ėjimas", "ačiū" },
        { "ISO-8859-15", "Œuvre", "5 €" },
        { "windows-1252", "Weiß", "5 €" },
        { "windows-1253", "Μαύρος", "λάθος" },
        { "windows-1254", "Siyah taşı", "yanlış" },
        { "windows-1255", "שחור", "לבן" },
        { "windows-1256", "أسود", "أبيض" },
        { "windows-1257", "Rīga", "ačiū" },
        { "windows-1258", "Đen đi", "như" },
        { "TIS-620", "หมากล้อม", "ดำ" },
        { "KOI8-R", "Чёрные", "ход" },
        { "koi8-u", "Київ", "партія" },
        { "GBK", "黑棋很厚", "圍棋" },
        { "CP949", "흑번", "좋은 수" },
    };

    [Theory]
    [MemberData(nameof(Samples))]
    public void Text_that_a_true_CA_has_is_written_under_it_and_nothing_else_changes(string label, string old, string typed)
    {
        Player player = Opened.From(Bytes(label, $"(;CA[{label}]C[{old}];B[aa])"));

        Assert.Equal((old, ""), (player.State.Comment, player.TakeNotices()));
        Assert.Equal(Bytes(label, $"(;CA[{label}]C[{old}];B[aa]C[{typed}])"), Comment(player.Do("forward"), typed).SavedBytes());
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void Text_that_it_lacks_turns_the_game_into_utf8_without_a_guess(string label, string old, string typed)
    {
        Sitting sitting = Open(Bytes(label, $"(;CA[{label}]PB[{old}];B[aa]N[{typed}])"));
        sitting.SetComment("café 😀");

        Assert.False(sitting.Session.Game.IsRecodedOnAGuess);
        Assert.Equal($"(;CA[UTF-8]PB[{old}]C[café 😀];B[aa]N[{typed}])", sitting.Saved());
    }

    [Theory]
    [InlineData("ISO-8859-10", "BD BF FF", "―ŋĸ")]
    [InlineData("ISO-8859-14", "A1 D0 FE", "ḂŴŷ")]
    [InlineData("ISO-8859-16", "AA A4 FE", "Ș€ț")]
    [InlineData("ISO-8859-7", "A4 A2 E1", "€’α")]
    public void The_code_pages_that_dotnet_lacks_or_has_otherwise_follow_their_standards(string label, string hex, string text)
    {
        Charsets charsets = new TestCard().WithTables().Charsets();

        Assert.Equal(text, string.Concat(hex.Split(' ').Select(code => (char)charsets.Decode(Charsets.Parse(label), Convert.FromHexString(code), 0, 1))));
    }

    [Fact]
    public void Every_charset_is_known_by_the_name_that_we_write_and_has_a_label_of_its_own()
    {
        Charset[] all = [.. Enum.GetValues<Charset>().Skip(1)];

        Assert.Equal(all, all.Select(charset => Charsets.Parse(Charsets.SgfName(charset))));
        Assert.Distinct(all.Select(Charsets.Label));
    }

    [Theory]
    [InlineData("ISO-8859-1", "Weiß", "5 €", "Windows-1252")]
    [InlineData("GB2312", "黑棋很厚", "圍棋", "GB18030")]
    public void A_CA_that_names_too_narrow_a_set_is_widened(string label, string old, string typed, string wider) =>
        Assert.Equal(Bytes(wider, $"(;CA[{wider}]PB[{old}]C[{typed}])"), Comment(Opened.From(Bytes(label, $"(;CA[{label}]PB[{old}])")), typed).SavedBytes());

    [Theory]
    [InlineData("x-mac-ce", true, "x-mac-ce is not supported")]
    [InlineData("ISO-8859-2", false, "no table for ISO-8859-2")]
    [InlineData("KOI8-R", false, "no table for KOI8-R")]
    [InlineData("GBK", false, "goban card")]
    public void An_encoding_that_is_not_known_refuses_the_character_and_keeps_what_was_typed(string label, bool hasTables, string reason)
    {
        byte[] bytes = Encoding.Latin1.GetBytes($"(;CA[{label}]PB[\u00D0\u00F3]C[\u00D0\u00F3])");
        Player player = Comment(Opened.From(bytes, hasTextFiles: hasTables), "very schön");

        Assert.Matches("Cannot store ö: .*" + reason, player.TakeNotices());
        Assert.Equal(("field", "very schön"), (player.State.Screen, player.State.Text));
        Assert.Equal("field", player.Menu("Game Info", "Black Player").Type("Zoë").State.Screen);
        Assert.Equal(bytes, player.SavedBytes());
    }

    [Fact]
    public void Ascii_can_be_added_to_a_comment_that_cannot_be_read_and_a_key_that_cannot_be_stored_is_refused_at_once()
    {
        Player player = Opened.From(Bytes("KOI8-R", "(;CA[KOI8-R]C[ход])"), hasTextFiles: false).Context("Add/Edit Comment");
        foreach (char key in " é5\n")
        {
            player.Plugin.Remote.Key(key);
        }

        Assert.Contains("Cannot store é", player.TakeNotices(), StringComparison.Ordinal);
        Assert.Equal(Bytes("KOI8-R", "(;CA[KOI8-R]C[ход 5])"), player.SavedBytes());
    }

    [Fact]
    public void A_card_without_the_code_pages_still_shows_the_letters_shared_with_the_west()
    {
        Player player = Opened.From(Bytes("ISO-8859-2", "(;CA[ISO-8859-2]C[mój ruch])"), hasTextFiles: false);

        Assert.Equal("mój ruch", player.State.Comment);
        Assert.Contains("goban card", player.TakeNotices(), StringComparison.Ordinal);
    }

    [Fact]
    public void Choosing_the_encoding_lets_a_game_with_an_unsupported_CA_be_edited()
    {
        Player player = Opened.From(Bytes("ISO-8859-7", "(;CA[ELOT_928]C[λάθος];B[aa])"));

        Assert.Contains("ELOT_928 is not supported", player.TakeNotices(), StringComparison.Ordinal);
        Assert.Equal("(;CA[UTF-8]C[λάθος];B[aa]C[é])", Comment(player.Menu("Text Encoding", "Greek (ISO-8859-7)").Do("forward"), "é").Saved());
    }

    [Fact]
    public void A_recoding_on_a_guess_is_known_through_undo_redo_and_a_power_cycle()
    {
        Sitting sitting = Open(Bytes("EUC-KR", "(;PB[李昌鎬]PW[曺薰鉉])")).Play("aa");
        Assert.False(sitting.Session.Game.IsRecodedOnAGuess);

        sitting.SetComment("schön");
        sitting = sitting.Play("bb").Wait(3).PowerCycle();
        var known = new List<bool> { sitting.Session.Game.IsRecodedOnAGuess };
        var moves = sitting.Session.Moves;
        foreach (var step in new Func<bool>[] { moves.Undo, moves.Undo, moves.Redo, moves.Undo, () => sitting.SetComment("plain") })
        {
            Assert.True(step());
            known.Add(sitting.Session.Game.IsRecodedOnAGuess);
        }

        Assert.Equal([true, true, false, true, false, false], known);
        Assert.True(sitting.SetComment("schön"));
        Assert.Equal("(;PB[李昌鎬]PW[曺薰鉉]CA[UTF-8];B[aa]C[schön])", sitting.Saved());
    }

    [Theory]
    [InlineData("Windows-1252", "(;PB[Weiß])", true)]
    [InlineData("GBK", "(;CA[UTF-8]PB[黑棋很厚])", true)]
    [InlineData("GBK", "(;CA[ISO-8859-1]PB[九段]PW[初段]C[这里应该先扳一下再接])", true)]
    [InlineData("Latin1", "(;CA[GBK]PB[\u00BA\u00DA\u00C6\u00E5\u00BA\u00DC\u00BA\u00F1\u00FF ]C[é ])", true)]
    [InlineData("UTF-8", "(;PB[黑棋很厚])", false)]
    [InlineData("UTF-8", "(;PB[Black])", false)]
    public void Only_text_that_was_there_and_was_not_known_for_sure_makes_a_recoding_a_guess(string encoding, string sgf, bool isGuess)
    {
        Sitting sitting = Open(Bytes(encoding, sgf));
        sitting.SetComment("schön");

        Assert.Equal(isGuess, sitting.Session.Game.IsRecodedOnAGuess);
    }

    [Fact]
    public void Text_far_into_a_file_decides_the_encoding_of_an_edit_at_its_start()
    {
        string tail = $";B[aa]C[{new string('x', 9000)}];W[bb]C[这里应该先扳一下再接。])";

        Assert.Equal("(;CA[UTF-8]C[schön]" + tail, Comment(Opened.From(Bytes("GBK", "(;CA[ISO-8859-1]" + tail)), "schön").Saved());
    }

    [Theory]
    [InlineData("(;EV[Open 2022-JP];B[aa])")]
    [InlineData("(;C[CA[ISO-2022-JP];B[aa])")]
    public void A_value_that_spells_a_label_converts_nothing(string sgf)
    {
        Player player = Opened.From(Encoding.ASCII.GetBytes(sgf));

        Assert.Equal(("", sgf), (player.TakeNotices(), player.Saved()));
    }

    [Theory]
    [InlineData("GBK", "[黑棋] B[dp] 更好")]
    [InlineData("GBK", "[黑棋];W[这里]")]
    [InlineData("Latin1", "[café] B[dp] is better")]
    public void A_move_that_another_program_quoted_in_a_comment_is_not_played(string encoding, string comment)
    {
        var state = Opened.From(Bytes(encoding, $"(;C[{comment.Replace("]", "\\]", StringComparison.Ordinal)}])")).State;

        Assert.Equal((comment, 0, 0), (state.Comment, state.Black.Length, state.Children));
    }

    [SkippableFact]
    public void The_reported_koi8_file_keeps_its_comment_when_an_accent_is_typed()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        Player player = Opened.Shared("reports/koi8r-edit.sgf");
        string old = TextCard.EncodingOf("KOI8-R").GetString(SharedFiles.Read("reports/koi8r-edit.sgf"));

        Assert.Equal(
            old.Replace("KOI8-R", "UTF-8", StringComparison.Ordinal).Replace("B[ee]", "B[ee]C[café]", StringComparison.Ordinal),
            Comment(player.Do("forward"), "café").Saved());
    }

    private static Sitting Open(byte[] bytes)
    {
        var sitting = new Sitting(new TestCard { [Sitting.File] = bytes }.WithTables());
        Assert.True(sitting.Session.Open(Sitting.File));
        return sitting;
    }

    private static Player Comment(Player player, string text) => player.Context("Add/Edit Comment").Type(text);

    private static byte[] Bytes(string label, string text) => TextCard.EncodingOf(label switch
    {
        "cp1250" => "windows-1250",
        "iso8859_3" => "iso-8859-3",
        "CP949" => "ks_c_5601-1987",
        _ => label,
    }).GetBytes(text);
}
