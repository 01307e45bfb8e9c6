using Goban.Engine;
using Goban.Platform;
using Goban.Simulator.Storage;

namespace Goban.Tests.Engine;

public sealed class TableTests
{
    private readonly byte[] _file = File.ReadAllBytes(EngineTables.Installed);

    [Fact]
    public void The_tables_that_are_shipped_load_and_are_under_a_megabyte()
    {
        var loader = Load(_file);

        Assert.NotNull(loader.Result);
        Assert.Null(loader.Problem);
        Assert.InRange(_file.Length, 1, 1_000_000);
    }

    [Fact]
    public void Missing_tables_are_named_as_such() => Assert.Equal(TableLoader.Missing, Finish(new TestCard()).Problem);

    [Theory]
    [InlineData(0, TableLoader.Damaged)]
    [InlineData(4, TableLoader.OtherVersion)]
    [InlineData(8, TableLoader.Damaged)]
    [InlineData(12, TableLoader.Damaged)]
    [InlineData(TableFile.HeaderBytes, TableLoader.Damaged)]
    [InlineData(TableFile.Length - 1, TableLoader.Damaged)]
    public void One_wrong_bit_is_found(int at, string problem)
    {
        _file[at] ^= 2;

        var loader = Load(_file);

        Assert.Equal(problem, loader.Problem);
        Assert.Null(loader.Result);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(TableFile.Length - 1)]
    [InlineData(TableFile.Length + 1)]
    public void A_file_of_another_length_is_damaged(int length)
    {
        byte[] file = _file;
        Array.Resize(ref file, length);

        Assert.Equal(TableLoader.Damaged, Load(file).Problem);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(100)]
    public void A_card_that_is_pulled_out_meanwhile_is_reported(int slices)
    {
        var card = new TestCard { [TableFile.Path] = _file };
        var loader = new TableLoader(new Card(card, new TestChecksum()));
        for (int slice = 0; slice < slices; slice++)
        {
            loader.Step();
        }

        card.PullOut();

        Assert.True(loader.Step());
        Assert.Equal(CardException.CannotRead, loader.Problem);
    }

    [Fact]
    public void Packed_lanes_give_what_plain_arithmetic_does()
    {
        const int Features = 9;
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int[] weights = [.. Enumerable.Range(0, (Features + 2) * Net.Width).Select(at => at < Features * Net.Width ? random.Next(-128, 128) : random.Next(-12, 13))];
            Net net = trial % 2 == 0 ? new FastNet(Features) : new CompactNet(Features);
            byte[] bytes = [.. weights.Select((_, at) => (byte)(128 + weights[at < Features * Net.Width ? at : at ^ 6]))];
            int split = random.Next(net.Rows);
            net.Load(bytes, 0, split);
            net.Load(bytes[(split * Net.Width)..], split, net.Rows - split);
            int[] expected = [.. new[] { Features, Features + 1 }.Select(head => Enumerable.Range(0, Net.Width).Sum(lane =>
                weights[(head * Net.Width) + lane] * Math.Max(0, Enumerable.Range(0, Features).Sum(row => weights[(row * Net.Width) + lane]))))];

            // The lane below the top one may borrow from it.
            Assert.InRange(net.Run(0, [.. Enumerable.Range(0, Features)], Features) - expected[0], -1, 0);
            Assert.InRange(net.Second - expected[1], -1, 0);
            if (net is FastNet fast)
            {
                Assert.InRange(fast.Run(0, 0, 1, 2, 3, 4, 5, 6, 7, 8) - expected[0], -1, 0);
            }
        }
    }

    private static TableLoader Load(byte[] file) => Finish(new TestCard { [TableFile.Path] = file });

    private static TableLoader Finish(TestCard card)
    {
        var loader = new TableLoader(new Card(card, new TestChecksum()));
        while (!loader.Step())
        {
        }

        return loader;
    }
}
