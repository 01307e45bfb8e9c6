using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>A stack of what each step changed, so that going back never replays from the root.</summary>
internal sealed class History(PageStore store, int pages)
{
    public int Count;

    private readonly PagedInts _entries = new(store, CardPath.Private + "/history.tmp", pages);

    public void Clear()
    {
        _entries.Reset();
        Count = 0;
    }

    public void Push(int value) => _entries.Set(Count++, value);

    public int Pop() => _entries.Get(--Count);

    /// <summary>Returns an entry counted from the top, which is 0.</summary>
    public int Peek(int below) => _entries.Get(Count - 1 - below);
}
