using Goban.Import;
using Goban.Platform;
using Goban.Tests.Text;
using Goban.Text;

namespace Goban.Tests.Import;

/// <summary>The outcome of converting one file.</summary>
internal sealed record Conversion(Converter Converter, string? Refusal, byte[] Bytes)
{
    public const string Target = "/sgf/.goban/converted.sgf";

    /// <summary>The result, decoded by .NET as its CA says, without line breaks between properties.</summary>
    public string Sgf
    {
        get
        {
            string name = System.Text.Encoding.Latin1.GetString(Bytes).Split("CA[")[1].Split(']')[0];
            return TextCard.EncodingOf(name).GetString(Bytes).Replace("]\n\n", "]", StringComparison.Ordinal).Replace("]\n", "]", StringComparison.Ordinal);
        }
    }

    /// <returns>Null if the file needs no conversion.</returns>
    public static Conversion? Of(string name, byte[] bytes, TestCard? card = null)
    {
        card ??= new TestCard().WithTables();
        string path = "/sgf/" + name;
        card[path] = bytes;
        var firmwareCard = new Card(card, new TestChecksum());
        Converter? converter = Converter.For(firmwareCard, path);
        if (converter == null)
        {
            return null;
        }

        string? refusal = converter.Convert(firmwareCard, new Charsets(firmwareCard), path, Target, percent =>
        {
            Assert.InRange(percent, 0, 100);
            Array.Fill(firmwareCard.Block, (byte)0xA5);
        });
        Assert.Empty(card.Misuses);
        Assert.Equal(refusal == null, card.Has(Target));
        return new Conversion(converter, refusal, refusal == null ? card[Target] : []);
    }
}
