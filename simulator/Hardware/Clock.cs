using System.Diagnostics;
using Goban.Platform;

namespace Goban.Simulator.Hardware;

/// <summary>A clock that can be put forward. A virtual one moves in no other way; a real one also runs by itself.</summary>
internal sealed class Clock(bool isReal) : IClock
{
    private readonly Stopwatch _running = isReal ? Stopwatch.StartNew() : new Stopwatch();
    private long _skipped;

    /// <summary>Milliseconds since power-on. Unlike the port's, they do not wrap.</summary>
    public long Elapsed => _running.ElapsedMilliseconds + _skipped;

    public int Milliseconds => unchecked((int)Elapsed);

    public int Today => DateTime.Today is var day ? (day.Year * 10000) + (day.Month * 100) + day.Day : 0;

    public void Skip(long milliseconds) => _skipped += milliseconds;

    public void Sleep(int milliseconds)
    {
        if (isReal)
        {
            Thread.Sleep(milliseconds);
        }
        else
        {
            Skip(milliseconds);
        }
    }
}
