namespace Goban.Platform;

/// <summary>Everything that a player's firmware hands to the plugin. All of it is called from one thread.</summary>
public interface IHost
{
    IDisplay Display { get; }

    IButtons Buttons { get; }

    IStorage Storage { get; }

    IChecksum Checksum { get; }

    IClock Clock { get; }

    IPower Power { get; }

    /// <summary>Null on a board without audio.</summary>
    IPlayback? Playback { get; }
}
