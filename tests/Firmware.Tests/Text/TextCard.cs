using System.Collections.Concurrent;
using System.Text;
using Goban.Platform;
using Goban.Simulator.Cards;
using Goban.Text;

namespace Goban.Tests.Text;

/// <summary>Puts the fonts and conversion tables on test cards, making each file once.</summary>
internal static class TextCard
{
    private static readonly TextFileMaker Maker = new(Unifont.Find());
    private static readonly ConcurrentDictionary<string, Lazy<byte[]>> Made = new();

    public static TestCard WithTables(this TestCard card) => card.With(new TextFileMaker(null).Paths);

    /// <summary>Adds the tables and, where Unifont is installed, the fonts.</summary>
    public static TestCard WithTextFiles(this TestCard card) => card.With(Maker.Paths);

    public static void RequireUnifont() => Skip.If(Unifont.Find() == null && !Repository.InCi, "GNU Unifont is not installed");

    public static Charsets Charsets(this TestCard card) => new(new Card(card, new TestChecksum()));

    /// <summary>Returns .NET's encoding of the name that we write as CA. It throws on what it cannot convert.</summary>
    public static Encoding EncodingOf(Charset charset) => EncodingOf(Goban.Text.Charsets.SgfName(charset));

    public static Encoding EncodingOf(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
            ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    private static TestCard With(this TestCard card, IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            card[path] = Made.GetOrAdd(path, _ => new Lazy<byte[]>(() => Maker.Make(path))).Value;
        }

        return card;
    }
}
