using System.Text;
using System.Text.RegularExpressions;
using Goban.Benchmarks.Inputs;

namespace Goban.Tests.Benchmarks;

public partial class JosekiDictionaryTests
{
    [Fact]
    public void The_generated_dictionary_has_the_shape_of_Kogos()
    {
        byte[] bytes = JosekiDictionary.Generate();
        string sgf = Encoding.UTF8.GetString(bytes);
        int[] comments = [.. Comment().Matches(sgf).Select(match => match.Groups[1].Length)];
        string tree = Comment().Replace(sgf, "");

        Assert.InRange(bytes.Length, 1_290_000, 1_310_000);
        Assert.Equal((62_749, 13_559), (tree.Count(';'), tree.Count('(')));
        Assert.Equal((10_427, 633_651, 2_679), (comments.Length, comments.Sum(), comments.Max()));
    }

    [GeneratedRegex(@"C\[([^\]]*)\]")]
    private static partial Regex Comment();
}
