namespace Goban.Text;

/// <summary>A text colour on a paper colour, laid out so that any row of a glyph is one native array copy.</summary>
internal sealed class Ink
{
    /// <summary>The <see cref="RowPatterns"/> in these two colours.</summary>
    public readonly ushort[] Pixels = new ushort[RowPatterns.Length + RowPatterns.Scratch];

    public ushort Colour;
    public ushort Paper;

    public void Set(ushort colour, ushort paper)
    {
        if (colour != Colour || paper != Paper)
        {
            Colour = colour;
            Paper = paper;
            RowPatterns.Paint(Pixels, colour, paper);
        }
    }
}
