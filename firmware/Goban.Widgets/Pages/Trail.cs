namespace Goban.Widgets;

/// <summary>
/// Positions passed on the way through a text that can only be read forwards, so that a reader can go back. When it is
/// full it forgets every other one, which keeps the near past dense and the far past sparse.
/// </summary>
internal sealed class Trail
{
    private readonly int[] _positions = new int[48];
    private int _count;

    /// <summary>Notes a position that lies after all the others.</summary>
    public void Add(int position)
    {
        if (_count == _positions.Length)
        {
            _count /= 2;
            for (int i = 1; i < _count; i++)
            {
                _positions[i] = _positions[i * 2];
            }
        }

        _positions[_count++] = position;
    }

    /// <summary>Takes off the last position before <paramref name="position"/>, and all after that one.</summary>
    /// <returns>That position, or 0 if there is none.</returns>
    public int TakeBefore(int position)
    {
        while (_count > 0)
        {
            if (_positions[--_count] < position)
            {
                return _positions[_count];
            }
        }

        return 0;
    }
}
