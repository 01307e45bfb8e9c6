using Goban.Tests.Text;

namespace Goban.Tests.Files;

/// <summary>The right result of each row of the shared CASES.tsv.</summary>
public class CaseTests
{
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["sjis-no-ca-5c"] = new(3, "ee", "cc", "PB=黒のソ|PW=白の能", "これは黒の良い手です。予想の表"),
        ["utf8-no-ca"] = new(2, "ee", "", "PB=Señor Ñu|PW=Zoë", "¿Qué tal aquí?"),
        ["utf8-bom"] = new(3, "ee", "cc", "PB=甲|PW=乙"),
        ["no-root-semicolon"] = new(4, "pd pp", "dp", "PB=黑方|EV=春季练习赛|DT=2001-02-03|KM=7.5|RE=黑中盘胜"),
        ["lowercase-ident"] = new(4, "ee", "cc", "PW=north|PB=south|CP=Sample notice."),
        ["mail-header"] = new(4, "ee", "cc") { Size = (9, 9), Moves = 2 },
        ["fox-komi-375"] = new(3, "pd", "dp", "KM=7.5"),
        ["fox-handicap-as-moves"] = new(6, "dd dp pp qf", "pd"),
        ["paren-per-move"] = new(601, null, "") { Moves = 600 },
        ["escape-in-unknown-prop"] = new(3, "cc", "gg", Comment: "list [a] done"),
        ["unescaped-bracket"] = new(3, "ee", "cc", "PB=south|US=scribe[2k]", "see [fig 1] for more"),
        ["repeated-ab"] = new(2, "cc dc ec fc", "cd dd ed") { Size = (9, 9) },
        ["compressed-points"] = new(2, "aa ab ba bb ca cb ee ff", "ga gb gc"),
        ["move-and-setup"] = new(2, "cc ee", "gg ii"),
        ["rectangular-empty-node"] = new(4, "ah", "eg", Comment: "  padded  ") { Size = (5, 8) },
        ["odd-pl"] = new(2, "cc dc", "dd"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [SkippableFact]
    public void Every_row_is_covered()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        Assert.Equal(File.ReadLines(Repository.Shared("sgf/cases/CASES.tsv")).Skip(1).Select(row => row.Split(".sgf")[0]).Order(), Cases.Keys.Order());
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void A_case_has_its_right_result_and_saves_byte_for_byte(string name)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        Case expected = Cases[name];
        Player player = Opened.Shared($"cases/{name}.sgf");

        var nodes = player.Walk();
        var end = nodes[^1];

        Assert.Equal((1, expected.Nodes), (end.Games, nodes.Count));
        Assert.All(nodes, node => Assert.InRange(node.Children, 0, 1));
        Assert.Equal(expected.Black ?? "300", expected.Black == null ? $"{end.Black.Length}" : string.Join(' ', end.Black));
        Assert.Equal(expected.White, string.Join(' ', end.White));
        Assert.Equal(expected.Comment, string.Concat(nodes.Select(node => node.Comment)));
        Assert.All(expected.Info.Split('|', StringSplitOptions.RemoveEmptyEntries), pair => Assert.Equal(pair[3..], player.Info(pair[..2])));
        Assert.True(expected.Size == null || expected.Size == (end.Width, end.Height));
        Assert.True(expected.Moves == null || expected.Moves == end.Move);
        Assert.Equal(SharedFiles.Read($"cases/{name}.sgf"), player.SavedBytes());
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void A_comment_on_the_root_disturbs_nothing_else(string name)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        byte[] original = SharedFiles.Read($"cases/{name}.sgf");

        byte[] saved = Opened.From(original).Context("Add/Edit Comment").Type("x").SavedBytes();

        int at = saved.AsSpan().IndexOf("C[x]"u8);

        // An edited root gets the semicolon that it may have lacked.
        Assert.Equal(original.Where(value => value != ';'), saved[..at].Concat(saved[(at + 4)..]).Where(value => value != ';'));
        Assert.Equal("x", Opened.From(saved).State.Comment);
    }

    /// <param name="Black">The stones at the end, or null for 300 of them.</param>
    private sealed record Case(int Nodes, string? Black, string White, string Info = "", string Comment = "")
    {
        public (int, int)? Size { get; init; }

        public int? Moves { get; init; }
    }
}
