using Goban.Tests.SimulatedBoard;

namespace System;

/// <summary>Test double of nanoFramework.Runtime.Native's clock.</summary>
internal static class Environment
{
    public static long TickCount64 => Chip.Current.Milliseconds;
}
