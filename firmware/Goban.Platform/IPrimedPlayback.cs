namespace Goban.Platform;

/// <summary>What an <see cref="IPlayback"/> also implements if its queue starts full of silence, so that there is no room at first.</summary>
public interface IPrimedPlayback
{
    /// <summary>What <see cref="IPlayback.Room"/> is when all has been played.</summary>
    int Capacity { get; }
}
