using Goban.Text;

namespace Goban.Widgets;

/// <summary>How a row of a list lies on the screen, as a <see cref="RowPainter"/> has worked it out.</summary>
internal sealed class RowLayout(Row row, int index, Font font, char[] label, char[] value, int valueWidth, int height)
{
    public readonly Row Row = row;
    public readonly int Index = index;
    public readonly Font Font = font;
    public readonly char[] Label = label;
    public readonly char[] Value = value;

    /// <summary>With the gap before it, or 0 without a value.</summary>
    public readonly int ValueWidth = valueWidth;
    public readonly int Height = height;

    /// <summary>Where the label's second line starts, or 0 in a row of one line.</summary>
    public int Break;
}
