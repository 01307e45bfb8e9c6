namespace Goban.Platform;

/// <summary>Time, and waiting.</summary>
public interface IClock
{
    /// <summary>Milliseconds since any fixed moment. It wraps, so only differences have a meaning.</summary>
    int Milliseconds { get; }

    /// <summary>The date as the number YYYYMMDD, or 0 on a board that does not know it.</summary>
    int Today { get; }

    /// <summary>Lets the processor rest. It may return early.</summary>
    void Sleep(int milliseconds);
}
