using System;

namespace Goban.Text;

/// <summary>
/// One line of pixels in which every pattern of eight occurs (a de Bruijn sequence). A row of a glyph is stored as the
/// place of its pattern in this line, so that drawing it is a copy and not a loop over bits. Font files depend on it.
/// </summary>
internal static class RowPatterns
{
    public const int Width = 8;
    public const int Length = 256 + Width;

    // The first pixel is the lowest bit.
    private static readonly byte[] Bits =
    [
        0x00, 0xFF, 0x7E, 0xBE, 0x3E, 0xDE, 0x5E, 0x9E, 0x1E, 0xEE, 0xE6, 0xEA, 0xE2, 0xEC, 0xE4, 0xE8, 0x60,
        0x6B, 0x63, 0x65, 0x69, 0x61, 0xA6, 0x26, 0x46, 0x86, 0x06, 0xAA, 0x28, 0x29, 0x48, 0x88, 0x00,
    ];

    /// <summary>Returns the pattern at <paramref name="place"/>, with the leftmost pixel in the lowest bit.</summary>
    public static int At(int place) => (BitConverter.ToInt16(Bits, place >> 3) >> (place & 7)) & 0xFF;

    public static void Paint(ushort[] pixels, ushort colour, ushort paper)
    {
        int at = 0;
        foreach (int bits in Bits)
        {
            // Unrolled, because a change of colours must fit in a step.
            pixels[at] = (bits & 1) == 0 ? paper : colour;
            pixels[at + 1] = (bits & 2) == 0 ? paper : colour;
            pixels[at + 2] = (bits & 4) == 0 ? paper : colour;
            pixels[at + 3] = (bits & 8) == 0 ? paper : colour;
            pixels[at + 4] = (bits & 16) == 0 ? paper : colour;
            pixels[at + 5] = (bits & 32) == 0 ? paper : colour;
            pixels[at + 6] = (bits & 64) == 0 ? paper : colour;
            pixels[at + 7] = (bits & 128) == 0 ? paper : colour;
            at += 8;
        }
    }
}
