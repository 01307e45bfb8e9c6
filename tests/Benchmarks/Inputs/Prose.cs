using System.Text;

namespace Goban.Benchmarks.Inputs;

/// <summary>Generates comments that wrap and draw as real ones do.</summary>
internal static class Prose
{
    public static readonly Encoding Gbk = CodePagesEncodingProvider.Instance.GetEncoding("GBK")!;

    private static readonly string[] Words =
        "Black White takes the corner, and gets thickness outside. This is a joseki if ladder works; A B mistake sente (old) extension good for".Split(' ');

    public static string Of(int length, Random random)
    {
        var text = new StringBuilder();
        while (text.Length < length)
        {
            text.Append(Words[random.Next(Words.Length)]).Append(random.Next(22) == 0 ? "\r\n" : " ");
        }

        return text.ToString(0, length);
    }

    /// <summary>Returns common Chinese characters, few of them twice.</summary>
    public static string Chinese(int length, Random random) =>
        Gbk.GetString([.. Enumerable.Range(0, length).SelectMany(_ => new[] { (byte)random.Next(0xB0, 0xD7), (byte)random.Next(0xA1, 0xFF) })]);
}
