using Goban.Benchmarks.Metering;
using Goban.Simulator.Cards;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Inputs;

/// <summary>The card's fonts and conversion tables. The glyphs are random dots, so that no figure depends on an installed font.</summary>
internal static class CardFonts
{
    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(() => Meter.Ignoring(Make));

    public static TestCard WithFonts(this TestCard card)
    {
        foreach (var (path, bytes) in Files.Value)
        {
            card[path] = bytes;
        }

        return card;
    }

    private static Dictionary<string, byte[]> Make()
    {
        var random = new Random(1);
        string hex = Path.GetTempFileName();
        File.WriteAllLines(hex, Enumerable.Range(0x100, 0xA000).Select(code => $"{code:X4}:{random.GetHexString(code < 0x2E80 ? 32 : 64)}"));
        var maker = new TextFileMaker(hex);
        var files = maker.Paths.ToDictionary(path => path, maker.Make);
        File.Delete(hex);
        return files;
    }
}
