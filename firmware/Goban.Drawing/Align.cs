namespace Goban.Drawing;

/// <summary>Where text lies in a box that is wider than it. The value is the halves of the spare width to its left.</summary>
internal enum Align
{
    Left,
    Centre,
    Right,
}
