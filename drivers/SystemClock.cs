using System;
using System.Threading;
using Goban.Platform;

namespace Goban.Esp32;

/// <summary>The time since boot. None of the boards has a calendar.</summary>
internal sealed class SystemClock : IClock
{
    public int Milliseconds => (int)Environment.TickCount64;

    public int Today => 0;

    public void Sleep(int milliseconds) => Thread.Sleep(milliseconds);
}
