namespace Goban.Widgets;

/// <summary>The rows of a list that were last read from the card. Each takes the place of the one that lies so many rows away.</summary>
internal sealed class ReadRows(int size)
{
    private readonly Row?[] _rows = new Row[size];
    private readonly int[] _indexes = new int[size];

    public Row? this[int index]
    {
        get => _indexes[index % size] == index ? _rows[index % size] : null;
        set
        {
            _indexes[index % size] = index;
            _rows[index % size] = value;
        }
    }
}
