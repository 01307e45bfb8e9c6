namespace Goban.Engine;

/// <summary>The latest positions of a game, so that the engine never brings one back.</summary>
internal sealed class History
{
    private const int Kept = 512;

    private readonly long[] _hashes = new long[Kept];
    private readonly byte[] _coloursSeen = new byte[Grid.Count];
    private int _count;

    public void Clear()
    {
        _count = 0;
        System.Array.Clear(_coloursSeen, 0, Grid.Count);
    }

    /// <summary>Notes a position, and the point at which it gained a stone.</summary>
    public void Add(Position position, int point)
    {
        _hashes[_count++ % Kept] = position.Hash;
        Note(position, point);
    }

    /// <summary>Notes that a point has held its stone. Only a move on such a point can bring a position back.</summary>
    public void Note(Position position, int point) => _coloursSeen[point] |= (byte)position.Cells[point];

    /// <summary>Says whether the next move, if it were on <paramref name="point"/>, would repeat a position.</summary>
    public bool WouldRepeat(Position position, int point)
    {
        if ((_coloursSeen[point] & position.ToPlay) == 0)
        {
            return false;
        }

        position.Play(point);
        long hash = position.Hash;
        position.Undo();
        long[] hashes = _hashes;
        int at = Numbers.Min(_count, Kept) - 1;
        position.Effort.Spent += 100 + (at * 12);
        while (at >= 0 && hashes[at] != hash)
        {
            at--;
        }

        return at >= 0;
    }
}
