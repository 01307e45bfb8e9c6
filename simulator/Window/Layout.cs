using Goban.Input;

namespace Goban.Simulator.Window;

/// <summary>Where things lie in a window of some size. The LCD is enlarged by a whole number, so its pixels stay square and sharp.</summary>
internal sealed class Layout
{
    public const int MostChords = ChordColumns * ChordRows;

    // The design, in units that grow and shrink with the window.
    public const int DesignWidth = 1200;
    public const int DesignHeight = 720;
    private const int Margin = 20;
    private const int Bezel = 20;
    private const int LegendWidth = 376;
    private const int TitleHeight = 64;
    private const int RowHeight = 40;
    private const int ChordWidth = 228;
    private const int ChordHeight = 26;
    private const int ShortCutHeight = 25;
    private const int ChordColumns = 3;
    private const int ChordRows = 6;
    private const int TableWidth = ChordColumns * ChordWidth;
    private const int TableHeight = ChordRows * ChordHeight;
    private const int InsideHeight = DesignHeight - (2 * Margin);

    private readonly Box _chords;
    private readonly int _chordColumns;
    private readonly int _zoom;

    public Layout(Keymap keymap, int width, int height, bool lcdOnly)
    {
        HasLegend = !lcdOnly;
        Unit = Math.Min((float)width / DesignWidth, (float)height / DesignHeight);
        var whole = new Box(0, 0, width, height);
        var design = whole.Centred(DesignWidth * Unit, DesignHeight * Unit);
        Box Scaled(int x, int y, int across, int down) => new(design.X + (x * Unit), design.Y + (y * Unit), across * Unit, down * Unit);

        // The chords go under a wide LCD, and in a column of their own beside a tall one.
        bool isTall = keymap.Height > keymap.Width;
        int legendX = DesignWidth - Margin - LegendWidth - (isTall ? ChordWidth : Margin);
        Legend = Scaled(legendX, Margin, LegendWidth, InsideHeight);
        _chordColumns = isTall ? 1 : ChordColumns;
        _chords = isTall
            ? Scaled(legendX + LegendWidth, Margin + TitleHeight, ChordWidth, InsideHeight - TitleHeight)
            : Scaled((legendX + Margin - TableWidth) / 2, DesignHeight - TableHeight, TableWidth, TableHeight);

        var caseRoom = Scaled(Margin, Margin, legendX - (2 * Margin), InsideHeight - (isTall ? 0 : TableHeight));
        var room = lcdOnly ? whole : caseRoom.Grown(-Bezel * Unit);
        int zoom = _zoom = Math.Max(1, (int)Math.Min(room.Width / keymap.Width, room.Height / keymap.Height));
        Lcd = room.Centred(zoom * keymap.Width, zoom * keymap.Height);
        Case = Lcd.Grown(Bezel * Unit);
    }

    public bool HasLegend { get; }

    /// <summary>Pixels in a unit of the design.</summary>
    public float Unit { get; }

    public Box Lcd { get; }

    public Box Case { get; }

    public Box Legend { get; }

    /// <summary>The line of the legend for one of the device's buttons.</summary>
    public Box Row(int number) => Legend with { Y = Legend.Y + ((TitleHeight + (number * RowHeight)) * Unit), Height = RowHeight * Unit };

    /// <summary>The place of a chord in their table, which is filled column by column.</summary>
    public Box Chord(int number, int count)
    {
        var (column, row) = Math.DivRem(number, (count + _chordColumns - 1) / _chordColumns);
        return new Box(_chords.X + (column * ChordWidth * Unit), _chords.Y + (row * ChordHeight * Unit), ChordWidth * Unit, ChordHeight * Unit);
    }

    /// <summary>The place of a keyboard's short cut, in two columns under the rows of the buttons.</summary>
    public Box ShortCut(int number, int count, int buttons)
    {
        var (column, row) = Math.DivRem(number, (count + 1) / 2);
        return new Box(Legend.X + (column * Legend.Width / 2), Row(buttons).Y + (row * ShortCutHeight * Unit), Legend.Width / 2, ShortCutHeight * Unit);
    }

    /// <summary>The pixel of the LCD that is nearest to a place in the window.</summary>
    public (int X, int Y) PixelAt(float x, float y) =>
        ((int)Math.Clamp(x - Lcd.X, 0, Lcd.Width - 1) / _zoom, (int)Math.Clamp(y - Lcd.Y, 0, Lcd.Height - 1) / _zoom);

    /// <summary>A ninth of the LCD, row after row from the upper left.</summary>
    public Box TouchCell(int cell) => new(Lcd.X + (cell % 3 * Lcd.Width / 3), Lcd.Y + (cell / 3 * Lcd.Height / 3), Lcd.Width / 3, Lcd.Height / 3);
}
