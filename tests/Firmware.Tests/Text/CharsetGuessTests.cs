using System.Text;
using Goban.Text;

namespace Goban.Tests.Text;

public class CharsetGuessTests
{
    private static readonly Dictionary<string, (Charset Charset, string[] Phrases)> Languages = new()
    {
        ["simplified"] = (Charset.Gbk, Phrases.Simplified),
        ["traditional in GBK"] = (Charset.Gbk, Phrases.Traditional),
        ["traditional"] = (Charset.Big5, Phrases.Traditional),
        ["japanese"] = (Charset.ShiftJis, Phrases.Japanese),
        ["korean"] = (Charset.Korean, Phrases.Korean),
        ["russian"] = (Charset.Cyrillic, Phrases.Russian),
        ["hanja"] = (Charset.Korean, Phrases.Hanja),
        ["central"] = (Charset.Windows1250, Phrases.Central),
        ["western"] = (Charset.Western, Phrases.Western),
    };

    public static TheoryData<string> Names => [.. Languages.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_true_CA_is_believed_however_short_the_text(string language)
    {
        var (charset, phrases) = Languages[language];

        AssertNone(phrases.Where(phrase => Guess(charset, charset, phrase) != (charset, true)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Utf8_is_recognised_in_one_phrase_when_CA_is_missing_or_the_default(string language) =>
        AssertNone(Languages[language].Phrases.Where(phrase =>
            new[] { Charset.Unknown, Charset.Western, Charset.Utf8 }.Any(declared => Guess(Charset.Utf8, declared, phrase).Charset != Charset.Utf8)));

    [Theory]
    [MemberData(nameof(Names))]
    public void Utf8_is_recognised_in_three_phrases_under_the_CA_that_the_file_once_had(string language)
    {
        var (charset, phrases) = Languages[language];

        AssertNone(Samples(phrases, 3).Where(sample => Guess(Charset.Utf8, charset, sample).Charset != Charset.Utf8).Select(Show));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void One_phrase_without_CA_is_mostly_guessed_right_and_never_wrong_with_certainty(string language)
    {
        var (charset, phrases) = Languages[language];
        var wrong = phrases.Where(phrase => Guess(charset, Charset.Unknown, phrase).Charset != charset).ToList();

        AssertNone(wrong.Where(phrase => Guess(charset, Charset.Unknown, phrase).Certain));
        Assert.True(wrong.Count <= phrases.Length / (language.Contains(" in ", StringComparison.Ordinal) ? 2 : 8), string.Join(", ", wrong));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Three_phrases_are_enough_when_CA_is_missing_or_falsely_says_utf8(string language)
    {
        var (charset, phrases) = Languages[language];

        AssertNone(Samples(phrases, 3).Where(sample =>
            Guess(charset, Charset.Unknown, sample).Charset != charset || Guess(charset, Charset.Utf8, sample).Charset != charset).Select(Show));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Eight_phrases_overrule_any_false_CA(string language)
    {
        var (charset, phrases) = Languages[language];

        AssertNone(
            from sample in Samples(phrases, 8)
            from declared in Enum.GetValues<Charset>().Where(other => other is <= Charset.EucJp and not Charset.Latin9)
            where Guess(charset, declared, sample) is var guess && guess.Charset != charset && (guess.Certain || !language.Contains(" in ", StringComparison.Ordinal))
            select $"{declared}: {Show(sample)}");
    }

    [Fact]
    public void Euc_jp_is_believed_when_declared_and_guessed_from_its_kana()
    {
        AssertNone(Phrases.Japanese.Where(phrase => Guess(Charset.EucJp, Charset.EucJp, phrase) != (Charset.EucJp, true)));
        Assert.Equal((Charset.EucJp, true), Guess(Charset.EucJp, Charset.Unknown, "この手が打ち過ぎでした。"));
    }

    [Fact]
    public void Koi8_and_latin2_are_guessed_from_a_few_phrases()
    {
        string[] russian = [.. Phrases.Russian.Where(phrase => phrase.All(letter => letter is < 'ѐ' or 'ё'))];

        AssertNone(Samples(russian, 4).Where(sample => Guess(Charset.Koi8R, Charset.Unknown, sample).Charset != Charset.Koi8R).Select(Show));
        Assert.Equal((Charset.Iso2, true), Guess(Charset.Iso2, Charset.Unknown, "Białe mają już dość punktów, więc grają ostrożnie."));
    }

    [Theory]
    [InlineData(0x80, "")]
    [InlineData(0xA1, "")]
    [InlineData(0xC0, "")]
    [InlineData(0x80, " a")]
    [InlineData(0xA1, " ")]
    public void A_list_of_a_code_page_s_characters_is_read_as_its_CA_says(int first, string between)
    {
        byte[] list = Encoding.Latin1.GetBytes($"(;C[{string.Join(between, Enumerable.Range(first, 0x100 - first).Select(value => (char)value))}])");

        Assert.All(Enum.GetValues<Charset>().Where(charset => charset > Charset.Western && !Charsets.IsMultiByte(charset)), charset =>
            Assert.Equal(charset, Charsets.Guess(list, list.Length, charset, out _)));
    }

    [Fact]
    public void Greek_without_CA_is_not_taken_for_certain_russian() =>
        Assert.False(Guess(Charset.Windows1253, Charset.Unknown, "Μαύρος παίζει και ζει", "Αυτή η κίνηση είναι λάθος").Certain);

    [Fact]
    public void A_sample_may_end_inside_a_character()
    {
        foreach (Charset charset in new[] { Charset.Utf8, Charset.ShiftJis })
        {
            byte[] bytes = TextCard.EncodingOf(charset).GetBytes("(;C[ありがとうございました");

            Assert.Equal((charset, true), (Charsets.Guess(bytes, bytes.Length - 1, Charset.Unknown, out bool certain), certain));
        }
    }

    [Fact]
    public void A_name_cut_inside_a_character_is_still_utf8()
    {
        byte[] bytes = [.. "(;PB[清风明"u8, .. "月"u8[..2], .. "]BR[3段])"u8];

        Assert.Equal(Charset.Utf8, Charsets.Guess(bytes, bytes.Length, Charset.Unknown, out _));
    }

    [Fact]
    public void Ascii_leaves_the_declared_charset() =>
        Assert.All(Enum.GetValues<Charset>(), declared => Assert.Equal((declared, true), Guess(Charset.Utf8, declared, "plain")));

    [Fact]
    public void One_character_that_fits_several_languages_is_uncertain() => Assert.False(Guess(Charset.Gbk, Charset.Unknown, "春").Certain);

    [Fact]
    public void Any_bytes_get_an_answer()
    {
        var random = new Random(5);
        for (int round = 0; round < 3000; round++)
        {
            byte[] bytes = new byte[random.Next(1, 40)];
            random.NextBytes(bytes);
            bytes[random.Next(bytes.Length)] |= 0x80;

            Assert.InRange(Charsets.Guess(bytes, bytes.Length, (Charset)random.Next((int)Charsets.Last + 1), out _), Charset.Utf8, Charsets.Last);
        }
    }

    [SkippableFact]
    public void Every_shared_file_is_judged_right_with_its_own_CA()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        var wrong = new List<string>();
        foreach (string name in SharedFiles.All.Where(name => !SharedFiles.IsConverted(name)))
        {
            byte[] bytes = SharedFiles.Read(name);
            Charset declared = Charsets.Parse(Encoding.Latin1.GetString(bytes).Split("CA[").ElementAtOrDefault(1)?.Split(']')[0] ?? "");
            Charset guess = Charsets.Guess(bytes, bytes.Length, declared, out _);
            if (!Ascii.IsValid(bytes) && guess != SharedFiles.CharsetOf(name))
            {
                wrong.Add($"{name}: {guess}");
            }
        }

        AssertNone(wrong);
    }

    private static void AssertNone(IEnumerable<string> failures)
    {
        string all = string.Join("\n", failures);
        Assert.True(all.Length == 0, all);
    }

    private static string Show(string[] sample) => string.Join(" / ", sample);

    private static IEnumerable<string[]> Samples(string[] phrases, int count)
    {
        var random = new Random(count);
        for (int round = 0; round < 100; round++)
        {
            yield return [.. phrases.OrderBy(_ => random.Next()).Take(count)];
        }
    }

    private static (Charset Charset, bool Certain) Guess(Charset actual, Charset declared, params string[] phrases)
    {
        byte[] bytes = TextCard.EncodingOf(actual).GetBytes($"(;GM[1]SZ[19]{string.Concat(phrases.Select(phrase => $"C[{phrase}];B[dd]"))})");
        return (Charsets.Guess(bytes, bytes.Length, declared, out bool certain), certain);
    }
}
