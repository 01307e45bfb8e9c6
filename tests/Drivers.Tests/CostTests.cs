using System.Globalization;
using System.Text.RegularExpressions;
using Goban.Benchmarks.Metering;

namespace Goban.Tests.Esp32;

/// <summary>What the drivers add to the plugin's own work. With GOBAN_REGENERATE=1 the figures are written into docs/hardware.md.</summary>
public sealed class CostTests
{
    private const int IdleSeconds = 10;

    [Theory]
    [InlineData(Hardware.TDeck, 50)]
    [InlineData(Hardware.OdroidGo, 0)]
    [InlineData(Hardware.M5Stack, 51)]
    [InlineData(Hardware.DevKit, 0)]
    public void The_drivers_do_little_and_allocate_nothing_while_idle_or_in_a_step(string board, int mostPolls)
    {
        long[] figures = MeteredDrivers.Run(Measure, board);
        if (Environment.GetEnvironmentVariable("GOBAN_REGENERATE") == "1")
        {
            string page = Path.Combine(Repository.Root, "docs", "hardware.md");
            string row = $"| `{board}` | {string.Join(" | ", figures.Select(figure => figure.ToString("N0", CultureInfo.InvariantCulture)))} |";
            File.WriteAllText(page, Regex.Replace(File.ReadAllText(page), $@"\| `{board}` (\| [\d,]+ )+\|", row));
        }

        Assert.InRange(figures[0], 1000, 10_000);
        Assert.InRange(figures[2], 0, mostPolls);
        Assert.InRange(figures[3], 100, 4000);
        Assert.Equal((0, 0), (figures[1], figures[4]));
    }

    /// <returns>The operations, allocations and polls of an idle second, and then those of a step.</returns>
    private static long[] Measure(string board)
    {
        using var bench = new Bench(board, new TestCard().With("/sgf/gbn_def.sgf", "(;SZ[19];B[pd];W[dp];B[pp];W[dd])"));
        long[] Totals() => [Meter.Ops, Meter.Allocations, bench.Chip.Polls];
        long[] CostOf(Func<Bench> work, int times)
        {
            long[] before = Totals();
            work();
            return [.. Totals().Zip(before, (after, earlier) => (long)Math.Round((after - earlier) / (double)times))];
        }

        Bench Step() => board == Hardware.TDeck ? bench.Type("f").Wait(100) : bench.Press("start");

        // The first step also wakes what later ones find ready.
        bench.Boot().Wait(5000);
        Step().Wait(5000);
        ushort[] picture = bench.Picture;
        long[] figures = [.. CostOf(() => bench.Wait(1000 * IdleSeconds), IdleSeconds), .. CostOf(Step, 1)];
        Assert.NotEqual(picture, bench.Picture);
        return figures;
    }
}
