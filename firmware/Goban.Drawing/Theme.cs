namespace Goban.Drawing;

/// <summary>The colours of every screen, for an LCD of one depth. On 1 and 2 bits they are only those it can show.</summary>
internal sealed class Theme
{
    public readonly int Depth;

    /// <summary>The background of pages.</summary>
    public readonly ushort Paper;
    public readonly ushort Text;

    /// <summary>Values, hints and what is disabled. In one bit it is the same as <see cref="Text"/>.</summary>
    public readonly ushort DimText;

    /// <summary>A surface that stands off the paper: keys, fields, a scroll bar's track. In one bit it is the paper.</summary>
    public readonly ushort Raised;

    /// <summary>Rules and frames.</summary>
    public readonly ushort Border;
    public readonly ushort Title;
    public readonly ushort TitleText;
    public readonly ushort Selection;
    public readonly ushort SelectionText;

    /// <summary>What calls for attention on the paper: a caret, a progress bar.</summary>
    public readonly ushort Accent;
    public readonly ushort Warning;

    public readonly ushort Notice;
    public readonly ushort NoticeText;
    public readonly ushort Panel;

    /// <summary>What lies around a board that does not fill its area.</summary>
    public readonly ushort Table;
    public readonly ushort Wood;
    public readonly ushort Grid;

    /// <summary>Coordinates and labels on the wood, which share one ink.</summary>
    public readonly ushort Lettering;
    public readonly ushort Cursor;

    public Theme(int depth)
    {
        Depth = depth;
        Paper = Pick(0x22252B, Rgb.White, Rgb.White);
        Text = Pick(0xF0ECE2, Rgb.Black, Rgb.Black);
        DimText = Pick(0x9CA0A8, Rgb.DarkGrey, Rgb.Black);
        Raised = Pick(0x3C414B, Rgb.LightGrey, Rgb.White);
        Border = Pick(0x505662, Rgb.DarkGrey, Rgb.Black);
        Title = Pick(0x121418, Rgb.LightGrey, Rgb.White);
        TitleText = Pick(0xE8BC6C, Rgb.Black, Rgb.Black);
        Selection = Pick(0xE8BC6C, Rgb.Black, Rgb.Black);
        SelectionText = Pick(0x20180C, Rgb.White, Rgb.White);
        Accent = TitleText;
        Warning = Pick(0xFF6048, Rgb.Black, Rgb.Black);

        // In colour a notice differs from a comment by its rim alone, so that a step needs no more inks than are kept.
        Notice = depth > 2 ? Paper : Rgb.Black;
        NoticeText = depth > 2 ? Text : Rgb.White;
        Panel = Pick(0x485058, Rgb.White, Rgb.White);
        Table = Pick(0x22252B, Rgb.DarkGrey, Rgb.White);
        Wood = Pick(0xD8B468, Rgb.LightGrey, Rgb.White);
        Grid = Pick(0x80602C, Rgb.DarkGrey, Rgb.Black);
        Lettering = Pick(0x382008, Rgb.Black, Rgb.Black);
        Cursor = Pick(0xF01810, Rgb.Black, Rgb.Black);
    }

    /// <summary>Chooses by the LCD's depth among a 0xRRGGBB colour, a grey, and black or white.</summary>
    public ushort Pick(int colour, ushort grey, ushort mono) => Depth == 1 ? mono : Depth == 2 ? grey : Rgb.Of(colour);
}
