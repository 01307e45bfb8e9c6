namespace Goban.Music;

/// <summary>What follows the end of a track.</summary>
internal enum RepeatMode
{
    /// <summary>The next track, and silence after the last.</summary>
    Off,

    /// <summary>The next track, and the first after the last.</summary>
    All,

    /// <summary>The same track.</summary>
    One,
}
