namespace Goban.Widgets;

/// <summary>What is to be painted of a row. Two lines of glyphs from the card are too much for one slice.</summary>
internal enum RowPart
{
    Whole,
    Upper,
    Lower,
}
