using Goban.Import;
using Goban.Text;

namespace Goban.Tests.Text;

/// <summary>The shared corpus and cases, by paths such as <c>corpus/fox/fox-km0.sgf</c>, and their true encodings.</summary>
internal static class SharedFiles
{
    private static readonly Dictionary<Charset, string[]> Legacy = new()
    {
        [Charset.Western] = ["36x36-qgo", "latin1-says-utf8", "western-windowslatin1", "tg-gg", "nngs-8bit"],
        [Charset.Latin9] = ["western-isolatin9"],
        [Charset.Cyrillic] = ["cyrillic-windows"],
        [Charset.Koi8R] = ["koi8r-edit"],
        [Charset.Gbk] =
        [
            "no-root-semicolon", "chinese-gb18030", "chinese-gbk", "sabaki-gb2312", "simplifiedchinese-gb2312", "trevor-42",
            "multigo-gbk-commentary", "gbk-guanzi", "gbk-multigo-no-ca", "gbk-xuanlan", "zhengjie-heading",
        ],
        [Charset.ShiftJis] = ["sjis-no-ca-5c", "japanese-macos", "japanese-shiftjis", "sabaki-sjis", "nihon-kiin-sjis"],
        [Charset.Korean] = ["sabaki-euc-kr", "cp949-says-utf8"],
        [Charset.Big5] = ["traditionalchinese-big5", "traditionalchinese-macos"],
    };

    public static IEnumerable<string> All =>
        Directory.EnumerateFiles(Repository.Shared("sgf"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is not (".tsv" or ".jsonl"))
            .Select(path => Path.GetRelativePath(Repository.Shared("sgf"), path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    public static byte[] Read(string name) => File.ReadAllBytes(Repository.Shared("sgf/" + name));

    public static bool IsConverted(string name) =>
        Converter.IsForeign(name) || name.Contains("utf16", StringComparison.Ordinal) || name.Contains("iso2022", StringComparison.Ordinal);

    /// <summary>Returns the encoding of a file that is read in place.</summary>
    public static Charset CharsetOf(string name) =>
        Legacy.Where(entry => entry.Value.Contains(Path.GetFileNameWithoutExtension(name))).Select(entry => entry.Key).FirstOrDefault(Charset.Utf8);
}
