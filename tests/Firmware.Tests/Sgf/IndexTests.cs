using System.Text;
using Goban.Platform;
using Goban.Sgf;
using Goban.Tests.Game;

namespace Goban.Tests.Sgf;

/// <summary>In these files a character stands for one byte.</summary>
public class IndexTests
{
    private const int Rounds = 600;

    private static readonly string[] Breaks = ["", "", "\r\n", "\r\n", "\n", " "];
    private static readonly string[] Moves = [";B[pd]", ";W[dc]", ";B[az]", ";W[sa]", ";B[qq]", ";W[]", ";B[Ab]", ";"];

    // Plain text, escapes, UTF-8, and two-byte characters that end in a backslash or a bracket.
    private static readonly string[] Texts =
        ["a", "ab", " some words (of) text;", "\r\n", "\\]", "\\\\", "[", "\u00E7\u00A2\u0081", "\u0083\\", "\u0083]", "\u00B0\u00A1", "\u00A5\\x", new('x', 150)];

    private static readonly string[] Properties = ["LB[pd:A]", "LB[pd:A][qq:b][aa:10]", "TR[ab][cd]", "BL[12.5]", "N[]", "AddBlack[aa:cc]"];
    private static readonly string[] Damage = ["(", ")", "[", "]", ";", "\\", "B", "C[", "{", "\r\n", "\u0083", ");", "](;", ";[", ";B[a1]", ";W[a{]"];

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 1)]
    [InlineData(3, 3)]
    [InlineData(4, 30)]
    public void The_index_holds_the_variations_and_the_first_fault_that_a_plain_scan_finds(int seed, int damages)
    {
        var random = new Random(seed);
        HashSet<Fault> met = [];
        for (int round = 0; round < Rounds; round++)
        {
            byte[] file = Generate(random, damages);
            SgfDocument document = Load(file, round % 2 == 0 ? Sitting.TinyPools : new PoolSizes(MemoryGrant.Full / 10));
            var model = new IndexModel(file, document.Text);

            document.Index.Complete();

            VariationTable table = document.Index.Table;
            FaultReport faults = document.Faults;
            Assert.Equal(model.Variations, Enumerable.Range(0, table.Count).Select(each => (table.OpenOf(each), table.CloseOf(each), table.FollowerOf(each))));
            Assert.Equal((model.Games, model.FirstFault), (document.Index.Games, (faults.Kind, faults.Address)));
            met.Add(faults.Kind);
        }

        Assert.True(damages != 1 || met.SetEquals(Enum.GetValues<Fault>()), string.Join(' ', met));
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(6, 10)]
    public void Every_node_has_the_end_and_the_move_that_reading_its_properties_gives(int seed, int damages)
    {
        var random = new Random(seed);
        for (int round = 0; round < Rounds / 4; round++)
        {
            SgfDocument document = Load(Generate(random, damages), new PoolSizes());
            NodePool nodes = document.Nodes;
            for (int node = nodes.FirstChild(Node.Collection); node != Node.None; node = nodes.Following(node, Node.Collection))
            {
                int info = nodes.Info(node);
                int move = 0;
                bool holdsMore = false;
                PropertyReader reader = nodes.Read(node);
                while (reader.NextProperty())
                {
                    int colour = reader.Name switch { Property.B => 1, Property.W => 2, _ => 0 };
                    move = move == 0 && colour != 0 ? (colour << NodeInfo.ColourShift) | document.Points.ReadOnlyPoint() : move;
                    holdsMore |= NodeInfo.For(reader.Name) == NodeInfo.HasMarkup;
                }

                Assert.Equal(reader.Position, nodes.Records.Get(node + Node.End));
                Assert.Equal((move, holdsMore), (info & (NodeInfo.ColourMask | NodeInfo.PointMask), (info & NodeInfo.HasMarkup) != 0));
            }
        }
    }

    private static SgfDocument Load(byte[] file, PoolSizes sizes)
    {
        var document = new SgfDocument(new Card(new TestCard { [Sitting.File] = file }, new TestChecksum()), sizes, _ => { });
        document.Text.Reset(Sitting.File, file.Length);
        document.Load(null);
        return document;
    }

    private static byte[] Generate(Random random, int damages)
    {
        var sgf = new StringBuilder();
        string Any(string[] choices) => choices[random.Next(choices.Length)];
        string usualBreak = Any(Breaks);
        string Break() => random.Next(8) == 0 ? Any(Breaks) : usualBreak;
        void Variation(int depth)
        {
            sgf.Append('(');
            for (int nodes = random.Next(1, 8); nodes > 0; nodes--)
            {
                sgf.Append(Any(Moves)).Append(random.Next(5) == 0 ? Any(Properties) : "");
                sgf.Append(random.Next(5) == 0 ? $"C[{string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Any(Texts)))}]" : "");
                sgf.Append(nodes > 1 || random.Next(2) == 0 ? Break() : "");
            }

            for (int children = random.Next(depth + 1); children > 0; children--)
            {
                Variation(depth - 1);
            }

            sgf.Append(')').Append(random.Next(2) == 0 ? Break() : "");
        }

        for (int games = random.Next(1, 4); games > 0; games--)
        {
            Variation(depth: 5);
        }

        for (int damage = 0; damage < damages && sgf.Length > 0; damage++)
        {
            int at = random.Next(sgf.Length);
            _ = random.Next(12) switch
            {
                0 when damage == 0 => sgf.Remove(at, sgf.Length - at),
                < 4 => sgf.Remove(at, 1),
                _ => sgf.Insert(at, Any(Damage)),
            };
        }

        return Encoding.Latin1.GetBytes(sgf.ToString());
    }
}
