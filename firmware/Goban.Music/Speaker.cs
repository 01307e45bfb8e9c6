using Goban.Platform;

namespace Goban.Music;

/// <summary>The playback port, with what it does not tell: its format, and how much it still has to play.</summary>
internal sealed class Speaker(IPlayback playback)
{
    private int _sampleRate;
    private int _channels;
    private int _capacity;

    // Counted only up to the capacity. Whatever else is in the queue is the silence that it started with.
    private int _written;

    public int Room => playback.Room;

    /// <summary>The bytes that were written and have not sounded yet.</summary>
    public int Queued
    {
        get
        {
            int queued = _channels == 0 ? 0 : _capacity - playback.Room;
            return queued < 0 ? 0 : queued < _written ? queued : _written;
        }
    }

    public bool IsSetFor(WavFile file) => file.SampleRate == _sampleRate && file.Channels == _channels;

    /// <returns>False if the hardware cannot play the file's format.</returns>
    public bool Start(WavFile file)
    {
        if (!playback.Start(file.SampleRate, file.Channels))
        {
            Close();
            return false;
        }

        _sampleRate = file.SampleRate;
        _channels = file.Channels;
        _capacity = playback is IPrimedPlayback primed ? primed.Capacity : playback.Room;
        _written = 0;
        return true;
    }

    public void Write(byte[] samples, int count)
    {
        playback.Write(samples, 0, count);
        if (_written < _capacity)
        {
            _written += count;
        }
    }

    public void Close()
    {
        if (_channels != 0)
        {
            _channels = 0;
            playback.Close();
        }
    }
}
