namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>Random numbers that are the same on every runtime.</summary>
internal sealed class Dice(int seed)
{
    private int _state = seed;

    public int Below(int limit)
    {
        _state = (_state * 1103515245) + 12345;
        return ((_state >> 16) & 0x7FFF) % limit;
    }

    /// <summary>An SGF point on a square board.</summary>
    public string Point(int size) => new([(char)('a' + Below(size)), (char)('a' + Below(size))]);
}
