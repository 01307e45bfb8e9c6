using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>Joins raw sources, and believes a change only if it is still there a moment later.</summary>
/// <remarks>
/// The second look is taken at once and not at the next poll, which may be late while the card works.
/// It also hides the half voltage that a ladder passes on its way to the full one.
/// </remarks>
internal sealed class Debouncer(IClock clock, IButtons[] sources) : IButtons
{
    private const int SettleMilliseconds = 10;

    private int _down;

    public int Read()
    {
        int changed = Sample() ^ _down;
        if (changed != 0)
        {
            clock.Sleep(SettleMilliseconds);
            _down ^= changed & (Sample() ^ _down);
        }

        return _down;
    }

    private int Sample()
    {
        int down = 0;
        foreach (IButtons source in sources)
        {
            down |= source.Read();
        }

        return down;
    }
}
