using Goban.Platform;

namespace Goban.Tests.Music;

/// <summary>An output whose queue sounds only when told to, and the clock that goes with it.</summary>
internal sealed class Amplifier : IPlayback, IClock
{
    public const int Capacity = 8_000;

    private readonly Queue<short> _queue = new();

    public List<short> Heard { get; } = [];

    public List<(int, int)> Formats { get; } = [];

    public int MillisecondsPerWrite { get; set; }

    public int Room => Capacity - (_queue.Count * 2);

    public int Milliseconds { get; private set; }

    public int Today => 0;

    public bool Start(int sampleRate, int channels)
    {
        Close();
        Formats.Add((sampleRate, channels));
        return sampleRate <= 48_000;
    }

    public void Write(byte[] samples, int offset, int count)
    {
        Assert.InRange(count, 1, Room);
        Sleep(MillisecondsPerWrite);
        for (int at = offset; at < offset + count; at += 2)
        {
            _queue.Enqueue(BitConverter.ToInt16(samples, at));
        }
    }

    public void Close() => _queue.Clear();

    public void Sleep(int milliseconds) => Milliseconds += milliseconds;

    public void Sound(int samples)
    {
        Sleep(1);
        while (samples-- > 0 && _queue.TryDequeue(out short sample))
        {
            Heard.Add(sample);
        }
    }
}
