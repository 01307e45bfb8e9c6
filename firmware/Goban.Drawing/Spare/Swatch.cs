namespace Goban.Drawing;

/// <summary>Pixels of one colour, from which a rectangle is filled without being painted first.</summary>
internal sealed class Swatch
{
    /// <summary>The pixels of a row of a menu on the widest LCD.</summary>
    public const int ForRows = 320 * 20;

    /// <summary>Enough for a rule or a scroll bar.</summary>
    public const int ForLines = 4 * 240;

    public readonly ushort[] Pixels;
    public readonly ushort Colour;
    public Swatch? Next;

    public Swatch(ushort colour, int size)
    {
        Pixels = new ushort[size];
        Colour = colour;
        Canvas.Flood(Pixels, size, colour);
    }
}
