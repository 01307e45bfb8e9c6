using Goban.Simulator.Cards;
using Goban.Text;

namespace Goban.Tests.Text;

public class FontTests
{
    private const int Stride = 3 * Fonts.LargeHeight;
    private const int Origin = (Fonts.LargeHeight * Stride) + Fonts.LargeHeight;

    public static TheoryData<int> Heights => [Fonts.LargeHeight, Fonts.MediumHeight, Fonts.TinyHeight];

    [Fact]
    public void An_accent_is_composed_above_its_letter() =>
        Assert.Equal("""
            ..#..
            .#...
            .....
            .##..
            #..#.
            ####.
            #....
            .###.
            """, Picture(FontOf(new TestCard(), Fonts.MediumHeight), 'é').Trim('\n'));

    [Theory]
    [MemberData(nameof(Heights))]
    public void Ascii_and_the_letters_of_latin1_look_different_from_each_other_and_need_no_card(int height)
    {
        var card = new TestCard();
        Font font = FontOf(card, height);
        var characters = Enumerable.Range('!', 94).Concat(Enumerable.Range('À', 64).Where(code => code != '÷')).Append(Charsets.Replacement);

        Assert.Empty(characters.GroupBy(character => Picture(font, character)).Where(group => group.Count() > 1)
            .Select(group => string.Concat(group.Select(code => (char)code))));
        Assert.Equal(0, card.Operations);
        Assert.Single("0123456789".Select(digit => font.Width(digit)).Distinct());
    }

    [SkippableTheory]
    [MemberData(nameof(Heights))]
    public void Other_scripts_come_from_the_card(int height)
    {
        TextCard.RequireUnifont();
        Font font = FontOf(new TestCard().WithTextFiles(), height);
        const string Characters = "围棋圍碁あア바둑Жяλ○�";

        Assert.Equal(Characters.Length, Characters.Select(character => Picture(font, character)).Distinct().Count());
    }

    [SkippableFact]
    public void A_large_ideograph_is_Unifonts_own_and_is_read_once()
    {
        TextCard.RequireUnifont();
        var card = new TestCard().WithTextFiles();
        Font font = FontOf(card, Fonts.LargeHeight);
        var rows = Unifont.Read(Unifont.Find()!)['棋']!.Rows.Select(row => string.Concat(Enumerable.Range(0, 16).Select(x => ".#"[(row >> x) & 1])));

        Assert.Equal(string.Join('\n', rows), Picture(font, '棋'));
        int operations = card.Operations;
        Picture(font, '棋');
        Assert.Equal(operations, card.Operations);
    }

    [Fact]
    public void Without_the_font_file_a_box_is_drawn_and_the_lack_is_noted()
    {
        Charsets charsets = new TestCard().Charsets();
        Font font = new Fonts(charsets).Large;

        Assert.Equal(Picture(font, Charsets.Replacement), Picture(font, 'Ж'));
        Assert.True(charsets.TablesMissing);
    }

    [SkippableTheory]
    [MemberData(nameof(Heights))]
    public void Even_from_a_corrupt_file_a_glyph_stays_in_its_cell(int height)
    {
        TextCard.RequireUnifont();
        var sound = new TestCard().WithTextFiles();
        var corrupt = new TestCard();
        string path = TextFiles.PathOf(GlyphCache.FileOf(height));
        var random = new Random(height);
        corrupt[path] = [.. sound[path].Select((value, at) => at >= TextFiles.HeaderSize && random.Next(3) == 0 ? (byte)random.Next(256) : value)];

        foreach (Font font in new[] { FontOf(sound, height), FontOf(corrupt, height) })
        {
            for (int codePoint = 0; codePoint < 0x10100; codePoint += codePoint < 0x500 ? 1 : 97)
            {
                Picture(font, codePoint);
            }
        }
    }

    [Fact]
    public void Chinese_moves_a_tiny_text_up_to_the_medium_font()
    {
        var fonts = new Fonts(new TestCard().Charsets());

        Assert.Same(fonts.Tiny, fonts.Legible(fonts.Tiny, "Señor’s"));
        Assert.Same(fonts.Medium, fonts.Legible(fonts.Tiny, "a 黑"));
        Assert.Same(fonts.Large, fonts.Legible(fonts.Large, "a 黑"));
    }

    [Fact]
    public void A_file_that_is_not_Unifont_is_refused_by_line()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, "0041:" + new string('0', 32) + "\nhello\n");

        var refusal = Assert.Throws<InvalidDataException>(() => new TextFileMaker(path).Make(TextFiles.PathOf(TextFile.LargeFont)));
        File.Delete(path);

        Assert.Contains("line 2", refusal.Message, StringComparison.Ordinal);
    }

    private static Font FontOf(TestCard card, int height)
    {
        var fonts = new Fonts(card.Charsets());
        return new[] { fonts.Large, fonts.Medium, fonts.Tiny }.Single(font => font.Height == height);
    }

    /// <summary>Draws a character both ways, and checks that they agree and keep to the width that was promised.</summary>
    private static string Picture(Font font, int codePoint)
    {
        var ink = new Ink();
        ink.Set(1, 0);
        ushort[] copied = new ushort[Stride * Stride];
        ushort[] plotted = new ushort[Stride * Stride];
        int width = font.Width(codePoint);

        Assert.Equal(width, font.Draw(codePoint, ink, copied, Origin, Stride));
        Assert.Equal(width, font.DrawOver(codePoint, 1, plotted, Origin, Stride));
        Assert.True(copied.AsSpan().SequenceEqual(plotted), $"U+{codePoint:X4} is drawn in two ways");
        var rows = Enumerable.Range(0, font.Height).Select(y => string.Concat(copied.Skip(Origin + (y * Stride)).Take(width).Select(pixel => ".#"[pixel]))).ToList();
        Assert.True(copied.AsSpan().Count((ushort)1) == rows.Sum(row => row.Count(pixel => pixel == '#')), $"U+{codePoint:X4} leaves its cell");

        int top = rows.FindIndex(row => row.Contains('#'));
        int bottom = rows.FindLastIndex(row => row.Contains('#'));
        return string.Join('\n', rows.Select((row, y) => y >= top && y <= bottom ? row : ""));
    }
}
