using Goban.Platform;

namespace Goban.Music;

/// <summary>The playback port, with what it does not tell: its format, and how much it still has to play.</summary>
internal sealed class Speaker(IPlayback playback)
{
    private int _sampleRate;
    private int _channels;
    private int _capacity;

    public int Room => playback.Room;

    /// <summary>The bytes that were written and have not sounded yet.</summary>
    public int Queued => _channels == 0 || playback.Room > _capacity ? 0 : _capacity - playback.Room;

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
        _capacity = playback.Room;
        return true;
    }

    public void Write(byte[] samples, int count) => playback.Write(samples, 0, count);

    public void Close()
    {
        if (_channels != 0)
        {
            _channels = 0;
            playback.Close();
        }
    }
}
