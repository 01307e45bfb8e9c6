namespace Goban.Drawing;

/// <summary>Arithmetic on RGB565 colours.</summary>
internal static class Rgb
{
    public const ushort Black = 0x0000;
    public const ushort DarkGrey = 0x52AA;
    public const ushort LightGrey = 0xAD55;
    public const ushort White = 0xFFFF;

    /// <summary>The share at which <see cref="Mix"/> gives its second colour alone.</summary>
    public const int Whole = 16;

    // With green moved up, one multiplication scales all three channels.
    private const int Spread = 0x07E0F81F;

    /// <summary>Converts 0xRRGGBB.</summary>
    public static ushort Of(int rgb) => (ushort)(((rgb >> 8) & 0xF800) | ((rgb >> 5) & 0x07E0) | ((rgb >> 3) & 0x001F));

    /// <summary>Lays <paramref name="share"/> sixteenths of one colour over another.</summary>
    public static ushort Mix(int under, int over, int share)
    {
        int sum = (((((under << 16) | under) & Spread) * (Whole - share)) + ((((over << 16) | over) & Spread) * share) + 0x01004008) >> 4;
        sum &= Spread;
        return (ushort)(sum | (sum >> 16));
    }
}
