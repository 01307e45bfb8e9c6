namespace Goban.Esp32.Display;

/// <summary>The chip behind a 320x240 LCD.</summary>
internal enum PanelController
{
    /// <summary>Its memory is upright, so landscape exchanges rows and columns.</summary>
    Ili9341,

    /// <summary>Its memory is landscape. The IPS panels that use it need their colours inverted.</summary>
    Ili9342,

    /// <summary>Its memory is upright and mirrored, its red comes first, and its IPS panels need inverting too.</summary>
    St7789,
}
