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

    /// <summary>What <see cref="Paint"/> needs after the line: a shorter one, in which every pattern of four occurs.</summary>
    public const int Scratch = 19;

    private const int ShortLine = 0xF590;

    // Where each pattern of four starts in the short line.
    private static readonly byte[] Places = [0, 15, 3, 14, 2, 8, 6, 13, 1, 4, 9, 7, 5, 10, 11, 12];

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
        for (int index = 0; index < Scratch; index++)
        {
            pixels[Length + index] = (ShortLine & (1 << index)) == 0 ? paper : colour;
        }

        // Four pixels a copy, because a change of colours must fit in a step.
        byte[] places = Places;
        int at = 0;
        foreach (int bits in Bits)
        {
            Array.Copy(pixels, Length + places[bits & 15], pixels, at, 4);
            Array.Copy(pixels, Length + places[bits >> 4], pixels, at + 4, 4);
            at += 8;
        }
    }
}
