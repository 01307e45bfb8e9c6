using System.Text;
using System.Text.RegularExpressions;
using Goban.Import;
using Goban.Tests.Text;

namespace Goban.Tests.Files;

public partial class CorpusTextTests
{
    private const string NotGo = "corpus/features/escaping.sgf";

    [SkippableFact]
    public void Every_node_of_every_file_is_drawn_with_the_text_that_dotnet_decodes()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        Assert.All(SharedFiles.All.Where(name => name.StartsWith("corpus/", StringComparison.Ordinal) && name != NotGo), name =>
        {
            Player player = Opened.Shared(name);
            Assert.Equal("/sgf/" + Path.GetFileName(name), player.State.File);
            var nodes = player.Walk();
            while (player.State.Game < player.State.Games)
            {
                nodes.AddRange(player.Menu("Review", "Next Game").Walk());
            }

            Assert.Empty(player.Card.Misuses);
            Assert.False(player.State.Unsaved);

            // How a damaged file is best repaired is a matter of opinion, so a plain reading of it proves nothing.
            if (!Converter.IsForeign(name) && !name.Contains("/damaged/", StringComparison.Ordinal))
            {
                var (count, comments, black) = ReadPlainly(Decode(name));
                Assert.Equal(count, nodes.Count);
                Assert.Equal(comments, nodes.Select(node => Squeeze(node.Comment)).Where(comment => comment != ""));
                Assert.Equal(black ?? "", Squeeze(nodes[0].Info.SingleOrDefault(entry => entry.Key == "PB")?.Value ?? ""));
            }
        });
    }

    [SkippableFact]
    public void A_game_that_is_not_Go_is_refused()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        Assert.Contains("not Go", Opened.Shared(NotGo).TakeNotices().Replace("a game of ", "", StringComparison.Ordinal), StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("euc-kr.gib", 49)]
    [InlineData("handicap2.ngf", 189)]
    public void A_servers_record_is_saved_as_SGF_beside_the_original(string name, int moves)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        Player player = Opened.Shared("corpus/other-formats/" + name).Menu("Save");

        Assert.Equal(SharedFiles.Read("corpus/other-formats/" + name), player.Card["/sgf/" + name]);
        Assert.Equal(moves, Opened.From(player.Card["/sgf/" + Path.ChangeExtension(name, ".sgf")]).Do("end").State.Move);
    }

    private static string Decode(string name)
    {
        Encoding encoding = Path.GetFileNameWithoutExtension(name) switch
        {
            "sabaki-utf16le" => Encoding.Unicode,
            "utf16-nobom" or "utf16-withbom" => Encoding.BigEndianUnicode,
            "japanese-iso2022jp" => TextCard.EncodingOf("iso-2022-jp"),
            _ => TextCard.EncodingOf(SharedFiles.CharsetOf(name)),
        };
        return encoding.GetString(SharedFiles.Read(name));
    }

    /// <summary>Reads sound SGF in the simplest way: its number of nodes, their comments, and the first root's PB.</summary>
    private static (int Nodes, List<string> Comments, string? Black) ReadPlainly(string sgf)
    {
        var comments = new List<string>();
        string? black = null;
        string name = "";
        int depth = 0;
        foreach (Match token in Token().Matches(GameStart().Replace(sgf, "(;", 1)))
        {
            string value = Squeeze(Escape().Replace(token.Groups["value"].Value, "$1"));
            depth += token.Value == "(" ? 1 : token.Value == ")" ? -1 : 0;
            name = token.Groups["name"].Length > 0 ? string.Concat(token.Groups["name"].Value.Where(char.IsUpper)) : name;
            if (token.Value == ";" && depth > 0)
            {
                comments.Add("");
            }
            else if (token.Groups["value"].Success && name == "C")
            {
                comments[^1] += value;
            }
            else if (token.Groups["value"].Success && name == "PB" && comments.Count <= 1)
            {
                black ??= value;
            }
        }

        return (comments.Count, comments.FindAll(comment => comment != ""), black);
    }

    // White space has rules of its own, which other tests cover.
    private static string Squeeze(string text) => string.Concat(text.Where(character => character > ' '));

    [GeneratedRegex(@"[;()]|(?<name>[A-Za-z]*)\s*\[(?<value>(?>[^\\\]]+|\\.)*)\]", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\A.*?\(\s*(;|(?=[A-Z]+\[))", RegexOptions.Singleline)]
    private static partial Regex GameStart();

    [GeneratedRegex(@"\\(.)", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
