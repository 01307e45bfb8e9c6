using System.Text;
using Goban.Sgf;
using Goban.Tests.Game;
using Goban.Tests.Text;
using Goban.Text;

namespace Goban.Tests.Files;

/// <summary>Seeded edits with awkward text, in every encoding, against a model of what the file then says.</summary>
public class TypedTextTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("GOBAN_TEXT_ROUNDS"), out int rounds) ? rounds : 8;

    private static readonly string[] Syntax =
        ["]", "]", "[", "\\", "\\", ":", "(", ")", ";", " ", "\n", "] B[dp]", ";W[aa]", "](;B[cc])", "])", "]C[", "CA[UTF-8]", "ab", "OK", "x", "2022-JP"];

    // Among these are characters whose second byte is 0x5C or 0x5D, and bytes that pass for UTF-8.
    private static readonly string[] Awkward = ["表", "ソ", "評", "江", "功", "也", "誠", "廬", "ﾀ", "Ã©", "é", "€", "😀", "𠀀", "\u200B", "똠", "①", "黑棋"];

    private static readonly string[] Strays = ["", "", "", "Wff]", " junk ", "WFF", "?"];

    public static TheoryData<string> Names => [.. Enum.GetNames<Charset>().Skip(1)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_typed_text_reads_back_the_same_and_leaves_the_tree_alone(string name)
    {
        var charset = Enum.Parse<Charset>(name);
        for (int seed = 0; seed < Rounds; seed++)
        {
            new Trial(charset, seed).Run();
        }
    }

    [Theory]
    [InlineData("(;B[aa];Wff];B[bb])", "(;B[aa];Wff] C[hello];B[bb])")]
    [InlineData("(;B[aa];C[ab]Wff];B[bb])", "(;B[aa];Wff] C[hello];B[bb])")]
    [InlineData("(;B[aa];N[x] JUNK\n;B[bb])", "(;B[aa];N[x] JUNK C[hello]\n;B[bb])")]
    [InlineData("(;B[aa];W[cc](\n;Wff])(;B[bb]))", "(;B[aa];W[cc]C[hello](\n;Wff])(;B[bb]))")]
    public void A_comment_never_runs_on_into_stray_text(string before, string after)
    {
        Player player = Player.WithGame(before).Do("forward").Context("Add/Edit Comment").Type("hello");

        Assert.Equal(after, player.Saved());
        Assert.Equal("hello", Player.WithGame(after).Do("forward").State.Comment);
    }

    [Fact]
    public void A_quoted_move_in_a_gbk_game_is_written_as_other_programs_write_it()
    {
        Encoding gbk = TextCard.EncodingOf("GBK");
        Player player = Opened.From(gbk.GetBytes("(;CA[GBK]PB[黑方])")).Context("Add/Edit Comment").Type("[黑棋] B[dp] 更好");

        Assert.Empty(player.State.Black);
        Assert.Equal(@"(;CA[GBK]PB[黑方]C[[黑棋\] B[dp\] 更好])", gbk.GetString(player.SavedBytes()));
    }

    [Fact]
    public void Line_breaks_of_two_styles_that_an_edit_brings_together_stay_two()
    {
        var sitting = Sitting.Open("(;C[a\rxb])");
        sitting.Session.Texts.ReplaceInComment(2, 3, ['\n'], 1);

        Assert.Equal("a\n\nb", sitting.Comment);
    }

    private sealed class Trial(Charset charset, int seed)
    {
        private const int Nodes = 4;

        private readonly Random _random = new((seed * 100) + (int)charset);
        private readonly Charsets _charsets = new TestCard().WithTables().Charsets();
        private readonly byte[] _bytes = new byte[Charsets.MaxLength];
        private readonly List<string> _log = [];
        private string[] _letters = [];

        public void Run()
        {
            _letters = [.. Alphabet().Where(CanEncode)];
            var sitting = new Sitting(new TestCard { [Sitting.File] = MakeFile() }.WithTables());
            Assert.True(sitting.Session.Open(Sitting.File));

            // The model starts from how the file was read, which without CA need not be how it was meant.
            List<string> model = Describe(sitting);
            Assert.Equal(Nodes, model.Count(line => line.StartsWith("move", StringComparison.Ordinal)));
            for (int edit = 0; edit < 3; edit++)
            {
                Edit(sitting, model);
                Check(model, sitting, "at once");
            }

            sitting = sitting.Wait(3).PowerCycle();
            Check(model, sitting, "after a power cycle");
            byte[] saved = sitting.SavedBytes();
            _log.Add(Encoding.Latin1.GetString(saved));
            sitting = new Sitting(new TestCard { [Sitting.File] = saved }.WithTables());
            Assert.True(sitting.Session.Open(Sitting.File));
            Check(model, sitting, "after a save");
        }

        /// <summary>Returns the players, and then for each node its comment and all else about it.</summary>
        private static List<string> Describe(Sitting sitting)
        {
            var game = sitting.Session.Game;
            sitting.Go.GoTo(game.RootNode);
            List<string> lines = [Sitting.Read(sitting.Session.Info.Read(Property.PB)), Sitting.Read(sitting.Session.Info.Read(Property.GC))];
            do
            {
                lines.Add(sitting.Comment);
                string name = Sitting.Read(sitting.Session.Nodes.Text(game.Here.Handle, Property.N));
                lines.Add($"move {sitting.Black}/{sitting.White} {game.Here.Children} {sitting.Marks} {name}");
            }
            while (sitting.Go.Forward());

            return lines;
        }

        private void Check(List<string> model, Sitting sitting, string when)
        {
            List<string> found = Describe(sitting);
            Assert.True(model.SequenceEqual(found), $"{charset}, seed {seed}, {when}:\n{string.Join("\n--\n", _log)}\n==\n"
                + string.Join("\n", model.Zip(found).Where(pair => pair.First != pair.Second).Select(pair => $"{pair.First}\n  is\n{pair.Second}")));
        }

        private void Edit(Sitting sitting, List<string> model)
        {
            string typed = Text(_random.Next(1, 9), _random.Next(4) == 0);
            int node = _random.Next(Nodes);
            sitting.Go.GoTo(sitting.Session.Game.RootNode);
            for (int step = 0; step < node; step++)
            {
                sitting.Go.Forward();
            }

            int kind = _random.Next(5);
            int line = kind < 2 ? kind : 2 + (2 * node);
            _log.Add($"{kind} at {node}: {typed}");
            if (kind < 2)
            {
                Assert.True(sitting.Session.Texts.SetInfo(kind == 0 ? Property.PB : Property.GC, typed));
                model[line] = kind == 0 ? typed.Replace('\n', ' ') : typed;
            }
            else if (kind == 2)
            {
                Assert.True(sitting.SetComment(typed));
                model[line] = typed;
            }
            else
            {
                Rune[] old = [.. model[line].EnumerateRunes()];
                int first = _random.Next(old.Length + 1);
                int last = Math.Min(old.Length, first + _random.Next(5));
                Assert.True(sitting.Session.Texts.ReplaceInComment(PositionOf(sitting, first), PositionOf(sitting, last), typed.ToCharArray(), typed.Length));
                model[line] = string.Concat(old[..first]) + typed + string.Concat(old[last..]);
            }
        }

        private static int PositionOf(Sitting sitting, int characters)
        {
            ITextSource comment = sitting.Here.Comment;
            for (comment.Position = 0; characters > 0; characters--)
            {
                comment.Read();
            }

            return comment.Position;
        }

        private byte[] MakeFile()
        {
            string label = seed % 3 == 0 ? "" : $"CA[{Charsets.SgfName(charset)}]";
            string prose = seed % 4 == 3 ? "plain" : Prose(8);
            string sgf = $"(;GM[1]{label}PW[{prose}]PB[{(seed % 4 == 3 ? "b" : Prose(1))}];B[aa]LB[bb:{Old(3)}][cc:x]N[{Old(4)}]C[{Old(_random.Next(2) * 400)}.]\r\n"
                + $";{Pick(Strays)};C[ab]{Pick(Strays)}){Pick(["", "\n", " sent by mail [1]"])}";
            return [.. sgf.EnumerateRunes().SelectMany(rune => _bytes[.._charsets.Encode(charset, rune.Value, _bytes, 0)])];
        }

        private IEnumerable<string> Alphabet() =>
            Phrases().SelectMany(phrase => phrase.Select(letter => letter.ToString())).Where(letter => letter[0] >= 0x80).Concat(Awkward);

        private IEnumerable<string> Phrases() => charset switch
        {
            Charset.Utf8 or Charset.Gbk => Tests.Text.Phrases.Simplified,
            Charset.Western or Charset.Latin9 => Tests.Text.Phrases.Western,
            Charset.Cyrillic or Charset.Koi8R or Charset.Koi8U or Charset.Iso5 => Tests.Text.Phrases.Russian,
            Charset.ShiftJis or Charset.EucJp => Tests.Text.Phrases.Japanese,
            Charset.Korean => Tests.Text.Phrases.Korean,
            Charset.Big5 => Tests.Text.Phrases.Traditional,
            Charset.Windows1250 or Charset.Iso2 => Tests.Text.Phrases.Central,
            _ => Enumerable.Range(0xE0, 26).Select(value => (CodePages.IsLatin(charset) ? "ta" : "") + (char)_charsets.Decode(charset, [(byte)value], 0, 1)),
        };

        private bool CanEncode(string text) => text.EnumerateRunes().All(rune => _charsets.Encode(charset, rune.Value, _bytes, 0) > 0);

        private string Prose(int count)
        {
            string[] phrases = [.. Phrases().Where(CanEncode)];
            return string.Join(' ', Enumerable.Range(0, count).Select(_ => Pick(phrases))) + ".";
        }

        // The file starts sound: a space keeps each escape apart from the letter before it.
        private string Old(int count) => seed % 4 == 3 ? "a b" : string.Concat(Enumerable.Range(0, count).Select(_ =>
            _random.Next(3) == 0 ? Pick([" \\]", " \\\\", " \\:", "\r\n", ".\r.", " \\\n", " B[dp\\] "]) : Pick(_letters) + Pick(["", "", "x,"]))) + "x,";

        private string Text(int count, bool isForeign) => string.Concat(Enumerable.Range(0, count).Select(_ =>
            _random.Next(2) == 0 ? Pick(Syntax) : Pick(isForeign ? Awkward : _letters)));

        private string Pick(string[] choices) => choices[_random.Next(choices.Length)];
    }
}
