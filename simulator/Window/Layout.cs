using Goban.Input;

namespace Goban.Simulator.Window;

/// <summary>Where things lie in a window of some size. The LCD is enlarged by a whole number, so its pixels stay square and sharp.</summary>
internal sealed class Layout
{
    public const int ChordColumns = 3;
    public const int ChordRows = 6;

    // The design, in units that grow and shrink with the window.
    public const int DesignWidth = 1120;
    public const int DesignHeight = 720;
    private const int Margin = 20;
    private const int Bezel = 20;
    private const int LegendWidth = 376;
    private const int TitleHeight = 64;
    private const int RowHeight = 40;
    private const int ChordHeight = 26;

    private readonly Box _chords;

    public Layout(Keymap keymap, int width, int height, bool lcdOnly)
    {
        HasLegend = !lcdOnly;
        Unit = Math.Min((float)width / DesignWidth, (float)height / DesignHeight);
        var inside = new Box(0, 0, width, height).Grown(-Margin * Unit);
        float chordsHeight = ChordRows * ChordHeight * Unit;
        Legend = inside with { X = inside.Right - (LegendWidth * Unit), Width = LegendWidth * Unit };
        var left = inside with { Width = inside.Width - Legend.Width - (Margin * Unit) };
        var room = lcdOnly ? new Box(0, 0, width, height) : (left with { Height = left.Height - chordsHeight }).Grown(-Bezel * Unit);

        int zoom = Math.Max(1, (int)Math.Min(room.Width / keymap.Width, room.Height / keymap.Height));
        float across = zoom * keymap.Width, down = zoom * keymap.Height;
        Lcd = new Box(MathF.Round(room.X + ((room.Width - across) / 2)), MathF.Round(room.Y + ((room.Height - down) / 2)), across, down);
        Case = Lcd.Grown(Bezel * Unit);
        _chords = left with { Y = left.Bottom - chordsHeight + (Margin / 2 * Unit), Height = chordsHeight };
    }

    public bool HasLegend { get; }

    /// <summary>Pixels in a unit of the design.</summary>
    public float Unit { get; }

    public Box Lcd { get; }

    public Box Case { get; }

    public Box Legend { get; }

    /// <summary>The line of the legend for one of the device's buttons.</summary>
    public Box Row(int number) => Legend with { Y = Legend.Y + ((TitleHeight + (number * RowHeight)) * Unit), Height = RowHeight * Unit };

    /// <summary>The place of a chord in the table under the LCD, which is filled column by column.</summary>
    public Box Chord(int number, int count)
    {
        var (column, row) = Math.DivRem(number, (count + ChordColumns - 1) / ChordColumns);
        return new Box(_chords.X + (column * _chords.Width / ChordColumns), _chords.Y + (row * ChordHeight * Unit), _chords.Width / ChordColumns, ChordHeight * Unit);
    }

    /// <summary>A ninth of the LCD, row after row from the upper left.</summary>
    public Box TouchCell(int cell) => new(Lcd.X + (cell % 3 * Lcd.Width / 3), Lcd.Y + (cell / 3 * Lcd.Height / 3), Lcd.Width / 3, Lcd.Height / 3);
}
