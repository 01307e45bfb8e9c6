namespace Goban.Platform;

/// <summary>An audio output that takes 16-bit little-endian PCM.</summary>
public interface IPlayback
{
    /// <summary>How many bytes <see cref="Write"/> takes now without blocking.</summary>
    int Room { get; }

    /// <summary>Opens the output, or changes its format.</summary>
    /// <returns>False if the hardware cannot play this format.</returns>
    bool Start(int sampleRate, int channels);

    /// <summary>Queues whole frames, at most <see cref="Room"/> bytes.</summary>
    void Write(byte[] samples, int offset, int count);

    /// <summary>Silences the output and drops what is queued.</summary>
    void Close();
}
