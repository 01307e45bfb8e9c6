using System.Numerics;
using Goban.Text;

namespace Goban.Simulator.Cards;

/// <summary>A picture of a character, which can be stored as <see cref="Font"/> reads it.</summary>
/// <param name="Advance">The width, with the gap that follows.</param>
/// <param name="Rows">From the top of the line down, with the leftmost pixel in the lowest bit.</param>
internal sealed record Glyph(int Advance, int[] Rows)
{
    private static readonly byte[] Places = FindPlaces();

    /// <summary>Makes a glyph as wide as its ink and a gap, up to <paramref name="maxAdvance"/>.</summary>
    public static Glyph Proportional(int[] rows, int maxAdvance)
    {
        int columns = rows.Aggregate((one, other) => one | other);
        if (columns == 0)
        {
            return new Glyph(maxAdvance / 2, rows);
        }

        int left = BitOperations.TrailingZeroCount(columns);
        int width = BitOperations.Log2((uint)columns) + 1 - left;
        return new Glyph(Math.Min(width + 1, maxAdvance), Array.ConvertAll(rows, row => row >> left));
    }

    public byte[] Pack()
    {
        int top = Math.Max(0, Array.FindIndex(Rows, row => row != 0));
        int count = Math.Max(top, Array.FindLastIndex(Rows, row => row != 0)) + 1 - top;
        int strips = Advance > Font.NarrowAdvance ? 2 : 1;
        byte[] bytes = new byte[Font.HeaderSize + (strips * count)];
        bytes[0] = (byte)Advance;
        bytes[1] = (byte)((top << 4) | (count - 1));
        for (int i = 0; i < strips * count; i++)
        {
            bytes[Font.HeaderSize + i] = Places[(byte)(Rows[top + (i % count)] >> (i / count * RowPatterns.Width))];
        }

        return bytes;
    }

    private static byte[] FindPlaces()
    {
        byte[] places = new byte[256];
        for (int place = 0; place < places.Length; place++)
        {
            places[RowPatterns.At(place)] = (byte)place;
        }

        return places;
    }
}
