namespace Goban.Rules;

/// <summary>
/// How the points of one board size lie in the words of a <see cref="Bitboard"/>: as many whole rows to a word as fit,
/// each followed by a clear bit. The first and the last word stay clear, so that every word has two neighbours.
/// </summary>
internal sealed class Packing
{
    /// <summary>The bits from one row to the next.</summary>
    public readonly int Stride;
    public readonly int RowsPerWord;

    /// <summary>The bit at which a word's last row starts.</summary>
    public readonly int LastRow;

    /// <summary>The words that hold rows, which are numbered from 1.</summary>
    public readonly int Words;

    public Packing(int width, int height)
    {
        Stride = width + 1;
        RowsPerWord = 64 / Stride;
        LastRow = (RowsPerWord - 1) * Stride;
        Words = (height + RowsPerWord - 1) / RowsPerWord;
    }

    public int WordOf(int point) => 1 + (Point.Y(point) / RowsPerWord);

    public long BitOf(int point) => 1L << ((Point.Y(point) % RowsPerWord * Stride) + Point.X(point));

    public int PointAt(int word, int bit) => Point.At(bit % Stride, ((word - 1) * RowsPerWord) + (bit / Stride));
}
