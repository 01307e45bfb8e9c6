using Goban.Platform;

namespace Goban.Game;

/// <summary>Keeps background work that failed on the card from being tried again at once, or reported twice.</summary>
internal sealed class Backoff(IClock clock, int pause)
{
    /// <summary>Whether the last attempt failed.</summary>
    public bool HasFailed;

    private int _failedAt;

    public bool MayTry => !HasFailed || clock.Milliseconds - _failedAt >= pause;

    public void Fail()
    {
        HasFailed = true;
        _failedAt = clock.Milliseconds;
    }
}
