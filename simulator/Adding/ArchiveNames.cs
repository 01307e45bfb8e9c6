using System.Text;
using System.Text.RegularExpressions;
using UtfUnknown;

namespace Goban.Simulator.Adding;

/// <summary>Windows writes a zip archive's names in its own code page, and does not say which. A wrong guess costs only an odd spelling.</summary>
internal static class ArchiveNames
{
    private const int Western = 437;
    private const int Cyrillic = 866;

    // A few short names are too little for the detector, so the shape of their bytes decides. A byte straight after a letter is an accent.
    private static readonly (int CodePage, string Letters)[] Shapes =
    [
        (936, @"[\xA1-\xF7][\xA1-\xFE]"),
        (932, @"(?<![A-Za-z])([\x81-\x9F\xE0-\xEA][\x40-\xFC])+"),
        (950, @"(?<![A-Za-z])([\xA1-\xF9][\x40-\x7E\xA1-\xFE])+"),
    ];

    /// <returns>Null for UTF-8.</returns>
    public static Encoding? GuessEncoding(IEnumerable<string> latin1Names)
    {
        string text = string.Join('\n', latin1Names.Where(name => !Ascii.IsValid(name) && name.All(letter => letter <= 0xFF)));
        byte[] bytes = Encoding.Latin1.GetBytes(text);
        if (System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return null;
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Encoding? found = CharsetDetector.DetectFromBytes(bytes).Detected?.Encoding;
        int detected = found is null or UnicodeEncoding or UTF32Encoding ? Western : found.CodePage;
        bool isTrusted = detected == Cyrillic || !Encoding.GetEncoding(detected).IsSingleByte;
        return Encoding.GetEncoding(Shapes
            .Where(shape => !isTrusted && Ascii.IsValid(Regex.Replace(text, shape.Letters, "")))
            .Select(shape => shape.CodePage)
            .FirstOrDefault(detected));
    }
}
