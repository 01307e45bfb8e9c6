namespace Goban.Drawing;

/// <summary>Pixels of one colour, from which a rectangle is filled without being painted first.</summary>
internal sealed class Swatch
{
    /// <summary>A row of a menu on the widest LCD.</summary>
    public const int Size = 320 * 20;

    public readonly ushort[] Pixels = new ushort[Size];
    public readonly ushort Colour;
    public readonly Swatch? Next;

    public Swatch(ushort colour, Swatch? next)
    {
        Colour = colour;
        Next = next;
        Canvas.Flood(Pixels, Size, colour);
    }
}
