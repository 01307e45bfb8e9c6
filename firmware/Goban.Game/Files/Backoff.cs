using Goban.Platform;

namespace Goban.Game;

/// <summary>Keeps background work that failed on the card from being tried again at once, or reported twice.</summary>
internal sealed class Backoff(IClock clock, int pause)
{
    /// <summary>Whether the last attempt failed.</summary>
    public bool HasFailed;

    private int _retryAt;

    public bool MayTry => !HasFailed || clock.Milliseconds - _retryAt >= 0;

    /// <param name="extra">Milliseconds to wait beyond the usual pause.</param>
    public void Fail(int extra)
    {
        HasFailed = true;
        _retryAt = clock.Milliseconds + pause + extra;
    }
}
