using static StbTrueTypeSharp.StbTrueType;

namespace Goban.Simulator.Window;

/// <summary>The system's plain sans-serif font, for the words around the LCD.</summary>
internal sealed unsafe class Typeface(stbtt_fontinfo font)
{
    private static readonly string[] Files =
    [
        Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.Fonts), "segoeui.ttf"),
        "/System/Library/Fonts/Supplemental/Arial.ttf",
        "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
        "/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf",
        "/usr/share/fonts/TTF/DejaVuSans.ttf",
        "/usr/share/fonts/truetype/DejaVuSans.ttf",
        "/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf",
        "/usr/share/fonts/liberation-sans-fonts/LiberationSans-Regular.ttf",
        "/usr/share/fonts/liberation/LiberationSans-Regular.ttf",
        "/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf",
        "/usr/share/fonts/noto/NotoSans-Regular.ttf",
    ];

    /// <returns>Null on a system that has none of the usual fonts.</returns>
    public static Typeface? Find()
    {
        string? file = Files.Where(Path.IsPathRooted).FirstOrDefault(File.Exists);
        return file != null && CreateFont(File.ReadAllBytes(file), 0) is { } font ? new Typeface(font) : null;
    }

    /// <summary>Draws a line so that its lower-case letters are near the middle of the picture's height.</summary>
    /// <returns>How much of each pixel the letters cover, from 0 to 255, row after row.</returns>
    public byte[] Draw(string text, int size, out int width, out int height)
    {
        float scale = stbtt_ScaleForMappingEmToPixels(font, size);
        int baseline = (int)MathF.Round(size * 1.35f);
        width = (int)text.Sum(letter => Advance(letter, scale)) + 2;
        height = 2 * size;
        byte[] coverage = new byte[width * height];
        float pen = 0;
        foreach (char letter in text)
        {
            int across, down, left, top;
            byte* glyph = stbtt_GetCodepointBitmapSubpixel(font, scale, scale, pen % 1, 0, letter, &across, &down, &left, &top);
            for (int at = 0; at < across * down; at++)
            {
                int x = Math.Clamp((int)pen + left + (at % across), 0, width - 1);
                int y = Math.Clamp(baseline + top + (at / across), 0, height - 1);
                coverage[(y * width) + x] = Math.Max(coverage[(y * width) + x], glyph[at]);
            }

            stbtt_FreeBitmap(glyph, null);
            pen += Advance(letter, scale);
        }

        return coverage;
    }

    private float Advance(char letter, float scale)
    {
        int advance, bearing;
        stbtt_GetCodepointHMetrics(font, letter, &advance, &bearing);
        return advance * scale;
    }
}
