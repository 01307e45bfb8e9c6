using Goban.Platform;

namespace Goban.Simulator.Hardware;

/// <summary>An audio output that nobody hears. It takes samples as fast as the clock says they would be played.</summary>
internal sealed class SilentPlayback(Clock clock) : IPlayback
{
    private const int QueueMilliseconds = 500;

    private int _sampleRate;
    private int _frameBytes;
    private long _startedAt;
    private long _framesTaken;

    public int Room => (int)(FramesIn(QueueMilliseconds) - Math.Max(0, _framesTaken - FramesPlayed)) * _frameBytes;

    private long FramesPlayed => FramesIn(clock.Elapsed - _startedAt);

    public bool Start(int sampleRate, int channels)
    {
        (_sampleRate, _frameBytes, _startedAt, _framesTaken) = (sampleRate, channels * sizeof(short), clock.Elapsed, 0);
        return true;
    }

    public void Write(byte[] samples, int offset, int count) => _framesTaken = Math.Max(_framesTaken, FramesPlayed) + (count / _frameBytes);

    public void Close() => _framesTaken = 0;

    private long FramesIn(long milliseconds) => milliseconds * _sampleRate / 1000;
}
