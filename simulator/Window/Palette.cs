namespace Goban.Simulator.Window;

/// <summary>The colours of the window around the LCD, as 0xRRGGBB.</summary>
internal static class Palette
{
    public const int Desk = 0x1B1E23;
    public const int Case = 0x2E333B;
    public const int Glass = 0x08090B;
    public const int Key = 0x434A56;
    public const int KeyShadow = 0x101216;
    public const int Pressed = 0xE3B263;
    public const int Text = 0xECEEF1;
    public const int QuietText = 0x98A1AE;
    public const int Untinted = 0xFFFFFF;

    /// <summary>What white looks like on an LCD without colour.</summary>
    public const int LiquidCrystal = 0xD3DFCB;
}
