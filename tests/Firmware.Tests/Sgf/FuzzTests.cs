using System.Text;
using Goban.Sgf;
using Goban.Tests.Game;

namespace Goban.Tests.Sgf;

public class FuzzTests
{
    private static readonly byte[] Syntax = [.. "()[];\\:BW \n"u8, 0, 0x83, 0xE6, 0xFF];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_mutated_file_is_refused_or_walked_edited_and_saved_without_loss(int seed)
    {
        var random = new Random(seed);
        int opened = 0;
        for (int round = 0; round < 250; round++)
        {
            byte[] file = Mutate(random, Encoding.UTF8.GetBytes(ModelNode.Generate(random, 40) + ModelNode.Generate(random, 5)));
            var sitting = new Sitting(new TestCard { [Sitting.File] = file }, round % 2 == 0 ? Sitting.TinyPools : null);
            if (sitting.Session.Open(Sitting.File) && !sitting.Notices().Contains("Converted"))
            {
                opened++;
                Exercise(sitting.Wait(1), file, random, $"round {round}: {Encoding.Latin1.GetString(file)}");
            }
        }

        Assert.True(opened > 200);
    }

    private static void Exercise(Sitting sitting, byte[] file, Random random, string round)
    {
        NodePool pool = sitting.Session.Game.Document.Nodes;
        var nodes = new List<int>();
        for (int node = pool.FirstChild(Node.Collection); node != Node.None; node = pool.Following(node, Node.Collection))
        {
            Assert.True(nodes.Count < file.Length, round);
            nodes.Add(node);
            sitting.Go.GoTo(node);
            Assert.True(sitting.Comment.Length <= file.Length);
        }

        // A move below every tenth node makes the writer walk most of the tree.
        int added = 0;
        foreach (int node in nodes.Where(_ => random.Next(10) == 0).Append(nodes[^1]))
        {
            sitting.Go.GoTo(node);
            int revision = sitting.Session.Game.Document.Overlay.Revision;
            sitting.Session.Moves.Play(Sitting.At("ai"), true);
            added += sitting.Session.Game.Document.Overlay.Revision - revision;
        }

        byte[] saved = sitting.SavedBytes();
        Assert.True(IsSubsequence(file, saved), round);
        Assert.True(saved.Length >= file.Length + (added * 6), round);
        while (sitting.Session.Moves.CanUndo)
        {
            sitting.Session.Moves.Undo();
        }

        Assert.Equal(file, sitting.SavedBytes());
    }

    private static bool IsSubsequence(byte[] part, byte[] whole)
    {
        int found = 0;
        foreach (byte next in whole)
        {
            found += found < part.Length && part[found] == next ? 1 : 0;
        }

        return found == part.Length;
    }

    private static byte[] Mutate(Random random, byte[] file)
    {
        var bytes = file.ToList();
        for (int count = random.Next(1, 8); count > 0 && bytes.Count > 0; count--)
        {
            int at = random.Next(bytes.Count);
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(6) == 0 ? bytes.Count - at : Math.Min(random.Next(20), bytes.Count - at));
                    break;
                case 1:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 2 or 3:
                    bytes.RemoveAt(at);
                    break;
                default:
                    bytes.Insert(at, Syntax[random.Next(Syntax.Length)]);
                    break;
            }
        }

        return [.. bytes];
    }
}
