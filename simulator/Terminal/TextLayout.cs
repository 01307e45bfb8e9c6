using System.Text;
using Wcwidth;

namespace Goban.Simulator.Terminal;

/// <summary>Fits text from a file into the columns of a terminal. No control character gets through to the terminal.</summary>
internal static class TextLayout
{
    public static int Width(string text) => text.EnumerateRunes().Sum(Width);

    /// <summary>Breaks text into lines, at spaces where it can.</summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        foreach (string paragraph in text.Split('\n'))
        {
            string printable = Printable(paragraph);
            int at = 0;
            do
            {
                int end = EndOfFit(printable, at, Math.Max(2, width));
                int space = end < printable.Length ? printable.LastIndexOf(' ', end, end - at) : -1;
                yield return printable[at..(space < 0 ? end : space)];
                at = space < 0 ? end : space + 1;
            }
            while (at < printable.Length);
        }
    }

    /// <summary>Cuts or pads text to one line of exactly <paramref name="width"/> columns.</summary>
    public static string Fit(string text, int width)
    {
        string printable = Printable(text);
        string cut = printable[..EndOfFit(printable, 0, width)];
        return cut + new string(' ', Math.Max(0, width - Width(cut)));
    }

    /// <summary>The first of <paramref name="visible"/> rows to show so that <paramref name="focus"/> is near their middle.</summary>
    public static int FirstShown(int focus, int visible, int total) => Math.Clamp(focus - (visible / 2), 0, Math.Max(0, total - visible));

    private static int Width(Rune rune) => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value));

    private static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    private static int EndOfFit(string text, int at, int width)
    {
        foreach (var rune in text.AsSpan(at).EnumerateRunes())
        {
            width -= Width(rune);
            if (width < 0)
            {
                break;
            }

            at += rune.Utf16SequenceLength;
        }

        return at;
    }
}
